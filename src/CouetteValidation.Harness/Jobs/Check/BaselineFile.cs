using System.Text;

namespace CouetteValidation.Harness;

/// <summary>
/// The stored format of a baseline. <see cref="StoredSetup"/> has that of its set-up. A member that no verdict depends
/// on is optional and needs no new version, so that colleagues with an earlier release can still check the file.
/// </summary>
internal static class BaselineFile
{
    public const int VersionWithStatistics = 2;

    /// <summary>Only a baseline with heat, a pipe or rotation has it. An earlier release refuses it, where it would check another
    /// flow.</summary>
    public const int VersionWithMorePhysics = 3;

    private const int ScoreDecimals = 4;

    public static Baseline Read(string path) => Parse(InputFile.ReadText(path), path);

    /// <summary>The text of the file at this path, or of an earlier version of it.</summary>
    public static Baseline Parse(string text, string path) =>
        StoredJson.Parse(text, path, "baseline", VersionWithMorePhysics, Member("Regression.Record"), root =>
            ReadBaseline(root, path)
        );

    public static void Write(Baseline baseline, string path)
    {
        var members = new Json { ["kind"] = "couette-baseline" };
        if (baseline.ToolVersion is { } version)
            members["toolVersion"] = version;
        members["setup"] = StoredSetup.ToJson(baseline.Setup, FolderOf(path));
        if (baseline.Hashes.Closure is { } hash)
            members["closureSha256"] = hash;
        if (baseline.Hashes.HeatClosure is { } heatHash)
            members["heatClosureSha256"] = heatHash;
        members["coefficients"] = Json.Of(baseline.Coefficients, c => c.Key, c => c.Value);
        members["tolerances"] = Json.Of(KeysToStore(baseline), key => key, key => ToJson(baseline.Tolerances.Of(key)));
        members["score"] = RoundedScore(baseline, ScoreKind.Score);
        if (baseline.Landmarks.Count > 0)
            members["scores"] = Json.Of(baseline.Scope.LandmarkScores, Json.KeyOf, kind =>
                RoundedScore(baseline, kind)
            );
        members["stations"] = baseline.Stations;
        members["cases"] = baseline.Cases.Select(recorded => ToJson(recorded, baseline));

        string text = Json.Document(members, baseline.FormatVersion).ToString();
        OutputFile.Write(path, Encoding.UTF8.GetBytes(BaselineLayout.Compact(text)), StoredJson.KindOf("baseline"));
    }

    /// <summary>Scores are there for the reader of a diff, and are never read back.</summary>
    private static double? RoundedScore(Baseline baseline, ScoreKind kind) =>
        baseline.ScoreOf(kind) is { } exact ? Round(exact, ScoreDecimals) : null;

    /// <summary>
    /// A tolerance that was chosen is kept even while it applies to nothing: a model may gain k later. Those of heat
    /// are kept only where there is heat, and those of rotation only where they apply.
    /// </summary>
    private static IEnumerable<string> KeysToStore(Baseline baseline)
    {
        HashSet<string> applied = [.. baseline.ToleranceKeys];
        bool IsChosen(string key) => baseline.Tolerances.Of(key) != Tolerances.Default.Of(key);
        bool IsOfRotation(string key) => RotationLandmarks.All.Any(each => each.Key == key);
        return Tolerances
            .KeysIn(baseline.Scope)
            .Where(key => applied.Contains(key) || (IsChosen(key) && !IsOfRotation(key)));
    }

    public static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    private static Json ToJson(Tolerance tolerance) =>
        new() { ["relative"] = tolerance.Relative, ["absolute"] = tolerance.Absolute };

    private static Json ToJson(RecordedCase recorded, Baseline baseline)
    {
        ReferenceCase c = recorded.Case;
        var json = new Json
        {
            ["id"] = c.Id,
            ["conditions"] = StoredConditions.ToJson(c.Conditions),
            ["measured"] = ToJson(c.Measurements, baseline),
            ["computed"] = ToJson(recorded.Computed, baseline),
            ["stressRatio"] = recorded.StressRatio,
            ["profile"] = recorded.Profile,
        };
        if (recorded.Statistics.Count > 0)
            json["statistics"] = Json.Of(recorded.Statistics, each => each.Key.Key, each => each.Value);
        if (recorded.Model is { } model)
            json["model"] = new Json { ["name"] = model.Name, ["settings"] = model.Settings };
        return json;
    }

    private static Json ToJson(Readings values, Baseline baseline)
    {
        IEnumerable<Observable> landmarks = baseline.Landmarks.Where(landmark => values[landmark] is not null);
        return Json.Of(baseline.Observables.Concat(landmarks), each => each.Key, each => values[each]);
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

        int version = root["schemaVersion"].Integer;
        RunSetup setup = StoredSetup.Read(root["setup"], FolderOf(path));
        OrderedDictionary<string, double> coefficients = new(root["coefficients"].NamedNumbers);
        var tolerances = Tolerances.From(key => ReadTolerance(root["tolerances"].Optional(key)));
        return new Baseline(setup, coefficients, tolerances, stations, cases)
        {
            Path = path,
            FormatVersion = version,
            ToolVersion = root.Optional("toolVersion")?.Text,
            Hashes = new CodeHashes(root.Optional("closureSha256")?.Text, root.Optional("heatClosureSha256")?.Text),
        };
    }

    private static double ReadStation(StoredJson json) =>
        json.Number is >= 0 and <= 1 ? json.Number : throw json.Wrong("is outside the gap");

    private static Tolerance? ReadTolerance(StoredJson? json) =>
        json is { } stored ? new Tolerance(ReadSize(stored["relative"]), ReadSize(stored["absolute"])) : null;

    private static double ReadSize(StoredJson json) => json.Number >= 0 ? json.Number : throw json.Wrong("is negative");

    private static RecordedCase ReadCase(StoredJson json, int stations)
    {
        StoredJson conditions = json["conditions"];
        List<double?>? profile = ReadProfile(json.Optional("profile"), stations);
        StoredJson? statistics = json.Optional("statistics");
        string id = json["id"].Text;
        FlowConditions flow = StoredConditions.Read(conditions);
        var c = ReferenceCase.Of(id, flow, ReadValues(json["measured"]));
        var recorded = new RecordedCase(c, ReadValues(json["computed"]), json.Optional("stressRatio")?.Number, profile);
        foreach (ProfileQuantity quantity in RecordedCase.BesideU)
        {
            if (ReadProfile(statistics?.Optional(quantity.Key), stations) is { } values)
                recorded.Statistics.Add(quantity, values);
        }

        return json.Optional("model") is { } model ? recorded with { Model = ReadModel(model) } : recorded;
    }

    private static OutsideModel ReadModel(StoredJson json) =>
        new(json["name"].Text, [.. json["settings"].Items.Select(setting => setting.Text)]);

    private static List<double?>? ReadProfile(StoredJson? json, int stations)
    {
        if (json is not { } stored)
            return null;
        List<double?> values = [.. stored.Items.Select(value => value.IsNull ? (double?)null : value.Number)];
        return values.Count == stations ? values : throw stored.Wrong("does not have one value for each station");
    }

    /// <summary>Every file has the keys of the scored observables, so one that lacks them is damaged.</summary>
    private static Readings ReadValues(StoredJson json) =>
        Readings.From(each => each.IsScored ? json.NumberOrNull(each.Key) : json.Optional(each.Key)?.Number);
}
