namespace CouetteValidation.Cli.Arguments;

/// <summary>
/// The options that mean the same in several commands. Each use makes a new one: an option remembers the commands that
/// it was added to, so runs in one process must not share it, and a command may word its help in its own way.
/// </summary>
internal static class Common
{
    public static Option<string> Closure =>
        NewOption
            .Text(
                "--closure",
                "ID",
                "A built-in closure, or your own: a .cs, a .dll, a folder or A.cs+B.cs, with @CLASS to choose one. "
                    + "Default: mixing-length."
            )
            .Offering(() => TurbulenceModel.BuiltInIds);

    public static Option<string[]> Set =>
        NewOption.Repeated("--set", "NAME=VALUE", "Override a coefficient. Repeatable.");

    public static Option<string> Coefficients =>
        NewOption.Text("--coefficients", "FILE", "Coefficients from calibrate --save.");

    public static Option<Suite?> Suite =>
        NewOption.Choice<Suite>(
            "--suite",
            "NAME",
            "experiments (default), dns, all (those two), benchmark, heat, variable-properties, pipe or rotation."
        );

    public static Option<string[]> Cases =>
        NewOption.Repeated("--cases", "FILE", "Your own cases, as CSV or a workbook. Repeatable, and adds to --suite.");

    public static Option<string> Only =>
        NewOption.Text("--only", "IDS", "Some of the cases, as in 1,7-10, or one of several sets by name.");

    public static Option<string> Results =>
        NewOption.Text(
            "--results",
            "PATH",
            "Your own code's results in place of the solver's: a table, one profile, or a folder of profiles or of "
                + "OpenFOAM cases."
        );

    public static Option<string> Program =>
        NewOption.Text(
            "--program",
            "COMMAND",
            "Another program in place of the solver, as in \"python3 model.py\". It reads each case as JSON on its "
                + "standard input, and prints the profile."
        );

    public static Option<double?> Timeout =>
        NewOption.Positive("--timeout", "SECONDS", "How long a program may take over one case. Default: 60.");

    public static Option<string> Profiles =>
        NewOption.Text("--profiles", "DIR", "Measured profiles. Default: those from couette data.");

    public static Option<int?> Points =>
        NewOption.Integer("--points", "N", "Grid points, an odd number. Default: chosen per flow.");

    public static Option<double?> Stretching =>
        NewOption.Number("--stretching", "A", "Each cell is e^A times its neighbour. Default: chosen per flow.");

    public static Option<int?> Cells =>
        NewOption.Integer(
            "--cells",
            "N",
            "Equal cells, for a closure with wall functions. Default: the first centre near y+ 40."
        );

    public static Option<bool> Extrapolate =>
        NewOption.Flag("--extrapolate", "Answers at zero cell size, with their uncertainty.");

    public static Option<Driving?> Drive =>
        NewOption.Choice<Driving>(
            "--drive",
            "NAME",
            "Impose the pressure gradient (pressure, default) or Uavg (bulk)."
        );

    public static Option<SolverMethod?> Method =>
        NewOption.Choice<SolverMethod>("--method", "NAME", "newton (default) or picard.");

    public static Option<int?> MaxIterations =>
        NewOption.Integer("--max-iterations", "N", "Cap on all nonlinear steps of a solve.");

    public static Option<bool> Uncertainty =>
        NewOption.Flag("--uncertainty", "Judge each error against its uncertainty, even without a report.");

    public static Option<ReportFormat?> Format =>
        NewOption.Choice<ReportFormat>("--format", "NAME", "table (default), json, csv, markdown or latex.");

    public static Option<string> Out => NewOption.Text("--out", "DIR", "Where reports go. Default: reports.");

    public static Option<string> Name =>
        NewOption.Text("--name", "NAME", "The name of a report's files. Default: what was run.");

    public static Option<bool> NoReport => NewOption.Flag("--no-report", "Write no report.");

    public static Option<bool> Report => NewOption.Flag("--report", "Write a report.");

    public static Option<FigureFormat[]> Figures =>
        NewOption
            .List(
                "--figures",
                "FORMATS",
                "Write each figure as svg, png or pdf, with a CSV of its numbers, into NAME-figures.",
                text => Choices.Parse<FigureFormat>(text, "--figures")
            )
            .OfferingItems(() => Choices.NamesOf<FigureFormat>());

    public static Option<string> Curves =>
        NewOption.Text("--curves", "FILE", "Write every profile, computed and measured, as one tidy CSV.");

    public static Option<string> Save =>
        NewOption.Text("--save", "FILE", "Write the coefficients and any draws, for use with --coefficients.");

    public static Option<bool> FromProfile =>
        NewOption.Flag("--from-profile", "Take the measured values and landmarks that a case lacks from its profile.");

    /// <summary>Where a profile file has its velocities.</summary>
    public static Option[] OfColumns =>
        [
            NewOption.Text("--y", "COLUMN", "A profile's column of y, by name, number or letter."),
            NewOption.Text("--u", "COLUMN", "Its column of U."),
            NewOption.Text("--series", "CURVE", "Its curve, zone or sheet, by name or number."),
        ];

    /// <summary>Where it has its turbulence statistics, and what they are.</summary>
    public static Option[] OfStatistics =>
        [
            NewOption.Text("--k", "COLUMN", "Its column of k, or none."),
            NewOption.Text("--uu", "COLUMN", "Likewise for uu."),
            NewOption.Text("--vv", "COLUMN", "Likewise for vv."),
            NewOption.Text("--ww", "COLUMN", "Likewise for ww."),
            NewOption.Text("--uv", "COLUMN", "Likewise for uv."),
            NewOption.Text("--epsilon", "COLUMN", "Likewise for epsilon."),
            NewOption
                .Text("--stresses", "FORM", "What its normal stresses are: variance, rms or none.")
                .Offering(() => Choices.NamesOf<StressForm>()),
            NewOption
                .Text("--statistics-unit", "UNIT", "Of k, the stresses and epsilon: si, wall or velocity.")
                .Offering(() => Choices.NamesOf<StatisticsUnit>()),
        ];

    public static Option<string> Temperature =>
        NewOption.Text("--temperature", "COLUMN", "Its column of the temperature, in any unit, or none.");

    /// <summary>How to read a profile file.</summary>
    public static Option[] Reading =>
        [
            .. OfColumns,
            NewOption
                .Text("--y-unit", "UNIT", "m, mm, cm, gap, half-gap or wall.")
                .Offering(() => Choices.NamesOf<YUnit>()),
            NewOption
                .Text("--u-unit", "UNIT", "m/s, mm/s, cm/s, uw, uavg, umax or utau.")
                .Offering(() => Choices.NamesOf<UUnit>().Select(PerSecondAsSlash)),
            NewOption
                .Text("--origin", "PLACE", "Where y is zero: wall1, wall2 or centre.")
                .Offering(() => Choices.NamesOf<ProfileOrigin>()),
            .. OfStatistics,
            Temperature,
            FromProfile,
        ];

    public static Option[] OfModel => [Closure, Set, Coefficients];

    public static Option[] OfCases => [Suite, Cases, Only, Profiles];

    public static Option[] OfSolver => [Points, Stretching, Cells, Extrapolate, Drive, Method, MaxIterations];

    /// <summary>These would have no effect on outside results.</summary>
    public static Option[] OfSolverAlone => [.. OfModel, .. HeatOptions.OfModel, .. OfSolver.Without(Drive)];

    /// <summary>Likewise on a program, which is sent the coefficients that are set.</summary>
    public static Option[] NotOfProgram => OfSolverAlone.Without(Set);

    public static Option[] OfFiles => [Out, Name, Figures, Curves];

    public static Option[] OfOutput => [Format, Out, Name, Figures, NoReport, Curves];

    public static Option[] OfRun =>
        [
            .. OfModel,
            .. OfCases,
            .. HeatOptions.All,
            Results,
            Program,
            Timeout,
            .. Reading,
            .. OfSolver,
            Uncertainty,
            Format,
        ];

    private static string PerSecondAsSlash(string unit) => unit.Replace("-s", "/s", StringComparison.Ordinal);
}
