namespace CouetteValidation.Cli.Commands;

internal sealed class VerifyCommand : Command
{
    public override string Example => "couette verify";

    public override Option[] Accepts => Options.OfOutput;

    public override int Run(Session session)
    {
        VerificationResult result = Verification.Run(session.Control);
        session.Publish("verification", VerificationReport.Of(result));
        return ExitStatus.Of(result.Passed);
    }
}
