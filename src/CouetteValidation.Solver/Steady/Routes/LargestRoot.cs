namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>
/// With transport equations the miss need not be convex, so any route may fall into the cusp past a larger root.
/// If a flow with a larger τ2 has too slow a wall, there is such a root, and the answer is that one or none.
/// </summary>
internal static class LargestRoot
{
    // The stress ratios that are probed, from above, down to just short of the one found. Found by trial.
    private const double FirstRatio = 0.16;
    private const double RatioDivisor = 1.5;
    private const double SmallestRatio = 0.004;
    private const double NearestApproach = 0.01;

    /// <summary>Two roots whose stress ratios differ by less than this are the same.</summary>
    private const double SameRoot = 1e-6;

    /// <summary>The attempt itself, one with a larger τ2, or none if that exists but cannot be reached.</summary>
    public static Attempt Confirm(Attempt attempt, NewtonRuns runs, Grid final)
    {
        if (attempt.State is not { IsNearCusp: true } found || runs.Conditions.ImposesBothStresses || found.IsCollapsed)
            return attempt;

        runs.Iterations.History?.Begin("largest-root");
        double peak = runs.Estimate.Peak;
        double nearestRatio = found.Tau2 / peak + NearestApproach;
        Grid coarse = runs.CoarseGrid(final, Coarseness.Coarse);
        List<Probe> probes = [];
        for (double ratio = FirstRatio; ratio > SmallestRatio && ratio > nearestRatio; ratio /= RatioDivisor)
        {
            State probe = runs.ColdStartAtTau2(coarse, found, ratio * peak);
            Outcome outcome = runs.Rough(probe, DrivingConditions.Imposing(probe.Stresses), PseudoTimeSettings.Brisk);
            if (outcome != Outcome.Converged)
                continue;
            probes.Add(new Probe(probe, RelativeMiss(probe, runs.Conditions)));
            if (probes[^1].Miss >= -BranchSearch.CoarseGridMargin)
                continue;

            Attempt walked = Continuation.WalkFrom(probe, runs, final);
            return IsLarger(walked) ? walked : Attempt.None;
        }

        // Probes that were cut short prove nothing.
        if (runs.Iterations.IsAtLimit)
            return Attempt.None;
        if (AboveCloseFold(probes) is not { } start)
            return attempt;

        // From above, Newton's method reaches the root beside a fold, if the final grid has one.
        Attempt descended = runs.Finish(runs.CopyTo(final, start), PseudoTimeSettings.Refining);
        return IsLarger(descended) ? descended : attempt;

        bool IsLarger(Attempt other) => other.State is { } root && root.Tau2 > found.Tau2 + SameRoot * peak;
    }

    /// <summary>The probe above a least miss that is too close to call on a coarse grid, or null.</summary>
    private static State? AboveCloseFold(List<Probe> probes)
    {
        for (int i = 1; i + 1 < probes.Count; i++)
        {
            if (probes[i].Miss < Min(BranchSearch.CoarseGridMargin, probes[i + 1].Miss))
                return probes[i - 1].State;
        }

        return null;
    }

    /// <summary>Negative if the probe's wall is too slow.</summary>
    private static double RelativeMiss(State probe, DrivingConditions conditions)
    {
        var velocities = VelocityIntegrals.Of(probe);
        return conditions.MissWith(conditions.Hold(probe, velocities), probe, velocities).Value / velocities.Scale;
    }

    private readonly record struct Probe(State State, double Miss);
}
