namespace CouetteValidation.Cli.Commands;

internal sealed class APrioriCommand()
    : LeafCommand("a-priori", "Test a closure's stress formula on DNS data, without solving.")
{
    public override string Example => "couette a-priori --closure v2f --case channel-395";

    protected override Option[] Accepts =>
        [
            NewOption
                .Text(
                    FlowOptions.Case.Name,
                    "ID",
                    "A case of the benchmark suite. You can give its conditions instead."
                )
                .Offering(() => ReferenceCases.Benchmark.Select(c => c.Id))
                .Under(HelpGroup.Flow),
            .. FlowOptions.OfPlane,
            .. Common.OfModel,
            Common.Profiles,
            .. Common.OfOutput.Without(Common.Curves),
        ];

    public override string? InPlaceOf(string option)
    {
        if (option is "--only" or "--suite")
            return "Name one case of the benchmark with --case.";
        if (HeatOptions.Has(option))
            return "It tests the stresses alone, and covers no heat transfer.";
        if (FlowOptions.IsOfDuct(option))
            return "It covers only plane flow without rotation. For these flows, `couette budget` shows a closure's terms.";
        bool isOfSolver = Common.OfSolver.Named(option) is not null;
        return isOfSolver ? "It solves nothing, and works on the DNS's own points." : FlowOptions.InPlaceOf(option);
    }

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        if (!given.Has(FlowOptions.Case) && !Array.Exists(FlowOptions.OfPlane, given.Has))
            throw given.Lacks(FlowOptions.Case);

        string id = given.Text(FlowOptions.Case) ?? APriori.SimulationOf(FlowOptions.Read(given, drive: null)).Id;
        var inputs = new RunInputs(session, SetupReader.Read(given) with { Only = id });
        ReferenceCase simulation = FlowOptions.ChosenCase(given, inputs, withProfiles: true) ?? inputs.Cases()[0];
        TurbulenceModel model = inputs.Model();

        APrioriResult result = APriori.Test(simulation, model);
        session.Publish($"a-priori-{model.Id}-{simulation.Id}", APrioriReport.Of(result));
        session.WarnOf(result.Diagnostics);
        return ExitStatus.Done;
    }
}
