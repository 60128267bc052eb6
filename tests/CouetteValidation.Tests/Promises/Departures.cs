using System.Globalization;
using System.Text.Json;
using Microsoft.VisualBasic.FileIO;

namespace CouetteValidation.Tests.Promises;

/// <summary>A released value that today's output lacks or has changed.</summary>
/// <param name="Path">As in "/cases/3/quantities/umax/computed", or in a CSV file "/2/umax".</param>
/// <param name="Change">What it was, and what it is.</param>
internal sealed record Departure(string Path, string Change)
{
    public override string ToString() => $"{Path} {Change}";
}

/// <summary>Compares today's output with a released one, as a user's script would read them.</summary>
internal static class Departures
{
    // A baseline's default tolerance, and a floor for errors that are zero but for the iteration's.
    private const double Relative = 1e-5;
    private const double Absolute = 1e-8;

    // These say how the solver got there, and not what it found.
    private static readonly string[] NotPromised = ["iterations", "residual", "evaluations"];

    public static IEnumerable<Departure> InJson(string released, string today) =>
        In(JsonDocument.Parse(released).RootElement, JsonDocument.Parse(today).RootElement, "");

    public static IEnumerable<Departure> InCsv(string released, string today)
    {
        List<string[]> before = Rows(released);
        List<string[]> after = Rows(today);
        string[] header = before[0];
        if (!after[0].Take(header.Length).SequenceEqual(header))
            return [new Departure("/header", $"{string.Join(',', header)} is now {string.Join(',', after[0])}")];

        // As in JSON, the catalogue may gain closures after the released ones.
        if (header is ["id", "coefficient", ..])
            after =
            [
                .. after.Take(before.Count),
                .. after.Skip(before.Count).Where(row => before.Exists(old => old[0] == row[0])),
            ];
        if (after.Count != before.Count)
            return [new Departure("/rows", $"{before.Count} is now {after.Count}")];
        return Enumerable
            .Range(1, before.Count - 1)
            .SelectMany(row =>
                header.SelectMany((name, column) => InText(before[row][column], after[row][column], $"/{row}/{name}"))
            );
    }

    private static IEnumerable<Departure> In(JsonElement before, JsonElement after, string path)
    {
        if (before.ValueKind != after.ValueKind)
            return [new Departure(path, $"{Short(before)} is now {Short(after)}")];
        return before.ValueKind switch
        {
            JsonValueKind.Object => before.EnumerateObject().SelectMany(member => InMember(member, after, path)),
            JsonValueKind.Array => InList([.. before.EnumerateArray()], [.. after.EnumerateArray()], path),
            _ => InText(before.ToString(), after.ToString(), path),
        };
    }

    private static IEnumerable<Departure> InMember(JsonProperty member, JsonElement after, string parent)
    {
        string path = $"{parent}/{member.Name}";
        return after.TryGetProperty(member.Name, out JsonElement value)
            ? In(member.Value, value, path)
            : [new Departure(path, "is missing")];
    }

    private static IEnumerable<Departure> InList(JsonElement[] before, JsonElement[] after, string path)
    {
        if (before.All(item => item.ValueKind == JsonValueKind.String && IsFreeText(item.GetString())))
            return [];

        // A list may gain entries with new ids. The released ones keep their order.
        string[] ids = [.. before.Select(IdOf)];
        JsonElement[] kept = [.. after.Where(item => IdOf(item) is null || ids.Contains(IdOf(item)))];
        if (kept.Length != before.Length)
            return [new Departure(path, $"{before.Length} entries are now {kept.Length}")];
        return before.SelectMany((item, i) => In(item, kept[i], $"{path}/{ids[i] ?? Invariant($"{i}")}"));
    }

    private static IEnumerable<Departure> InText(string before, string after, string path)
    {
        string name = path[(path.LastIndexOf('/') + 1)..];
        bool isPromised = !NotPromised.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));
        bool isReworded = IsFreeText(before) && after.Length > 0;
        if (before == after || !isPromised || isReworded || AreNear(before, after))
            return [];
        return [new Departure(path, $"{before} is now {after}")];
    }

    private static bool AreNear(string before, string after) =>
        double.TryParse(before, CultureInfo.InvariantCulture, out double was)
        && double.TryParse(after, CultureInfo.InvariantCulture, out double now)
        && Abs(now - was) <= Relative * Abs(was) + Absolute;

    /// <summary>A sentence or a path.</summary>
    private static bool IsFreeText(string text) => text.AsSpan().ContainsAny(' ', '/');

    private static string IdOf(JsonElement item) =>
        item.ValueKind == JsonValueKind.Object && item.TryGetProperty("id", out JsonElement id) ? id.ToString() : null;

    private static string Short(JsonElement value) =>
        value.ValueKind is JsonValueKind.Object or JsonValueKind.Array ? $"{value.ValueKind}" : value.GetRawText();

    private static List<string[]> Rows(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
            rows.Add(row);
        return rows;
    }
}
