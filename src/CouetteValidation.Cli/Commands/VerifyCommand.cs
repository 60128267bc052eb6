namespace CouetteValidation.Cli.Commands;

internal sealed class VerifyCommand() : LeafCommand("verify", "Compare the solvers with exact solutions.")
{
    public override string Example => "couette verify";

    protected override Option[] Accepts => Common.OfOutput.Without(Common.Curves);

    public override int Run(Session session)
    {
        VerificationResult result = Verification.Run(session.Control);
        session.Publish("verification", VerificationReport.Of(result));
        return ExitStatus.Of(result.Passed);
    }
}
