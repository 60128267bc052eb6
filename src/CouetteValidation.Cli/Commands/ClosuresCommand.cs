using CouetteValidation.Reports.Listings;

namespace CouetteValidation.Cli.Commands;

internal sealed class ClosuresCommand : Command
{
    public override string Example => "couette closures --closure v2f";

    public override Option[] Accepts =>
        [
            Options.Closure with
            {
                Help = "Show this one alone, with its equations.",
            },
            Options.Set,
            Options.Coefficients,
            Options.Format,
        ];

    public override int Run(Session session)
    {
        session.Print(
            new ClosuresView(
                Array.Exists(Options.OfModel, session.Given.Has)
                    ? [new RunInputs(session).Model()]
                    : [.. TurbulenceModel.BuiltInIds.Select(TurbulenceModel.BuiltIn)]
            )
        );
        return ExitStatus.Done;
    }
}
