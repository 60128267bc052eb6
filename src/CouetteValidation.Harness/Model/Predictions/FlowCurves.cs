namespace CouetteValidation.Harness;

/// <summary>One of a closure's own variables across the gap.</summary>
internal sealed record FieldCurve(Field Field, Curve Curve);

/// <summary>The curves of one flow, whether solved, read or measured, and what puts them into wall units.</summary>
/// <param name="Conditions">Those of the flow.</param>
/// <param name="Values">Its friction velocities, and whatever else is known, such as its landmarks.</param>
internal sealed record FlowCurves(FlowConditions Conditions, Readings Values)
{
    // A closure's statistics may throw, and that must stop only what needs them.
    private Lazy<ProfileSet> profiles = new(ProfileSet.None);

    /// <summary>U and whatever statistics there are.</summary>
    public ProfileSet Profiles
    {
        get => profiles.Value;
        init
        {
            profiles = new Lazy<ProfileSet>(value);
            Velocity = value[ProfileQuantity.U];
        }
    }

    /// <summary>U alone, which needs no statistics.</summary>
    public Curve? Velocity { get; private init; }

    /// <summary>νt. Like the stresses and the fields, only a solved flow has it.</summary>
    public Curve? EddyViscosity { get; init; }

    /// <summary>Prt of a solved flow with heat transfer, with NaN where it is undefined.</summary>
    public Curve? TurbulentPrandtl { get; private init; }

    /// <summary>The local ν of a solved flow. Null unless its properties vary.</summary>
    public Curve? Viscosity { get; private init; }

    /// <summary>The total stress τ, at the points of the other curves.</summary>
    public Curve? Stress { get; private init; }

    /// <summary>The same from wall to wall, where wall functions keep the other curves off the walls.</summary>
    public Curve? StressToWalls { get; private init; }

    public IReadOnlyList<FieldCurve> Fields { get; private init; } = [];

    /// <summary>That of its own wall 1. Null if the stress there is unknown or zero.</summary>
    public WallScale? Scale => WallScale.Of(Conditions.Gap, Conditions.Nu, Values[Observables.FrictionAt(Wall.Lower)]);

    public static FlowCurves Of(Solution solution)
    {
        Profile profile = solution.Profile;
        return new FlowCurves(FlowConditions.Of(solution), FrictionOf(FlowState.Of(solution)))
        {
            profiles = new Lazy<ProfileSet>(() => ProfileSet.Of(solution)),
            Velocity = Curve.Of(solution),
            EddyViscosity = Curve.Of(solution, profile.EddyViscosity),
            TurbulentPrandtl = profile.TurbulentPrandtl is { } prandtl ? Curve.Of(solution, prandtl) : null,
            Viscosity = ViscosityOf(solution),
            Stress = Curve.Of(solution, profile.Stress),
            StressToWalls = new Curve(profile.Y, profile.Stress),
            Fields = [.. profile.Fields.Select(each => new FieldCurve(each.Field, Curve.Of(solution, each.Values)))],
        };
    }

    /// <summary>At some of its points, without keeping the solution alive. They are fit only to be drawn.</summary>
    public static FlowCurves Thinned(Solution solution, int mostPoints)
    {
        FlowCurves thinned = Of(solution.Thinned(mostPoints));
        try
        {
            // Once it has run, the Lazy lets go of the solution.
            _ = thinned.Profiles;
        }
        catch (InputException)
        {
            // The Lazy throws it again at whatever draws the statistics.
        }

        return thinned;
    }

    /// <summary>A case's measurements, over the whole gap.</summary>
    public static FlowCurves Of(ReferenceCase c) =>
        new(c.Conditions, c.Measurements.With(Observables.Utau1, c.FrictionVelocity))
        {
            Profiles = c.Profile?.OverWholeGap(c) ?? ProfileSet.None,
        };

    public static Readings FrictionOf(FlowState flow) =>
        Readings.Of(flow, each => Enum.GetValues<Wall>().Any(wall => each == Observables.FrictionAt(wall)));

    private static Curve? ViscosityOf(Solution solution)
    {
        if (solution.Flow.Heating is not { HasVariableProperties: true } heating)
            return null;
        double exponent = heating.ViscosityExponent - heating.DensityExponent;
        return Curve.Of(solution, [.. solution.Profile.Temperature!.Select(t => solution.Flow.Nu * Pow(t, exponent))]);
    }

    public FlowCurves WithLandmarks(Readings landmarks) =>
        this with
        {
            Values = Readings.From(each => Values[each] ?? landmarks[each]),
        };
}
