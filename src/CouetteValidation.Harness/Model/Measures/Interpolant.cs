namespace CouetteValidation.Harness;

/// <summary>What a profile is likely to do between its points, to judge whether they are close enough.</summary>
internal sealed class Interpolant
{
    // Beyond this share of the gap without a point, no interpolation can be trusted.
    private const double WidestInterval = 0.45;

    private readonly double rounding;
    private readonly Phrase? hole;

    /// <param name="whole">From wall to wall.</param>
    /// <param name="walls">Its wall stresses.</param>
    /// <param name="nu">ν.</param>
    /// <param name="rounding">The most that printing can have changed its largest speed.</param>
    /// <param name="yRounding">The same for y.</param>
    /// <param name="isPipe">True if it runs across a pipe's diameter.</param>
    public Interpolant(
        Curve whole,
        StressesFromSlopes walls,
        double nu,
        double rounding,
        double yRounding,
        bool isPipe = false
    )
    {
        double gap = whole.Y[^1];
        double Sublayer(Wall wall) => Min(gap, WallParabolas.SublayerYPlus * nu / Sqrt(Abs(walls[wall].Rough)));

        this.rounding = rounding;
        Section = new CrossSection(gap, isPipe);
        hole = HoleIn(whole);
        Mesh = Corners(whole, rounding, yRounding);
        var parabolas = new WallParabolas(Mesh, gap, new(Sublayer(Wall.Lower), Sublayer(Wall.Upper)));
        double mean = 0;
        double doubtSquared = 0;
        for (int i = 0; i + 1 < Mesh.Y.Count; i++)
        {
            double share = Section.ShareBetween(Mesh.Y[i], Mesh.Y[i + 1]);
            double[] bends = parabolas.Bends(i);
            double one = Mean(parabolas, i, bends.FirstOrDefault());
            double other = Mean(parabolas, i, bends.LastOrDefault());
            mean += share * (one + other) / 2;
            doubtSquared += Pow(share * (one - other) / 2, 2);
        }

        TrapezoidError = Abs(mean - whole.MeanOver(Section)) + Sqrt(doubtSquared);
    }

    public CrossSection Section { get; }

    /// <summary>How far the mean by the trapezoidal rule may be off.</summary>
    public double TrapezoidError { get; }

    /// <summary>
    /// The points that are not on a straight line between others: of a finely sampled mesh, the mesh's own.
    /// </summary>
    public Curve Mesh { get; }

    /// <summary>Why the points cannot give any speed to within this error. Null if they may.</summary>
    public Phrase? Obstacle(double allowed)
    {
        if (hole is not null)
            return $"{hole}. Export the whole profile.";
        return rounding > allowed ? "U has too few digits to give it within 1 %. Print more digits." : null;
    }

    private static Phrase? HoleIn(Curve whole)
    {
        int widest = Enumerable.Range(1, whole.Y.Count - 1).MaxBy(i => whole.Y[i] - whole.Y[i - 1]);
        double from = whole.Y[widest - 1] / whole.Y[^1];
        double to = whole.Y[widest] / whole.Y[^1];
        return to - from > WidestInterval
            ? Phrased($"there is no point from {from:0.###} to {to:0.###} of the gap")
            : null;
    }

    /// <summary>By the method of Douglas and Peucker.</summary>
    private static Curve Corners(Curve whole, double rounding, double yRounding)
    {
        const double Straight = 1e-4;
        double slack = Straight * whole.Values.Max(Abs) + 2 * rounding;
        List<int> kept = [0];
        Stack<int> ends = new([whole.Y.Count - 1]);
        while (ends.TryPeek(out int end))
        {
            int start = kept[^1];
            double slope = (whole.Values[end] - whole.Values[start]) / (whole.Y[end] - whole.Y[start]);
            int furthest = Enumerable.Range(start, end - start).MaxBy(OffChord);
            if (furthest > start && OffChord(furthest) > slack + 2 * yRounding * Abs(slope))
                ends.Push(furthest);
            else
                kept.Add(ends.Pop());

            double OffChord(int i) =>
                Abs(whole.Values[i] - whole.Values[start] - slope * (whole.Y[i] - whole.Y[start]));
        }

        return new Curve(kept.ConvertAll(i => whole.Y[i]), kept.ConvertAll(i => whole.Values[i]));
    }

    /// <summary>Of the parabola over an interval, by the midpoint rule.</summary>
    private double Mean(WallParabolas parabolas, int interval, double bend)
    {
        const int Samples = 16;
        CurvePoint[] points =
        [
            .. Enumerable.Range(0, Samples).Select(part => parabolas.At(interval, (part + 0.5) / Samples, bend)),
        ];
        return points.Sum(point => Section.WeightAt(point.Y) * point.Value)
            / points.Sum(point => Section.WeightAt(point.Y));
    }
}
