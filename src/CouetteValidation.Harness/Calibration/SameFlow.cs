namespace CouetteValidation.Harness;

/// <summary>Knows a case by its conditions, whatever its id and its units.</summary>
internal static class SameFlow
{
    // Conditions that were typed in again keep about three digits.
    private const double Tolerance = 5e-3;

    public static bool Is(ReferenceCase a, ReferenceCase b)
    {
        double Reynolds(ReferenceCase c, double speed) => speed * c.Gap / c.Nu;
        double Gradient(ReferenceCase c, double dpdx) => dpdx * Pow(c.Gap, 3) / (c.Nu * c.Nu);

        if (!IsNear(Reynolds(a, a.WallSpeed), Reynolds(b, b.WallSpeed)))
            return false;
        if (a.Dpdx is { } ofA && b.Dpdx is { } ofB)
            return IsNear(Gradient(a, ofA), Gradient(b, ofB));
        return a.Measured.Uavg is { } bulkA
            && b.Measured.Uavg is { } bulkB
            && IsNear(Reynolds(a, bulkA), Reynolds(b, bulkB));
    }

    /// <summary>The places of the cases of each flow, in order of appearance.</summary>
    public static List<int[]> Groups(IReadOnlyList<ReferenceCase> cases)
    {
        List<List<int>> groups = [];
        for (int place = 0; place < cases.Count; place++)
        {
            if (groups.Find(group => Is(cases[group[0]], cases[place])) is { } same)
                same.Add(place);
            else
                groups.Add([place]);
        }

        return groups.ConvertAll(group => group.ToArray());
    }

    private static bool IsNear(double a, double b) => Abs(a - b) <= Tolerance * Max(Abs(a), Abs(b));
}
