namespace CouetteValidation.Cli.Commands;

/// <summary>The options that give the conditions of one flow.</summary>
internal static class FlowOptions
{
    /// <summary>It is not among <see cref="All"/>, whose place it takes.</summary>
    public static Option<string> Case =>
        NewOption
            .Text("--case", "ID", "Use a built-in case from any suite instead of the conditions below.")
            .Offering(() => Enum.GetValues<Suite>().SelectMany(CaseSet.BuiltIn).Select(c => c.Id).Distinct())
            .Under(HelpGroup.Flow);

    public static Option<double?> WallSpeed => ConditionOption.Of(Condition.WallSpeed);

    public static Option<double?> Bulk =>
        NewOption
            .Number("--bulk-velocity", "U", "Impose the bulk velocity Uavg instead of --dpdx.")
            .Under(HelpGroup.Flow);

    public static Option<double?> Stress =>
        NewOption
            .Number(
                "--wall-stress",
                "TAU",
                "Impose the kinematic wall stress ν dU/dy instead of --wall-speed or --dpdx."
            )
            .Under(HelpGroup.Flow);

    public static Option<Wall?> StressWall =>
        NewOption
            .Parsed<Wall?>("--stress-wall", "1|2", "The wall at which --wall-stress applies. Default: 1.", text =>
                ParseWall(text)
            )
            .Offering(() => ["1", "2"])
            .Under(HelpGroup.Flow);

    public static Option<double?> ReTau =>
        NewOption
            .Positive(
                "--re-tau",
                "R",
                "The friction Reynolds number of a channel or a pipe. It sets H = 2, Uτ = 1 and ν = 1/R."
            )
            .Under(HelpGroup.Flow);

    public static Option<double?> ReBulk =>
        NewOption
            .Positive(
                "--re-bulk",
                "R",
                "The bulk Reynolds number Uavg H/ν of a channel or a pipe. It sets H = 2 and Uavg = 1."
            )
            .Under(HelpGroup.Flow);

    public static Option[] All => [.. OfPlane, .. OfDuct];

    public static Option[] OfPlane => [.. Dimensional, ReTau, ReBulk];

    public static Option[] OfDuct => [.. Condition.OfDuct.Select(ConditionOption.Of)];

    private static IEnumerable<Condition> Conditions => Condition.OfFlow.OrderBy(condition => !condition.IsRequired);

    private static Option[] Dimensional => [.. Conditions.Select(ConditionOption.Of), Bulk, Stress, StressWall];

    public static bool IsOfDuct(string option) => OfDuct.Named(option) is not null;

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
            "pipe" or "diameter" or "radius" => "For a pipe, give --geometry pipe, and its diameter as --gap.",
            "ro" or "omega" or "ω" or "angularvelocity" or "rotationnumber" =>
                "Give the rotation number Ro = Ω H/Uavg as --rotation.",
            "roughness" => "Wall roughness is not modelled: every wall is smooth.",
            "pr" or "prandtlnumber" => "Give the Prandtl number as --prandtl.",
            "prt" or "prandtlt" or "turbulentprandtl" =>
                "The turbulent Prandtl number is a coefficient of the heat closure: write --set prandtl-t=VALUE.",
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
        RefuseRivals(given);
        bool isChannel = given.Has(ReTau) || given.Has(ReBulk);
        foreach (
            Option<double?> required in Conditions
                .Where(each => each.IsRequired && !isChannel)
                .Select(ConditionOption.Of)
        )
            _ = given.Value(required) ?? throw given.Lacks(required);

        Flow flow = Input(given).ToFlow();
        CheckDrive(given, drive, varied: null);
        return flow;
    }

    /// <summary>The conditions that are given beside one that a sweep varies, if it varies one.</summary>
    public static RunInput Beside(Option? varied, ParseResult given)
    {
        RefuseRivals(given);
        return Input(given, hasStress: given.Has(Stress) || varied?.Name == Stress.Name);
    }

    /// <summary>Refuses a --drive that the conditions contradict.</summary>
    public static void CheckDrive(ParseResult given, Driving? drive, Option? varied)
    {
        bool IsStated(Option option) => given.Has(option) || option.Name == varied?.Name;
        Driving implied = IsStated(Bulk) || IsStated(ReBulk) ? Driving.Bulk : Driving.Pressure;
        if (drive is not null && drive != implied)
            throw new InputException(
                "--drive bulk goes with --bulk-velocity, and --drive pressure with --dpdx. Give the one that you mean."
            );
    }

    /// <summary>Null without --case. The inputs' set-up must have that option's value as its only case.</summary>
    public static ReferenceCase? ChosenCase(ParseResult given, RunInputs inputs, bool withProfiles)
    {
        if (given.Text(Case) is not { } id)
            return null;

        // With another condition, the case's name and measurements would stand beside a different flow.
        if (Array.Find(All, given.Has) is { } condition)
            throw new InputException(
                $"--case gives every condition, so {condition.Name} does not go with it. Leave it out, or give all the "
                    + "conditions yourself: `couette cases` lists those of each case."
            );
        if (inputs.Cases(withProfiles) is [ReferenceCase only])
            return only;
        throw new InputException(
            $"--case is '{id}': give one case, such as 3. For several, use `couette validate --only`."
        );
    }

    public static RunInput Input(ParseResult given) => Input(given, given.Has(Stress));

    private static RunInput Input(ParseResult given, bool hasStress)
    {
        var input = new RunInput();
        if (given.Value(ReTau) is { } reTau)
            input = RunInput.AtReTau(reTau);
        if (given.Value(ReBulk) is { } reBulk)
            input = RunInput.AtReBulk(reBulk);
        foreach (
            Condition condition in Conditions
                .Concat(Condition.OfDuct)
                .Where(each => given.Has(ConditionOption.Of(each)))
        )
            input = input.With(condition, given.Value(ConditionOption.Of(condition)));
        return HeatOptions.Added(given, input) with
        {
            BulkVelocity = given.Value(Bulk) ?? input.BulkVelocity,
            WallStress = given.Value(Stress),
            StressWall = WallOfStress(given, hasStress),
        };
    }

    private static void RefuseRivals(ParseResult given)
    {
        given.Exclude(ReTau, [ReBulk, .. Dimensional]);
        given.Exclude(ReBulk, Dimensional);
        given.Exclude(Bulk, ConditionOption.Of(Condition.Dpdx), Stress);
    }

    private static Wall WallOfStress(ParseResult given, bool hasStress)
    {
        if (given.Has(StressWall) && !hasStress)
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
