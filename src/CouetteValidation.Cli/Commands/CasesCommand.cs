using CouetteValidation.Reports.Listings;

namespace CouetteValidation.Cli.Commands;

internal sealed class CasesCommand : Command
{
    private static readonly Option Audits =
            new("--audit", null, "Check the data against itself and DNS. An error gives exit status 1."),
        Template = new("--template", null, "Write a case file to start from, on standard output.");

    public override string Example => "couette cases --suite all --audit";

    public override Option[] Accepts => [Audits, Template, .. Options.OfCases, .. Options.Reading, Options.Format];

    public override int Run(Session session)
    {
        session.Given.Exclude(Template, [Audits, .. Options.OfCases]);
        if (session.Given.Has(Template))
        {
            session.Host.Output.Write(CaseFile.Template);
            return ExitStatus.Done;
        }

        bool audits = session.Given.Has(Audits);
        var inputs = new RunInputs(session);
        IReadOnlyList<ReferenceCase> cases = inputs.Cases(withProfiles: audits);
        if (!audits)
            Audit.WarnOfErrors(cases, session.Control);
        List<Finding> findings = audits ? Audit.Of(cases) : [];
        session.Print(audits ? new AuditView(cases, findings) : new CasesView(cases));
        return ExitStatus.Of(!findings.Exists(finding => finding.IsError));
    }
}
