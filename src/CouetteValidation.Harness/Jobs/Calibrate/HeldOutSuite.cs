namespace CouetteValidation.Harness;

/// <summary>The scores on a built-in suite that had no part in a fit.</summary>
public sealed class HeldOutSuite
{
    private HeldOutSuite(Suite suite, CaseResult[] before, CaseResult[] after)
    {
        Suite = suite;
        ScoreBefore = Scoring.Of(before, ScoreKind.Score);
        ScoreAfter = Scoring.Of(after, ScoreKind.Score);
        Changes = ScoreChange.AllOf(before, after, suite);
    }

    /// <summary>The suite.</summary>
    public Suite Suite { get; }

    /// <summary>Null if a case does not converge with the model as it was given.</summary>
    public double? ScoreBefore { get; }

    /// <summary>Null if a case does not converge with the fitted model.</summary>
    public double? ScoreAfter { get; }

    /// <summary>Each score that the model had there as it was given, those of the landmarks too.</summary>
    public IReadOnlyList<ScoreChange> Changes { get; }

    /// <summary>The suite's name in the outputs.</summary>
    internal string Name => Choices.NameOf(Suite);

    /// <summary>Scores both models on each suite that shares no case with those fitted.</summary>
    internal static IReadOnlyList<HeldOutSuite> AllFor(
        IReadOnlyList<ReferenceCase> fitted,
        Predictor before,
        Predictor after,
        JobControl control
    )
    {
        bool WasFitted(ReferenceCase member) => fitted.Any(c => SameFlow.Is(c, member));

        List<HeldOutSuite> suites = [];
        foreach (Suite suite in SuitesThatCanMove(fitted, before.Model, after.Model))
        {
            IReadOnlyList<ReferenceCase> members = ReferenceCases.Of(suite);
            if (members.Any(WasFitted))
                continue;
            CaseResult[][] results = Judging.Solve([before, after], members, control);

            // A closure that is blind to rotation would only be judged on one more channel at rest.
            if (results[0].Any(result => result.Prediction.IsBlindToRotation))
                continue;
            suites.Add(new HeldOutSuite(suite, before: results[0], after: results[1]));
        }

        return suites.AsReadOnly();
    }

    /// <summary>
    /// A suite without heat says nothing of a heat closure's coefficients. Pipes and rotation are checked only after a
    /// fit to such a flow, so that a fit to plane flows is judged on plane flows.
    /// </summary>
    private static Suite[] SuitesThatCanMove(
        IReadOnlyList<ReferenceCase> fitted,
        TurbulenceModel before,
        TurbulenceModel after
    )
    {
        Suite[] ofDucts = fitted.All(c => c.Conditions.IsPlain) ? [] : [Suite.Pipe, Suite.Rotation];
        Suite[] ofFlow = [Suite.Experiments, Suite.Dns, .. ofDucts];
        if (after.Heat is not { } heat)
            return ofFlow;
        IEnumerable<string> moved = after.Coefficients.Except(before.Coefficients).Select(c => c.Name);
        bool movesFlow = moved.Except(heat.Coefficients.Select(c => c.Name)).Any();
        return movesFlow ? [.. ofFlow, Suite.Heat] : [Suite.Heat];
    }
}
