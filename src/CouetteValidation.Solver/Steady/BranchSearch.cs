namespace CouetteValidation.Solver.Steady;

/// <summary>
/// Steers τ2 for a closure that damps on Uτ. The miss in wall speed then has a cusp at τ2 = 0 and up to three roots;
/// the answer is the largest. In s = ±√|τ2| the miss is convex on the positive side, so Newton's method from above
/// cannot pass that root, and tangents prove when there is none. Only then is the negative side searched.
/// </summary>
/// <param name="negativeStart">The τ2 at which to enter the negative side.</param>
/// <param name="positiveIsEmpty">True if the positive side is known to hold no root.</param>
/// <param name="margin">On a coarse grid, the relative miss that is too close to call.</param>
internal sealed class BranchSearch(double negativeStart, bool positiveIsEmpty, double margin)
{
    /// <summary>The size of stress ratio within which the cusp makes itself felt.</summary>
    public const double Cusp = 0.2;

    // The nearest samples on either side of the root; and one past the fold, where the miss rises again.
    private Sample? under,
        over,
        beyond;
    private double leastMiss = double.PositiveInfinity;

    public bool PositiveIsEmpty { get; private set; } = positiveIsEmpty;

    /// <summary>The fold comes so near to a root that only the final grid can decide.</summary>
    public bool IsUndecided { get; private set; }

    /// <summary>The next τ2, from the miss (over the velocity scale) and its slope at this one.</summary>
    public double Next(double tau2, double miss, double slope, double peakStress)
    {
        double s = CopySign(Sqrt(Abs(tau2)), tau2);
        double unit = Sqrt(peakStress);
        var sample = new Sample(s, miss, 2 * Abs(s) * slope);
        double next = s > 0 ? Positive(sample, unit) : Negative(sample, unit);
        if (next * s <= 0)
            (under, over, beyond) = (null, null, null);
        return next * Abs(next);
    }

    private double Positive(Sample at, double unit)
    {
        if (at.Miss < 0 || under is not null)
            return Bracketed(at);

        leastMiss = Min(leastMiss, at.Miss);
        if (at.Slope > 0)
            over = at;
        else
            beyond = at;
        if (over is not { } above)
            return at.S < 0.9 * unit ? 1.5 * at.S : Cross(unit);
        if (beyond is not { } past)
            return at.Miss - at.Slope * at.S > margin || at.S < 1e-6 * unit ? Cross(unit) : Max(at.Newton, at.S / 2);

        double span = above.S - past.S;
        double meet = (past.Miss - above.Miss + above.Slope * span) / (above.Slope - past.Slope);
        double lowest = past.Miss + past.Slope * meet;
        IsUndecided = lowest <= margin && leastMiss < 2 * margin;
        return lowest > margin || span < 1e-6 * at.S ? Cross(unit) : past.S + Clamp(meet, 0.2 * span, 0.8 * span);
    }

    private double Negative(Sample at, double unit)
    {
        double next = Bracketed(at);
        if (!PositiveIsEmpty && next > -Sqrt(Cusp) * unit)
            return Sqrt(Cusp) * unit;
        // No sign change up to the cusp itself: the root is just across it.
        return next > -1e-7 * unit && over is null ? 1e-7 * unit : next;
    }

    private double Bracketed(Sample at)
    {
        // Samples are estimates, so the newest overrules any that contradicts it.
        if (at.Miss < 0)
            (under, over) = (at, over?.S > at.S ? over : null);
        else
            (under, over) = (under?.S < at.S ? under : null, at);

        double size = Abs(at.S);
        double newton = at.Newton;
        if (at.Slope > 0 && Abs(newton - at.S) < 0.02 * size)
            return newton;
        var (lowest, highest) = at.S > 0 ? (at.S / 2, 2 * at.S) : (2 * at.S, at.S / 2);
        bool inside = at.Slope > 0 && !(newton <= under?.S) && !(newton >= over?.S);
        double next = inside ? newton : (under?.S + over?.S) / 2 ?? at.S - CopySign(size / 3, at.Miss);
        return Clamp(next, lowest, highest);
    }

    private double Cross(double unit)
    {
        PositiveIsEmpty = true;
        return -Sqrt(Max(-negativeStart, 0.02 * unit * unit));
    }

    private readonly record struct Sample(double S, double Miss, double Slope)
    {
        public double Newton => S - Miss / Slope;
    }
}
