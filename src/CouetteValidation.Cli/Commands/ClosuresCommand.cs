namespace CouetteValidation.Cli.Commands;

internal sealed class ClosuresCommand() : LeafCommand("closures", "List the closures and their coefficients.")
{
    private static Option<string> Closure => Common.Closure.WithHelp("Show this one alone, with its equations.");

    public override string Example => "couette closures --closure v2f";

    protected override Option[] Accepts => [Closure, Common.Set, Common.Coefficients, Common.Format];

    public override int Run(Session session)
    {
        bool isOneChosen = Array.Exists(Common.OfModel, session.Given.Has);
        TurbulenceModel[] models = isOneChosen
            ? [new RunInputs(session).Model()]
            : [.. TurbulenceModel.BuiltInIds.Select(TurbulenceModel.BuiltIn)];
        session.Print(ClosuresReport.Of(models));
        return ExitStatus.Done;
    }
}
