namespace CouetteValidation.Cli.Commands;

internal sealed class SolveCommand : Command
{
    private static readonly Option Report = Options.Report with { Help = "Write a PDF with the flow's profiles." };

    public override string Example => "couette solve --gap 0.066 --wall-speed 12.84 --dpdx -1.486 --nu 1.4865e-5";

    public override Option[] Accepts =>
        [
            .. FlowOptions.All,
            .. Options.OfModel,
            .. Options.OfSolver,
            Options.Format,
            Report,
            Options.Out,
            Options.Name,
            Options.Figures, Options.Curves,
        ];

    public override string? InPlaceOf(string option) => FlowOptions.InPlaceOf(option);

    public override int Run(Session session)
    {
        session.OptionValues.Exclude(Report, Options.NoReport);
        var inputs = new RunInputs(session);
        Flow flow = FlowOptions.Read(session.OptionValues, inputs.Setup.Drive);
        TurbulenceModel model = inputs.Model();
        SingleFlowResult result = SingleFlow.Solve(flow, model, inputs.Setup.ToSolverOptions(), session.Control);
        if (result.Solve.Converged && inputs.Draws() is { Count: > 0 } draws)
            result = result.With(
                PredictionBands.Of(flow, model, draws, inputs.Setup.ToSolverOptions(), session.Control)
            );
        session.Publish($"flow-{model.Id}", SolveReport.Of(result));
        session.WarnOf(result.Warnings);
        if (!result.Solve.Converged)
            session.Say($"The solve did not converge: {result.Solve.Failure}.");
        return ExitStatus.Of(result.Solve.Converged);
    }
}
