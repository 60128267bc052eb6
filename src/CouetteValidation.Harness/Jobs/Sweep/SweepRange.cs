using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>What a sweep varies, and the values that it takes. Immutable.</summary>
public sealed class SweepRange
{
    private const int MostPoints = 10_000;

    // Of a double's 16 digits, the rest are round-off: the middle of 0.1 to 0.5 should be 0.3 itself.
    private const int ExactDigits = 14;

    // As any other input is shown.
    private const int FewestShownDigits = 6;

    private readonly int shownDigits;

    /// <summary>Evenly spaced values, both ends included.</summary>
    /// <param name="name">
    /// A coefficient of the closure, or a condition: "gap", "wall-speed", "dpdx", "nu", "bulk-velocity",
    /// "wall-stress", "re-tau", "re-bulk", "rotation", or a number of heat transfer such as "prandtl".
    /// </param>
    /// <param name="first">The first value.</param>
    /// <param name="last">The last value, which may be the lower one.</param>
    /// <param name="count">How many values there are, from 2 to 10,000.</param>
    /// <param name="isLogarithmic">True if they are spaced by equal factors.</param>
    /// <exception cref="InputException">There are no such values.</exception>
    public SweepRange(string name, double first, double last, int count, bool isLogarithmic = false)
    {
        Require.Finite(first, $"The first value of {name}");
        Require.Finite(last, $"The last value of {name}");
        if (count is < 2 or > MostPoints)
            throw new InputException($"The count of the values of {name} is {count}: give 2 to {MostPoints:N0}.");
        if (isLogarithmic && Sign(first) * Sign(last) <= 0)
            throw new InputException(
                $"A logarithmic sweep cannot reach or cross zero, and {name} goes from {first} to {last}. "
                    + $"Give two ends of the same sign, or space the values evenly."
            );

        Name = name;
        IsLogarithmic = isLogarithmic;
        IEnumerable<double> shares = Enumerable.Range(1, count - 2).Select(i => i / (count - 1.0));
        Values = [first, .. shares.Select(share => Between(first, last, share)), last];
        if (!AreDistinctTo(ExactDigits))
            throw new InputException(
                $"{name} from {first} to {last} has no room for {count} different values. Give ends that are further apart."
            );

        shownDigits = FewestShownDigits;
        while (!AreDistinctTo(shownDigits))
            shownDigits++;
    }

    /// <summary>The coefficient or the condition.</summary>
    public string Name { get; }

    /// <summary>True if the values are spaced by equal factors.</summary>
    public bool IsLogarithmic { get; }

    /// <summary>In the order in which they are solved.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The value at some share of the way from one to another, in this range's spacing.</summary>
    internal double Between(double from, double to, double share)
    {
        if (IsLogarithmic)
            return Rounded(from * Pow(to / from, share), ExactDigits);
        double value = from + share * (to - from);
        double roundOff = Pow(10, -ExactDigits) * Max(Abs(from), Abs(to));
        return Abs(value) < roundOff ? 0 : Rounded(value, ExactDigits);
    }

    /// <summary>A value for a reader, with enough digits to tell it from its neighbours.</summary>
    internal Phrase TextOf(double value) => SignificantDigits.Shortest(value, shownDigits);

    private static double Rounded(double value, int digits)
    {
        string text = value.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture);
    }

    private bool AreDistinctTo(int digits) =>
        Values.DistinctBy(value => Rounded(value, digits)).Count() == Values.Count;
}
