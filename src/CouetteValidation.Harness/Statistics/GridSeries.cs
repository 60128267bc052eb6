using MathNet.Numerics.RootFinding;

namespace CouetteValidation.Harness;

/// <summary>One result of any code, on three grids.</summary>
public sealed class GridSeries
{
    private const int Grids = 3;

    // Sizes closer than this are one grid, printed twice.
    private const double LeastRatio = 1 + 1e-6;

    private const double RoundOff = 1e-9;
    private const double SafetyFactor = 1.25;

    // The equation for the order is 0/0 at zero.
    private const double LowestOrder = 1e-6;

    // No scheme converges faster. A higher observed order means that the two finest values agree by chance.
    private const double HighestOrder = 10;

    // A ratio to the power of the order must stay within a double, which ends near e⁷⁰⁹.
    private const double LargestExponent = 600;

    private const int MostBisections = 200;

    /// <summary>The grids may come in any order.</summary>
    /// <param name="sizes">The cell size of each grid, in any unit.</param>
    /// <param name="values">The result on each.</param>
    /// <exception cref="InputException">There are not three different grids, each with a finite result.</exception>
    public GridSeries(IReadOnlyList<double> sizes, IReadOnlyList<double> values)
    {
        if (sizes.Count != Grids || values.Count != Grids)
            throw new InputException(
                $"{Member("GridSeries.Sizes")} has {sizes.Count} numbers and {Member("GridSeries.Values")} has "
                    + $"{values.Count}. Give three of each, one for each grid."
            );
        for (int i = 0; i < Grids; i++)
        {
            Require.Positive(sizes[i], $"A size in {Member("GridSeries.Sizes")}");
            Require.Finite(values[i], $"A number in {Member("GridSeries.Values")}");
        }

        int[] finestFirst = [.. Enumerable.Range(0, Grids).OrderBy(i => sizes[i])];
        Sizes = [.. finestFirst.Select(i => sizes[i])];
        Values = [.. finestFirst.Select(i => values[i])];
        if (Min(R21, R32) < LeastRatio)
            throw new InputException(
                $"Two of the {Member("GridSeries.Sizes")} are the same. Give three different grids, "
                    + $"best with ratios above 1.3."
            );
    }

    /// <summary>The cell sizes, finest first.</summary>
    public IReadOnlyList<double> Sizes { get; }

    /// <summary>The result at each of those sizes.</summary>
    public IReadOnlyList<double> Values { get; }

    // Celik's symbols: grid 1 is the finest, r is a ratio of sizes and ε a difference of values.
    private double R21 => Sizes[1] / Sizes[0];

    private double R32 => Sizes[2] / Sizes[1];

    private double E21 => Values[1] - Values[0];

    private double E32 => Values[2] - Values[1];

    private bool Oscillates => E32 * Sign(E21) < 0;

    /// <summary>The observed order, the extrapolated value and the error band, as far as the series has them.</summary>
    public GridConvergenceIndex ConvergenceIndex()
    {
        double finest = Values[0];
        double noise = RoundOff * Abs(finest);
        if (Abs(E21) <= noise && Abs(E32) <= noise)
            return new GridConvergenceIndex(GridVerdict.Converged, finest)
            {
                Extrapolated = finest,
                Band = SafetyFactor * Abs(E21),
            };
        if (Abs(E21) <= noise)
            return new GridConvergenceIndex(GridVerdict.Monotonic, finest);
        if (Diverges())
            return new GridConvergenceIndex(GridVerdict.Divergent, finest);

        GridVerdict verdict = Oscillates ? GridVerdict.Oscillatory : GridVerdict.Monotonic;
        if (ObservedOrder() is not { } order)
            return new GridConvergenceIndex(verdict, finest);
        double gain = Pow(R21, order) - 1;
        return new GridConvergenceIndex(verdict, finest)
        {
            Order = order,
            Extrapolated = finest - E21 / gain,
            Band = SafetyFactor * Abs(E21) / gain,
        };
    }

    /// <summary>True if the values move one way, and no more slowly than the logarithm of the size.</summary>
    private bool Diverges()
    {
        if (Oscillates)
            return false;
        bool keepsPace = Abs(E21) * Log(R32) >= Abs(E32) * Log(R21) * (1 - RoundOff);
        return keepsPace || OrderResidual(LowestOrder) >= 0;
    }

    /// <summary>Null for an oscillation that does not shrink, and for an order too high to believe.</summary>
    private double? ObservedOrder()
    {
        double highest = Min(HighestOrder, LargestExponent / Log(Max(R21, R32)));
        if (OrderResidual(LowestOrder) >= 0 || OrderResidual(highest) <= 0)
            return null;
        return Bisection.FindRoot(OrderResidual, LowestOrder, highest, RoundOff, MostBisections);
    }

    /// <summary>p ln r21 = ln |ε32/ε21| + ln [(r21ᵖ − s)/(r32ᵖ − s)], where s is the sign of ε32/ε21.</summary>
    private double OrderResidual(double p)
    {
        int s = Oscillates ? -1 : 1;
        return p * Log(R21) - Log(Abs(E32 / E21)) - Log((Pow(R21, p) - s) / (Pow(R32, p) - s));
    }
}
