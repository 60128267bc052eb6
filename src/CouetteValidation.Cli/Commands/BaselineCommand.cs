namespace CouetteValidation.Cli.Commands;

internal sealed class BaselineCommand() : LeafCommand("baseline", "Record a closure's results, to check against later.")
{
    private static Option<bool> Force => NewOption.Flag("--force", "Replace the baseline if it exists.");

    public override string Example => "couette baseline sst.json --closure sst-2003";

    protected override Argument<string> Argument => new("FILE") { Description = "The baseline file to write." };

    protected override Option[] Accepts => [Force, ToleranceOption.Option, .. Common.OfRun];

    public override bool WritesArgument => true;

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        string path = given.Argument()!;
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

        if (given.Has(Common.Uncertainty))
            assessment = assessment.WithUncertainty(session.Control);
        session.Print(ValidationReport.Of(assessment));
        session.WarnOf(assessment.Diagnostics);
        if (baseline is null)
            session.Say(
                $"No baseline was written: {assessment.WhyNoScore} Correct that, or leave those cases out with --only."
            );
        else
            session.Say($"Wrote {path}");
        return ExitStatus.Of(baseline is not null);
    }
}
