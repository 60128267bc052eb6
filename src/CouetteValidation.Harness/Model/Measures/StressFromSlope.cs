namespace CouetteValidation.Harness;

/// <summary>
/// The stress ν dU/dn on one wall, with n pointing into the flow. In the viscous sublayer ν U″ = G, so U is a parabola
/// from the wall, and any one point there gives the stress.
/// </summary>
internal sealed class StressFromSlope
{
    private const double Sublayer = 5;
    private const double Linear = 2;
    private const double EndOfBuffer = 20;

    // The eddy viscosity grows as y⁺ cubed, and takes about 3 % off the stress read at y⁺ = 5.
    private const double BiasAtUnitYPlus = 2.5e-4;

    // Uτ is a square root, so the stress may be twice as far off.
    private const double StressTolerance = 2 * Estimate.Tolerance;

    // What is expected at the edge of the sublayer is still given, with a remark.
    private const double RoughestBias = 0.032;

    // Where G d is more than this share of the stress, turbulence that y⁺ does not measure bends the sublayer.
    private const double LargestGradientShare = 0.2;

    private readonly IReadOnlyList<WallPoint> points;
    private readonly int countInLine;
    private readonly double nu;
    private readonly double dpdx;
    private readonly double dpdxError;

    /// <param name="points">At rising distances, at least one.</param>
    /// <param name="nu">ν.</param>
    /// <param name="dpdx">G.</param>
    /// <param name="dpdxError">How far G may be off, where it is not imposed.</param>
    public StressFromSlope(IReadOnlyList<WallPoint> points, double nu, double dpdx, double dpdxError = 0)
    {
        this.points = points;
        this.nu = nu;
        this.dpdx = dpdx;
        this.dpdxError = dpdxError;
        // Laminar Couette flow is straight all the way, which is no sign of interpolation.
        int count = CountInLine();
        countInLine = count == points.Count ? 1 : count;
        Nearest = FirstOfMesh();
        Stress = Read();
    }

    public Estimate Stress { get; }

    /// <summary>How far a stress that is given may be off.</summary>
    public double Error { get; private set; }

    /// <summary>The first point that the run computed. Points before it were interpolated.</summary>
    public WallPoint Nearest { get; }

    /// <summary>True if the stress is given, but from a point so far out that it reads low.</summary>
    public bool IsLow { get; private set; }

    /// <summary>True if its points in the sublayer do not lie on one curve from the wall.</summary>
    public bool IsCrooked { get; private set; }

    public bool IsResolved => YPlus(Nearest) <= Sublayer;

    /// <summary>True if the law of the wall puts the first point where wall functions want it, or nearly so.</summary>
    public bool IsInLogLayer => LawOfTheWall.YPlusOf(Nearest, nu) > EndOfBuffer;

    /// <summary>
    /// The stress if it is given, and otherwise what the law of the wall suggests: a scale, not a result.
    /// </summary>
    public double Rough
    {
        get
        {
            if (Stress.Value is { } stress)
                return stress;
            WallPoint point = points.FirstOrDefault(IsLegible) ?? points[^1];
            double friction = nu * LawOfTheWall.YPlusOf(point, nu) / point.Distance;
            return CopySign(friction * friction, point.Speed);

            bool IsLegible(WallPoint p) => p.Distance >= Nearest.Distance && p.SlopeError < 0.1 * Abs(p.Slope);
        }
    }

    /// <summary>
    /// Where a stress that is known otherwise puts the first point in the sublayer, U⁺ = y⁺ there. This is the stress
    /// that the point shows instead, if it is far from that one. Otherwise it is null.
    /// </summary>
    public double? Contradiction(double stress, double error)
    {
        // Well beyond what turbulence takes off at the edge of the sublayer.
        const double FarOff = 0.15;
        double unit = nu / Sqrt(Abs(stress));
        // Points in line may be interpolated from the last of them.
        bool isBeyond = points[countInLine - 1].Distance > Sublayer * unit;
        bool isSmall = Abs(dpdx) * Nearest.Distance > LargestGradientShare * Abs(stress);
        if (isBeyond || isSmall)
            return null;
        double shown = StressAt(Nearest);
        return Abs(shown - stress) > FarOff * Abs(stress) + error + Rounding(Nearest) ? shown : null;
    }

    private Estimate Read()
    {
        if (!IsResolved)
            return Estimate.Withheld(OutsideSublayer());

        // The nearest point is the least bent by turbulence, but the one that rounding harms most.
        WallPoint point = Nearest;
        if (Rounding(point) > StressTolerance / 2 * Size(point))
        {
            point = points
                .Where(p => p.Distance >= Nearest.Distance && YPlus(p) <= Sublayer)
                .MinBy(p => ErrorAt(p) / Size(p))!;
            if (!(Rounding(point) + LikelyBias(point) <= StressTolerance * Size(point)))
                return Estimate.Withheld(
                    "y and U have too few digits near the wall to give its slope within 1 %. Print more digits."
                );
        }

        IsCrooked = !AgreesWithNext(point);
        if (IsCrooked)
            return Estimate.Withheld(
                "the points in the viscous sublayer do not lie on one curve from the wall. "
                    + "Check the wall's position and speed, and export the mesh's own points."
            );

        double bias = LikelyBias(point);
        bool isLinear = YPlus(point) <= Linear;
        bool isSmall = Abs(dpdx) * point.Distance > LargestGradientShare * Size(point);
        if (bias > RoughestBias * Size(point) || (isSmall && YPlus(point) > 1))
            return Estimate.Withheld(
                "the wall stress is small, and the points are too far from the wall to resolve it. "
                    + "Give points nearer to it."
            );

        Error = Rounding(point) + Max(bias, BiasOfSampling());
        IsLow = point == Nearest && !isLinear;
        if (IsLow)
            return new Estimate(
                StressAt(point),
                $"may be up to 2 % low: the first point lies at y⁺ = {YPlus(point):0.0}."
            );
        return bias > StressTolerance / 2 * Size(point)
            ? new Estimate(
                StressAt(point),
                "may be up to 2 % off: the points near the wall do not give its slope more accurately."
            )
            : new Estimate(StressAt(point));
    }

    private Phrase OutsideSublayer() =>
        Nearest == points[0]
            ? Phrased(
                $"the first point lies at y⁺ of {YPlus(Nearest):0} or more, "
                    + $"outside the viscous sublayer (y⁺ ≤ 5)."
            )
            : $"the profile is straight out to y⁺ of {YPlus(Nearest):0} or more, "
                + $"so it was interpolated from a mesh outside the viscous sublayer (y⁺ ≤ 5), and its slope "
                + $"does not give the wall stress.";

    /// <summary>
    /// A sampler joins the wall to the mesh's first point by a straight line, where a real profile would bend.
    /// </summary>
    private WallPoint FirstOfMesh()
    {
        const double BeyondChance = 1e-5;
        const double Clearly = 3;
        WallPoint end = points[countInLine - 1];
        double blur = Rounding(end) / Size(end);
        if (YPlus(end) > Sublayer && blur < StressTolerance)
            return end;

        // Two points can be in line by chance, where G bends the profile one way and turbulence the other.
        if (countInLine == 2 && Rounding(points[0]) > BeyondChance * Size(points[0]))
            return points[0];
        double bendByGradient = Abs(dpdx) * end.Distance / 2 / Size(end);
        double bendByTurbulence = BiasAtUnitYPlus * Pow(YPlus(end), 3);
        bool shouldHaveBent =
            bendByGradient > Max(StressTolerance / 2, Clearly * blur)
            || (YPlus(end) > Linear && bendByTurbulence > Clearly * blur);
        return shouldHaveBent ? end : points[0];
    }

    /// <summary>How many points, from the first, one straight line from the wall can pass through.</summary>
    private int CountInLine()
    {
        const double Arithmetic = 1e-9;
        double lowest = double.NegativeInfinity;
        double highest = double.PositiveInfinity;
        for (int i = 0; i < points.Count; i++)
        {
            double slack = points[i].SlopeError + Arithmetic * Abs(points[i].Slope);
            lowest = Max(lowest, points[i].Slope - slack);
            highest = Min(highest, points[i].Slope + slack);
            if (lowest > highest)
                return i;
        }

        return points.Count;
    }

    /// <summary>
    /// A wall in the wrong place, or a cell's value repeated at every sample, gives each point another stress.
    /// </summary>
    private bool AgreesWithNext(WallPoint point)
    {
        WallPoint? next = Next(point);
        if (next is null || YPlus(next) > Sublayer)
            return true;
        double allowed = StressTolerance * Size(point) + 2 * (ErrorAt(point) + ErrorAt(next));
        return Abs(StressAt(next) - StressAt(point)) <= allowed;
    }

    /// <summary>
    /// The bias that the next point shows, taken back by a power of the distance. Where the stress is small, the
    /// other wall's turbulence reaches further in than y⁺ suggests.
    /// </summary>
    private double SeenBias(WallPoint point)
    {
        if (Next(point) is not { } next)
            return 0;
        double change = Abs(StressAt(next) - StressAt(point)) - Rounding(next) - Rounding(point);
        // Where G d outweighs the wall's stress, the bias levels off early.
        double power = Abs(dpdx) * next.Distance > Size(point) ? 1 : 2;
        return Max(0, change) / (Pow(next.Distance / point.Distance, power) - 1);
    }

    private double LikelyBias(WallPoint point)
    {
        // Points in line may all have been interpolated from the last of them, and would then share its bias.
        double shared = Bias(points[countInLine - 1]);
        // Nearer points are blurred, but they still bound the stress.
        double contradicted = points
            .TakeWhile(p => p.Distance <= point.Distance)
            .Where(p => p.Distance >= Nearest.Distance)
            .Max(p => Abs(StressAt(p) - StressAt(point)) - Rounding(p));
        return Max(Max(Bias(point), SeenBias(point)), Max(shared, contradicted));
    }

    /// <summary>Even samples in line may come from a point of the mesh as far out as the next sample.</summary>
    private double BiasOfSampling()
    {
        const double SameStep = 0.01;
        bool isEven = countInLine > 1 && Abs(points[1].Distance / points[0].Distance - 2) < SameStep;
        return isEven ? Bias(points[countInLine]) : 0;
    }

    private WallPoint? Next(WallPoint point)
    {
        const double FurtherOut = 1.5;
        return points.FirstOrDefault(p => p.Distance >= FurtherOut * point.Distance);
    }

    private double StressAt(WallPoint point) => nu * point.Slope - dpdx * point.Distance / 2;

    // The floor lets a stress of exactly zero be read from exact numbers.
    private double Size(WallPoint point) => Max(Abs(StressAt(point)), 1e-9 * Abs(dpdx) * points[^1].Distance);

    private double ErrorAt(WallPoint point) => Rounding(point) + Bias(point);

    private double Rounding(WallPoint point) => nu * point.SlopeError + Abs(dpdx) * point.DistanceError / 2;

    private double Bias(WallPoint point) =>
        BiasAtUnitYPlus * Pow(YPlus(point), 3) * Max(Size(point), Abs(dpdx) * point.Distance)
        + dpdxError * point.Distance / 2;

    // Where the stress is near zero, the pressure gradient sets the sublayer's thickness.
    private double YPlus(WallPoint point) =>
        point.Distance * Max(Sqrt(Abs(StressAt(point))), Cbrt(nu * Abs(dpdx))) / nu;
}
