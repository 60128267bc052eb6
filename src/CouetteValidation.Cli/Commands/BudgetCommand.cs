namespace CouetteValidation.Cli.Commands;

internal sealed class BudgetCommand() : LeafCommand("budget", "Plot the terms of a closure's transport equations.")
{
    public override string Example => "couette budget --closure sst-2003 --case channel-395";

    protected override Option[] Accepts =>
        [
            FlowOptions.Case.WithHelp(
                "Use a built-in case instead of the conditions below. If its DNS has a budget of k, that is shown "
                    + "too."
            ),
            .. FlowOptions.All,
            Common.Closure.WithHelp("A closure with transport equations: a built-in one, or your own .cs or .dll."),
            .. Common.OfModel.Without(Common.Closure),
            .. Common.OfSolver.Without(Common.Extrapolate),
            Common.Profiles,
            .. Common.OfOutput.Without(Common.Curves),
        ];

    public override string? InPlaceOf(string option) =>
        option switch
        {
            "--only" or "--suite" => "Name one built-in case with --case, from any suite.",
            "--extrapolate" => "A budget belongs to one grid. Give more --points instead.",
            _ when HeatOptions.Has(option) => "A budget is of the turbulence alone, and covers no heat transfer.",
            _ => FlowOptions.InPlaceOf(option),
        };

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        var inputs = new RunInputs(session, SetupReader.Read(given) with { Only = given.Text(FlowOptions.Case) });
        ReferenceCase? chosen = FlowOptions.ChosenCase(given, inputs, withProfiles: true);
        if (chosen is null && given.Has(Common.Profiles))
            session.Idle.Add(Common.Profiles.Name, "only a flow from --case has measured profiles");
        Flow flow = chosen?.ToFlow(inputs.Driving) ?? FlowOptions.Read(given, inputs.Setup.Drive);
        TurbulenceModel model = inputs.Model();
        SolverOptions options = inputs.Setup.ToSolverOptions();

        BudgetResult result = chosen is null
            ? Budget.Of(flow, model, options, session.Control)
            : Budget.OfCase(chosen, model, options, inputs.Driving, session.Control);
        if (chosen is not null && result.Reference is null && given.Has(Common.Profiles))
            session.Idle.Add(Common.Profiles.Name, "it has no budget of k for this case");
        string run = chosen is null ? $"budget-{model.Id}" : $"budget-{model.Id}-{chosen.Id}";
        session.Publish(run, BudgetReport.Of(result));
        session.WarnOf(result.Diagnostics);

        // The other formats say it themselves.
        if (session.Format is ReportFormat.Json or ReportFormat.Csv)
        {
            foreach (Diagnostic finding in result.Diagnostics.Where(each => each.Severity != Severity.Warning))
                session.Say(finding.Message);
        }

        return ExitStatus.Of(result.Budgets is not null);
    }
}
