using System.IO.Enumeration;
using System.Text.Json;

namespace CouetteValidation.Tests.Promises;

/// <summary>A script that was written for a release keeps working. Never update these: see README.md.</summary>
internal sealed class ScriptPromiseTests : ToolFixture
{
    private static IEnumerable<FrozenCommand> Commands() =>
        FrozenRelease.WithValues.SelectMany(release => release.Commands());

    private static ReleasedOutput[] OutputsOfFirstRelease() =>
        JsonSerializer.Deserialize<ReleasedOutput[]>(
            File.ReadAllText(FrozenRelease.First.In("outputs.json")),
            JsonSerializerOptions.Web
        );

    [Test]
    [Promise]
    public void A_command_keeps_its_status_and_values(
        [ValueSource(nameof(Commands))] FrozenCommand command,
        [Values("json", "csv")] string format
    )
    {
        FrozenRelease release = command.Release;
        string[] arguments = [.. release.Located(command.Words, Folder), "--format", format];
        string today = Run("", arguments).Exits(command.Status).Output;
        string name = $"{command.Name}.{format}";
        string released = File.ReadAllText(release.In($"outputs/{name}"));
        Departure[] found =
        [
            .. format == "json" ? Departures.InJson(released, today) : Departures.InCsv(released, today),
        ];

        string[] corrections = release.CorrectionsOf(name);
        static bool Covers(string pattern, Departure each) =>
            FileSystemName.MatchesSimpleExpression(pattern, each.Path);
        Assert.That(found.Where(each => !corrections.Any(pattern => Covers(pattern, each))), Is.Empty);
        Assert.That(
            corrections.Where(pattern => !found.Any(each => Covers(pattern, each))),
            Is.Empty,
            "These corrections match no difference."
        );
    }

    [TestCase("{\"a\": 1}", "{\"a\": 1.0001}", "/a")]
    [TestCase("{\"a\": 1}", "{\"b\": 1}", "/a")]
    [TestCase("{\"a\": 1}", "{\"a\": null}", "/a")]
    [TestCase("{\"a\": true}", "{\"a\": false}", "/a")]
    [TestCase("{\"a\": \"better\"}", "{\"a\": \"worse\"}", "/a")]
    [TestCase("[1, 2]", "[1]", "")]
    [TestCase("[{\"id\": \"x\", \"a\": 1}]", "[{\"id\": \"y\"}, {\"id\": \"x\", \"a\": 2}]", "/x/a")]
    public void A_change_that_would_break_a_script_is_found(string released, string today, string path) =>
        Assert.That(Departures.InJson(released, today).Select(each => each.Path), Is.EqualTo([path]));

    [Test]
    [Promise]
    public void A_command_of_the_first_release_keeps_its_status_JSON_fields_and_CSV_columns(
        [ValueSource(nameof(OutputsOfFirstRelease))] ReleasedOutput released
    )
    {
        string[] arguments = FrozenRelease.First.Located(released.Command.Split(' '), Folder);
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

    internal sealed record ReleasedOutput(string Command, int Status, string Csv, string[] Json)
    {
        public override string ToString() => Command;
    }
}
