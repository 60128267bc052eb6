using MathNet.Numerics.Distributions;

namespace CouetteValidation.Harness;

/// <summary>One case's part in a lead: the sum of its values' differences, and how many there are.</summary>
internal readonly record struct PairedCase(double Sum, int Count);

/// <summary>How far one score lies below another, with the 95 % interval of a paired t test over the cases.</summary>
public sealed class ScoreLead
{
    /// <summary>With fewer cases, the interval rests wholly on the errors being normal.</summary>
    internal const int FewestCases = 5;

    /// <summary>The default grids leave about this much error in a score.</summary>
    internal const double GridError = 0.1;

    internal const double FalseAlarmRate = 0.05;

    internal ScoreLead(double value, double low, double high, double pValue)
    {
        Value = value;
        Low = low;
        High = high;
        PValue = pValue;
    }

    /// <summary>The difference of the two scores.</summary>
    public double Value { get; }

    /// <summary>The lower end of its interval.</summary>
    public double Low { get; }

    /// <summary>The upper end.</summary>
    public double High { get; }

    /// <summary>The chance of a lead this large, either way, between two models that are equally good.</summary>
    public double PValue { get; }

    /// <summary>True if neither chance nor the error of the default grids explains it.</summary>
    public bool IsResolved => PValue < FalseAlarmRate && ExceedsGridError;

    internal bool ExceedsGridError => Abs(Value) >= GridError;

    /// <summary>Null if there are too few cases.</summary>
    internal static ScoreLead? Paired(IReadOnlyList<PairedCase> cases)
    {
        int n = cases.Count;
        if (n < FewestCases)
            return null;

        // A case weighs by its number of values, as in the score. With equal numbers this is the plain t test.
        double values = cases.Sum(c => c.Count);
        double mean = cases.Sum(c => c.Sum) / values;
        double squares = cases.Sum(c => Pow(c.Sum - mean * c.Count, 2));
        double standardError = Sqrt(squares * n / (n - 1)) / values;
        if (standardError == 0)
            return new ScoreLead(mean, mean, mean, pValue: mean == 0 ? 1 : 0);

        int freedom = n - 1;
        double halfWidth = standardError * StudentT.InvCDF(0, 1, freedom, 1 - FalseAlarmRate / 2);
        double pValue = 2 * StudentT.CDF(0, 1, freedom, -Abs(mean) / standardError);
        return new ScoreLead(mean, mean - halfWidth, mean + halfWidth, pValue);
    }
}
