namespace CouetteValidation.Harness;

/// <summary>A point as one wall sees it, in SI, with the most that printing can have changed each coordinate.</summary>
/// <param name="Distance">From the wall, above zero.</param>
/// <param name="Speed">Relative to the wall.</param>
/// <param name="DistanceError">The rounding of the distance.</param>
/// <param name="SpeedError">The rounding of the speed.</param>
internal sealed record WallPoint(double Distance, double Speed, double DistanceError, double SpeedError)
{
    /// <summary>The wall itself, which has no slope.</summary>
    public static WallPoint OnWall { get; } = new(Distance: 0, Speed: 0, DistanceError: 0, SpeedError: 0);

    /// <summary>Of the chord from the wall.</summary>
    public double Slope => Speed / Distance;

    public double SlopeError =>
        Distance > DistanceError
            ? (SpeedError + Abs(Slope) * DistanceError) / (Distance - DistanceError)
            : double.PositiveInfinity;
}
