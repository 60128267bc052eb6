namespace CouetteValidation.Cli;

internal static class SetupReader
{
    public static RunSetup Read(ParseResult given) =>
        ReadWithoutGrid(given) with
        {
            Points = given.Value(Common.Points),
            Stretching = given.Value(Common.Stretching),
            Cells = given.Value(Common.Cells),
            Extrapolate = given.Has(Common.Extrapolate) ? true : null,
        };

    /// <summary>For a grid study, in which the grid's options are lists.</summary>
    public static RunSetup ReadWithoutGrid(ParseResult given)
    {
        var setup = new RunSetup
        {
            Closure = Closure(given),
            HeatClosure = HeatClosure(given),
            Scaling = given.Value(HeatOptions.Scaling),
            Heating = HeatOptions.Heating(given),
            Coefficients = Changes(given),
            Results = given.Text(Common.Results),
            Program = given.Text(Common.Program),
            Only = given.Text(Common.Only),
            Drive = given.Value(Common.Drive),
            Method = given.Value(Common.Method),
            MaxIterations = given.Value(Common.MaxIterations),
            Reading = Reading(given),
        };
        return setup.WithCases(given.Value(Common.Suite), given.All(Common.Cases));
    }

    public static string? Closure(ParseResult given) =>
        given.Text(Common.Closure) is { } closure ? ClosureCode.Completed(closure) : null;

    public static string? HeatClosure(ParseResult given) =>
        given.Text(HeatOptions.Closure) is { } closure ? ClosureCode.Completed(closure) : null;

    public static ProfileOptions Reading(ParseResult given) => ProfileOptions.Parse(key => ReadingOption(given, key));

    /// <summary>Any positive time is accepted, and brought within what a timer can hold.</summary>
    public static TimeSpan? Timeout(ParseResult given)
    {
        const double ShortestSeconds = 0.001;
        const double LongestSeconds = 20 * 86_400;
        return given.Value(Common.Timeout) is { } seconds
            ? TimeSpan.FromSeconds(Clamp(seconds, ShortestSeconds, LongestSeconds))
            : null;
    }

    public static CoefficientChanges Changes(ParseResult given) =>
        Changes(given.Text(Common.Coefficients), given.All(Common.Set));

    /// <summary>From the path of a coefficient file, and settings of the form NAME=VALUE.</summary>
    public static CoefficientChanges Changes(string? file, IEnumerable<string> settings)
    {
        OrderedDictionary<string, double> values = [];
        foreach (string text in settings)
        {
            var setting = Setting.Parse(text, Common.Set);

            // The last one wins, also over another spelling of its name.
            values.Remove(setting.Name);
            values.Add(setting.Name, NumberText.Parse(setting.Value, $"--set {setting.Name}"));
        }

        return new CoefficientChanges { File = file is null ? null : CoefficientFile.Read(file), Values = values };
    }

    private static string? ReadingOption(ParseResult given, string key)
    {
        if (given.ResultOf($"--{key}") is not { } result)
            return null;
        return result.Option.TakesValue() ? result.Tokens[0].Value : "yes";
    }
}
