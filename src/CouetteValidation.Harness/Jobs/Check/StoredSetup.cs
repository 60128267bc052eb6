using System.Text.Json;

namespace CouetteValidation.Harness;

/// <summary>
/// A set-up as a baseline stores it. Paths run from the baseline's folder, to work in any checkout. With several sets,
/// "cases" is a list. A release that knows one set expects text there, and so refuses the file rather than run less.
/// </summary>
internal static class StoredSetup
{
    // A release that knows no programs refuses this closure, where it would run its default one in place of none.
    private const string ClosureOfProgram = "another-program";

    public static RunSetup Read(StoredJson json, string folder)
    {
        string Located(string path) => Path.GetRelativePath(".", Path.Combine(folder, path));
        string? OptionalPath(StoredJson? stored) => stored is { } path ? Located(PathIn(path)) : null;

        string? program = json.Optional("program") is { } command ? CommandIn(command) : null;
        string? closure = program is null && json.Optional("closure") is { } named ? PathIn(named) : null;
        string? heatClosure = json.Optional("heatClosure") is { } paired ? PathIn(paired) : null;
        StoredJson? reading = json.Optional("reading");
        var setup = new RunSetup
        {
            Closure = ClosureCode.WithPaths(closure, Located),
            HeatClosure = ClosureCode.WithPaths(heatClosure, Located),
            HeatCoefficientNames = [.. json.Optional("heatCoefficients")?.Items.Select(name => name.Text) ?? []],
            Scaling = json.Optional("scaling")?.Choice<PropertyScaling>(),
            Heating = json.Optional("heating") is { } heating ? StoredConditions.ReadHeating(heating) : null,
            Coefficients = new CoefficientChanges { Values = json["set"].NamedNumbers.ToDictionary() },
            Results = OptionalPath(json.Optional("results")),
            Program = program,
            Suite = json.Optional("suite")?.Choice<Suite>(),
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
        if (json.Optional("cases") is { Element.ValueKind: JsonValueKind.Array } files)
            return setup.WithCases(setup.Suite, [.. files.Items.Select(PathIn).Select(Located)]);
        return setup with { CaseFile = OptionalPath(json.Optional("cases")) };
    }

    public static Json ToJson(RunSetup setup, string folder)
    {
        string Stored(string path) => Path.GetRelativePath(folder, path).Replace('\\', '/');
        string[] caseFiles = [.. setup.CaseFiles.Select(Stored)];
        bool hasSeveralSets = setup.AddedCaseFiles.Count > 0;
        string? closure = ClosureCode.WithPaths(setup.Closure, Stored);
        var reading = setup.Reading.Spelled().Where(option => option.Value is not null);
        var json = new Json
        {
            ["closure"] = setup.Program is null ? closure : ClosureOfProgram,
            ["set"] = Json.Of(setup.Coefficients.Values, value => value.Key, value => value.Value),
            ["results"] = setup.Results is null ? null : Stored(setup.Results),
            ["suite"] = hasSeveralSets ? setup.SuiteInUse : setup.Suite,
            ["cases"] = hasSeveralSets ? caseFiles : caseFiles.SingleOrDefault(),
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
        if (setup.Program is { } program)
            json["program"] = program;
        if (setup.HeatClosure is not null)
        {
            json["heatClosure"] = ClosureCode.WithPaths(setup.HeatClosure, Stored);
            json["heatCoefficients"] = setup.HeatCoefficientNames;
        }

        if (setup.Scaling is { } scaling)
            json["scaling"] = scaling;
        if (setup.Heating is { } heating)
            json["heating"] = StoredConditions.ToJson(heating);
        return json;
    }

    private static string CommandIn(StoredJson json)
    {
        string text = json.Text;
        try
        {
            return new ProgramCommand(text).Text;
        }
        catch (InputException)
        {
            throw json.Wrong("is not a command");
        }
    }

    private static string PathIn(StoredJson json) =>
        json.Text.Contains('\0', StringComparison.Ordinal) ? throw json.Wrong("is not a path") : json.Text;
}
