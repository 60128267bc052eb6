namespace CouetteValidation.Cli.Commands;

internal sealed class ValidateCommand()
    : LeafCommand("validate", "Compare one closure with measurements, and write a report.")
{
    private static Option<string> JUnit =>
        NewOption
            .Text("--junit", "FILE", "Write a JUnit XML file with one test for each limit.")
            .Under(HelpGroup.Limits);

    public override string Example => "couette validate --closure sst-2003 --only 1,7-10";

    protected override Option[] Accepts =>
        [.. Common.OfRun, .. LimitOptions.All, JUnit, .. Common.OfFiles, Common.NoReport];

    public override int Run(Session session)
    {
        var limits = LimitOptions.Read(session.Given);
        string? junit = session.Given.Text(JUnit);
        if (junit is not null && limits.Limits.Percent.Count == 0)
            throw new InputException(
                "--junit has a test for each limit, and there is none. Add --limit, or a --plan with limits."
            );

        var inputs = new RunInputs(session);
        CaseSet cases = inputs.Cases();
        Assessment assessment = Validation.Judge(inputs.Contender(), cases, session.Control);
        if (session.Draws || session.Given.Has(Common.Uncertainty))
            assessment = assessment.WithUncertainty(session.Control);
        if (inputs.Draws() is { Count: > 0 } draws)
            assessment = assessment.WithBands(draws, session.Control);
        assessment = limits.ApplyTo(assessment, session.Control);

        if (junit is not null)
        {
            session.Inputs.RefuseAsOutput(junit);
            ValidationReport.WriteJUnit(assessment, junit, session.OutputOptions());
        }

        string heat = assessment.Contender.Model?.Heat is { } paired ? $"-{paired.Id}" : "";
        session.Publish($"validation-{assessment.Name}{heat}{inputs.Suffix}", ValidationReport.Of(assessment));
        session.WarnOf(assessment.Diagnostics);
        if (!assessment.Converged)
            session.Say($"There is no score: {assessment.WhyNoScore}");
        if (session.Format == ReportFormat.Csv && assessment.Acceptance is { } acceptance)
            session.Say(acceptance.Verdict);
        return ExitStatus.Of(assessment.Converged && assessment.Acceptance?.Passed != false);
    }
}
