namespace CouetteValidation.Harness;

/// <summary>Cells that grow geometrically from each wall to mid-gap.</summary>
/// <param name="Cells">Across the whole gap: an even number.</param>
/// <param name="Expansion">The middle cell's height over the first's.</param>
internal sealed record GapMesh(int Cells, double Expansion)
{
    // These two keep a resolved mesh within 0.2 % of the converged answer on the built-in cases.
    private const int FewestResolvedPerHalf = 100;
    private const double LargestGrowth = 1.09;

    // With wall functions, these limits come before the first y⁺.
    private const int FewestEqualPerHalf = 3;
    private const int MostEqualPerHalf = 250;

    private const int Bisections = 50;

    /// <param name="model">Sets the first y⁺.</param>
    /// <param name="reTau">Half the gap, in wall units.</param>
    public static GapMesh For(StockModel model, double reTau)
    {
        double halfInFirstCells = reTau / (2 * model.FirstYPlus);
        if (model.HasWallFunctions)
            return new GapMesh(2 * (int)Clamp(Floor(halfInFirstCells), FewestEqualPerHalf, MostEqualPerHalf), 1);

        double needed = Log(1 + halfInFirstCells * (LargestGrowth - 1)) / Log(LargestGrowth);
        int perHalf = model.Refinement * Max(FewestResolvedPerHalf, (int)Ceiling(needed));
        return new GapMesh(2 * perHalf, Pow(Growth(perHalf, halfInFirstCells), perHalf - 1));
    }

    /// <summary>The r of 1 + r + … + r^(n − 1) = total, or 1 if equal cells are fine enough.</summary>
    private static double Growth(int cells, double total)
    {
        if (total <= cells)
            return 1;
        double low = 1;
        double high = LargestGrowth;
        for (int step = 0; step < Bisections; step++)
        {
            double growth = (low + high) / 2;
            if (Pow(growth, cells) - 1 < total * (growth - 1))
                low = growth;
            else
                high = growth;
        }

        return high;
    }
}
