namespace CouetteValidation.Harness;

/// <summary>What a ranking needs to know of each kind of score.</summary>
internal static class RankedScores
{
    /// <summary>As it stands in a sentence.</summary>
    public static string InWords(this ScoreKind kind) => Names.Of(kind).Replace('-', ' ');

    /// <summary>True if the case has a value that the score counts.</summary>
    public static bool IsMeasuredIn(this ScoreKind kind, ReferenceCase c) =>
        Observables.All.Any(each => each.CountsIn == kind && c.Measurements[each] is not null);

    /// <summary>What keeps a model from having the score, as in "no k".</summary>
    public static string WhatIsLacking(this ScoreKind kind, Assessment model)
    {
        bool isOfLandmarks = kind != ScoreKind.Score;
        List<CaseResult> counted = [.. model.Cases.Where(result => !isOfLandmarks || kind.IsMeasuredIn(result.Case))];
        List<CaseResult> failed = counted.FindAll(result => !result.Converged);
        if (failed.Count > 0)
            return $"no answer in {failed.InWords()}";
        if (!isOfLandmarks)
            return "no measured value that every model gives";

        Observable[] landmarks = [.. model.Landmarks.Where(each => each.CountsIn == kind)];
        bool givesAny = counted.Exists(result => landmarks.Any(each => result[each].Computed is not null));
        if (!givesAny && kind == ScoreKind.Energy)
            return "no k";
        if (!givesAny && kind == ScoreKind.Anisotropy)
            return "no usable normal stresses";

        List<CaseResult> incomplete = counted.FindAll(result => result.ScoreOf(kind) is null);
        IEnumerable<Observable> missing = landmarks.Where(each => incomplete.Exists(result => Lacks(result[each])));
        string where = incomplete.Count == counted.Count ? "" : $" in {incomplete.InWords()}";
        string why = model.Contender.HasWallFunctions ? ", which a wall's cell hides" : "";
        return $"no {string.Join(" or ", missing)}{where}{why}";
    }

    private static bool Lacks(QuantityError value) => value.Measured is not null && value.ScaledError is null;
}
