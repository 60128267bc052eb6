namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>
/// Starts from laminar flow with a trace of turbulence. Just below the Reynolds number at which a closure's turbulent
/// solution ends, the other routes circle round where it was, and never reach the laminar one.
/// </summary>
/// <param name="Intensity">The trace, as a share of the usual start's turbulence.</param>
/// <param name="HighestReTau">
/// The estimated Reτ above which the route is not taken. Laminar flow solves most closures at any Reynolds number, and
/// there it would only hide a failure to find the turbulent solution.
/// </param>
internal sealed record FromLaminar(double Intensity, double HighestReTau) : IRoute
{
    public Attempt Follow(NewtonRuns runs, Grid final)
    {
        if (Transition.ReTauOf(runs.Flow, runs.Estimate) > HighestReTau)
            return Attempt.None;

        var laminar = new State(runs.Flow, final, fields: [], Momentum.ByEddyViscosity) { Stresses = runs.Estimate };
        WallStresses stresses = runs.Conditions.StressesAtFrozenViscosity(laminar);
        return runs.Finish(runs.ColdStart(final, stresses, Intensity), PseudoTimeSettings.Gentle);
    }
}
