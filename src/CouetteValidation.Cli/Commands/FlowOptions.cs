namespace CouetteValidation.Cli.Commands;

/// <summary>The options that give the conditions of one flow.</summary>
internal static class FlowOptions
{
    public static readonly Option Gap = new(
        "--gap",
        "H",
        "The distance between the walls. Any consistent units will do."
    );
    public static readonly Option Nu = new("--nu", "NU", "The kinematic viscosity.");
    public static readonly Option WallSpeed = new("--wall-speed", "UW", "The speed of wall 2. Default: 0.");
    public static readonly Option Dpdx = new(
        "--dpdx",
        "G",
        "(1/ρ) dp/dx; negative drives the flow forward. Default: 0."
    );
    public static readonly Option Bulk = new("--bulk-velocity", "U", "Uavg, in place of --dpdx.");
    public static readonly Option Stress = new(
        "--wall-stress",
        "TAU",
        "ν dU/dy at a wall, in place of --wall-speed or of --dpdx."
    );
    public static readonly Option StressWall = new("--stress-wall", "1|2", "The wall of --wall-stress. Default: 1.")
    {
        Suggests = Suggestions.Of("1", "2"),
    };

    public static readonly Option ReTau = new("--re-tau", "R", "A channel in wall units: H = 2, G = −1 and ν = 1/R.");
    public static readonly Option ReBulk = new("--re-bulk", "R", "A channel with H = 2, Uavg = 1 and R = Uavg H/ν.");

    // Half the gap is the unit of length in both.
    private const double ChannelGap = 2;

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

    public static Flow Read(OptionValues given, Driving? drive)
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
    public static Flow? Channel(OptionValues given)
    {
        given.Exclude(ReTau, [ReBulk, .. Dimensional]);
        given.Exclude(ReBulk, Dimensional);
        if (given.Number(ReTau) is { } reTau)
            return Flow.PressureDriven(
                ChannelGap,
                1 / OptionValues.Positive(reTau, ReTau.Name),
                wallSpeed: 0,
                dpdx: -1
            );
        if (given.Number(ReBulk) is { } reBulk)
            return Flow.BulkDriven(
                ChannelGap,
                ChannelGap / OptionValues.Positive(reBulk, ReBulk.Name),
                wallSpeed: 0,
                bulkVelocity: 1
            );
        return null;
    }

    private static Flow FromDimensions(OptionValues given)
    {
        given.Exclude(Bulk, Dpdx, Stress);
        double gap = OptionValues.Positive(OptionValues.Number(given.Required(Gap), Gap.Name), Gap.Name);
        double nu = OptionValues.Positive(OptionValues.Number(given.Required(Nu), Nu.Name), Nu.Name);
        double? speed = given.Number(WallSpeed);
        double? dpdx = given.Number(Dpdx);
        double? bulk = given.Number(Bulk);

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

    public static Wall WallOfStress(OptionValues given)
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
