using CouetteValidation.Harness.Uncertainty;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Cli.Commands;

internal sealed class ValidateCommand : Command
{
    public override string Example => "couette validate --closure sst-2003 --only 1,7-10";

    public override Option[] Accepts => [.. Options.OfRun, Options.Out, Options.Name, Options.NoReport];

    public override int Run(Session session)
    {
        var inputs = new Inputs(session);
        Assessment assessment = inputs.Assess(withProfiles: true);
        if (session.WantsReport || session.Given.Has(Options.Uncertainty))
            assessment = CaseUncertainty.AddTo(assessment, session.Control);
        session.Report(
            $"validation-{assessment.Name}{inputs.Suffix}",
            new ValidationView(assessment),
            provenance => new ValidationDocument(assessment).Blocks(provenance),
            session.WantsReport
        );
        inputs.Warn(assessment);
        if (!assessment.Converged)
            session.Say($"There is no score: {Findings.WhyNoScore(assessment)}");
        return ExitStatus.Of(assessment.Converged);
    }
}
