namespace CouetteValidation.Harness;

/// <summary>Why a model does not have a score.</summary>
internal sealed class AbsentScore(Assessment model, ScoreKind kind)
{
    // The four quantities need an answer in every case, and landmarks only where they were measured.
    private readonly List<CaseResult> counted =
    [
        .. model.Cases.Where(c => kind == ScoreKind.Score || kind.IsMeasuredIn(c.Case)),
    ];

    private List<CaseResult> Failed => counted.FindAll(c => !c.Converged);

    private List<CaseResult> Incomplete => counted.FindAll(c => c.ScoreOf(kind) is null);

    private List<Phrase> Missing => [.. Observables.All.Where(IsMissingAnywhere).Select(landmark => landmark.Notation)];

    /// <summary>For a ranking's table, as in "no k".</summary>
    public Phrase InBrief()
    {
        if (Failed.Count > 0)
            return $"no answer in {Failed.InWords()}";
        if (kind == ScoreKind.Score)
            return "no measured value that every model gives";

        IEnumerable<Observable> landmarks = Observables.CountedBy(kind).Intersect(model.Landmarks);
        bool givesAny = counted.Exists(c => landmarks.Any(each => c[each].Computed is not null));
        if (!givesAny && kind.Definition().Lack is { } lack)
            return lack;

        string why = model.Contender.HasWallFunctions ? ", which the wall function's cell hides" : "";
        return $"no {Joined(" or ", Missing)}{WhereAmong(counted)}{why}";
    }

    /// <summary>For a score of landmarks, as the end of a sentence.</summary>
    public Phrase InFull()
    {
        if (counted.Count == 0)
            return "no case has such landmarks.";

        bool isOutside = model.Contender.Model is null;
        ScoreKind basis = kind.Definition().BuildsOn;
        if (basis.Definition().Lack is { } lack && GivesNoneOf(basis) && GivesNoneOf(kind))
            return isOutside ? $"the results give {lack}." : $"the closure has {lack}.";
        if (Failed.Count > 0)
            return $"{Failed.InWords()} {(isOutside ? "gave no answer" : "did not converge")}.";
        if (model.Contender.HasWallFunctions)
            return $"the wall function's cell hides {Phrases.List(Missing)}{WhereAmong(model.Cases)}.";
        return $"{Phrases.List(Missing)} cannot be judged in {Incomplete.InWords()}.";
    }

    private bool IsMissingAnywhere(Observable landmark) =>
        counted.Exists(c =>
            landmark.ScoreIn(c.Case.Conditions) == kind && c[landmark] is { Measured: not null, ScaledError: null }
        );

    private string WhereAmong(IReadOnlyList<CaseResult> cases) =>
        Incomplete.Count == cases.Count ? "" : $" in {Incomplete.InWords()}";

    /// <summary>True if there are answers, and none has a landmark of this score.</summary>
    private bool GivesNoneOf(ScoreKind score) =>
        model.Cases.Any(c => c.Converged) && !model.Cases.Any(c => score.CountsAnyOf(c.Prediction.Readings));
}
