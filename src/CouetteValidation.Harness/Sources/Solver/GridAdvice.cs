namespace CouetteValidation.Harness;

/// <summary>Says what a doubtful grid costs, by solving again on a better one.</summary>
internal static class GridAdvice
{
    public const double HighestFirstYPlus = 1;

    // A first point within y⁺ = 1 is not enough: ω needs a finer first cell, and the core needs points too.
    private const double HighestFirstYPlusWithFields = 0.1;
    private const int FewestPoints = 101;

    private const double NotablePercent = 1;

    public static bool IsSuspect(SolveFacts facts, Predictor predictor) =>
        IsSuspectForFlow(facts, predictor) || IsSuspectForHeat(facts, predictor);

    /// <summary>The one of some suspects on which to measure the cost. Null if there is none.</summary>
    public static T? Worst<T>(IEnumerable<T> suspects, Func<T, SolveFacts> factsOf)
        where T : class
    {
        T? furthest = suspects.MaxBy(each => factsOf(each).FirstYPlus);
        if (furthest is null || factsOf(furthest).FirstYPlus > HighestFirstYPlus)
            return furthest;
        return suspects.Where(each => factsOf(each).UnresolvedHeat > 0).MaxBy(each => factsOf(each).UnresolvedHeat)
            ?? furthest;
    }

    /// <summary>Null if there is no answer, or the grid is fine enough.</summary>
    public static Phrase? For(SolveResult result, Predictor predictor, CancellationToken cancellation)
    {
        if (result.Solution is not { } coarse)
            return null;
        var facts = SolveFacts.Of(result, predictor.Model);
        if (IsSuspectForFlow(facts, predictor) && AgainstDefault(coarse, predictor.Model, cancellation) is { } cost)
            return cost;
        return IsSuspectForHeat(facts, predictor) ? AgainstLimit(coarse, predictor.Model, cancellation) : null;
    }

    private static bool IsSuspectForFlow(SolveFacts facts, Predictor predictor)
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

    /// <summary>The default grid is sized for the flow, so it can be too coarse for heat as well.</summary>
    private static bool IsSuspectForHeat(SolveFacts facts, Predictor predictor) =>
        facts.UnresolvedHeat is not null && !predictor.Extrapolates;

    private static Phrase? AgainstLimit(Solution coarse, TurbulenceModel model, CancellationToken cancellation)
    {
        var limit = GridLimit.Of(coarse.Flow, model, new SolverOptions(), _ => false, cancellation);
        if (limit.Heat is not { } right)
            return "this grid is too coarse for the temperature, and finer grids give no answer to compare it with.";
        if (CostInHeat(coarse, right) is not { Percent: > NotablePercent } cost)
            return null;
        return $"this grid is too coarse for the temperature, "
            + $"which causes an error of {cost.Percent:0.00} % in {cost.Symbol}. "
            + $"Use {Member("SolverOptions.Extrapolate")}, or more {Member("SolverOptions.Points")}.";
    }

    private static Phrase? AgainstDefault(Solution coarse, TurbulenceModel model, CancellationToken cancellation)
    {
        bool isCoarseAtWall = coarse.FirstYPlus > HighestFirstYPlus;
        Phrase first = $"the first point is at y⁺ = {coarse.FirstYPlus:G3}, above 1";
        Solution? fine = SteadySolver.Solve(coarse.Flow, model, null, cancellation).Solution;
        if (fine is not { FirstYPlus: <= HighestFirstYPlus })
            return isCoarseAtWall
                ? Phrased($"{first}, and no finer solution is available to estimate the error.")
                : null;

        double friction = PercentOff(Max(coarse.UTau1, coarse.UTau2), Max(fine.UTau1, fine.UTau2));
        double bulk = PercentOff(coarse.Uavg, fine.Uavg);
        List<Cost> costs = [new(Symbols.UTau, friction), new(Symbols.Uavg, bulk)];
        if (CostInHeat(coarse, HeatValues.Of(fine)) is { } ofHeat)
            costs.Add(ofHeat);
        Phrase each = Phrases.List(costs.ConvertAll(one => Phrased($"{one.Percent:0.00} % in {one.Symbol}")));
        Phrase cost = $"causes an error of {each}, compared with the default grid.";
        if (isCoarseAtWall)
            return $"{first}, which {cost} Use more {Member("SolverOptions.Points")} or "
                + $"{Member("SolverOptions.Stretching")}, or leave both out.";
        if (costs.Max(one => one.Percent) <= NotablePercent)
            return null;
        return $"this grid {cost} Use more {Member("SolverOptions.Points")}, "
            + $"or leave out {Member("SolverOptions.Points")} and {Member("SolverOptions.Stretching")}.";
    }

    /// <summary>In Nu or, without a net flow, in θ at mid-gap. Null without heat transfer.</summary>
    private static Cost? CostInHeat(Solution coarse, HeatValues? right)
    {
        if (coarse.Heat is not { } heat || right is null)
            return null;
        if (heat.Nusselt is { } nusselt && right.Nusselt is { } rightNusselt)
            return new Cost(HeatScore.Nusselt.Notation, PercentOff(nusselt, rightNusselt));
        return new Cost(HeatScore.AtMidGap.Notation, PercentOff(heat.ThetaCentre, right.ThetaCentre ?? 0));
    }

    private static double PercentOff(double value, double right)
    {
        // Keeps the ratio finite where the right value is zero.
        const double Least = 1e-9;
        return value == right ? 0 : 100 * Abs(value - right) / Max(Abs(right), Least * Abs(value));
    }

    private sealed record Cost(Phrase Symbol, double Percent);
}
