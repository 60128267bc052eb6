namespace CouetteValidation.Cli;

/// <summary>Turns the options that define a run into its set-up.</summary>
internal static class SetupReader
{
    public static RunSetup Read(OptionValues given) =>
        ReadWithoutGrid(given) with
        {
            Points = given.Integer(Options.Points),
            Stretching = given.Number(Options.Stretching),
            Cells = given.Integer(Options.Cells),
            Extrapolate = given.Has(Options.Extrapolate) ? true : null,
        };

    /// <summary>For a grid study, in which the grid's options are lists.</summary>
    public static RunSetup ReadWithoutGrid(OptionValues given)
    {
        given.Exclude(Options.Cases, Options.Suite);
        return new RunSetup
        {
            Closure = given.Text(Options.Closure),
            Coefficients = Changes(given.Text(Options.Coefficients), given.All(Options.Set)),
            Results = given.Text(Options.Results),
            Suite = given.Choice<Suite>(Options.Suite),
            CaseFile = given.Text(Options.Cases),
            Only = given.Text(Options.Only),
            Drive = given.Choice<Driving>(Options.Drive),
            Method = given.Choice<SolverMethod>(Options.Method),
            MaxIterations = given.Integer(Options.MaxIterations),
            Reading = Reading(given),
        };
    }

    public static ProfileOptions Reading(OptionValues given) => ProfileOptions.Parse(key => ReadingOption(given, key));

    /// <summary>From the path of a coefficient file, and settings of the form NAME=VALUE.</summary>
    public static CoefficientChanges Changes(string? file, IEnumerable<string> settings)
    {
        OrderedDictionary<string, double> values = [];
        foreach (var (name, value) in settings.Select(OptionValues.Setting))
        {
            // The last one wins, also over another spelling of its name.
            values.Remove(name);
            values.Add(name, value);
        }

        return new CoefficientChanges { File = file is null ? null : CoefficientFile.Read(file), Values = values };
    }

    private static string? ReadingOption(OptionValues given, string key)
    {
        Option option = Options.Reading.First(each => each.Name == $"--{key}");
        if (option == Options.FromProfile)
            return given.Has(option) ? "yes" : null;
        return given.Text(option);
    }
}
