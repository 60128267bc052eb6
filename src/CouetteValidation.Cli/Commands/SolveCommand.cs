namespace CouetteValidation.Cli.Commands;

internal sealed class SolveCommand() : LeafCommand("solve", "Solve one steady flow.")
{
    private static Option<bool> History =>
        NewOption
            .Flag("--history", "Show each equation's residual at each iteration, even if the solve fails.")
            .Under(HelpGroup.Solver);

    private static Option<bool> Report => Common.Report.WithHelp("Write a PDF with the flow's profiles.");

    public override string Example => "couette solve --gap 0.066 --wall-speed 12.84 --dpdx -1.486 --nu 1.4865e-5";

    protected override Option[] Accepts =>
        [
            FlowOptions.Case,
            .. FlowOptions.All,
            .. Common.OfModel,
            .. HeatOptions.All,
            .. Common.OfSolver,
            History,
            Common.Profiles,
            Common.Format,
            Report,
            .. Common.OfFiles,
        ];

    public override string? InPlaceOf(string option) =>
        option is "--only" or "--suite"
            ? "Name one built-in case with --case, from any suite."
            : FlowOptions.InPlaceOf(option);

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        var inputs = new RunInputs(session, SetupReader.Read(given) with { Only = given.Text(FlowOptions.Case) });
        Driving driving = inputs.Driving;
        ReferenceCase? chosen = FlowOptions.ChosenCase(given, inputs, session.ShowsProfiles);
        if (chosen is null && given.Has(Common.Profiles))
            session.Idle.Add(Common.Profiles.Name, "only a flow from --case has measured profiles");
        Flow flow = chosen?.ToFlow(driving) ?? FlowOptions.Read(given, inputs.Setup.Drive);
        TurbulenceModel model = inputs.Model();
        SolverOptions options = inputs.Setup.ToSolverOptions() with { KeepsHistory = given.Has(History) };

        SingleFlowResult result = chosen is null
            ? SingleFlow.Solve(flow, model, options, session.Control)
            : SingleFlow.SolveCase(chosen, model, options, driving, session.Control);
        if (result.Solve.Converged && inputs.Draws() is { Count: > 0 } draws)
            result = result.With(PredictionBands.Of(flow, model, draws, options, session.Control));
        session.Publish(chosen is null ? $"flow-{model.Id}" : $"flow-{model.Id}-{chosen.Id}", SolveReport.Of(result));
        session.WarnOf(result.Diagnostics);
        if (!result.Solve.Converged)
            session.Say($"The solve did not converge: {result.Solve.FailurePhrase}.");

        // Every other format has the diagnosis in it.
        if (result.Solve is { Converged: false, Diagnosis: { } diagnosis } && session.Format == ReportFormat.Csv)
            session.Say($"{diagnosis.MessagePhrase} {diagnosis.AdvicePhrase}");
        return ExitStatus.Of(result.Solve.Converged);
    }
}
