namespace CouetteValidation.Harness;

/// <summary>
/// Knows a case by its dimensionless conditions, whatever its id and units, and whichever way round it is written.
/// </summary>
internal static class SameFlow
{
    // Conditions that were typed in again keep about three digits.
    private const double Tolerance = 5e-3;

    public static bool Is(ReferenceCase a, ReferenceCase b) => Numbers.Of(a).Match(Numbers.Of(b));

    /// <summary>
    /// True if both are heated alike. A passive scalar of which nothing was measured leaves a case the unheated one
    /// that it was.
    /// </summary>
    public static bool HasSameHeat(ReferenceCase a, ReferenceCase b)
    {
        if (a.Heating is null || b.Heating is null)
            return !a.DependsOnHeat && !b.DependsOnHeat;
        return new SameInputs(Tolerance).AreHeatedAlike(a.Conditions, b.Conditions);
    }

    /// <summary>The places of the cases of each flow, in order of appearance.</summary>
    public static List<int[]> Groups(IEnumerable<ReferenceCase> cases)
    {
        List<Group> groups = [];
        Dictionary<int, List<Group>> byBin = [];
        Group? Earliest(Numbers numbers) =>
            Enumerable
                .Range(numbers.Bin - 1, 3)
                .Select(bin => byBin.GetValueOrDefault(bin)?.Find(group => group.First.Match(numbers)))
                .MinBy(group => group?.Places[0]);

        foreach (var (place, c) in cases.Index())
        {
            var numbers = Numbers.Of(c);
            if (Earliest(numbers) is { } same)
            {
                same.Places.Add(place);
                continue;
            }

            groups.Add(new Group(numbers, [place]));
            byBin.TryAdd(numbers.Bin, []);
            byBin[numbers.Bin].Add(groups[^1]);
        }

        return groups.ConvertAll(group => group.Places.ToArray());
    }

    private sealed record Group(Numbers First, List<int> Places);

    /// <summary>Reversing a flow, or swapping its walls, changes none of these but <see cref="lean"/>.</summary>
    private sealed class Numbers(ReferenceCase c, FlowConditions flow, double? bulkVelocity)
    {
        private readonly ReferenceCase of = c;
        private readonly double wall = Abs(flow.WallSpeed) * flow.Gap / flow.Nu;
        private readonly double? gradient = flow.Dpdx is { } dpdx
            ? Abs(dpdx) * Pow(flow.Gap, 3) / (flow.Nu * flow.Nu)
            : null;

        // Relative to the wall that the fluid outruns by more.
        private readonly double? bulk = bulkVelocity is { } speed
            ? Max(Abs(speed), Abs(speed - flow.WallSpeed)) * flow.Gap / flow.Nu
            : null;

        // Whether the gradient helps the moving wall or opposes it. Heat is measured at wall 1, so there it matters.
        private readonly double lean = flow.WallSpeed * (-flow.Dpdx ?? bulkVelocity - flow.WallSpeed / 2 ?? 0);

        /// <summary>A match lies in this bin or one beside it, which spares a large set most comparisons.</summary>
        public int Bin => (int)(Log(1 + wall) / (2 * Tolerance));

        public static Numbers Of(ReferenceCase c) => new(c, c.Conditions, c.Measurements[Observables.Uavg]);

        public bool Match(Numbers other)
        {
            bool haveGradients = gradient is not null && other.gradient is not null;
            bool isDrivenAlike = haveGradients ? IsNear(gradient, other.gradient) : IsNear(bulk, other.bulk);
            bool isDuctAlike = of.Geometry == other.of.Geometry && IsNear(Abs(of.Rotation), Abs(other.of.Rotation));
            if (!isDrivenAlike || !isDuctAlike || !IsNear(wall, other.wall))
                return false;
            bool areWallsSwapped = lean * other.lean < 0;
            return HasSameHeat(of, other.of) && !(areWallsSwapped && of.DependsOnHeat);
        }

        private static bool IsNear(double? first, double? second) =>
            first is { } a && second is { } b && Abs(a - b) <= Tolerance * Max(a, b);
    }
}
