namespace CouetteValidation.Cli.Commands;

internal sealed class ClosuresCommand() : LeafCommand("closures", "List the closures and their coefficients.")
{
    private static Option<string> Closure => Common.Closure.WithHelp("Show only this closure, with its equations.");

    private static Option<bool> Heat =>
        NewOption.Flag("--heat", "List the heat closures instead.").Under(HelpGroup.Heat);

    private static Option<string> HeatClosure =>
        HeatOptions.Closure.WithHelp("Show this heat closure, with its equations.");

    public override string Example => "couette closures --closure v2f";

    protected override Option[] Accepts => [Closure, Heat, HeatClosure, Common.Set, Common.Coefficients, Common.Format];

    public override int Run(Session session)
    {
        session.Given.Exclude(Heat, [HeatClosure, .. Common.OfModel]);
        session.Print(ReportOf(session));
        return ExitStatus.Done;
    }

    private static Report ReportOf(Session session)
    {
        ParseResult given = session.Given;
        if (given.Has(Heat))
            return ClosuresReport.OfHeat([.. HeatModel.BuiltInIds.Select(HeatModel.BuiltIn)]);
        bool isClosureChosen = Array.Exists(Common.OfModel, given.Has);
        if (!isClosureChosen && !given.Has(HeatClosure))
            return ClosuresReport.Of([.. TurbulenceModel.BuiltInIds.Select(TurbulenceModel.BuiltIn)]);

        var inputs = new RunInputs(session);
        RunSetup setup = inputs.Setup;
        if (!isClosureChosen)
            return ClosuresReport.OfHeat([setup.ToHeatModel(inputs.LoadHeatCode)!]);
        return ClosuresReport.Of([setup.ToPairedModel(inputs.LoadCode, inputs.LoadHeatCode, hasHeat: false)]);
    }
}
