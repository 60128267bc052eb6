namespace CouetteValidation.Harness;

/// <summary>Simulations that differ only in Reτ. Their landmarks are interpolated linearly in ln Reτ.</summary>
internal sealed class SimulationFamily
{
    // Simulations are named by a rounded Reτ. A run this near the first or the last is compared with it as it is.
    private const double SameReynolds = 0.005;

    // The pipes scatter twice as much, and the one that everybody runs at Reτ 180 has 181.
    private const double SameReynoldsOfPipes = 0.01;

    // Below the second channel the landmarks bend most, and no simulation lies between to show how much.
    private const double LowReynolds = 180;
    private const double LeastErrorAtLowReynolds = 0.01;

    private readonly ReferenceCase[] members;

    private readonly double sameReynolds;

    private SimulationFamily(string name, IEnumerable<ReferenceCase> members, double sameReynolds = SameReynolds)
    {
        Name = name;
        this.members = [.. members.OrderBy(ReynoldsOf)];
        this.sameReynolds = sameReynolds;
    }

    public static SimulationFamily Channels =>
        field ??= new("channel flow", ReferenceCases.Benchmark.Where(c => c.WallSpeed == 0));

    public static SimulationFamily CouetteFlows =>
        field ??= new("Couette flow", ReferenceCases.Benchmark.Where(c => c.Dpdx == 0));

    public static SimulationFamily Pipes =>
        field ??= new("pipe flow", ReferenceCases.Pipe, SameReynoldsOfPipes) { WithStatistics = PipesWithStatistics };

    private static SimulationFamily PipesWithStatistics =>
        new(
            "k and the stresses",
            ReferenceCases.Pipe.Where(c => ScoreKind.Energy.IsMeasuredIn(c)),
            SameReynoldsOfPipes
        );

    public string Name { get; }

    /// <summary>The members that published their turbulence, if not all did.</summary>
    private SimulationFamily? WithStatistics { get; init; }

    public double Lowest => ReynoldsOf(members[0]);

    public double Highest => ReynoldsOf(members[^1]);

    /// <summary>
    /// The Reτ at which the simulations have this Uavg H/ν = 2 Reτ Uavg⁺. Beyond the first or the last,
    /// their Uavg⁺ is used.
    /// </summary>
    public double FrictionReynoldsAt(double bulkReynolds)
    {
        // Uavg⁺ goes as about the seventh root of Reτ, so each step gains nearly a digit.
        const int Steps = 20;
        double reynolds = Lowest;
        for (int step = 0; step < Steps; step++)
        {
            Interval around = Around(reynolds);
            reynolds = bulkReynolds / (2 * around.Interpolate(LandmarkColumns.UavgPlus)!.Value);
        }

        return reynolds;
    }

    /// <summary>Null outside the family's range.</summary>
    public RunReference? At(double reynolds)
    {
        if (reynolds < Lowest * (1 - sameReynolds) || reynolds > Highest * (1 + sameReynolds))
            return null;
        Interval around = Around(reynolds);
        ReferenceCase nearest = members.MinBy(c => Abs(Log(ReynoldsOf(c) / reynolds)))!;
        bool isAtNearest = Abs(reynolds / ReynoldsOf(nearest) - 1) <= sameReynolds;
        var values = Readings.From(q => q.IsLandmark ? around.Interpolate(q) : null);

        double? LimitOf(Observable landmark)
        {
            if (values[landmark] is not { } value)
                return null;
            double scatter = landmark.AssumedLimit(Publications.DataOf(nearest), value)!.Value.Value;
            double interpolation = isAtNearest ? 0 : InterpolationError(landmark, reynolds);
            return double.Hypot(scatter, interpolation * Abs(landmark.ScaleIn(values)!.Value));
        }

        Phrase source = isAtNearest
            ? Phrased($"DNS of {Name} at {Symbols.ReTau} {ReynoldsOf(nearest):F0}: {Cited(nearest)}.")
            : $"DNS of {Name}, interpolated to {Symbols.ReTau} {reynolds:F0} "
                + $"between {Cited(around.Below)} and {Cited(around.Above)}.";
        var reference = new RunReference(source, values, Readings.From(LimitOf), nearest);
        bool lacksStatistics = Observables.CountedBy(ScoreKind.Energy).All(each => values[each] is null);
        return lacksStatistics && WithStatistics?.At(reynolds) is { } other ? reference.CompletedBy(other) : reference;
    }

    /// <summary>
    /// The largest scaled error with which a simulation is recovered from its two neighbours. That spans twice the
    /// interval of a real interpolation, so it errs on the safe side.
    /// </summary>
    public double InterpolationError(Observable landmark, double reynolds)
    {
        // Three Couette flows leave out only one, so they take the channels' errors too.
        bool isLow = reynolds < LowReynolds;
        double error = Channels.LeftOutErrors(landmark, skipsFirst: !isLow).DefaultIfEmpty().Max();
        if (this != Channels)
            error = LeftOutErrors(landmark, skipsFirst: false).Append(error).Max();
        return isLow ? Max(error, LeastErrorAtLowReynolds) : error;
    }

    private static double ReynoldsOf(ReferenceCase c) => c.FrictionReynolds!.Value;

    private static string Cited(ReferenceCase c) => $"{c.Id} ({c.Source})";

    private Interval Around(double reynolds)
    {
        double within = Clamp(reynolds, Lowest, Highest);
        int upper = Max(1, Array.FindIndex(members, c => ReynoldsOf(c) >= within));
        return new Interval(members[upper - 1], members[upper], within);
    }

    private IEnumerable<double> LeftOutErrors(Observable landmark, bool skipsFirst)
    {
        for (int i = skipsFirst ? 2 : 1; i < members.Length - 1; i++)
        {
            Readings truth = members[i].Measurements;
            double? recovered = new Interval(members[i - 1], members[i + 1], ReynoldsOf(members[i])).Interpolate(
                landmark
            );
            if ((recovered - truth[landmark]) / landmark.ScaleIn(truth) is { } error)
                yield return Abs(error);
        }
    }

    /// <summary>A Reτ between two simulations.</summary>
    private sealed record Interval(ReferenceCase Below, ReferenceCase Above, double Reynolds)
    {
        public double? Interpolate(Observable landmark)
        {
            double share = Log(Reynolds / ReynoldsOf(Below)) / Log(ReynoldsOf(Above) / ReynoldsOf(Below));
            return (1 - share) * Below.Measurements[landmark] + share * Above.Measurements[landmark];
        }
    }
}
