using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>One case as it was recorded, with U at the baseline's stations if the prediction had a profile.</summary>
internal sealed record Recorded(ReferenceCase Case, Readings Computed, double[]? Profile)
{
    /// <summary>The computed τ2/τ1. The files of release 1.0 lack it.</summary>
    public double? StressRatio { get; init; }

    public FlowType? ComputedType(Driving driving) =>
        StressRatio is { } ratio
            ? StressSign.OfRatio(ratio)
            : StressSign.Implied(Quantities.Of(Computed), Case, driving);
}

/// <summary>A run and its results, as stored. Reading one loads and runs nothing.</summary>
internal sealed record Baseline(
    RunSetup Setup,
    IReadOnlyList<KeyValuePair<string, double>> Coefficients,
    Tolerances Tolerances,
    double[] Stations,
    IReadOnlyList<Recorded> Cases
)
{
    private const int Version = 1;

    private static readonly double[] DefaultStations =
    [
        0.002,
        0.01,
        0.03,
        0.1,
        0.2,
        0.3,
        0.4,
        0.5,
        0.6,
        0.7,
        0.8,
        0.9,
        0.97,
        0.99,
        0.998,
    ];

    /// <summary>Of an assessment in which every case has an answer.</summary>
    public static Baseline Of(Assessment assessment, RunSetup setup, Tolerances tolerances) =>
        new(
            StoredSetup.StandingAlone(setup, assessment.Contender.Model),
            CoefficientsOf(assessment),
            tolerances,
            DefaultStations,
            [
                .. assessment.Cases.Select(c => new Recorded(c.Case, c.Prediction.Readings, Sample(c, DefaultStations))
                {
                    StressRatio = c.Prediction.StressRatio,
                }),
            ]
        );

    public static KeyValuePair<string, double>[] CoefficientsOf(Assessment assessment) =>
        [.. (assessment.Predictor?.Model.Coefficients ?? []).Select(c => KeyValuePair.Create(c.Name, c.Value))];

    /// <summary>U at fractions of the gap.</summary>
    public static double[]? Sample(CaseResult result, double[] stations) =>
        result.Prediction.Curve() is { } curve
            ? Array.ConvertAll(stations, across => curve.At(across * result.Case.Gap))
            : null;

    public static Baseline Read(string path) => StoredJson.Read(path, "baseline", Version, "Regression.Record", root =>
        {
            double[] stations =
            [
                .. root["stations"]
                    .Items.Select(station =>
                        station.Number is >= 0 and <= 1 ? station.Number : throw station.Wrong("is outside the gap")
                    ),
            ];
            Recorded[] cases = [.. root["cases"].Items.Select(json => ReadCase(json, stations.Length))];
            if (cases.CountBy(recorded => recorded.Case.Id).FirstOrDefault(id => id.Value > 1).Key is { } twice)
                throw root["cases"].Wrong($"has case {twice} twice");
            return new Baseline(
                StoredSetup.Read(root["setup"], FolderOf(path)),
                root["coefficients"].NamedNumbers,
                Tolerances.Read(root["tolerances"]),
                stations,
                cases
            );
        });

    /// <summary>The score of the recorded values against the recorded measurements.</summary>
    public static double? ScoreOf(IEnumerable<Recorded> cases) =>
        Scoring.Of(
            cases.Select(recorded => new CaseResult(
                recorded.Case with
                {
                    Profile = null,
                },
                Prediction.Of(recorded.Computed),
                Driving.Pressure
            )),
            Observables.Scored
        );

    public void Write(string path) =>
        OutputFile.Write(
            path,
            Json.Document(
                    new Json
                    {
                        ["kind"] = "couette-baseline",
                        ["setup"] = StoredSetup.ToJson(Setup, FolderOf(path)),
                        ["coefficients"] = Json.Of(Coefficients, c => c.Key, c => c.Value),
                        ["tolerances"] = Tolerances.ToJson(),
                        ["score"] = Rounded(ScoreOf(Cases)),
                        ["stations"] = Stations,
                        ["cases"] = Cases.Select(recorded => new Json
                        {
                            ["id"] = recorded.Case.Id,
                            ["conditions"] = new Json
                            {
                                ["gap"] = recorded.Case.Gap,
                                ["wallSpeed"] = recorded.Case.WallSpeed,
                                ["dpdx"] = recorded.Case.Dpdx,
                                ["nu"] = recorded.Case.Nu,
                            },
                            ["measured"] = Json.Of(Observables.Scored, q => q.Key, q => recorded.Case.Measurements[q]),
                            ["computed"] = Json.Of(Observables.Scored, q => q.Key, q => recorded.Computed[q]),
                            ["stressRatio"] = recorded.StressRatio,
                            ["profile"] = recorded.Profile,
                        }),
                    },
                    Version
                )
                .ToBytes()
        );

    // The score is there for the reader of a diff, and is never read back.
    private static double? Rounded(double? score) => score is { } known ? Round(known, 4) : null;

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    private static Recorded ReadCase(StoredJson json, int stations)
    {
        StoredJson conditions = json["conditions"];
        Readings Values(string key) => Readings.From(q => json[key].NumberOrNull(q.Key));
        double[]? profile = json.Optional("profile")?.Items.Select(u => u.Number).ToArray();
        return profile is not null && profile.Length != stations
            ? throw json["profile"].Wrong("does not have one value for each station")
            : new Recorded(
                new ReferenceCase(
                    json["id"].Text,
                    conditions["gap"].Number,
                    conditions["wallSpeed"].Number,
                    conditions.NumberOrNull("dpdx"),
                    conditions["nu"].Number,
                    Quantities.Of(Values("measured"))
                ),
                Values("computed"),
                profile
            )
            {
                StressRatio = json.Optional("stressRatio")?.Number,
            };
    }
}
