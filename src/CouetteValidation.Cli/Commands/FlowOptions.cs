namespace CouetteValidation.Cli.Commands;

/// <summary>The options that give the conditions of one flow.</summary>
internal static class FlowOptions
{
    // Half the gap is the unit of length with --re-tau and --re-bulk.
    private const double ChannelGap = 2;

    public static Option<double?> Gap =>
        NewOption.Positive("--gap", "H", "The distance between the walls. Any consistent units will do.");

    public static Option<double?> Nu => NewOption.Positive("--nu", "NU", "The kinematic viscosity.");

    public static Option<double?> WallSpeed =>
        NewOption.Number("--wall-speed", "UW", "The speed of wall 2. Default: 0.");

    public static Option<double?> Dpdx =>
        NewOption.Number("--dpdx", "G", "(1/ρ) dp/dx; negative drives the flow forward. Default: 0.");

    public static Option<double?> Bulk => NewOption.Number("--bulk-velocity", "U", "Uavg, in place of --dpdx.");

    public static Option<double?> Stress =>
        NewOption.Number("--wall-stress", "TAU", "ν dU/dy at a wall, in place of --wall-speed or of --dpdx.");

    public static Option<Wall?> StressWall =>
        NewOption
            .Parsed<Wall?>("--stress-wall", "1|2", "The wall of --wall-stress. Default: 1.", text => ParseWall(text))
            .Offering(() => ["1", "2"]);

    public static Option<double?> ReTau =>
        NewOption.Positive("--re-tau", "R", "A channel in wall units: H = 2, G = −1 and ν = 1/R.");

    public static Option<double?> ReBulk =>
        NewOption.Positive("--re-bulk", "R", "A channel with H = 2, Uavg = 1 and R = Uavg H/ν.");

    public static Option[] All => [.. Dimensional, ReTau, ReBulk];

    private static Option[] Dimensional => [Gap, Nu, WallSpeed, Dpdx, Bulk, Stress, StressWall];

    /// <summary>What to say of an option that people try, and that does not exist.</summary>
    public static string? InPlaceOf(string option)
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
                + "For R = Uw H/ν, add --gap 1 --wall-speed 1. For a channel, use --re-tau or --re-bulk instead.",
            _ => null,
        };
    }

    public static Flow Read(ParseResult given, Driving? drive)
    {
        Flow flow = Channel(given) ?? FromDimensions(given);
        Driving implied = flow.BulkVelocity is null ? Driving.Pressure : Driving.Bulk;
        if (drive is not null && drive != implied)
            throw new InputException(
                "--drive bulk goes with --bulk-velocity, and --drive pressure with --dpdx. Give the one that you mean."
            );
        return flow;
    }

    /// <summary>Null unless a Reynolds number is given.</summary>
    private static Flow? Channel(ParseResult given)
    {
        given.Exclude(ReTau, [ReBulk, .. Dimensional]);
        given.Exclude(ReBulk, Dimensional);
        if (given.Value(ReTau) is { } reTau)
            return Flow.PressureDriven(ChannelGap, 1 / reTau, wallSpeed: 0, dpdx: -1);
        if (given.Value(ReBulk) is { } reBulk)
            return Flow.BulkDriven(ChannelGap, ChannelGap / reBulk, wallSpeed: 0, bulkVelocity: 1);
        return null;
    }

    private static Flow FromDimensions(ParseResult given)
    {
        given.Exclude(Bulk, Dpdx, Stress);
        double gap = given.Value(Gap) ?? throw given.Lacks(Gap);
        double nu = given.Value(Nu) ?? throw given.Lacks(Nu);
        double? speed = given.Value(WallSpeed);
        double? dpdx = given.Value(Dpdx);
        double? bulk = given.Value(Bulk);

        Wall wall = WallOfStress(given);
        if (bulk is not null)
            return Flow.BulkDriven(gap, nu, speed ?? 0, bulk.Value);
        if (given.Value(Stress) is not { } stress)
            return Flow.PressureDriven(gap, nu, speed ?? 0, dpdx ?? 0);
        if (speed is not null && dpdx is null)
            return Flow.FromStressAndSpeed(gap, nu, stress, speed.Value, wall);
        if (speed is null && dpdx is not null)
            return Flow.FromStressAndGradient(gap, nu, stress, dpdx.Value, wall);
        throw new InputException(
            "--wall-stress needs exactly one of --wall-speed and --dpdx, and finds the other. Give one of the two."
        );
    }

    public static Wall WallOfStress(ParseResult given)
    {
        if (given.Has(StressWall) && !given.Has(Stress))
            throw new InputException("--stress-wall needs --wall-stress. Give both, or neither.");
        return given.Value(StressWall) ?? Wall.Lower;
    }

    private static Wall ParseWall(string text) =>
        text switch
        {
            "1" => Wall.Lower,
            "2" => Wall.Upper,
            _ => throw InputException.Unknown(StressWall.Name, text, ["1", "2"]),
        };
}
