namespace CouetteValidation.Harness;

/// <summary>
/// Checks that a closure's uu, vv and ww can be variances: none is negative, and they add up to 2k. Otherwise their
/// shares of 2k mean nothing, however near they come to a simulation's.
/// </summary>
internal static class NormalStresses
{
    /// <summary>Of 2k at the point. It lets rounded constants pass, such as 0.67 for 2/3.</summary>
    private const double SumTolerance = 0.01;

    /// <summary>Of the largest k. It lets the grid's error pass beside a wall, where all of them vanish.</summary>
    private const double Negligible = 1e-3;

    public static IReadOnlyList<ProfileQuantity> All { get; } =
    [ProfileQuantity.Uu, ProfileQuantity.Vv, ProfileQuantity.Ww];

    /// <summary>What is wrong with them, as in "vv is negative at y/H = 0.05". Null if nothing is.</summary>
    public static Phrase? FaultOf(Solution solution)
    {
        if (ProfileQuantity.K.Of(solution) is not { } k)
            return null;

        Phrase Place(int point) => $"at y/H = {SignificantDigits.Of(k.Y[point] / solution.Flow.Gap, 2)}";
        IEnumerable<int> points = Enumerable.Range(0, k.Y.Count);
        double negligible = Negligible * k.Values.Max(Abs);
        double[] sum = new double[k.Y.Count];
        foreach (ProfileQuantity stress in All)
        {
            IReadOnlyList<double> values = stress.Of(solution)!.Values;
            int lowest = points.MinBy(point => values[point]);
            if (values[lowest] < -negligible)
                return $"{stress} is negative {Place(lowest)}";
            foreach (int point in points)
                sum[point] += values[point];
        }

        double Excess(int point) => Abs(sum[point] - 2 * k.Values[point]) - SumTolerance * 2 * k.Values[point];
        int worst = points.MaxBy(Excess);
        if (Excess(worst) <= negligible)
            return null;
        double perK = sum[worst] / k.Values[worst];
        Phrase size = double.IsFinite(perK) ? Phrased($"{SignificantDigits.Of(perK, 3)} k, and not 2k,") : "not 2k";
        return $"uu + vv + ww is {size} {Place(worst)}";
    }
}
