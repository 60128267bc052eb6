namespace CouetteValidation.Cli.Commands;

internal sealed class InspectCommand : Command
{
    public override string Example => "couette inspect docs/examples/profiles/3.xy --y 1 --u 2";

    public override Option Argument =>
        new("FILE", null, "FILE is text or a workbook; its content decides, not its name.");

    public override Option[] Accepts => [.. Options.OfColumns, .. Options.OfStatistics, Options.Format];

    public override int Run(Session session)
    {
        var profile = ProfileInspection.Read(
            session.OptionValues.Argument!,
            SetupReader.Read(session.OptionValues).Reading
        );
        foreach (string warning in profile.Warnings)
            session.Warn(warning);
        session.Print(CasesReport.Of(profile));
        return ExitStatus.Done;
    }
}
