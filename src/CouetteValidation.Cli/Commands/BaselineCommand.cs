namespace CouetteValidation.Cli.Commands;

internal sealed class BaselineCommand : Command
{
    private static readonly Option Force = new("--force", null, "Replace the baseline if it exists.");

    public override string Example => "couette baseline sst.json --closure sst-2003";

    public override Option Argument => new("FILE", null, "FILE is the baseline to write.");

    public override Option[] Accepts => [Force, ToleranceOption.Option, .. Options.OfRun];

    public override bool WritesArgument => true;

    public override int Run(Session session)
    {
        OptionValues given = session.OptionValues;
        string path = given.Argument!;
        using WriteGuard guard = session.Guard(path);
        if (File.Exists(path) && !given.Has(Force))
            throw new InputException(
                $"{path} exists. Replace it with --force, or accept new results with `couette check {path} --update`."
            );
        var options = new BaselineOptions { Tolerances = ToleranceOption.Apply(Tolerances.Default, given) };

        var inputs = new RunInputs(session);
        Assessment assessment = Validation.Judge(
            inputs.Contender(),
            inputs.Cases(withProfiles: false),
            session.Control
        );
        Baseline? baseline = Regression.RecordIfConverged(assessment, inputs.Setup, options);
        baseline?.Write(path);

        if (given.Has(Options.Uncertainty))
            assessment = assessment.WithUncertainty(session.Control);
        session.Print(ValidationReport.Of(assessment));
        session.WarnOf(assessment.Warnings);
        if (baseline is null)
            session.Say(
                $"No baseline was written: {assessment.WhyNoScore} Mend that, or leave such cases out with --only."
            );
        else
            session.Say($"Wrote {path}");
        return ExitStatus.Of(baseline is not null);
    }
}
