using CouetteValidation.Harness.Cases;
using CouetteValidation.Harness.Uncertainty;

namespace CouetteValidation.Harness;

/// <summary>One quantity of one case, held against its measurement.</summary>
public sealed class QuantityError
{
    internal QuantityError(double? computed, double? measured, double? scale, bool isFree) =>
        (Computed, Measured, ScaledError, IsFree) = (computed, measured, Ratio(computed - measured, scale), isFree);

    /// <summary>The model's value.</summary>
    public double? Computed { get; }

    /// <summary>The measured value.</summary>
    public double? Measured { get; }

    /// <summary>Computed minus measured.</summary>
    public double? Error => Computed - Measured;

    /// <summary>The error as a fraction of the measured value.</summary>
    public double? RelativeError => Ratio(Error, Measured);

    /// <summary>What the score counts: the relative error, but for Uτ2 the error over the measured Uτ1.</summary>
    public double? ScaledError { get; }

    /// <summary>True if the conditions alone fix the value, so that it tests no model.</summary>
    public bool IsFree { get; }

    private static double? Ratio(double? error, double? scale) =>
        error / Abs(scale ?? 0) is { } ratio && double.IsFinite(ratio) ? ratio : null;
}

/// <summary>A prediction held against its case.</summary>
public sealed class CaseResult
{
    private readonly QuantityError[] errors;

    internal CaseResult(ReferenceCase c, Prediction prediction, Driving driving, CaseUncertainty? uncertainty = null)
    {
        (Case, Prediction, Driving, Uncertainty) = (c, prediction, driving, uncertainty);
        bool isBulk = driving == Driving.Bulk || c.Dpdx is null;
        errors = Array.ConvertAll(Quantities.All, q => new QuantityError(
            prediction.Values[q],
            c.Measured[q],
            c.Measured[q == Quantity.Utau2 ? Quantity.Utau1 : q],
            q switch
            {
                Quantity.Umax => c.IsMonotonic,
                Quantity.Uavg => isBulk || c.Dpdx == 0,
                _ => !isBulk && c.WallSpeed == 0,
            }
        ));
        if (c.Profile is { } profile && prediction.Curve() is { } curve)
            ProfileRms = Sqrt(profile.Errors(curve).Average(error => error * error));
    }

    /// <summary>The case.</summary>
    public ReferenceCase Case { get; }

    /// <summary>The prediction.</summary>
    public Prediction Prediction { get; }

    /// <summary>True if the prediction is an answer.</summary>
    public bool Converged => Prediction.Failure is null;

    /// <summary>The RMS error of the velocity at the measured points, in m/s.</summary>
    internal double? ProfileRms { get; }

    /// <summary>The same over the largest measured speed.</summary>
    internal double? RelativeProfileRms =>
        ProfileRms / Abs(Case.Measured.Umax is { } peak and not 0 ? peak : Case.Profile?.Points.U.Max(Abs) ?? 0);

    internal Driving Driving { get; }

    internal CaseUncertainty? Uncertainty { get; }

    internal double? Score => Assessment.ScoreOf([this], Quantities.All);

    /// <summary>True if the model's stress at wall 2 has the opposite sign to the measured one.</summary>
    internal bool HasWrongSign =>
        Prediction.StressRatio != 0
        && Case.StressRatio is not (null or 0)
        && ComputedType is { } type
        && type != Case.Type;

    /// <summary>The sign of the computed τ2/τ1, as the prediction states it or its values imply it.</summary>
    internal FlowType? ComputedType
    {
        get
        {
            if (Prediction.StressRatio is { } ratio)
                return StressSign.OfRatio(ratio);
            return Converged ? StressSign.Implied(Prediction.Values, Case, Driving) : null;
        }
    }

    /// <summary>The error in one quantity.</summary>
    public QuantityError this[Quantity quantity] => errors[(int)quantity];
}
