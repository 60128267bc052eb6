using System.Text.Json;

namespace CouetteValidation.Tests.Support;

/// <summary>A few lines on why `check --format json` did not pass.</summary>
internal static class CheckSummary
{
    private const int MostShown = 2;

    public static string Of(Outcome check) => check.Status == 1 ? string.Join('\n', Lines(check)) : check.Error;

    private static IEnumerable<string> Lines(Outcome check)
    {
        foreach (JsonElement remark in check.At("setupChanges").EnumerateArray())
            yield return remark.ToString();
        foreach (JsonElement problem in check.At("problems").EnumerateArray().Take(MostShown))
            yield return problem.ToString();
        yield return $"Score {Move(check.At("score"))}";

        IEnumerable<JsonElement> moved = check
            .At("values")
            .EnumerateArray()
            .Where(value => value.GetProperty("status").GetString() != "unchanged");
        foreach (JsonElement value in moved.Take(MostShown))
            yield return $"Case {value.GetProperty("id")}, {value.GetProperty("quantity")} {Move(value)}";
        yield return Invariant($"Values that moved: {moved.Count()}");
    }

    private static string Move(JsonElement move)
    {
        static string Short(JsonElement number) =>
            number.ValueKind == JsonValueKind.Number ? Invariant($"{number.GetDouble():G6}") : "none";

        return $"{Short(move.GetProperty("before"))} → {Short(move.GetProperty("after"))}";
    }
}
