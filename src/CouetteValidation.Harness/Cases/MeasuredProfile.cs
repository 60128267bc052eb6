namespace CouetteValidation.Harness;

/// <summary>Measured velocities in a case's frame. Doubtful points are drawn but count in no error.</summary>
internal sealed record MeasuredProfile(Curve Points, Curve Doubtful)
{
    /// <summary>Computed less measured at each point, in m/s.</summary>
    public double[] Errors(Curve computed) => [.. Points.Points().Select(point => computed.At(point.Y) - point.U)];
}
