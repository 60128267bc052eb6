namespace CouetteValidation.Harness;

/// <summary>Says what a grid of the user's choosing costs, by solving again on the default one.</summary>
internal static class GridAdvice
{
    public const double HighestFirstYPlus = 1;

    // A first point within y⁺ = 1 is not enough: ω needs a finer first cell, and the core needs points too.
    private const double HighestFirstYPlusWithFields = 0.1;
    private const int FewestPoints = 101;

    private const double NotablePercent = 1;

    public static bool IsSuspect(SolveFacts facts, Predictor predictor)
    {
        if (predictor.Model.HasWallFunctions)
            return false;
        if (facts.FirstYPlus > HighestFirstYPlus)
            return true;
        if (predictor.Options is { Points: null, Stretching: null })
            return false;
        bool hasFields = predictor.Model.Closure.Fields.Count > 0;
        return facts.Points < FewestPoints || (hasFields && facts.FirstYPlus > HighestFirstYPlusWithFields);
    }

    /// <summary>Null if there is no answer, or the grid is fine enough.</summary>
    public static Phrase? For(SolveResult result, Predictor predictor, CancellationToken cancellation)
    {
        if (result.Solution is not { } coarse || !IsSuspect(SolveFacts.Of(result, predictor.Model), predictor))
            return null;

        bool isCoarseAtWall = coarse.FirstYPlus > HighestFirstYPlus;
        Phrase first = $"the first point is at y⁺ = {coarse.FirstYPlus:G3}, above 1";
        Solution? fine = SteadySolver.Solve(coarse.Flow, predictor.Model, null, cancellation).Solution;
        if (fine is not { FirstYPlus: <= HighestFirstYPlus })
            return isCoarseAtWall
                ? Phrased($"{first}, and no finer solution is at hand to say what that costs.")
                : null;

        double friction = PercentOff(Max(coarse.UTau1, coarse.UTau2), Max(fine.UTau1, fine.UTau2));
        double bulk = PercentOff(coarse.Uavg, fine.Uavg);
        Phrase cost =
            $"costs {friction:0.00} % in {Symbols.UTau} and {bulk:0.00} % in {Symbols.Uavg} against the default grid.";
        if (isCoarseAtWall)
            return $"{first}, which {cost} Use more {Member("SolverOptions.Points")} or "
                + $"{Member("SolverOptions.Stretching")}, or leave both out.";
        if (Max(friction, bulk) <= NotablePercent)
            return null;
        return $"this grid {cost} Use more {Member("SolverOptions.Points")}, "
            + $"or leave out {Member("SolverOptions.Points")} and {Member("SolverOptions.Stretching")}.";
    }

    private static double PercentOff(double value, double right)
    {
        // Keeps the ratio finite where the right value is zero.
        const double Least = 1e-9;
        return value == right ? 0 : 100 * Abs(value - right) / Max(Abs(right), Least * Abs(value));
    }
}
