using MathNet.Numerics.Distributions;

namespace CouetteValidation.Harness;

/// <summary>How far one score lies below another, with the 95 % interval of a paired t test over the cases.</summary>
public sealed class ScoreLead
{
    internal const int FewestCases = CaseMean.FewestCases;

    /// <summary>The default grids leave about this much error in a score.</summary>
    internal const double GridError = 0.1;

    internal const double FalseAlarmRate = CaseMean.FalseAlarmRate;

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
    internal static ScoreLead? Paired(IReadOnlyList<CaseSum> cases)
    {
        if (CaseMean.Of(cases) is not { } lead)
            return null;
        double mean = lead.Value;
        if (lead.StandardError == 0)
            return new ScoreLead(mean, mean, mean, pValue: mean == 0 ? 1 : 0);

        double halfWidth = lead.HalfWidth;
        double pValue = 2 * StudentT.CDF(0, 1, lead.Freedom, -Abs(mean) / lead.StandardError);
        return new ScoreLead(mean, mean - halfWidth, mean + halfWidth, pValue);
    }
}
