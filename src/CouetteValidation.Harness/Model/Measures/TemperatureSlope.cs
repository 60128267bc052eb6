namespace CouetteValidation.Harness;

/// <summary>A temperature as one wall sees it.</summary>
/// <param name="Seen">Its distance from the wall and the rounding of that.</param>
/// <param name="Conducted">The value of <see cref="Conduction"/> there.</param>
/// <param name="Value">The temperature or, if the conductivity varies, its integral over the temperature.</param>
/// <param name="Rounding">The most that printing can have changed the value.</param>
/// <param name="Mixing">About αt/α there.</param>
internal sealed record TemperaturePoint(WallPoint Seen, double Conducted, double Value, double Rounding, double Mixing)
{
    public double Distance => Seen.Distance;
}

/// <summary>
/// The slope of a temperature against <see cref="Conduction"/>, from two points in one wall's conductive sublayer.
/// Unlike a wall's speed, its temperature need not be known, and is then extrapolated.
/// </summary>
internal sealed class TemperatureSlope
{
    private const string Crooked =
        "the temperatures in the conductive sublayer do not lie on one curve from the wall. "
        + "Check the wall's position and temperature, and export the mesh's own points.";

    // Beyond this bias, a point says nothing of the slope.
    private const double EdgeOfSublayer = 0.04;

    private readonly TemperaturePoint origin;

    /// <param name="points">At rising distances, from the wall's own if there is one. Only a few are read.</param>
    /// <param name="isMisplaced">True if the velocities show that the points are not where they seem to be.</param>
    public TemperatureSlope(IEnumerable<TemperaturePoint> points, bool isMisplaced)
    {
        origin = points.First();
        TemperaturePoint[] inside = [.. points.Skip(1).TakeWhile(point => Bias(point) <= EdgeOfSublayer)];
        Slope = isMisplaced ? Estimate.Withheld(Crooked) : Read(inside);
        WallValue = origin.Distance == 0 ? origin.Value : origin.Value - Slope.Value * origin.Conducted;
    }

    public Estimate Slope { get; }

    /// <summary>How far a slope that is given may be off, as a share of it.</summary>
    public double Error { get; private set; }

    /// <summary>Null if there is neither a point on the wall nor a slope.</summary>
    public double? WallValue { get; }

    private Estimate Read(TemperaturePoint[] inside)
    {
        const double FurtherOut = 1.5;
        TemperaturePoint[] near = Array.FindAll(inside, point => Bias(point) <= Estimate.Tolerance);
        if (near.Length == 0)
            return Estimate.Withheld(TooFarOut());

        // The nearest point is the least bent by turbulence, but the one that rounding harms most.
        TemperaturePoint best = near.MinBy(ErrorAt)!;
        if (ErrorAt(best) > Estimate.Tolerance)
            return Estimate.Withheld(
                "y and the temperature have too few digits near the wall to give its slope within 1 %. "
                    + "Print more digits."
            );
        if (Array.Find(inside, point => point.Distance >= FurtherOut * best.Distance) is { } next)
        {
            double allowed = Estimate.Tolerance + 2 * (ErrorAt(best) + ErrorAt(next));
            if (Abs(SlopeTo(next) / SlopeTo(best) - 1) > allowed)
                return Estimate.Withheld(Crooked);
        }

        Error = ErrorAt(best);
        return new Estimate(SlopeTo(best));
    }

    private string TooFarOut() =>
        origin.Distance == 0
            ? "the first point lies outside the conductive sublayer, so the slope does not give the heat flux within "
                + "1 %. Refine the mesh at the wall, or give θ⁺ as your code has it."
            : "there is no row on the wall, and fewer than two points lie in the conductive sublayer. "
                + "Add the wall's temperature, or give θ⁺ as your code has it.";

    private double SlopeTo(TemperaturePoint point) =>
        (point.Value - origin.Value) / (point.Conducted - origin.Conducted);

    // The mean of αt/α between the two points, where it grows as the cube of the distance.
    private double Bias(TemperaturePoint point) =>
        (point.Mixing * point.Distance - origin.Mixing * origin.Distance) / 4 / (point.Distance - origin.Distance);

    private double ErrorAt(TemperaturePoint point)
    {
        double ofValues = (point.Rounding + origin.Rounding) / Abs(point.Value - origin.Value);
        double ofDistances =
            (point.Seen.DistanceError + origin.Seen.DistanceError) / (point.Distance - origin.Distance);
        double error = ofValues + ofDistances + Bias(point);
        return double.IsFinite(error + SlopeTo(point)) ? error : double.PositiveInfinity;
    }
}
