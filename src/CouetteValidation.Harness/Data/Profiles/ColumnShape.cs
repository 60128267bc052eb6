namespace CouetteValidation.Harness;

/// <summary>What the finite values of a column suggest about it, where its heading does not say.</summary>
internal static class ColumnShape
{
    // Allows for values that were printed with four digits.
    private const double Rounding = 1e-3;

    public static double Span(double[] values) => values.Length == 0 ? 0 : values.Max() - values.Min();

    public static double Size(double[] values) => values.Length == 0 ? 0 : values.Max(Abs);

    public static bool IsMonotonic(double[] values) => Turns(values) == 0;

    /// <summary>How often the values change from rising to falling, or back.</summary>
    public static int Turns(double[] values)
    {
        int[] directions = [.. Steps(values).Where(step => step != 0).Select(step => step > 0 ? 1 : -1)];
        return directions.Zip(directions.Skip(1)).Count(pair => pair.First != pair.Second);
    }

    /// <summary>True for whole numbers that rise or fall by one.</summary>
    public static bool CountsRows(double[] values) => IsEvenIntegers(values) && Abs(values[1] - values[0]) == 1;

    public static bool IsEvenIntegers(double[] values) =>
        values.All(double.IsInteger) && Steps(values).Distinct().Count() == 1;

    /// <summary>True if one column is the other in another unit.</summary>
    public static bool AreProportional(double[] first, double[] second)
    {
        double firstSize = Size(first);
        double secondSize = Size(second);
        return first.Zip(second).All(pair => Abs(pair.First / firstSize - pair.Second / secondSize) < Rounding);
    }

    private static IEnumerable<double> Steps(double[] values) =>
        values.Zip(values.Skip(1), (earlier, later) => later - earlier);
}
