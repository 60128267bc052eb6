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
    public StressesFromSlopes Slopes { get; } = new(Seen, new(Flow.Nu, Flow.Nu), Flow.Gap, Flow.Dpdx);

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
            double WeightAt(WallPoint point) =>
                propertiesAt(PositionOf(point.Distance, wall)).Viscosity / LengthAt(wall);

            List<WallPoint> weighted = [];
            WallPoint before = WallPoint.OnWall;
            double integral = 0;
            foreach (WallPoint point in Seen[wall])
            {
                integral += (point.Speed - before.Speed) * (WeightAt(point) + WeightAt(before)) / 2;
                weighted.Add(point with { Speed = integral, SpeedError = point.SpeedError * WeightAt(point) });
                before = point;
            }

            return weighted;
        }

        WallPair<double> nu = new(Flow.Nu, Flow.Nu * LengthAt(Wall.Upper));
        return new StressesFromSlopes(new(Weighted(Wall.Lower), Weighted(Wall.Upper)), nu, Flow.Gap, Flow.Dpdx);
    }
}
