using System.Globalization;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>
/// How finely a column of numbers was printed, inferred from the values. A writer keeps either a number of significant
/// digits or a number of decimals, and the most that any value shows of each bounds both.
/// </summary>
internal sealed class PrintedResolution
{
    // Fifteen digits hide the noise that a change of unit leaves in the last bits.
    private const string FifteenDigits = "E14";
    private const double SinglePrecision = 6e-8;
    private const int FewestEvenlySpaced = 5;

    private readonly int digits;
    private readonly double finestStep = double.PositiveInfinity;
    private readonly bool isSinglePrecision = true;
    private readonly bool isExact;

    public PrintedResolution(IReadOnlyList<double> values)
    {
        foreach (double value in values.Where(value => value != 0 && double.IsFinite(value)))
        {
            string[] parts = Abs(value).ToString(FifteenDigits, CultureInfo.InvariantCulture).Split('E');
            int shown = parts[0].TrimEnd('0').Length - 1;
            int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
            digits = Max(digits, shown);
            finestStep = Min(finestStep, Pow(10, exponent - shown + 1));
            isSinglePrecision = isSinglePrecision && CouldBeSingle(value);
        }

        isExact = digits == 0 || IsEvenlySpaced(values);
    }

    /// <summary>The most that printing can have changed this value of the column.</summary>
    public double ErrorOf(double value)
    {
        if (isExact)
            return 0;
        double lastDigit = value == 0 ? 0 : Pow(10, Floor(Log10(Abs(value))) - digits + 1);
        double printing = Max(finestStep, lastDigit) / 2;
        return isSinglePrecision ? Max(printing, SinglePrecision * Abs(value)) : printing;
    }

    private static bool CouldBeSingle(double value)
    {
        float single = (float)value;
        string shortest = single.ToString(CultureInfo.InvariantCulture);
        // Written with nine digits or more, a single is still much nearer to itself than chance would put it.
        const double NineDigits = 5e-9;
        return Abs(single - value) <= NineDigits * Abs(value)
            || double.Parse(shortest, CultureInfo.InvariantCulture) == value;
    }

    /// <summary>Nodes or cell centres such as 0, 0.005, 0.01 are short because they are round, not rounded.</summary>
    private static bool IsEvenlySpaced(IReadOnlyList<double> values)
    {
        const double Slack = 1e-9;
        if (values.Count < FewestEvenlySpaced || values[1] == values[0])
            return false;
        double step = values[1] - values[0];
        double halfStepsFromZero = 2 * values[0] / step;
        return Abs(halfStepsFromZero - Round(halfStepsFromZero)) < Slack * values.Count
            && Enumerable.Range(1, values.Count - 1).All(i => Abs((values[i] - values[i - 1]) / step - 1) < Slack);
    }
}
