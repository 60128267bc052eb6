namespace CouetteValidation.Cli.Commands;

internal sealed class ExportCommand : Command
{
    private static readonly Option Model = new(
        "--model",
        "NAME",
        $"{string.Join(", ", OpenFoamExport.Models)}, or your own with --like."
    )
    {
        Suggests = new(() => OpenFoamExport.Models),
    };
    private static readonly Option Like = new("--like", "NAME", "The one of those whose fields your own model uses.")
    {
        Suggests = new(() => OpenFoamExport.Models),
    };
    private static readonly Option Library = new(
        "--library",
        "FILE",
        "A library to load, such as libMyModels.so. Repeatable.",
        Repeats: true
    );
    private static readonly Option Set = Options.Set with
    {
        Help = "Override a coefficient, by OpenFOAM's name for it. Repeatable.",
    };
    private static readonly Option Force = new(
        "--force",
        null,
        "Write into a folder that is not empty, replacing these cases and their results."
    );

    public override string Example => "couette export openfoam runs --model kOmegaSST";

    public override Option Argument => new("DIR", null, "DIR gets a folder for each case, and Allrun to run them.");

    public override Option[] Accepts =>
        [Model, Like, Library, Set, Options.Suite, Options.Cases, Options.Only, Options.Drive, Force];

    public override bool WritesArgument => true;

    public override string? InPlaceOf(string option) =>
        option == Options.Closure.Name ? "Name OpenFOAM's model with --model." : null;

    public override int Run(Session session)
    {
        OptionValues given = session.OptionValues;
        string folder = given.Argument!;
        var inputs = new RunInputs(session);
        var options = new OpenFoamOptions
        {
            Model = given.Required(Model),
            Like = given.Text(Like),
            Libraries = given.All(Library),
            Coefficients = inputs.Setup.Coefficients.Values,
            Driving = inputs.Setup.Drive ?? Driving.Pressure,
            Overwrite = given.Has(Force),
        };
        CaseSet cases = inputs.Cases(withProfiles: false);
        OpenFoamExportResult export = OpenFoamExport.Write(folder, cases, options, session.Control);

        string noun = export.Cases.Count == 1 ? "case" : "cases";
        string[] lines =
        [
            Invariant($"Wrote {export.Cases.Count} {noun} for {options.Model} in {folder}. To run and judge:"),
            $"  sh {Shell.Quote(export.Script)}",
            $"  couette validate --results {Shell.Quote(folder)}{OptionsToRepeat(given)}",
        ];
        foreach (string line in lines)
            session.Host.Output.Write(TerminalText.Printable(line) + "\n");
        return ExitStatus.Done;
    }

    private static string OptionsToRepeat(OptionValues given)
    {
        Option[] choosing = [Options.Suite, Options.Cases, Options.Only, Options.Drive];
        return string.Concat(
            choosing.Where(given.Has).Select(each => $" {each.Name} {Shell.Quote(given.Text(each)!)}")
        );
    }
}
