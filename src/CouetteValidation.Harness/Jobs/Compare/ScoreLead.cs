using MathNet.Numerics.Distributions;

namespace CouetteValidation.Harness;

/// <summary>How far one score lies below another, with the 95 % interval of a paired t test over the flows.</summary>
public sealed class ScoreLead
{
    /// <summary>Two scores that differ by less, in percentage points, are as good as equal.</summary>
    internal const double Smallest = 0.1;

    private readonly CaseMean lead;

    private ScoreLead(CaseMean lead, double gridError)
    {
        this.lead = lead;
        GridError = gridError;
    }

    /// <summary>The difference of the two scores, with cases that are the same flow counted once.</summary>
    public double Value => lead.Value;

    /// <summary>The lower end of its interval.</summary>
    public double Low => Value - lead.HalfWidth;

    /// <summary>The upper end.</summary>
    public double High => Value + lead.HalfWidth;

    /// <summary>The chance of a lead this large, either way, between two models that are equally good.</summary>
    public double PValue
    {
        get
        {
            if (lead.StandardError == 0)
                return Value == 0 ? 1 : 0;
            return 2 * StudentT.CDF(0, 1, lead.Freedom, -Abs(Value) / lead.StandardError);
        }
    }

    /// <summary>The estimated grid errors of the two scores, added up.</summary>
    public double GridError { get; }

    /// <summary>True if neither chance nor the grid error explains it.</summary>
    public bool IsResolved => IsSignificant && ExceedsGridError;

    internal bool IsSignificant => Value > 0 && PValue < CaseMean.FalseAlarmRate;

    internal bool ExceedsGridError => Value > Max(Smallest, GridError);

    /// <summary>Null if there are too few flows.</summary>
    internal static ScoreLead? Paired(IReadOnlyList<CaseSum> flows, double gridError) =>
        CaseMean.Of(flows) is { } lead ? new ScoreLead(lead, gridError) : null;

    /// <summary>True if it exceeds the grid error, and passes the one-sided test at this level.</summary>
    internal bool HoldsAt(double level) => ExceedsGridError && PValue / 2 < level;
}
