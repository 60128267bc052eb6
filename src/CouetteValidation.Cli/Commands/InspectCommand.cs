namespace CouetteValidation.Cli.Commands;

internal sealed class InspectCommand() : LeafCommand("inspect", "Show how a profile file is read.")
{
    public override string Example => "couette inspect docs/examples/profiles/3.xy --y 1 --u 2";

    protected override Argument<string> Argument =>
        new("FILE") { Description = "A text file or a workbook. Its format is recognised from its content." };

    protected override Option[] Accepts =>
        [.. Common.OfColumns, .. Common.OfStatistics, Common.Temperature, Common.Format];

    public override int Run(Session session)
    {
        var profile = ProfileInspection.Read(session.Given.Argument()!, SetupReader.Reading(session.Given));
        session.WarnOf(profile.Diagnostics);
        session.Print(CasesReport.Of(profile));
        return ExitStatus.Done;
    }
}
