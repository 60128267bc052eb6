using CouetteValidation.Reports.Listings;
using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Cli.Commands;

internal sealed class SolveCommand : Command
{
    private static readonly Option Gap =
            new("--gap", "H", "The distance between the walls. Any consistent units will do."),
        Nu = new("--nu", "NU", "The kinematic viscosity."),
        WallSpeed = new("--wall-speed", "UW", "The speed of wall 2. Default: 0."),
        Dpdx = new("--dpdx", "G", "(1/ρ) dp/dx; negative drives the flow forward. Default: 0."),
        Bulk = new("--bulk-velocity", "U", "Uavg, in place of --dpdx."),
        Stress = new("--wall-stress", "TAU", "ν dU/dy at a wall, in place of --wall-speed or of --dpdx."),
        StressWall = new("--stress-wall", "1|2", "The wall of --wall-stress. Default: 1.");

    public override string Example => "couette solve --gap 0.066 --wall-speed 12.84 --dpdx -1.486 --nu 1.4865e-5";

    public override Option[] Accepts =>
        [Gap, Nu, WallSpeed, Dpdx, Bulk, Stress, StressWall, .. Options.OfModel, .. Options.OfSolver, Options.Format];

    public override int Run(Session session)
    {
        var inputs = new Inputs(session);
        Flow flow = FlowFrom(session.Given, inputs.Setup.Drive);
        TurbulenceModel model = inputs.Model();
        SolveResult result = SteadySolver.Solve(flow, model, inputs.Setup.SolverOptions, session.Host.Cancellation);
        BranchEnd? end = result.Converged ? BranchEnd.Find(result.Solution, model) : null;
        session.Print(new SolveView(model, result, end));
        if (result.Solution is not { } solution)
        {
            session.Say($"The solve did not converge: {result.Failure}.");
            return ExitStatus.No;
        }

        if (Advice.CoarseGrid(solution, inputs.Predictor(model), session.Host.Cancellation) is { } cost)
            session.Warn(cost);
        if (solution.IsCollapsed)
            session.Warn(Advice.Collapsed(model.Id));
        if (solution.State.IsNearCusp)
            session.Warn(
                $"{model.Id} damps on each wall's Uτ, and can have several solutions this near to zero wall stress. {(end is null ? "" : SolveView.Jump(end))}".TrimEnd()
            );
        return ExitStatus.Done;
    }

    private static Flow FlowFrom(Given given, Driving? drive)
    {
        given.Exclude(Bulk, Dpdx, Stress);
        double gap = Require.Positive(Given.Number(given.Required(Gap), Gap.Name), Gap.Name);
        double nu = Require.Positive(Given.Number(given.Required(Nu), Nu.Name), Nu.Name);
        var (speed, dpdx, bulk, stress) = (
            given.Number(WallSpeed),
            given.Number(Dpdx),
            given.Number(Bulk),
            given.Number(Stress)
        );
        if (drive is not null && drive == Driving.Bulk != bulk is not null)
            throw new InputException(
                "--drive bulk goes with --bulk-velocity, and --drive pressure with --dpdx. Give the one that you mean."
            );
        Wall wall = given.Text(StressWall) switch
        {
            not null when stress is null => throw new InputException(
                "--stress-wall needs --wall-stress. Give both, or neither."
            ),
            null or "1" => Wall.Lower,
            "2" => Wall.Upper,
            var other => throw Require.Unknown(StressWall.Name, other, ["1", "2"]),
        };
        return (stress, speed, dpdx) switch
        {
            (null, _, _) => bulk is { } mean
                ? Flow.BulkDriven(gap, nu, speed ?? 0, mean)
                : Flow.PressureDriven(gap, nu, speed ?? 0, dpdx ?? 0),
            ({ } tau, { } uw, null) => Flow.FromStressAndSpeed(gap, nu, tau, uw, wall),
            ({ } tau, null, { } g) => Flow.FromStressAndGradient(gap, nu, tau, g, wall),
            _ => throw new InputException(
                "--wall-stress needs exactly one of --wall-speed and --dpdx, and finds the other. Give one of the two."
            ),
        };
    }
}
