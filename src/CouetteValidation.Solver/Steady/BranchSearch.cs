namespace CouetteValidation.Solver.Steady;

/// <summary>
/// Steers τ2 for a closure that damps on Uτ. The miss in wall speed then has a cusp at τ2 = 0 and up to three roots;
/// the answer is the largest. In u = ±√|τ2|, the signed friction velocity, the miss is convex on the positive side.
/// So Newton's method from above cannot pass that root, and tangents prove when there is none. Only then is the
/// negative side searched. The constants were found by trial.
/// </summary>
/// <param name="negativeStart">The τ2 at which to enter the negative side.</param>
/// <param name="positiveIsEmpty">True if the positive side is known to hold no root.</param>
/// <param name="margin">On a coarse grid, the relative miss that is too close to call.</param>
internal sealed class BranchSearch(double negativeStart, bool positiveIsEmpty, double margin)
{
    /// <summary>The magnitude of the stress ratio within which the cusp makes itself felt.</summary>
    public const double CuspRatio = 0.2;

    /// <summary>The relative miss that a coarse grid's own error may account for.</summary>
    public const double CoarseGridMargin = 0.01;

    // From below the fold, u climbs by this factor, until it is nearly that of pure Couette flow.
    private const double ClimbFactor = 1.5;
    private const double HighestClimb = 0.9;

    /// <summary>A relative distance in u, to the cusp or across the fold, that is not worth halving again.</summary>
    private const double Resolution = 1e-6;

    /// <summary>A relative u that counts as the cusp itself.</summary>
    private const double AtCusp = 1e-7;

    // A sample between two others keeps to this part of the way, so that the interval surely shrinks.
    private const double LowestSplit = 0.2;
    private const double HighestSplit = 0.8;

    /// <summary>
    /// A Newton step below this share of u is trusted even outside the bracket, whose ends are estimates.
    /// </summary>
    private const double TrustedStep = 0.02;

    /// <summary>The negative side is entered no nearer to the cusp than this magnitude of the stress ratio.</summary>
    private const double NearestEntryRatio = 0.02;

    // The nearest samples on either side of the root.
    private Sample? under;
    private Sample? over;

    /// <summary>A sample between the cusp and the fold, where the miss rises again as u falls.</summary>
    private Sample? pastFold;
    private double leastMiss = double.PositiveInfinity;

    public bool PositiveIsEmpty { get; private set; } = positiveIsEmpty;

    /// <summary>The fold comes so near to a root that only the final grid can decide.</summary>
    public bool IsUndecided { get; private set; }

    /// <summary>The next τ2, from the miss (over the velocity scale) at this one.</summary>
    public double NextTau2(double tau2, Miss miss, double peakStress)
    {
        double u = CopySign(Sqrt(Abs(tau2)), tau2);
        double peakUTau = Sqrt(peakStress);
        var sample = new Sample(u, miss.Value, Slope: 2 * Abs(u) * miss.Slope);
        double next = u > 0 ? NextOnPositiveSide(sample, peakUTau) : NextOnNegativeSide(sample, peakUTau);
        bool changesSide = next * u <= 0;
        if (changesSide)
        {
            under = null;
            over = null;
            pastFold = null;
        }

        return next * Abs(next);
    }

    private double NextOnPositiveSide(Sample sample, double peakUTau)
    {
        // A negative miss proves that there is a root above it.
        if (sample.Miss < 0 || under is not null)
            return NextInBracket(sample);

        leastMiss = Min(leastMiss, sample.Miss);
        if (sample.Slope > 0)
            over = sample;
        else
            pastFold = sample;

        if (over is not { } above)
            return sample.U < HighestClimb * peakUTau ? ClimbFactor * sample.U : CrossToNegativeSide(peakUTau);
        if (pastFold is not { } below)
            return Descend(sample, peakUTau);
        return NarrowOnFold(below, above, sample, peakUTau);
    }

    /// <summary>
    /// A convex miss lies above its tangent, so it has no root if the tangent is still positive at the cusp.
    /// </summary>
    private double Descend(Sample sample, double peakUTau)
    {
        double tangentAtCusp = sample.Miss - sample.Slope * sample.U;
        if (tangentAtCusp > margin || sample.U < Resolution * peakUTau)
            return CrossToNegativeSide(peakUTau);
        return Max(sample.TangentRoot, sample.U / 2);
    }

    /// <summary>The tangents from either side of the fold meet below its lowest miss.</summary>
    private double NarrowOnFold(Sample below, Sample above, Sample newest, double peakUTau)
    {
        double span = above.U - below.U;
        double toMeeting = (below.Miss - above.Miss + above.Slope * span) / (above.Slope - below.Slope);
        double lowestPossibleMiss = below.Miss + below.Slope * toMeeting;
        IsUndecided = lowestPossibleMiss <= margin && leastMiss < 2 * margin;
        if (lowestPossibleMiss > margin || span < Resolution * newest.U)
            return CrossToNegativeSide(peakUTau);
        return below.U + Clamp(toMeeting, LowestSplit * span, HighestSplit * span);
    }

    private double NextOnNegativeSide(Sample sample, double peakUTau)
    {
        double next = NextInBracket(sample);

        // A root near the cusp counts only once the positive side has been searched.
        double edgeOfCusp = Sqrt(CuspRatio) * peakUTau;
        if (!PositiveIsEmpty && next > -edgeOfCusp)
            return edgeOfCusp;

        // No sign change up to the cusp itself: the root is just across it.
        if (next > -AtCusp * peakUTau && over is null)
            return AtCusp * peakUTau;
        return next;
    }

    /// <summary>
    /// Newton's method, safeguarded by bisection. u changes by at most a factor of two, so it keeps its sign.
    /// </summary>
    private double NextInBracket(Sample sample)
    {
        UpdateBracket(sample);
        if (sample.Slope > 0 && Abs(sample.TangentRoot - sample.U) < TrustedStep * Abs(sample.U))
            return sample.TangentRoot;

        double half = sample.U / 2;
        double twice = 2 * sample.U;
        return Clamp(Propose(sample), Min(half, twice), Max(half, twice));
    }

    // Samples are estimates, so the newest overrules any that contradicts it.
    private void UpdateBracket(Sample sample)
    {
        if (sample.Miss < 0)
        {
            under = sample;
            over = over?.U > sample.U ? over : null;
        }
        else
        {
            over = sample;
            under = under?.U < sample.U ? under : null;
        }
    }

    private double Propose(Sample sample)
    {
        double root = sample.TangentRoot;
        bool leavesBracket = root <= under?.U || root >= over?.U;
        if (sample.Slope > 0 && !leavesBracket)
            return root;
        if (under is { } low && over is { } high)
            return (low.U + high.U) / 2;

        // With no bracket and no use for the slope, go a third of u against the miss.
        return sample.U - CopySign(Abs(sample.U) / 3, sample.Miss);
    }

    private double CrossToNegativeSide(double peakUTau)
    {
        PositiveIsEmpty = true;
        return -Sqrt(Max(-negativeStart, NearestEntryRatio * peakUTau * peakUTau));
    }

    /// <summary>The miss at one u, and its slope with u.</summary>
    private readonly record struct Sample(double U, double Miss, double Slope)
    {
        /// <summary>Where Newton's method would go.</summary>
        public double TangentRoot => U - Miss / Slope;
    }
}
