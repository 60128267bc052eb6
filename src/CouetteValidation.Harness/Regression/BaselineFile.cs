using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>The stored format of a baseline. <see cref="StoredSetup"/> has that of its set-up.</summary>
internal static class BaselineFile
{
    private const int Version = 1;
    private const int ScoreDecimals = 4;

    public static Baseline Read(string path) =>
        StoredJson.Read(path, "baseline", Version, "Regression.Record", root => ReadBaseline(root, path));

    public static void Write(Baseline baseline, string path)
    {
        // The score is there for the reader of a diff, and is never read back.
        double? score = baseline.Score is { } exact ? Round(exact, ScoreDecimals) : null;
        IEnumerable<string> keys = Tolerances.KeysOf(baseline.Observables);
        var members = new Json
        {
            ["kind"] = "couette-baseline",
            ["setup"] = StoredSetup.ToJson(baseline.Setup, FolderOf(path)),
            ["coefficients"] = Json.Of(baseline.Coefficients, c => c.Key, c => c.Value),
            ["tolerances"] = Json.Of(keys, key => key, key => ToJson(baseline.Tolerances.Of(key))),
            ["score"] = score,
            ["stations"] = baseline.Stations,
            ["cases"] = baseline.Cases.Select(recorded => ToJson(recorded, baseline.Observables)),
        };
        OutputFile.Write(path, Json.Document(members, Version).ToBytes());
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    private static Json ToJson(Tolerance tolerance) =>
        new() { ["relative"] = tolerance.Relative, ["absolute"] = tolerance.Absolute };

    private static Json ToJson(RecordedCase recorded, IReadOnlyList<Observable> observables)
    {
        ReferenceCase c = recorded.Case;
        return new Json
        {
            ["id"] = c.Id,
            ["conditions"] = new Json
            {
                ["gap"] = c.Gap,
                ["wallSpeed"] = c.WallSpeed,
                ["dpdx"] = c.Dpdx,
                ["nu"] = c.Nu,
            },
            ["measured"] = Json.Of(observables, each => each.Key, each => c.Measurements[each]),
            ["computed"] = Json.Of(observables, each => each.Key, each => recorded.Computed[each]),
            ["stressRatio"] = recorded.StressRatio,
            ["profile"] = recorded.Profile,
        };
    }

    private static Baseline ReadBaseline(StoredJson root, string path)
    {
        List<double> stations = [.. root["stations"].Items.Select(ReadStation)];
        List<RecordedCase> cases = [.. root["cases"].Items.Select(json => ReadCase(json, stations.Count))];
        HashSet<string> ids = [];
        foreach (RecordedCase recorded in cases)
        {
            if (!ids.Add(recorded.Case.Id))
                throw root["cases"].Wrong($"has case {recorded.Case.Id} twice");
        }

        RunSetup setup = StoredSetup.Read(root["setup"], FolderOf(path));
        KeyValuePair<string, double>[] coefficients = root["coefficients"].NamedNumbers;
        var tolerances = Tolerances.From(key => ReadTolerance(root["tolerances"].Optional(key)));
        return new Baseline(setup, coefficients, tolerances, stations, cases) { Path = path };
    }

    private static double ReadStation(StoredJson json) =>
        json.Number is >= 0 and <= 1 ? json.Number : throw json.Wrong("is outside the gap");

    private static Tolerance? ReadTolerance(StoredJson? json) =>
        json is { } stored ? new Tolerance(ReadSize(stored["relative"]), ReadSize(stored["absolute"])) : null;

    private static double ReadSize(StoredJson json) => json.Number >= 0 ? json.Number : throw json.Wrong("is negative");

    private static RecordedCase ReadCase(StoredJson json, int stations)
    {
        StoredJson conditions = json["conditions"];
        List<double>? profile = json.Optional("profile")?.Items.Select(u => u.Number).ToList();
        if (profile is not null && profile.Count != stations)
            throw json["profile"].Wrong("does not have one value for each station");

        var c = new ReferenceCase(
            json["id"].Text,
            conditions["gap"].Number,
            conditions["wallSpeed"].Number,
            conditions.NumberOrNull("dpdx"),
            conditions["nu"].Number,
            new Quantities()
        )
        {
            Measurements = ReadValues(json["measured"]),
        };
        return new RecordedCase(c, ReadValues(json["computed"]), json.Optional("stressRatio")?.Number, profile);
    }

    /// <summary>Every file has the keys of the scored observables, so one that lacks them is damaged.</summary>
    private static Readings ReadValues(StoredJson json) =>
        Readings.From(each => each.IsScored ? json.NumberOrNull(each.Key) : json.Optional(each.Key)?.Number);
}
