namespace CouetteValidation.Harness;

/// <summary>A profile's velocity in the frame of its flow, which is what its temperature is read against.</summary>
/// <param name="Flow">The conditions.</param>
/// <param name="Whole">From wall to wall.</param>
/// <param name="Seen">The points between the walls, as each wall sees them.</param>
/// <param name="IsHalf">True if one half of it is the image of the other.</param>
internal sealed record PlacedVelocity(
    FlowConditions Flow,
    Curve Whole,
    WallPair<IReadOnlyList<WallPoint>> Seen,
    bool IsHalf
)
{
    /// <summary>What its slopes give of the wall stresses, if the properties are constant.</summary>
    public StressesFromSlopes Slopes { get; } = new(Seen, new(Flow.Nu, Flow.Nu), Flow.Gap, Flow.StressSlope);

    /// <summary>The y of a distance from a wall.</summary>
    public double PositionOf(double distance, Wall wall) => wall == Wall.Lower ? distance : Flow.Gap - distance;

    /// <summary>
    /// The same where the viscosity varies. The integral of μ dU from a wall has the shape that U has at a constant
    /// viscosity, and so stands in for it.
    /// </summary>
    public StressesFromSlopes SlopesWith(Func<double, PropertyRatios> propertiesAt)
    {
        double LengthAt(Wall wall) => propertiesAt(PositionOf(0, wall)).ViscousLength;
        List<WallPoint> Weighted(Wall wall)
        {
            double FluidityAt(double distance) => LengthAt(wall) / propertiesAt(PositionOf(distance, wall)).Viscosity;

            List<WallPoint> weighted = [];
            WallPoint before = WallPoint.OnWall;
            double integral = 0;
            foreach (WallPoint point in Seen[wall])
            {
                // At a given stress, U rises by the mean of 1/μ, which Simpson's rule takes.
                double middle = FluidityAt((before.Distance + point.Distance) / 2);
                double fluidity = (FluidityAt(before.Distance) + 4 * middle + FluidityAt(point.Distance)) / 6;
                integral += (point.Speed - before.Speed) / fluidity;
                weighted.Add(point with { Speed = integral, SpeedError = point.SpeedError / fluidity });
                before = point;
            }

            return weighted;
        }

        WallPair<double> nu = new(Flow.Nu, Flow.Nu * LengthAt(Wall.Upper));
        return new StressesFromSlopes(new(Weighted(Wall.Lower), Weighted(Wall.Upper)), nu, Flow.Gap, Flow.Dpdx);
    }
}
