namespace CouetteValidation.Harness;

/// <summary>
/// The temperature that conduction alone would give, for a unit slope at wall 1: ∫ F dy, where F is the total heat flux
/// over wall 1's. Near either wall, a profile is a straight line against it.
/// </summary>
internal static class Conduction
{
    /// <param name="thermal">It gives F.</param>
    /// <param name="velocity">From wall to wall. The result is at its points.</param>
    /// <param name="zeroOfFlux">With a uniform source: the y where no heat flows.</param>
    public static Curve Of(ThermalCondition thermal, Curve velocity, double zeroOfFlux) =>
        thermal switch
        {
            ThermalCondition.Flux => WithUniformFlux(velocity),
            ThermalCondition.Source => new(velocity.Y, [.. velocity.Y.Select(y => y - y * y / (2 * zeroOfFlux))]),
            _ => new(velocity.Y, velocity.Y),
        };

    // F = 1 − 2 Q(y)/Q(H), with U straight between the points.
    private static Curve WithUniformFlux(Curve velocity)
    {
        IReadOnlyList<double> y = velocity.Y;
        IReadOnlyList<double> u = velocity.Values;
        double flowRate = velocity.Mean * y[^1];
        double[] values = new double[y.Count];
        double rateBelow = 0;
        for (int i = 1; i < y.Count; i++)
        {
            double width = y[i] - y[i - 1];
            double meanRate = rateBelow + width * (2 * u[i - 1] + u[i]) / 6;
            values[i] = values[i - 1] + width * (1 - 2 * meanRate / flowRate);
            rateBelow += width * (u[i - 1] + u[i]) / 2;
        }

        return new Curve(y, values);
    }
}
