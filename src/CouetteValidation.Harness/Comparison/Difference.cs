using MathNet.Numerics.Distributions;

namespace CouetteValidation.Harness;

/// <summary>One case's part in a difference of two scores: the sum of its values' differences, and how many there are.</summary>
internal readonly record struct PairedCase(double Sum, int Count);

/// <summary>A difference between two scores, with its 95 % interval.</summary>
/// <param name="Value">The difference.</param>
/// <param name="Low">The lower end of its interval.</param>
/// <param name="High">The upper end.</param>
/// <param name="PValue">The chance of a difference this large, either way, between two models that are equally good.</param>
internal sealed record Difference(double Value, double Low, double High, double PValue)
{
    /// <summary>With fewer cases, the interval rests wholly on the errors being normal.</summary>
    public const int FewestCases = 5;

    /// <summary>The default grids leave about this much error in a score.</summary>
    public const double GridError = 0.1;

    public const double FalseAlarmRate = 0.05;

    public bool IsResolved => PValue < FalseAlarmRate && ExceedsGridError;

    public bool ExceedsGridError => Abs(Value) >= GridError;

    /// <summary>The paired t interval over the cases. Null if there are too few.</summary>
    public static Difference? Paired(IReadOnlyList<PairedCase> cases)
    {
        int n = cases.Count;
        if (n < FewestCases)
            return null;

        // A case weighs by its number of values, as it does in the score. With equal numbers this is the plain t test.
        double values = cases.Sum(c => c.Count);
        double mean = cases.Sum(c => c.Sum) / values;
        double squares = cases.Sum(c => Pow(c.Sum - mean * c.Count, 2));
        double standardError = Sqrt(squares * n / (n - 1)) / values;
        if (standardError == 0)
            return new Difference(mean, mean, mean, PValue: mean == 0 ? 1 : 0);

        int freedom = n - 1;
        double halfWidth = standardError * StudentT.InvCDF(0, 1, freedom, 1 - FalseAlarmRate / 2);
        double pValue = 2 * StudentT.CDF(0, 1, freedom, -Abs(mean) / standardError);
        return new Difference(mean, mean - halfWidth, mean + halfWidth, pValue);
    }
}
