namespace CouetteValidation.Harness;

/// <summary>U⁺ as the smaller of y⁺ and the logarithmic law. It gives a scale, and never a result.</summary>
internal static class LawOfTheWall
{
    private const double Kappa = 0.41;
    private const double Intercept = 5.2;
    private const double LawsMeet = 11;

    public static double UPlus(double yPlus) => yPlus < LawsMeet ? yPlus : Log(yPlus) / Kappa + Intercept;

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
