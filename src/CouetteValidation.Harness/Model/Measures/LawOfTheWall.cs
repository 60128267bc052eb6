namespace CouetteValidation.Harness;

/// <summary>U⁺ as the smaller of y⁺ and the logarithmic law. It gives a scale, and never a result.</summary>
internal static class LawOfTheWall
{
    private const double Kappa = 0.41;
    private const double Intercept = 5.2;
    private const double LawsMeet = 11;

    public static double UPlus(double yPlus) => yPlus < LawsMeet ? yPlus : Log(yPlus) / Kappa + Intercept;

    /// <summary>θ⁺ of a passive scalar, by Kader's blend of conduction and a logarithmic law.</summary>
    public static double ThetaPlus(double yPlus, double prandtl)
    {
        const double LogSlope = 2.12;
        double intercept = Pow(3.85 * Cbrt(prandtl) - 1.3, 2) + LogSlope * Log(prandtl);
        double blend = 0.01 * Pow(prandtl * yPlus, 4) / (1 + 5 * Pow(prandtl, 3) * yPlus);
        return prandtl * yPlus * Exp(-blend) + (LogSlope * Log(1 + yPlus) + intercept) * Exp(-1 / blend);
    }

    /// <summary>Solves y⁺ U⁺ = U y/ν.</summary>
    public static double YPlusOf(WallPoint point, double nu)
    {
        const int Steps = 10;
        double reynolds = Abs(point.Speed) * point.Distance / nu;
        double yPlus = Sqrt(reynolds);
        for (int step = 0; step < Steps && yPlus > LawsMeet; step++)
            yPlus = reynolds / UPlus(yPlus);
        return yPlus;
    }
}
