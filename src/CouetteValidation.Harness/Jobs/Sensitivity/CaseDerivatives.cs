namespace CouetteValidation.Harness;

/// <summary>Finds the sensitivities of one converged case.</summary>
internal sealed class CaseDerivatives(
    ReferenceCase c,
    Solution origin,
    Predictor predictor,
    CancellationToken cancellation
)
{
    // A solution lies at a jump if so small a change of a coefficient carries it across.
    private const double StepToJump = 0.01;

    // Over that step, a smooth answer bends by a tenth of this at most, and the jumps of the built-in closures by more.
    private const double BendOfJump = 0.004;

    // No ordinary sensitivity is so large. It is the sign of a branch that is about to end.
    private const double Steep = 5;

    private readonly ScaledResults results = new(origin, ScaledResults.WantedIn(c));

    /// <summary>The step in ln c with which the sensitivities of a closure are taken in a case.</summary>
    public static double StepFor(TurbulenceModel model, CaseResult result)
    {
        if (IsAlgebraic(model))
            return DifferenceSteps.Wide;

        // The Jacobian holds neither how the properties follow the temperature nor how Ω follows Uavg.
        bool feelsRotation = result.Case.Rotation != 0 && !result.Prediction.IsBlindToRotation;
        bool hasTangent = result.Case.Conditions.VariableProperties is null && !feelsRotation;
        return hasTangent ? Tangent.Step : DifferenceSteps.Short;
    }

    public static bool IsAlgebraic(TurbulenceModel model) => model.Closure.Fields.Count == 0;

    public CaseSensitivity By(IEnumerable<CoefficientStep> steps)
    {
        if (origin.IsCollapsed)
            return None("the flow is laminar");
        if (origin.NeedsFloor)
            return None("the answer depends on the lower bound on the fields");

        using var tangent = Tangent.At(origin);
        Dictionary<string, Slopes> found = [];
        foreach (CoefficientStep step in steps)
        {
            cancellation.ThrowIfCancellationRequested();
            if ((tangent is null ? ByDifferences(step) : ByTangent(tangent, step)) is { } slopes)
                found[step.Name] = slopes;
        }

        if (CoefficientAtJump(found) is { } name)
            return None($"the answer lies at a jump: a change of 1 % in {name} carries it across");
        return new CaseSensitivity(c, predictor.Model)
        {
            ByCoefficient = found,
            Fixed = results.Fixed,
            StressRatio = c.Conditions.HasUnlikeWalls ? KinematicStressRatio() : origin.StressRatio,
        };
    }

    private static double LargestOf(Readings slopes) => Observables.Scored.Max(each => Abs(slopes[each] ?? 0));

    private double KinematicStressRatio() => Sign(origin.Tau1 * origin.Tau2) * Pow(origin.UTau2 / origin.UTau1, 2);

    private CaseSensitivity None(Phrase reason) => new(c, predictor.Model) { WhyNonePhrase = reason };

    /// <summary>One side of so short a step will do.</summary>
    private Slopes? ByTangent(Tangent tangent, CoefficientStep step)
    {
        if (step.Up is { } up && tangent.Nearby(up) is { } above)
            return new Slopes(results.Slope(origin, above, step.Size));
        if (step.Down is { } down && tangent.Nearby(down) is { } below)
            return new Slopes(results.Slope(below, origin, step.Size));
        return null;
    }

    /// <summary>Central, unless one side is refused, fails or lies across a jump.</summary>
    private Slopes? ByDifferences(CoefficientStep step)
    {
        Solution? OnThisBranch(TurbulenceModel? model)
        {
            if (Solve(model, start: origin) is not { } near)
                return null;
            bool changesSign = near.Tau1 * near.Tau2 * origin.Tau1 * origin.Tau2 < 0;
            return changesSign && (origin.MayHaveOtherSolutions || near.MayHaveOtherSolutions) ? null : near;
        }

        Solution? above = OnThisBranch(step.Up);
        Solution? below = OnThisBranch(step.Down);
        if (above is null && below is null)
            return null;
        bool isOneSided = above is null || below is null;
        double width = isOneSided ? step.Size : 2 * step.Size;
        return new Slopes(results.Slope(below ?? origin, above ?? origin, width), isOneSided);
    }

    /// <summary>
    /// Null unless the answer lies at a jump. That takes two more solves, so only a case that may be near one is tried,
    /// with the coefficient that moves it most.
    /// </summary>
    private string? CoefficientAtJump(Dictionary<string, Slopes> found)
    {
        if (found.Count == 0)
            return null;
        string strongest = found.Keys.MaxBy(name => LargestOf(found[name].Values))!;
        if (!origin.MayHaveOtherSolutions && LargestOf(found[strongest].Values) < Steep)
            return null;

        var step = CoefficientStep.Of(predictor.Model, predictor.Model.Coefficient(strongest), StepToJump);
        if (Solve(step.Up, start: null) is not { } above || Solve(step.Down, start: null) is not { } below)
            return null;
        Readings ahead = results.Slope(origin, above, step: 1);
        Readings behind = results.Slope(below, origin, step: 1);
        return LargestOf(Readings.From(each => ahead[each] - behind[each])) > BendOfJump ? strongest : null;
    }

    private Solution? Solve(TurbulenceModel? model, Solution? start) =>
        model is null ? null : (predictor with { Model = model }).Solve(c, start, cancellation).Solution;
}
