using CouetteValidation.Harness.Verification;
using CouetteValidation.Reports.Numerics;

namespace CouetteValidation.Cli.Commands;

internal sealed class VerifyCommand : Command
{
    public override string Example => "couette verify";

    public override Option[] Accepts => Options.OfOutput;

    public override int Run(Session session)
    {
        Rung[] rungs = new Ladder().Climb(session.Control);
        var view = new LadderView(rungs);
        session.Report("verification", view, view.Document, session.WantsReport);
        return ExitStatus.Of(Array.TrueForAll(rungs, rung => rung.Passed));
    }
}
