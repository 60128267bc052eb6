namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>One way to bring Newton's method from nothing to a solution on the final grid.</summary>
internal interface IRoute
{
    /// <summary>A route keeps nothing between calls: all solves share it, on any thread.</summary>
    Attempt Follow(NewtonRuns runs, Grid final);
}

/// <summary>A method with its settings, and the name that a solve's history gives it.</summary>
internal sealed record Route(string Name, IRoute Method)
{
    public Attempt Follow(NewtonRuns runs, Grid final)
    {
        runs.Iterations.History?.Begin(Name);
        return Method.Follow(runs, final);
    }
}

/// <summary>
/// The routes, in the order in which <see cref="NewtonStrategy"/> tries them. The order and the settings were found
/// by trial. A new route at the end of a list leaves alone every turbulent answer that is found without it.
/// </summary>
internal static class RouteList
{
    /// <summary>The quickest, and enough for most flows.</summary>
    private static readonly Route Direct = new(
        "direct",
        new GridSequencing(Coarseness.VeryCoarse, PseudoTimeSettings.Brisk, SearchesBranches: true)
    );

    /// <summary>For an algebraic closure that the coarse grid misleads, or that needs many steps.</summary>
    private static readonly Route FinalGridOnly = new(
        "final-grid-only",
        new GridSequencing(StartingGrid: null, PseudoTimeSettings.Gentle, SearchesBranches: true)
    );

    /// <summary>Where a wall's own turbulence cycle dies, τ2 folds back on itself and must be left free.</summary>
    private static readonly Route FreeTau2 = new(
        "free-tau2",
        new GridSequencing(Coarseness.VeryCoarse, PseudoTimeSettings.Brisk, SearchesBranches: false)
    );

    /// <summary>Some steady solutions are unstable in pseudo-time, and only undamped steps reach them.</summary>
    private static readonly Route FromCouette = new(
        "from-couette",
        new Continuation(Coarseness.Coarse, Continuation.PureCouette)
    );

    /// <summary>For solutions with k = 0 over a layer next to a wall.</summary>
    private static readonly Route OverFloor = new("over-floor", new FloorLowering(Coarseness.Coarse));

    /// <summary>
    /// For a negative τ2 that the walk from Couette flow does not reach, since it must pass through zero.
    /// </summary>
    private static readonly Route FromPoiseuille = new(
        "from-poiseuille",
        new Continuation(Coarseness.Coarse, Continuation.PurePoiseuille)
    );

    /// <summary>Slow, but stays near the path that the flow would take in time.</summary>
    private static readonly Route GentleSteps = new(
        "gentle-steps",
        new GridSequencing(Coarseness.Coarse, PseudoTimeSettings.Gentle, SearchesBranches: false)
    );

    /// <summary>For a solution that coarse grids do not have.</summary>
    private static readonly Route FromCouetteOnFineGrid = new(
        "from-couette-fine",
        new Continuation(Coarseness.Fine, Continuation.PureCouette)
    );

    /// <summary>For a flow that barely keeps turbulence alive. It ends laminar only if the trace dies out.</summary>
    private static readonly Route FadingTrace = new(
        "fading-trace",
        new FromLaminar(Intensity: 1e-6, HighestReTau: 100)
    );

    /// <summary>Laminar from the start. A real channel keeps no turbulence alive at such Reynolds numbers.</summary>
    private static readonly Route NoTrace = new(
        "no-trace",
        new FromLaminar(Intensity: 1e-30, HighestReTau: Transition.ReTau)
    );

    public static IReadOnlyList<Route> Algebraic { get; } = [Direct, FinalGridOnly];

    /// <summary>
    /// For closures that supply their stress or have wall functions. Theirs seldom have a cusp or a dead layer, so a
    /// floor would mostly hide a failure of the other routes, and comes last.
    /// </summary>
    public static IReadOnlyList<Route> Smooth { get; } =
    [Direct, GentleSteps, FromCouette, FromPoiseuille, FreeTau2, FromCouetteOnFineGrid, OverFloor];

    public static IReadOnlyList<Route> Transport { get; } =
    [Direct, FreeTau2, FromCouette, OverFloor, FromPoiseuille, GentleSteps, FromCouetteOnFineGrid];

    /// <summary>A pipe has no second wall, whose stress the other routes free or walk.</summary>
    public static IReadOnlyList<Route> Pipe { get; } = [Direct, GentleSteps, FinalGridOnly, OverFloor];

    /// <summary>For a closure with fields, once every route of its list has failed.</summary>
    public static IReadOnlyList<Route> LastResorts { get; } = [FadingTrace, NoTrace];

    /// <summary>For a closure with fields that has given no turbulent answer, though the flow is fast enough.</summary>
    public static Route SecondChance { get; } = new("mended-start", new MendedStart(Coarseness.Coarse));
}
