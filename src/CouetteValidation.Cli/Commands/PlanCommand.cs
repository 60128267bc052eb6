namespace CouetteValidation.Cli.Commands;

internal sealed class PlanCommand() : LeafCommand("plan", "Write a validation plan to fill in.")
{
    public override string Example => "couette plan plan.json";

    protected override Argument<string> Argument => new("FILE") { Description = "The JSON file to write." };

    protected override Option[] Accepts => [];

    public override bool WritesArgument => true;

    public override int Run(Session session)
    {
        string path = session.Given.Argument()!;
        ValidationPlan.WriteTemplate(path);
        session.Say(
            $"Wrote {path}. Fill it in, with limits in per cent such as \"limits\": {{\"score\": 3.5, \"uavg\": 5}}, "
                + $"and run `couette validate --plan {Shell.Quote(path)}`."
        );
        return ExitStatus.Done;
    }
}
