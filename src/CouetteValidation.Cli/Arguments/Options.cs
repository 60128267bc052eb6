namespace CouetteValidation.Cli.Arguments;

/// <summary>
/// The options that mean the same in several commands. Every run builds them all, so their suggestions are lambdas,
/// which are compiled only if a shell asks.
/// </summary>
internal static class Options
{
    public static readonly Option Closure = new(
        "--closure",
        "ID",
        "A built-in closure, or your own .cs or .dll. Default: mixing-length."
    )
    {
        Suggests = new(() => TurbulenceModel.BuiltInIds),
    };
    public static readonly Option Set = new(
        "--set",
        "NAME=VALUE",
        "Override a coefficient. Repeatable.",
        Repeats: true
    );
    public static readonly Option Coefficients = new("--coefficients", "FILE", "Coefficients from calibrate --save.");
    public static readonly Option Suite = new(
        "--suite",
        "NAME",
        "experiments (default), dns, all (those two) or benchmark."
    )
    {
        Suggests = new(() => Choices.NamesOf<Suite>()),
    };
    public static readonly Option Cases = new("--cases", "FILE", "Your own cases, as CSV or a workbook.");
    public static readonly Option Only = new("--only", "IDS", "Some of the cases, as in 1,7-10.");
    public static readonly Option Results = new(
        "--results",
        "PATH",
        "Your own code's results in place of the solver's: a table, one profile, or a folder of profiles or of "
            + "OpenFOAM cases."
    );
    public static readonly Option Profiles = new(
        "--profiles",
        "DIR",
        "Measured profiles. Default: those from couette data."
    );
    public static readonly Option Points = new(
        "--points",
        "N",
        "Grid points, an odd number. Default: chosen per flow."
    );
    public static readonly Option Stretching = new(
        "--stretching",
        "A",
        "Each cell is e^A times its neighbour. Default: chosen per flow."
    );
    public static readonly Option Cells = new(
        "--cells",
        "N",
        "Equal cells, for a closure with wall functions. Default: the first centre near y+ 40."
    );
    public static readonly Option Extrapolate = new(
        "--extrapolate",
        null,
        "Answers at zero cell size, with their uncertainty."
    );
    public static readonly Option Drive = new(
        "--drive",
        "NAME",
        "Impose the pressure gradient (pressure, default) or Uavg (bulk)."
    )
    {
        Suggests = new(() => Choices.NamesOf<Driving>()),
    };
    public static readonly Option Method = new("--method", "NAME", "newton (default) or picard.")
    {
        Suggests = new(() => Choices.NamesOf<SolverMethod>()),
    };
    public static readonly Option MaxIterations = new(
        "--max-iterations",
        "N",
        "Cap on all nonlinear steps of a solve."
    );
    public static readonly Option Uncertainty = new(
        "--uncertainty",
        null,
        "Judge each error against its uncertainty, even without a report."
    );
    public static readonly Option Format = new("--format", "NAME", "table (default), json, csv or markdown.")
    {
        Suggests = new(() => Choices.NamesOf<ReportFormat>()),
    };
    public static readonly Option Out = new("--out", "DIR", "Where reports go. Default: reports.");
    public static readonly Option Name = new("--name", "NAME", "The name of a report's files. Default: what was run.");
    public static readonly Option NoReport = new("--no-report", null, "Write no report.");
    public static readonly Option Report = new("--report", null, "Write a report.");
    public static readonly Option Figures = new(
        "--figures",
        "FORMATS",
        "Write each figure as svg, png or pdf, with a CSV of its numbers, into NAME-figures."
    )
    {
        Suggests = new(() => Choices.NamesOf<FigureFormat>(), IsList: true),
    };
    public static readonly Option Curves = new(
        "--curves",
        "FILE",
        "Write every profile, computed and measured, as one tidy CSV."
    );
    public static readonly Option Save = new(
        "--save",
        "FILE",
        "Write the coefficients and any draws, for use with --coefficients."
    );

    public static readonly Option FromProfile = new(
        "--from-profile",
        null,
        "Take the measured values and landmarks that a case lacks from its profile."
    );

    /// <summary>Where a profile file has its velocities.</summary>
    public static readonly Option[] OfColumns =
    [
        new("--y", "COLUMN", "A profile's column of y, by name, number or letter."),
        new("--u", "COLUMN", "Its column of U."),
        new("--series", "CURVE", "Its curve, zone or sheet, by name or number."),
    ];

    /// <summary>Where it has its turbulence statistics, and what they are.</summary>
    public static readonly Option[] OfStatistics =
    [
        new("--k", "COLUMN", "Its column of k, or none."),
        new("--uu", "COLUMN", "Likewise for uu."),
        new("--vv", "COLUMN", "Likewise for vv."),
        new("--ww", "COLUMN", "Likewise for ww."),
        new("--uv", "COLUMN", "Likewise for uv."),
        new("--epsilon", "COLUMN", "Likewise for epsilon."),
        new("--stresses", "FORM", "What its normal stresses are: variance, rms or none.")
        {
            Suggests = new(() => Choices.NamesOf<StressForm>()),
        },
        new("--statistics-unit", "UNIT", "Of k, the stresses and epsilon: si, wall or velocity.")
        {
            Suggests = new(() => Choices.NamesOf<StatisticsUnit>()),
        },
    ];

    /// <summary>How to read a profile file.</summary>
    public static readonly Option[] Reading =
    [
        .. OfColumns,
        new("--y-unit", "UNIT", "m, mm, cm, gap, half-gap or wall.") { Suggests = new(() => Choices.NamesOf<YUnit>()) },
        new("--u-unit", "UNIT", "m/s, mm/s, cm/s, uw, uavg, umax or utau.")
        {
            Suggests = new(() => Choices.NamesOf<UUnit>().Select(PerSecondAsSlash)),
        },
        new("--origin", "PLACE", "Where y is zero: wall1, wall2 or centre.")
        {
            Suggests = new(() => Choices.NamesOf<ProfileOrigin>()),
        },
        .. OfStatistics,
        FromProfile,
    ];

    public static Option[] OfModel => [Closure, Set, Coefficients];

    public static Option[] OfCases => [Suite, Cases, Only, Profiles];

    public static Option[] OfSolver => [Points, Stretching, Cells, Extrapolate, Drive, Method, MaxIterations];

    /// <summary>These would have no effect on outside results.</summary>
    public static Option[] OfSolverAlone => [.. OfModel, Points, Stretching, Cells, Extrapolate, Method, MaxIterations];

    public static Option[] OfOutput => [Format, Out, Name, Figures, NoReport];

    public static Option[] OfRun => [.. OfModel, .. OfCases, Results, .. Reading, .. OfSolver, Uncertainty, Format];

    /// <summary>True if an option only says where or how the output goes.</summary>
    public static bool IsOfOutput(string name) =>
        name is "--out" or "--name" or "--figures" or "--curves" or "--format" or "--junit" or "--save";

    private static string PerSecondAsSlash(string unit) => unit.Replace("-s", "/s", StringComparison.Ordinal);
}
