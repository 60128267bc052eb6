using CouetteValidation.Reports.Text;

namespace CouetteValidation.Reports.Validate;

/// <summary>The acceptance limits of a validation or a check, and whether they are met.</summary>
internal static class AcceptanceView
{
    public static Tiles Banner(Acceptance acceptance) =>
        new([new Tile(acceptance.Word, $"{Sentence(acceptance.Reason)}.") { Passes = acceptance.Passed }]);

    /// <summary>A row for each limit, and then a sentence on each failure and each doubt.</summary>
    public static List<Block> Blocks(Acceptance? acceptance)
    {
        if (acceptance is null)
            return [];
        var table = new TableBuilder<LimitResult>(acceptance.Limits);
        table.AddName("Acceptance limit", limit => limit.Label);
        table.AddNumber("limit, %", limit => limit.Limit, NumberFormat.AsGiven);
        table.AddCells("value, %", ValueOf);
        if (acceptance.Limits.Any(limit => limit.WorstCase is not null))
            table.AddName("in case", limit => limit.WorstCase ?? "");
        table.AddName("verdict", VerdictOf);

        IEnumerable<Diagnostic> failuresFirst = acceptance.Diagnostics.OrderByDescending(each => each.Severity);
        List<Phrase> sentences = [.. failuresFirst.Select(each => each.Message)];
        return sentences.Count == 0 ? [table.Build()] : [table.Build(), new Bullets(sentences)];
    }

    public static IEnumerable<JUnitTest> Tests(Acceptance? acceptance) => acceptance?.Limits.Select(TestOf) ?? [];

    public static Json? ToJson(Acceptance? acceptance) =>
        acceptance is null
            ? null
            : new Json { ["passed"] = acceptance.Passed, ["limits"] = acceptance.Limits.Select(ToJson) };

    private static Json ToJson(LimitResult limit) =>
        new()
        {
            ["name"] = limit.Name,
            ["limit"] = limit.Limit,
            ["value"] = limit.Value,
            ["passed"] = limit.Passed,
            ["cases"] = limit.Cases,
            ["withinUncertainty"] = limit.IsWithinUncertainty,
        };

    private static JUnitTest TestOf(LimitResult limit)
    {
        IEnumerable<Diagnostic> notes = limit.Diagnostics.Where(each => each != limit.Failure);
        Phrase value = $"The value is {ValueOf(limit).Text}, and the limit {limit.Limit}, in per cent.";
        return new JUnitTest($"limit {limit.Name}", limit.Failure is { } failure ? [failure.Message] : [])
        {
            Remarks = limit.Value is null ? [] : [value, .. notes.Select(note => note.Message)],
        };
    }

    private static NumberCell ValueOf(LimitResult limit) =>
        new(limit.Value, NumberFormat.Decimals(LimitJudge.DecimalsFor(limit.Value ?? 0, limit.Limit)));

    private static Phrase VerdictOf(LimitResult limit)
    {
        if (limit.Value is null)
            return "FAIL: not judged";
        return limit.Passed ? "pass" : "FAIL";
    }
}
