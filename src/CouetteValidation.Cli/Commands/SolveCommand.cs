namespace CouetteValidation.Cli.Commands;

internal sealed class SolveCommand : Command
{
    private static readonly Option Gap = new(
        "--gap",
        "H",
        "The distance between the walls. Any consistent units will do."
    );
    private static readonly Option Nu = new("--nu", "NU", "The kinematic viscosity.");
    private static readonly Option WallSpeed = new("--wall-speed", "UW", "The speed of wall 2. Default: 0.");
    private static readonly Option Dpdx = new(
        "--dpdx",
        "G",
        "(1/ρ) dp/dx; negative drives the flow forward. Default: 0."
    );
    private static readonly Option Bulk = new("--bulk-velocity", "U", "Uavg, in place of --dpdx.");
    private static readonly Option Stress = new(
        "--wall-stress",
        "TAU",
        "ν dU/dy at a wall, in place of --wall-speed or of --dpdx."
    );
    private static readonly Option StressWall = new("--stress-wall", "1|2", "The wall of --wall-stress. Default: 1.")
    {
        Suggests = Suggestions.Of("1", "2"),
    };

    public override string Example => "couette solve --gap 0.066 --wall-speed 12.84 --dpdx -1.486 --nu 1.4865e-5";

    public override Option[] Accepts =>
        [Gap, Nu, WallSpeed, Dpdx, Bulk, Stress, StressWall, .. Options.OfModel, .. Options.OfSolver, Options.Format];

    public override string? InPlaceOf(string option)
    {
        string name = string.Concat(option.ToLowerInvariant().Where(char.IsLetterOrDigit));
        return name switch
        {
            "mu" or "μ" or "eta" or "viscosity" or "dynamicviscosity" =>
                "It takes the kinematic viscosity, ν = μ/ρ: divide μ by the density, and give that as --nu.",
            "rho" or "ρ" or "density" =>
                "Its inputs are kinematic: divide μ, dp/dx and τ by the density for --nu, --dpdx and --wall-stress.",
            "re"
            or "reynolds"
            or "reynoldsnumber"
            or "rew"
            or "rewall"
            or "reb"
            or "rebulk"
            or "ret"
            or "retau"
            or "reτ" => "A Reynolds number R sets the viscosity, so give 1/R as --nu. "
                + "For R = Uw H/ν, add --gap 1 --wall-speed 1. For R = Uavg H/ν, add --gap 1 --bulk-velocity 1. "
                + "For a channel at Reτ = R, add --gap 2 --dpdx -1.",
            _ => null,
        };
    }

    public override int Run(Session session)
    {
        var inputs = new RunInputs(session);
        Flow flow = FlowFrom(session.OptionValues, inputs.Setup.Drive);
        TurbulenceModel model = inputs.Model();
        SingleFlowResult result = SingleFlow.Solve(flow, model, inputs.Setup.ToSolverOptions(), session.Control);
        session.Print(SolveReport.Of(result));
        session.WarnOf(result.Warnings);
        if (!result.Solve.Converged)
            session.Say($"The solve did not converge: {result.Solve.Failure}.");
        return ExitStatus.Of(result.Solve.Converged);
    }

    private static Flow FlowFrom(OptionValues given, Driving? drive)
    {
        given.Exclude(Bulk, Dpdx, Stress);
        double gap = OptionValues.Positive(OptionValues.Number(given.Required(Gap), Gap.Name), Gap.Name);
        double nu = OptionValues.Positive(OptionValues.Number(given.Required(Nu), Nu.Name), Nu.Name);
        double? speed = given.Number(WallSpeed);
        double? dpdx = given.Number(Dpdx);
        double? bulk = given.Number(Bulk);
        Driving implied = bulk is null ? Driving.Pressure : Driving.Bulk;
        if (drive is not null && drive != implied)
            throw new InputException(
                "--drive bulk goes with --bulk-velocity, and --drive pressure with --dpdx. Give the one that you mean."
            );

        Wall wall = WallOfStress(given);
        if (bulk is not null)
            return Flow.BulkDriven(gap, nu, speed ?? 0, bulk.Value);
        if (given.Number(Stress) is not { } stress)
            return Flow.PressureDriven(gap, nu, speed ?? 0, dpdx ?? 0);
        if (speed is not null && dpdx is null)
            return Flow.FromStressAndSpeed(gap, nu, stress, speed.Value, wall);
        if (speed is null && dpdx is not null)
            return Flow.FromStressAndGradient(gap, nu, stress, dpdx.Value, wall);
        throw new InputException(
            "--wall-stress needs exactly one of --wall-speed and --dpdx, and finds the other. Give one of the two."
        );
    }

    private static Wall WallOfStress(OptionValues given)
    {
        if (given.Has(StressWall) && !given.Has(Stress))
            throw new InputException("--stress-wall needs --wall-stress. Give both, or neither.");
        string wall = given.Text(StressWall) ?? "1";
        return wall switch
        {
            "1" => Wall.Lower,
            "2" => Wall.Upper,
            _ => throw InputException.Unknown(StressWall.Name, wall, ["1", "2"]),
        };
    }
}
