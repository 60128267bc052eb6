namespace CouetteValidation.Tests.Support;

/// <summary>Pipes and rotating channels in any units, driven either way and in either direction.</summary>
internal static class RandomDucts
{
    /// <summary>Reτ from 100 to a million.</summary>
    public static Flow Pipe(Random random) => Duct(random, highestReTau: 1e6, wallPerArea: 4).In(FlowGeometry.Pipe);

    /// <summary>Reτ from 100 to 5,000, and Ro from −0.5 to 0.5.</summary>
    public static Flow Rotating(Random random) =>
        Duct(random, highestReTau: 5000, wallPerArea: 2).Rotating(random.NextDouble() - 0.5);

    private static Flow Duct(Random random, double highestReTau, double wallPerArea)
    {
        double Between(double low, double high) => low * Pow(high / low, random.NextDouble());

        double reTau = Between(100, highestReTau);
        double gap = Between(1e-3, 10);
        double uTau = Between(1e-2, 10);
        double nu = uTau * gap / 2 / reTau;
        int direction = random.Next(2) == 0 ? 1 : -1;
        double bulkByLogLaw = uTau * (2.5 * Log(reTau) + 2.5);
        return random.Next(2) == 0
            ? Flow.PressureDriven(gap, nu, 0, -direction * wallPerArea * uTau * uTau / gap)
            : Flow.BulkDriven(gap, nu, 0, direction * bulkByLogLaw);
    }
}
