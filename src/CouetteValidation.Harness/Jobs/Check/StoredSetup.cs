namespace CouetteValidation.Harness;

/// <summary>A set-up as a baseline stores it. Paths run from the baseline's folder, to work in any checkout.</summary>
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
            Cells = json.Optional("cells")?.Integer,
            Extrapolate = json.Optional("extrapolate")?.Boolean,
            Drive = json.Optional("drive")?.Choice<Driving>(),
            Method = json.Optional("method")?.Choice<SolverMethod>(),
            MaxIterations = json.Optional("maxIterations")?.Integer,
            Reading = ProfileOptions.Parse(key => reading?.Optional(key)?.Text),
        };
    }

    public static Json ToJson(RunSetup setup, string folder)
    {
        string? Stored(string? path) => path is null ? null : Path.GetRelativePath(folder, path).Replace('\\', '/');
        var reading = setup.Reading.Spelled().Where(option => option.Value is not null);
        var json = new Json
        {
            ["closure"] = Stored(setup.ClosureFile) ?? setup.Closure,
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
            ["reading"] = Json.Of(reading, option => option.Key, option => option.Value),
        };

        // Only where they are given, so that updating any other baseline changes no line of its set-up.
        if (setup.Extrapolate == true)
            json["extrapolate"] = true;
        if (setup.Cells is { } cells)
            json["cells"] = cells;
        return json;
    }
}
