namespace CouetteValidation.Harness;

/// <summary>A failed check as a test runner shows it: short enough to read, with the way to accept it last.</summary>
internal static class GuardMessage
{
    private const int MostListed = 8;

    public static string Of(RegressionResult result, string path, string advice)
    {
        List<string> moves =
        [
            .. result.FailingMoves.Union(result.Moves.Where(RegressionResult.HasMoved)).Select(InWords),
        ];
        string unexplained = "Nothing in the set-up or the coefficients, so look at the code.";
        IEnumerable<string> lines =
        [
            result.Verdict,
            $"{result.Run.Label} was checked against {path}.",
            .. Section("Scores before and after, in per cent (lower is better)", [.. ScoreLines(result)]),
            .. Section("Limits that are not met", [.. MissedLimits(result)]),
            .. Section("What changed", result.SetupChanges.Count > 0 ? result.SetupChanges : [unexplained]),
            .. Section("What could not be compared", [.. result.Obstacles.Select(obstacle => obstacle.Message)]),
            .. Section("The largest moves", moves),
            .. Section("Warnings", [.. BlindToRotation(result)]),
            "",
            advice,
        ];
        return string.Join('\n', lines);
    }

    private static string InWords(ValueMove move) => Invariant($"{move}, {100 * move.Judged.Change:+0.0###;-0.0###} %");

    /// <summary>A test has no other place for warnings, and this one explains the errors in rotating cases.</summary>
    private static IEnumerable<string> BlindToRotation(RegressionResult result) =>
        result
            .Assessment.Cautions.Where(each => each.Code == Codes.BlindToRotation.Code)
            .Select(each => each.ToString());

    private static IEnumerable<string> MissedLimits(RegressionResult result) =>
        result.Assessment.Acceptance?.Limits.Select(limit => limit.Failure?.ToString()).OfType<string>() ?? [];

    private static IEnumerable<string> ScoreLines(RegressionResult result)
    {
        static string Text(double? score) => score is null ? Changes.None : Invariant($"{score:0.000}");

        foreach (ScoreKind kind in Scores.All)
        {
            double? before = result.RecordedScoreOf(kind);
            double? after = result.Assessment.ScoreOf(kind);
            if (before is not null || after is not null)
                yield return $"{kind.InWords()} {Text(before)} → {Text(after)}";
        }
    }

    private static IEnumerable<string> Section(string title, IReadOnlyList<string> items)
    {
        if (items.Count == 0)
            yield break;
        yield return "";
        yield return $"{title}:";
        foreach (string item in items.Take(MostListed))
            yield return $"  {item}";
        if (items.Count > MostListed)
            yield return Invariant($"  And {items.Count - MostListed} more.");
    }
}
