namespace CouetteValidation.Reports.Content;

/// <summary>Diagnostics for a script: an entry for each case that one is about, or one with no case.</summary>
internal static class DiagnosticsJson
{
    public static IEnumerable<Json> Of(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (Diagnostic diagnostic in diagnostics.DistinctBy(each => $"{each.Code} {each}"))
        {
            foreach (string? id in diagnostic.Cases.DefaultIfEmpty())
                yield return new Json
                {
                    ["code"] = diagnostic.Code,
                    ["severity"] = diagnostic.Severity,
                    ["case"] = id,
                    ["message"] = diagnostic.Message,
                };
        }
    }
}
