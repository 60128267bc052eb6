using CouetteValidation.Harness.Cases;
using CouetteValidation.Harness.Files;
using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Regression;

/// <summary>The options that define a run. Null means not given, so that one set can be laid over another.</summary>
internal sealed record RunSetup
{
    /// <summary>A built-in id, or the path of the user's code.</summary>
    public string? Closure { get; init; }

    public IReadOnlyList<KeyValuePair<string, double>> Set { get; init; } = [];

    public string? Results { get; init; }

    public Suite? Suite { get; init; }

    public string? CaseFile { get; init; }

    public string? Only { get; init; }

    public int? Points { get; init; }

    public double? Stretching { get; init; }

    public Driving? Drive { get; init; }

    public SolverMethod? Method { get; init; }

    public int? MaxIterations { get; init; }

    public ProfileOptions Reading { get; init; } = new();

    public SolverOptions SolverOptions =>
        new()
        {
            Points = Points,
            Stretching = Stretching,
            Method = Method ?? SolverMethod.Newton,
            MaxIterations = MaxIterations,
        };

    public static bool IsCode(string closure) =>
        closure.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
        || closure.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);

    /// <summary>Paths are stored from the baseline's own folder, so that it works in any checkout.</summary>
    public static RunSetup Read(StoredJson json, string folder)
    {
        string? Located(string key) =>
            json.Optional(key)?.Text is { } path
                ? Path.GetRelativePath(
                    ".",
                    Path.Combine(
                        folder,
                        path.Contains('\0', StringComparison.Ordinal) ? throw json[key].Wrong("is no path") : path
                    )
                )
                : null;
        StoredJson? reading = json.Optional("reading");
        return new RunSetup
        {
            Closure = json.Optional("closure")?.Text is { } closure && !IsCode(closure) ? closure : Located("closure"),
            Set = json["set"].NamedNumbers,
            Results = Located("results"),
            Suite = json.Optional("suite")?.Choice<Suite>(),
            CaseFile = Located("cases"),
            Only = json.Optional("only")?.Text,
            Points = json.Optional("points")?.Integer,
            Stretching = json.Optional("stretching")?.Number,
            Drive = json.Optional("drive")?.Choice<Driving>(),
            Method = json.Optional("method")?.Choice<SolverMethod>(),
            MaxIterations = json.Optional("maxIterations")?.Integer,
            Reading = ProfileOptions.From(i => reading?.Optional(ProfileOptions.Keys[i])?.Text),
        };
    }

    public Json ToJson(string folder)
    {
        string? Stored(string? path) => path is null ? null : Path.GetRelativePath(folder, path).Replace('\\', '/');
        return new Json
        {
            ["closure"] = Closure is not null && IsCode(Closure) ? Stored(Closure) : Closure,
            ["set"] = Json.Of(Set, value => value.Key, value => value.Value),
            ["results"] = Stored(Results),
            ["suite"] = Suite,
            ["cases"] = Stored(CaseFile),
            ["only"] = Only,
            ["points"] = Points,
            ["stretching"] = Stretching,
            ["drive"] = Drive,
            ["method"] = Method,
            ["maxIterations"] = MaxIterations,
            ["reading"] = Json.Of(
                ProfileOptions.Keys.Zip(Reading.Values).Where(option => option.Second is not null),
                option => option.First,
                option => option.Second
            ),
        };
    }

    /// <summary>This set-up with the options given now laid over it. Coefficients do not carry over to another closure.</summary>
    public RunSetup With(RunSetup now)
    {
        bool isSameModel =
            now.Results is null
            && (
                now.Closure is null
                || Path.GetFileName(now.Closure).Equals(Path.GetFileName(Closure), StringComparison.OrdinalIgnoreCase)
            );
        bool isSameSet = now.Suite is null && now.CaseFile is null;
        RunSetup solver = now.Results is null ? this : new RunSetup();
        return new RunSetup
        {
            Closure = now.Closure ?? solver.Closure,
            Set =
            [
                .. Set.Where(kept =>
                    isSameModel && !now.Set.Any(given => given.Key.Equals(kept.Key, StringComparison.OrdinalIgnoreCase))
                ),
                .. now.Set,
            ],
            Results = now.Results ?? (now.Closure is null ? Results : null),
            Suite = isSameSet ? Suite : now.Suite,
            CaseFile = isSameSet ? CaseFile : now.CaseFile,
            Only = now.Only ?? Only,
            Points = now.Points ?? solver.Points,
            Stretching = now.Stretching ?? solver.Stretching,
            Drive = now.Drive ?? Drive,
            Method = now.Method ?? solver.Method,
            MaxIterations = now.MaxIterations ?? solver.MaxIterations,
            Reading = ProfileOptions.From(i => now.Reading.Values[i] ?? Reading.Values[i]),
        };
    }

    /// <summary>Each option but the coefficients, as text, with its default spelled out.</summary>
    public IEnumerable<(string Option, string Value)> Described() =>
        [
            (
                "closure",
                Results is not null ? "none"
                : Closure is { } closure ? Plain(closure)
                : TurbulenceModel.DefaultId
            ),
            ("results", Results is null ? "none" : Plain(Results)),
            ("cases", CaseFile is null ? Names.Of(Suite ?? Cases.Suite.Experiments) : Plain(CaseFile)),
            ("only", Only ?? "all"),
            ("points", Points is { } points ? Invariant($"{points}") : "automatic"),
            ("stretching", Stretching is { } stretching ? Invariant($"{stretching}") : "automatic"),
            ("drive", Names.Of(Drive ?? Driving.Pressure)),
            ("method", Names.Of(Method ?? SolverMethod.Newton)),
            ("max-iterations", MaxIterations is { } cap ? Invariant($"{cap}") : "automatic"),
            .. ProfileOptions.Keys.Zip(Reading.Values, (key, value) => (key, value ?? "automatic")),
        ];

    private static string Plain(string path) => Path.TrimEndingDirectorySeparator(Path.GetRelativePath(".", path));
}
