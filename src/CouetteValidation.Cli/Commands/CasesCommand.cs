namespace CouetteValidation.Cli.Commands;

internal sealed class CasesCommand() : LeafCommand("cases", "List the cases, or check their data.")
{
    public static Option<bool> Audits =>
        NewOption.Flag(
            "--audit",
            "Check that the data are consistent, and agree with DNS. An error gives exit status 1."
        );

    private static Option<bool> Template =>
        NewOption.Flag("--template", "Print a case file to start from. With --suite heat, it includes heat transfer.");

    public override string Example => "couette cases --suite all --audit";

    protected override Option[] Accepts => [Audits, Template, .. Common.OfCases, .. Common.Reading, Common.Format];

    public override int Run(Session session)
    {
        bool isHeated = session.Given.Value(Common.Suite) is Suite.Heat or Suite.VariableProperties;
        session.Given.Exclude(Template, [Audits, .. isHeated ? Common.OfCases.Without(Common.Suite) : Common.OfCases]);
        if (session.Given.Has(Template))
        {
            if (session.Given.Value(Common.Format) is not (null or ReportFormat.Csv))
                session.Idle.Add(Common.Format.Name, "the template is always CSV");
            session.Host.Output.Write(isHeated ? CaseSet.HeatTemplate : CaseSet.Template);
            return ExitStatus.Done;
        }

        bool showsAudit = session.Given.Has(Audits);
        CaseSet cases = new RunInputs(session).Cases(withProfiles: showsAudit);
        AuditResult audit = Audit.Run(cases);
        if (showsAudit)
        {
            session.Print(CasesReport.Of(audit));
            return ExitStatus.Of(audit.Passed);
        }

        session.WarnOf(audit.Diagnostics);
        session.Print(CasesReport.Of(cases));
        return ExitStatus.Done;
    }
}
