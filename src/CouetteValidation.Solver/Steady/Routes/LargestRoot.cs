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

        double peak = runs.Estimate.Peak;
        double nearestRatio = found.Tau2 / peak + NearestApproach;
        Grid coarse = runs.CoarseGrid(final, Coarseness.Coarse);
        for (double ratio = FirstRatio; ratio > SmallestRatio && ratio > nearestRatio; ratio /= RatioDivisor)
        {
            State probe = runs.ColdStartAtTau2(coarse, found, ratio * peak);
            Outcome outcome = runs.Rough(probe, DrivingConditions.Imposing(probe.Stresses), PseudoTimeSettings.Brisk);
            if (outcome != Outcome.Converged || !HasTooSlowWall(probe, runs.Conditions))
                continue;

            Attempt walked = Continuation.WalkFrom(probe, runs, final);
            bool isLarger = walked.State is { } root && root.Tau2 > found.Tau2 + SameRoot * peak;
            return isLarger ? walked : Attempt.None;
        }

        // Probes that were cut short prove nothing.
        return runs.Iterations.IsAtLimit ? Attempt.None : attempt;
    }

    private static bool HasTooSlowWall(State probe, DrivingConditions conditions)
    {
        var velocities = VelocityIntegrals.Of(probe);
        Miss miss = conditions.MissWith(conditions.Hold(probe, velocities), probe, velocities);
        return miss.Value < -BranchSearch.CoarseGridMargin * velocities.Scale;
    }
}
