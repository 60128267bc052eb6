namespace CouetteValidation.Cli.Commands;

internal sealed class ExportCommand() : LeafCommand("openfoam", "Write an OpenFOAM case for each flow, ready to run.")
{
    private static Option<string> Model =>
        NewOption
            .Text(
                "--model",
                "NAME",
                $"OpenFOAM's model: {string.Join(", ", OpenFoamExport.Models)}, or your own with --like."
            )
            .Offering(() => OpenFoamExport.Models)
            .Under(HelpGroup.Model);

    private static Option<string> Like =>
        NewOption
            .Text(
                "--like",
                "NAME",
                "For a model of your own: the standard model whose fields and wall conditions it uses."
            )
            .Offering(() => OpenFoamExport.Models)
            .Under(HelpGroup.Model);

    private static Option<string[]> Library =>
        NewOption
            .Repeated("--library", "FILE", "A library to load, such as libMyModels.so. Repeatable.")
            .Under(HelpGroup.Model);

    private static Option<string[]> Set =>
        Common.Set.WithHelp("Change one coefficient, using OpenFOAM's name for it. Repeatable.");

    private static Option<bool> Force =>
        NewOption.Flag("--force", "Write into a folder that is not empty, replacing these cases and their results.");

    /// <summary>The run that judges the results needs these too.</summary>
    private static Option[] OfFlows => [Common.Suite, Common.Cases, Common.Only, Common.Drive];

    public override string Example => "couette export openfoam runs --model kOmegaSST";

    protected override Argument<string> Argument =>
        new("DIR")
        {
            Description = "The folder to write to. It gets a folder for each case, and a script Allrun that runs them.",
        };

    protected override Option[] Accepts => [Model, Like, Library, Set, .. OfFlows, Force];

    public override bool WritesArgument => true;

    public override string? InPlaceOf(string option) =>
        option switch
        {
            "--closure" => "Name OpenFOAM's model with --model.",
            _ when HeatOptions.Has(option) => "Its cases are for simpleFoam, which solves no temperature.",
            _ when FlowOptions.IsOfDuct(option) => "It writes only plane flows without rotation.",
            _ => null,
        };

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        string folder = given.Argument()!;
        var inputs = new RunInputs(session);
        var options = new OpenFoamOptions
        {
            Model = given.Text(Model) ?? throw given.Lacks(Model),
            Like = given.Text(Like),
            Libraries = given.All(Library),
            Coefficients = inputs.Setup.Coefficients.Values,
            Driving = inputs.Driving,
            Overwrite = given.Has(Force),
        };
        CaseSet cases = inputs.Cases(withProfiles: false);
        OpenFoamExportResult export = OpenFoamExport.Write(folder, cases, options, session.Control);

        string noun = export.Cases.Count == 1 ? "case" : "cases";
        string[] judging = ["couette validate --results", Shell.Quote(folder), .. given.Retyped(OfFlows)];
        string[] lines =
        [
            Invariant($"Wrote {export.Cases.Count} {noun} for {options.Model} in {folder}. To run and validate:"),
            $"  sh {Shell.Quote(export.Script)}",
            $"  {string.Join(' ', judging)}",
        ];
        foreach (string line in lines)
            session.Host.Output.Write(TerminalText.Printable(line) + "\n");
        return ExitStatus.Done;
    }
}
