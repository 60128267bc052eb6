namespace CouetteValidation.Harness;

/// <summary>A case's measurements and type, with what it lacked taken from its profile.</summary>
internal sealed record SuppliedMeasurements(Readings Values, FlowType? Type);

/// <summary>One term of a simulation's budget, under the name that a closure gives it.</summary>
internal sealed record TermCurve(string Name, Curve Curve);

/// <summary>What was measured across the gap, in a case's frame.</summary>
/// <param name="Points">The velocities. Null where only the temperature was published.</param>
/// <param name="Doubtful">Velocities that are drawn but count in no error.</param>
internal sealed record MeasuredProfile(Curve? Points, Curve Doubtful)
{
    // A half profile ends this near to mid-gap, as a fraction of the gap.
    private const double NearMidGap = 0.02;

    /// <summary>
    /// k, the stresses, ε and θ, as far as they were measured. Like the velocities, they may cover half the gap.
    /// </summary>
    public ProfileSet Statistics { get; init; } = ProfileSet.None;

    /// <summary>U′, where a simulation published it.</summary>
    public Curve? Shear { get; init; }

    /// <summary>The terms of k's equation, at the same points. Empty unless a simulation published them all.</summary>
    public IReadOnlyList<TermCurve> EnergyBudget { get; init; } = [];

    /// <summary>Null unless the profile was asked to supply its case's values.</summary>
    public SuppliedMeasurements? Supplied { get; init; }

    /// <summary>False for a published file, and for one that a case file names.</summary>
    public bool IsNamedAfterCase { get; init; }

    /// <summary>What was left out of a user's file, and why.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <summary>The case with this profile, and with whatever that supplies.</summary>
    public ReferenceCase AddTo(ReferenceCase c) =>
        c with
        {
            Profile = this,
            Measurements = Supplied?.Values ?? c.Measurements,
            Type = c.Type ?? Supplied?.Type,
        };

    /// <summary>Computed minus measured at each point that no wall function hides, in m/s.</summary>
    public double[] Errors(Curve computed) =>
        [.. PointsShownBy(computed).Select(point => computed.At(point.Y) - point.Value)];

    public IEnumerable<CurvePoint> PointsShownBy(Curve computed) =>
        Points?.Points().Where(point => !computed.IsHiddenAt(point.Y)) ?? [];

    /// <summary>U and the statistics, each mirrored if it covers wall 1's half of a symmetric flow.</summary>
    public ProfileSet OverWholeGap(ReferenceCase c)
    {
        ProfileSet all = Statistics.With(ProfileQuantity.U, Points);
        bool isSymmetric = c.Family is FlowFamily.Channel or FlowFamily.Couette && !c.Conditions.HasUnlikeWalls;
        return isSymmetric ? ProfileSet.From(quantity => Mirrored(all[quantity], quantity, c)) : all;
    }

    private static Curve? Mirrored(Curve? half, ProfileQuantity quantity, ReferenceCase c)
    {
        if (half is null || Abs(half.Y[^1] / c.Gap - 0.5) > NearMidGap)
            return half;
        if (ImageOf(half, quantity, c) is not { } imageOf)
            return half;
        IEnumerable<CurvePoint> image = half.Points()
            .Where(point => c.Gap - point.Y > half.Y[^1])
            .Select(point => new CurvePoint(c.Gap - point.Y, imageOf(point.Value)));
        return Curve.Sorted(half.Points().Concat(image));
    }

    /// <summary>Gives the value at H − y from that at y. Null if one half does not fix the other.</summary>
    private static Func<double, double>? ImageOf(Curve half, ProfileQuantity quantity, ReferenceCase c)
    {
        if (quantity != ProfileQuantity.Theta)
            return value => quantity.Mirrored(value, c.WallSpeed);
        if (c.Heating?.Thermal == ThermalCondition.Difference)
        {
            // Between two wall temperatures, θ keeps rising: it is antisymmetric about its value at mid-gap.
            double middle = half.At(c.Gap / 2);
            return value => 2 * middle - value;
        }

        // A uniform flux is carried off where the fluid moves, which is not the same at two walls of different speeds.
        bool isSymmetric = c.WallSpeed == 0 || c.Heating?.Thermal == ThermalCondition.Source;
        return isSymmetric ? value => value : null;
    }
}
