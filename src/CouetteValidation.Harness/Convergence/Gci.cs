using MathNet.Numerics.RootFinding;

namespace CouetteValidation.Harness;

internal enum GridVerdict
{
    Converged,
    Monotonic,
    Oscillatory,
    Divergent,
}

/// <summary>The grid convergence index of three solutions (Celik et al. 2008).</summary>
/// <param name="Verdict">How the series behaves.</param>
/// <param name="Order">The observed order, if there is one.</param>
/// <param name="Extrapolated">The value on an infinitely fine grid.</param>
/// <param name="Band">The 95 % limit on the finest value, in its own units.</param>
/// <param name="Finest">That value.</param>
internal sealed record Gci(GridVerdict Verdict, double? Order, double? Extrapolated, double? Band, double Finest)
{
    private const double RoundOff = 1e-9;
    private const double SafetyFactor = 1.25;

    // No scheme converges faster. A higher observed order means that the two finest values agree by chance.
    private const double HighestOrder = 10;

    /// <summary>The index itself: the band as a fraction of the finest value.</summary>
    public double? Index =>
        Band == 0 ? 0
        : Finest != 0 ? Band / Abs(Finest)
        : null;

    /// <summary>The grids may come in any order.</summary>
    public static Gci Of(IReadOnlyList<double> sizes, IReadOnlyList<double> values)
    {
        if (sizes.Count != 3 || values.Count != 3)
            throw new InputException(
                Invariant(
                    $"GridSeries.Sizes has {sizes.Count} numbers and GridSeries.Values has {values.Count}. Give three of each, one for each grid."
                )
            );
        var grids = sizes
            .Zip(values, (h, value) =>
                (
                    H: Require.Positive(h, "A size in GridSeries.Sizes"),
                    Value: Require.Finite(value, "A number in GridSeries.Values")
                )
            )
            .OrderBy(grid => grid.H)
            .ToList();
        double r21 = grids[1].H / grids[0].H;
        double r32 = grids[2].H / grids[1].H;
        double finest = grids[0].Value;
        if (Min(r21, r32) < 1 + 1e-6)
            throw new InputException(
                "Two of the GridSeries.Sizes are the same. Give three different grids, best with ratios above 1.3."
            );

        double e21 = grids[1].Value - finest;
        double e32 = grids[2].Value - grids[1].Value;
        double noise = RoundOff * Abs(finest);
        if (Abs(e21) <= noise && Abs(e32) <= noise)
            return new(GridVerdict.Converged, null, finest, SafetyFactor * Abs(e21), finest);
        if (Abs(e21) <= noise)
            return new(GridVerdict.Monotonic, null, null, null, finest);
        int s = e32 * Sign(e21) < 0 ? -1 : 1;
        if (s > 0 && Abs(e21) * Log(r32) >= Abs(e32) * Log(r21) * (1 - 1e-9))
            return new(GridVerdict.Divergent, null, null, null, finest);

        GridVerdict verdict = s < 0 ? GridVerdict.Oscillatory : GridVerdict.Monotonic;
        // An oscillation that does not shrink has no order and no limit.
        double Miss(double p) => p * Log(r21) - Log(Abs(e32 / e21)) - Log((Pow(r21, p) - s) / (Pow(r32, p) - s));
        double highest = Min(HighestOrder, 600 / Log(Max(r21, r32)));
        if (Miss(1e-6) >= 0)
            return new(s < 0 ? verdict : GridVerdict.Divergent, null, null, null, finest);
        if (Miss(highest) <= 0)
            return new(verdict, null, null, null, finest);
        double order = Bisection.FindRoot(Miss, 1e-6, highest, 1e-9, 200);
        double gain = Pow(r21, order) - 1;
        return new(verdict, order, finest - e21 / gain, SafetyFactor * Abs(e21) / gain, finest);
    }
}
