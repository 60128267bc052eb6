namespace CouetteValidation.Cli.Commands;

internal sealed class ClosuresCommand : Command
{
    private static readonly Option Closure = Options.Closure with { Help = "Show this one alone, with its equations." };

    public override string Example => "couette closures --closure v2f";

    public override Option[] Accepts => [Closure, Options.Set, Options.Coefficients, Options.Format];

    public override int Run(Session session)
    {
        bool isOneChosen = Array.Exists(Options.OfModel, session.OptionValues.Has);
        TurbulenceModel[] models = isOneChosen
            ? [new RunInputs(session).Model()]
            : [.. TurbulenceModel.BuiltInIds.Select(TurbulenceModel.BuiltIn)];
        session.Print(ClosuresReport.Of(models));
        return ExitStatus.Done;
    }
}
