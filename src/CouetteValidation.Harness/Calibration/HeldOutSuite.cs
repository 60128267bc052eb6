namespace CouetteValidation.Harness;

/// <summary>The scores on a built-in suite that had no part in a fit.</summary>
public sealed class HeldOutSuite
{
    private static readonly Suite[] Candidates = [Suite.Experiments, Suite.Dns];

    private HeldOutSuite(Suite suite, double? scoreBefore, double? scoreAfter)
    {
        Suite = suite;
        ScoreBefore = scoreBefore;
        ScoreAfter = scoreAfter;
    }

    /// <summary>The suite.</summary>
    public Suite Suite { get; }

    /// <summary>Null if a case does not converge with the model as it was given.</summary>
    public double? ScoreBefore { get; }

    /// <summary>Null if a case does not converge with the fitted model.</summary>
    public double? ScoreAfter { get; }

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
        foreach (Suite suite in Candidates)
        {
            IReadOnlyList<ReferenceCase> members = ReferenceCases.Of(suite);
            if (members.Any(WasFitted))
                continue;
            CaseResult[][] results = Judging.Solve([before, after], members, control);
            double? scoreBefore = Scoring.Of(results[0], Observables.Scored);
            double? scoreAfter = Scoring.Of(results[1], Observables.Scored);
            suites.Add(new HeldOutSuite(suite, scoreBefore, scoreAfter));
        }

        return suites.AsReadOnly();
    }
}
