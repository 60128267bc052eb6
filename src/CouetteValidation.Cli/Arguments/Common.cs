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
                "The id of a built-in closure (see `couette closures`), or your own code: a .cs file, a .dll, a "
                    + "folder or A.cs+B.cs. Add @CLASS if it has several closures. Default: mixing-length."
            )
            .Offering(() => TurbulenceModel.BuiltInIds)
            .Under(HelpGroup.Model);

    public static Option<string[]> Set =>
        NewOption
            .Repeated("--set", "NAME=VALUE", "Change one coefficient, as in kappa=0.4. Repeatable.")
            .Under(HelpGroup.Model);

    public static Option<string> Coefficients =>
        NewOption
            .Text("--coefficients", "FILE", "Use the coefficients that `couette calibrate --save` wrote.")
            .Under(HelpGroup.Model);

    public static Option<Suite?> Suite =>
        NewOption
            .Choice<Suite>(
                "--suite",
                "NAME",
                "The built-in cases to use: experiments (default), dns, all (both of those), benchmark, heat, "
                    + "variable-properties, pipe or rotation."
            )
            .Under(HelpGroup.Cases);

    public static Option<string[]> Cases =>
        NewOption
            .Repeated(
                "--cases",
                "FILE",
                "Use your own cases, from a CSV file or a workbook. With --suite, they are added to that suite. "
                    + "Repeatable."
            )
            .Under(HelpGroup.Cases);

    public static Option<string> Only =>
        NewOption
            .Text("--only", "IDS", "Use only these cases, as in 1,7-10, or only the set of cases with this name.")
            .Under(HelpGroup.Cases);

    public static Option<string> Results =>
        NewOption
            .Text(
                "--results",
                "PATH",
                "Use your own code's results instead of solving. PATH is a table of results, a profile file, or a "
                    + "folder of profiles or OpenFOAM cases."
            )
            .Under(HelpGroup.OwnCode);

    public static Option<string> Program =>
        NewOption
            .Text(
                "--program",
                "COMMAND",
                "Run this program instead of the built-in solver, as in \"python3 model.py\". It reads each case "
                    + "as JSON on its standard input, and prints the profile."
            )
            .Under(HelpGroup.OwnCode);

    public static Option<double?> Timeout =>
        NewOption
            .Positive("--timeout", "SECONDS", "The time that the program may take for one case. Default: 60.")
            .Under(HelpGroup.OwnCode);

    public static Option<string> Profiles =>
        NewOption
            .Text("--profiles", "DIR", "The folder of measured profiles. Default: those stored by `couette data`.")
            .Under(HelpGroup.Cases);

    public static Option<int?> Points =>
        NewOption
            .Integer("--points", "N", "The number of grid points, which must be odd. Default: chosen for each flow.")
            .Under(HelpGroup.Solver);

    public static Option<double?> Stretching =>
        NewOption
            .Number(
                "--stretching",
                "A",
                "Make each cell e^A times as wide as its neighbour on the wall's side. Default: chosen for each "
                    + "flow."
            )
            .Under(HelpGroup.Solver);

    public static Option<int?> Cells =>
        NewOption
            .Integer(
                "--cells",
                "N",
                "The number of equal cells, for a closure with wall functions. By default, the first cell's "
                    + "centre is near y+ = 40."
            )
            .Under(HelpGroup.Solver);

    public static Option<bool> Extrapolate =>
        NewOption
            .Flag(
                "--extrapolate",
                "Extrapolate the results to zero cell size, and estimate the grid error that remains."
            )
            .Under(HelpGroup.Solver);

    public static Option<Driving?> Drive =>
        NewOption
            .Choice<Driving>(
                "--drive",
                "NAME",
                "What drives the flow: pressure (default) imposes the pressure gradient, and bulk imposes the "
                    + "bulk velocity."
            )
            .Under(HelpGroup.Solver);

    public static Option<SolverMethod?> Method =>
        NewOption
            .Choice<SolverMethod>("--method", "NAME", "The nonlinear iteration: newton (default) or picard.")
            .Under(HelpGroup.Solver);

    public static Option<int?> MaxIterations =>
        NewOption
            .Integer("--max-iterations", "N", "The most nonlinear iterations that one solve may take in total.")
            .Under(HelpGroup.Solver);

    public static Option<bool> Uncertainty =>
        NewOption
            .Flag("--uncertainty", "Compare each error with its validation uncertainty, even if no report is written.")
            .Under(HelpGroup.Output);

    public static Option<ReportFormat?> Format =>
        NewOption
            .Choice<ReportFormat>(
                "--format",
                "NAME",
                "The format of the printed results: table (default), json, csv, markdown or latex."
            )
            .Under(HelpGroup.Output);

    public static Option<string> Out =>
        NewOption.Text("--out", "DIR", "The folder for reports. Default: reports.").Under(HelpGroup.Output);

    public static Option<string> Name =>
        NewOption
            .Text("--name", "NAME", "The name of the report's files. By default, they are named after the run.")
            .Under(HelpGroup.Output);

    public static Option<bool> NoReport =>
        NewOption.Flag("--no-report", "Print the results without writing a report.").Under(HelpGroup.Output);

    public static Option<bool> Report => NewOption.Flag("--report", "Write a report.").Under(HelpGroup.Output);

    public static Option<FigureFormat[]> Figures =>
        NewOption
            .List(
                "--figures",
                "FORMATS",
                "Also write each figure as svg, png or pdf, with a CSV file of its data, into the folder "
                    + "NAME-figures.",
                text => Choices.Parse<FigureFormat>(text, "--figures")
            )
            .OfferingItems(() => Choices.NamesOf<FigureFormat>())
            .Under(HelpGroup.Output);

    public static Option<string> Curves =>
        NewOption
            .Text(
                "--curves",
                "FILE",
                "Write every computed and measured profile to one CSV file, with one value in each row."
            )
            .Under(HelpGroup.Output);

    public static Option<string> Save =>
        NewOption.Text(
            "--save",
            "FILE",
            "Save the fitted coefficients and any posterior samples, for use with --coefficients."
        );

    public static Option<bool> FromProfile =>
        NewOption
            .Flag(
                "--from-profile",
                "Take the measured values and landmarks that a case lacks from its profile. A landmark is one "
                    + "number read from a profile, such as U+ at y+ = 30."
            )
            .Under(HelpGroup.Reading);

    /// <summary>Where a profile file has its velocities.</summary>
    public static Option[] OfColumns =>
        [
            Column("--y", "y"),
            Column("--u", "the mean velocity U"),
            NewOption
                .Text("--series", "CURVE", "The curve, zone or sheet to read, by name or number.")
                .Under(HelpGroup.Reading),
        ];

    /// <summary>Where it has its turbulence statistics, and what they are.</summary>
    public static Option[] OfStatistics =>
        [
            Column("--k", "the turbulent kinetic energy k, or none"),
            Column("--uu", "the Reynolds stress uu, or none"),
            Column("--vv", "the Reynolds stress vv, or none"),
            Column("--ww", "the Reynolds stress ww, or none"),
            Column("--uv", "the Reynolds stress uv, or none"),
            Column("--epsilon", "the dissipation rate, or none"),
            NewOption
                .Text(
                    "--stresses",
                    "FORM",
                    "Whether the normal stresses are given as variance or rms. With none, no stress is read."
                )
                .Offering(() => Choices.NamesOf<StressForm>())
                .Under(HelpGroup.Reading),
            NewOption
                .Text(
                    "--statistics-unit",
                    "UNIT",
                    "The units of k, the stresses and epsilon: si, wall (wall units) or velocity (based on the unit "
                        + "of U)."
                )
                .Offering(() => Choices.NamesOf<StatisticsUnit>())
                .Under(HelpGroup.Reading),
        ];

    public static Option<string> Temperature => Column("--temperature", "the temperature, in any unit, or none");

    /// <summary>How to read a profile file.</summary>
    public static Option[] Reading =>
        [
            .. OfColumns,
            NewOption
                .Text("--y-unit", "UNIT", "The unit of y: m, mm, cm, gap, half-gap or wall (wall units).")
                .Offering(() => Choices.NamesOf<YUnit>())
                .Under(HelpGroup.Reading),
            NewOption
                .Text("--u-unit", "UNIT", "The unit of U: m/s, mm/s, cm/s, uw, uavg, umax or utau.")
                .Offering(() => Choices.NamesOf<UUnit>().Select(PerSecondAsSlash))
                .Under(HelpGroup.Reading),
            NewOption
                .Text("--origin", "PLACE", "Where y is zero: wall1, wall2 or centre.")
                .Offering(() => Choices.NamesOf<ProfileOrigin>())
                .Under(HelpGroup.Reading),
            .. OfStatistics,
            Temperature,
            FromProfile,
        ];

    public static Option[] OfModel => [Closure, Set, Coefficients];

    public static Option[] OfCases => [Suite, Cases, Only, Profiles];

    public static Option[] OfSolver => [Points, Stretching, Cells, Extrapolate, Drive, Method, MaxIterations];

    /// <summary>These would have no effect on outside results.</summary>
    public static Option[] OfSolverAlone => [.. OfModel, .. HeatOptions.OfModel, .. OfSolver.Without(Drive)];

    /// <summary>These would have no effect on a program, which is sent only the coefficients that are set.</summary>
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

    private static Option<string> Column(string name, string content) =>
        NewOption.Text(name, "COLUMN", $"The column of {content}.").Under(HelpGroup.Reading);

    private static string PerSecondAsSlash(string unit) => unit.Replace("-s", "/s", StringComparison.Ordinal);
}
