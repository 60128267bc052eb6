using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>A set-up as a baseline stores it. Paths run from the baseline's own folder, so that it works in any checkout.</summary>
internal static class StoredSetup
{
    public static RunSetup Read(StoredJson json, string folder)
    {
        string? Located(string key)
        {
            if (json.Optional(key)?.Text is not { } path)
                return null;
            if (path.Contains('\0', StringComparison.Ordinal))
                throw json[key].Wrong("is no path");
            return Path.GetRelativePath(".", Path.Combine(folder, path));
        }

        string? closure = json.Optional("closure")?.Text;
        StoredJson? reading = json.Optional("reading");
        return new RunSetup
        {
            Closure = closure is not null && RunSetup.IsCode(closure) ? Located("closure") : closure,
            Coefficients = new CoefficientChanges { Values = json["set"].NamedNumbers.ToDictionary() },
            Results = Located("results"),
            Suite = json.Optional("suite")?.Choice<Suite>(),
            CaseFile = Located("cases"),
            Only = json.Optional("only")?.Text,
            Points = json.Optional("points")?.Integer,
            Stretching = json.Optional("stretching")?.Number,
            Drive = json.Optional("drive")?.Choice<Driving>(),
            Method = json.Optional("method")?.Choice<SolverMethod>(),
            MaxIterations = json.Optional("maxIterations")?.Integer,
            Reading = ProfileOptions.Parse(key => reading?.Optional(key)?.Text),
        };
    }

    public static Json ToJson(RunSetup setup, string folder)
    {
        string? Stored(string? path) => path is null ? null : Path.GetRelativePath(folder, path).Replace('\\', '/');
        return new Json
        {
            ["closure"] =
                setup.Closure is not null && RunSetup.IsCode(setup.Closure) ? Stored(setup.Closure) : setup.Closure,
            ["set"] = Json.Of(setup.Coefficients.Values, value => value.Key, value => value.Value),
            ["results"] = Stored(setup.Results),
            ["suite"] = setup.Suite,
            ["cases"] = Stored(setup.CaseFile),
            ["only"] = setup.Only,
            ["points"] = setup.Points,
            ["stretching"] = setup.Stretching,
            ["drive"] = setup.Drive,
            ["method"] = setup.Method,
            ["maxIterations"] = setup.MaxIterations,
            ["reading"] = Json.Of(
                setup.Reading.Spelled().Where(each => each.Value is not null),
                each => each.Key,
                each => each.Value
            ),
        };
    }

    /// <summary>The set-up with the coefficients that came from a file written into it, so that it stands alone.</summary>
    public static RunSetup StandingAlone(RunSetup setup, TurbulenceModel? model)
    {
        if (model is null)
            return setup;
        IEnumerable<Coefficient> given = model.Coefficients.Where(c =>
            c.Value != c.Published || setup.Coefficients.Names(c.Name)
        );
        return setup with
        {
            Closure = setup.Closure is { } closure && RunSetup.IsCode(closure) ? closure : model.Id,
            Coefficients = new CoefficientChanges { Values = given.ToDictionary(c => c.Name, c => c.Value) },
        };
    }

    /// <summary>Each setting but the coefficients, as text, with its default spelled out.</summary>
    public static List<KeyValuePair<string, string>> Described(RunSetup setup)
    {
        const string Automatic = "automatic";
        string closure = setup.Closure is null ? TurbulenceModel.DefaultId : Plain(setup.Closure);
        return
        [
            new("closure", setup.Results is null ? closure : "none"),
            new("results", setup.Results is null ? "none" : Plain(setup.Results)),
            new("cases", setup.CaseFile is null ? Names.Of(setup.Suite ?? Suite.Experiments) : Plain(setup.CaseFile)),
            new("only", setup.Only ?? "all"),
            new("points", setup.Points is { } points ? Invariant($"{points}") : Automatic),
            new("stretching", setup.Stretching is { } stretching ? Invariant($"{stretching}") : Automatic),
            new("drive", Names.Of(setup.Drive ?? Driving.Pressure)),
            new("method", Names.Of(setup.Method ?? SolverMethod.Newton)),
            new("max-iterations", setup.MaxIterations is { } cap ? Invariant($"{cap}") : Automatic),
            .. setup.Reading.Spelled().Select(each => KeyValuePair.Create(each.Key, each.Value ?? Automatic)),
        ];
    }

    private static string Plain(string path) => Path.TrimEndingDirectorySeparator(Path.GetRelativePath(".", path));
}
