namespace CouetteValidation.Harness;

/// <summary>A comparison's warnings on rotation, which stand for those of all its models.</summary>
internal static class RotationWarnings
{
    /// <summary>True for a model's own warning that one of these stands for.</summary>
    public static bool Replace(Diagnostic own) =>
        own.Code == Codes.BlindToRotation.Code || own.Code == Codes.StrongRotation.Code;

    public static IEnumerable<Diagnostic> Of(IReadOnlyList<Assessment> models)
    {
        static Diagnostic? Find(Assessment model, DiagnosticKind kind) =>
            model.Cautions.FirstOrDefault(each => each.Code == kind.Code);
        IEnumerable<Diagnostic> All(DiagnosticKind kind) =>
            models.Select(model => Find(model, kind)).OfType<Diagnostic>();

        string[] blind =
        [
            .. models.Where(model => Find(model, Codes.BlindToRotation) is not null).Select(model => model.Name),
        ];
        string[] cases = [.. All(Codes.BlindToRotation).SelectMany(each => each.Cases).Distinct()];
        if (blind.Length > 0)
            yield return Codes.BlindToRotation.With(SolveAdvice.Blind(blind)).About(cases);
        if (All(Codes.StrongRotation).MaxBy(each => each.Cases.Count) is { } strong)
            yield return strong;
    }
}
