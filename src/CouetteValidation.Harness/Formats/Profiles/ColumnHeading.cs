using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>What a heading says about its column. <see cref="HeadingParser"/> makes one.</summary>
internal sealed partial record ColumnHeading
{
    /// <summary>The quantity's name, squashed, without its unit, scale or function.</summary>
    public string Name { get; init; } = "";

    /// <summary>The unit, spelled as in mm/s if it is metric.</summary>
    public string? Unit { get; init; }

    /// <summary>What the quantity is divided by: the H of y/H.</summary>
    public string? Divisor { get; init; }

    public bool IsInWallUnits { get; init; }

    /// <summary>
    /// True if the heading says that the values are scaled, but not by what: y*, normalised velocity.
    /// </summary>
    public bool IsScaledSomehow { get; init; }

    /// <summary>The power of ten by which the values were multiplied: 3 in y*1000.</summary>
    public int Decades { get; init; }

    /// <summary>The base, if the column holds the quantity's logarithm.</summary>
    public double? LogBase { get; init; }

    public bool IsMagnitude { get; init; }

    /// <summary>True for a distance that is taken from another: 1 − y/h.</summary>
    public bool IsFromOtherEnd { get; init; }

    /// <summary>True for a fluctuation: u'.</summary>
    public bool IsPrimed { get; init; }

    /// <summary>Why the column cannot be turned back into the quantity. It completes "The column ...".</summary>
    public string? Objection { get; init; }

    /// <summary>True if the values are the quantity itself, in some unit.</summary>
    public bool IsDirect => Objection is null && LogBase is null && !IsFromOtherEnd && !IsScaledSomehow;

    public bool IsWallNormal => WallNormalName().IsMatch(Name) && !IsInWallUnits && !IsPrimed;

    /// <summary>True for a position that is y only if no column has a better claim.</summary>
    public bool IsOtherPosition => (IsCoordinate || WallNormalName().IsMatch(Name)) && !IsWallNormal;

    /// <summary>True for x, y or z of a mesh.</summary>
    public bool IsCoordinate => CoordinateName().IsMatch(Name);

    /// <summary>True for the distance along a sampling line, which starts wherever the line does.</summary>
    public bool IsArcLength => Name is "arclength" or "curvelength";

    public bool IsVelocity => VelocityName().IsMatch(Name) && !IsOtherQuantity;

    /// <summary>True for a component that by custom lies across the flow.</summary>
    public bool IsCrossFlow => CrossFlowName().IsMatch(Name);

    public bool IsCounter => CounterName().IsMatch(Name);

    public bool IsTime => TimeName().IsMatch(Name);

    /// <summary>True for a quantity that is known not to be the mean velocity.</summary>
    public bool IsOtherQuantity => IsPrimed || OtherQuantityName().IsMatch(Name);

    [GeneratedRegex(
        "^(y(m|mm|cm|h|2h|d|delta|coordinate|coord|position)?|position|distance|walldistance|height"
            + "|(centroid|position|coordinate)y)$"
    )]
    private static partial Regex WallNormalName();

    [GeneratedRegex("^(points[012xyz]|[xyzr](m|mm|coordinate)?|(centroid|position|coordinate)[xyz])$")]
    private static partial Regex CoordinateName();

    [GeneratedRegex(
        "^(mean(of)?)?((u|umean|uavg|ubar|vel|velocity|spfu)[xyzijk012]?|[vw]|(x|y|z|axial|streamwise)velocity"
            + "|velocity[uvw]|u(ms|mms|cms|u[a-z]{1,4})|speed)$"
    )]
    private static partial Regex VelocityName();

    [GeneratedRegex("^(mean(of)?)?([vw]|(u|umean|velocity)[yzjkvw]|[yz]velocity)$")]
    private static partial Regex CrossFlowName();

    [GeneratedRegex("^([ijkn]|[ij]y|no|nr|num|number|idx|index|(row|node|cell|point)?(id|number|index)?|unnamed0)$")]
    private static partial Regex CounterName();

    [GeneratedRegex("^(t|(flow|physical|solution)?time|timestep|step|iter|iterations?)$")]
    private static partial Regex TimeName();

    [GeneratedRegex(
        "rms|variance|stde?v|deviation|fluct|prime|stress|defect|deficit|error|residual|pressure|temperature"
            + "|viscosity|vorticity|dissipation|kinetic|intensity|squared|velocitygradient"
            + "|^(p|pmean|prgh|k|tke|eps|epsilon|omega|nut|nutilda|mut|t|rho|density|cf|cp|tau(w|xy)?"
            + "|r?[uvw]{2}|u(std|var|err|sd)|(std|var|sigma|grad)u|d(u|umean)(dy)?)$"
    )]
    private static partial Regex OtherQuantityName();
}
