namespace CouetteValidation.Harness;

/// <summary>How far two profiles on the same nodes lie apart.</summary>
internal static class Differences
{
    /// <summary>NaN if any value is, which <see cref="Enumerable.Max(IEnumerable{double})"/> would pass over.</summary>
    public static double Largest(IEnumerable<double> first, IEnumerable<double> second) =>
        first.Zip(second, (one, other) => Abs(one - other)).Aggregate(Max);
}
