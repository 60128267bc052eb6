namespace CouetteValidation.Cli.Commands;

internal sealed class ValidateCommand()
    : LeafCommand("validate", "Hold one closure against the cases, and write the PDF report.")
{
    public override string Example => "couette validate --closure sst-2003 --only 1,7-10";

    protected override Option[] Accepts => [.. Common.OfRun, .. Common.OfFiles, Common.NoReport];

    public override int Run(Session session)
    {
        var inputs = new RunInputs(session);
        Assessment assessment = Validation.Judge(inputs.Contender(), inputs.Cases(), session.Control);
        if (session.Draws || session.Given.Has(Common.Uncertainty))
            assessment = assessment.WithUncertainty(session.Control);
        if (inputs.Draws() is { Count: > 0 } draws)
            assessment = assessment.WithBands(draws, session.Control);

        session.Publish($"validation-{assessment.Name}{inputs.Suffix}", ValidationReport.Of(assessment));
        session.WarnOf(assessment.Diagnostics);
        if (!assessment.Converged)
            session.Say($"There is no score: {assessment.WhyNoScore}");
        return ExitStatus.Of(assessment.Converged);
    }
}
