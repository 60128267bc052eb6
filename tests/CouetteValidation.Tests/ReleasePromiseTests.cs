using System.Text.Json;

namespace CouetteValidation.Tests;

/// <summary>Everything in Fixtures/stored/release-1.0 was written by release 1.0, and is never written again.</summary>
internal sealed class ReleasePromiseTests : ToolFixture
{
    private static readonly string Frozen = Repository.Fixture("stored/release-1.0");

    private static IEnumerable<string> Baselines() =>
        Directory.GetFiles(Path.Join(Frozen, "baselines")).Select(Path.GetFileName).Order();

    private static ReleasedOutput[] Outputs() =>
        JsonSerializer.Deserialize<ReleasedOutput[]>(
            File.ReadAllText(Path.Join(Frozen, "outputs.json")),
            JsonSerializerOptions.Web
        );

    [Test]
    public void A_baseline_of_release_1_0_still_passes([ValueSource(nameof(Baselines))] string name)
    {
        Outcome outcome = Run("check --format json", Path.Join(Frozen, "baselines", name)).Exits(0);
        Assert.That(outcome.At("setupChanges").EnumerateArray(), Is.Empty);
        Assert.That(outcome.Number("counts/unchanged"), Is.GreaterThanOrEqualTo(5));
    }

    [Test]
    public void A_command_keeps_its_status_JSON_fields_and_CSV_columns(
        [ValueSource(nameof(Outputs))] ReleasedOutput released
    )
    {
        string[] arguments = [.. released.Command.Split(' ').Select(Located)];
        Outcome json = Run("", [.. arguments, "--format", "json"]).Exits(released.Status);
        Assert.That(released.Json.Except(Fields(json.Json, "")), Is.Empty);

        Outcome csv = Run("", [.. arguments, "--format", "csv"]).Exits(released.Status);
        string header = csv.Output.Split('\n')[0];
        Assert.That(header + ",", Does.StartWith(released.Csv + ","));
    }

    /// <summary>Each value's path and type, as in "/cases[]/id string".</summary>
    private static IEnumerable<string> Fields(JsonElement element, string path) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => element
                .EnumerateObject()
                .SelectMany(member => Fields(member.Value, $"{path}/{member.Name}")),
            JsonValueKind.Array => element
                .EnumerateArray()
                .SelectMany(item => Fields(item, path + "[]"))
                .Append($"{path} array"),
            JsonValueKind.String => [$"{path} string"],
            JsonValueKind.Number => [$"{path} number"],
            JsonValueKind.Null => [],
            _ => [$"{path} boolean"],
        };

    private string Located(string word)
    {
        if (word.StartsWith("~/", StringComparison.Ordinal))
            return In(word[2..]);
        return word.Contains('/', StringComparison.Ordinal) ? Path.Join(Frozen, word) : word;
    }

    internal sealed record ReleasedOutput(string Command, int Status, string Csv, string[] Json)
    {
        public override string ToString() => Command;
    }
}
