namespace CouetteValidation.Cli.Commands;

internal sealed class CasesCommand : Command
{
    private static readonly Option Audits = new(
        "--audit",
        null,
        "Check the data against itself and DNS. An error gives exit status 1."
    );
    private static readonly Option Template = new(
        "--template",
        null,
        "Write a case file to start from, on standard output."
    );

    public override string Example => "couette cases --suite all --audit";

    public override Option[] Accepts => [Audits, Template, .. Options.OfCases, .. Options.Reading, Options.Format];

    public override int Run(Session session)
    {
        session.OptionValues.Exclude(Template, [Audits, .. Options.OfCases]);
        if (session.OptionValues.Has(Template))
        {
            if (session.OptionValues.Choice<ReportFormat>(Options.Format) is not (null or ReportFormat.Csv))
                session.Idle.Add(Options.Format.Name, "the template is always CSV");
            session.Host.Output.Write(CaseSet.Template);
            return ExitStatus.Done;
        }

        bool showsAudit = session.OptionValues.Has(Audits);
        CaseSet cases = new RunInputs(session).Cases(withProfiles: showsAudit);
        AuditResult audit = Audit.Run(cases);
        if (showsAudit)
        {
            session.Print(CasesReport.Of(audit));
            return ExitStatus.Of(audit.Passed);
        }

        if (audit.Warning is { } warning)
            session.Warn(warning);
        session.Print(CasesReport.Of(cases));
        return ExitStatus.Done;
    }
}
