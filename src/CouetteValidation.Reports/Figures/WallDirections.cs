namespace CouetteValidation.Reports.Figures;

/// <summary>
/// The direction, as 1 or −1 along x, in which a case's flow drags each wall. Every curve of the case is drawn
/// with these, so the reference rises along the law of the wall, and a flow that drags the wall the other way has a
/// negative u⁺.
/// </summary>
internal sealed record WallDirections(int Lower, int Upper)
{
    public const string Convention =
        "u⁺ is the velocity relative to the wall, and is positive in the direction of the case's stress on that wall.";

    public int this[Wall wall] => wall == Wall.Lower ? Lower : Upper;

    public static WallDirections Of(ReferenceCase c, Curve velocity) =>
        Of(StressSign.Measured(c), velocity, c.Conditions);

    /// <summary>The type decides at wall 2 if it is known, since a closure may get that stress's sign wrong.</summary>
    public static WallDirections Of(FlowType? type, Curve? velocity, FlowConditions flow)
    {
        double[] inside = [.. velocity?.Points().Where(p => p.Y > 0 && p.Y < flow.Gap).Select(p => p.Value) ?? []];
        int lower = inside.FirstOrDefault() < 0 ? -1 : 1;
        if (type is not null)
            return new WallDirections(lower, -lower * StressSign.Factor(type));
        return new WallDirections(lower, inside.LastOrDefault() < flow.WallSpeed ? -1 : 1);
    }
}
