namespace CouetteValidation.Harness;

/// <summary>A prediction held against its case.</summary>
public sealed class CaseResult
{
    private static readonly QuantityError Absent = new(null, null, null, isFree: false, uncertainty: null);

    private readonly QuantityError[] errors;
    private readonly Dictionary<ProfileQuantity, double> profileErrors;

    internal CaseResult(ReferenceCase c, Prediction prediction, Driving driving, CaseUncertainty? uncertainty = null)
    {
        Case = c;
        Prediction = prediction;
        Driving = driving;
        Uncertainty = uncertainty;
        Constraints conditions = c.ConstraintsUnder(driving);
        profileErrors = ProfileErrors.Of(c, prediction);
        errors = [.. Observables.All.Select(observable => ErrorOf(observable, conditions))];
        if (c.Profile is not { } profile || prediction.Curve() is not { } curve)
            return;
        double[] atPoints = profile.Errors(curve);
        HiddenPoints = profile.Points.Y.Count - atPoints.Length;
        if (atPoints.Length > 0)
            ProfileRms = Sqrt(atPoints.Average(error => error * error));
    }

    /// <summary>The case.</summary>
    public ReferenceCase Case { get; }

    /// <summary>The prediction.</summary>
    public Prediction Prediction { get; }

    /// <summary>True if the prediction is an answer.</summary>
    public bool Converged => Prediction.Failure is null;

    /// <summary>
    /// The RMS error of the velocity at the measured points, in m/s, but for those inside a wall function's cell. Null
    /// without both profiles.
    /// </summary>
    public double? ProfileRms { get; }

    /// <summary>True if the model's stress at wall 2 has the opposite sign to the measured one.</summary>
    public bool HasWrongSign
    {
        get
        {
            if (Prediction.StressRatio == 0 || Case.StressRatio is null or 0)
                return false;
            return ComputedType is { } type && type != Case.Type;
        }
    }

    /// <summary><see cref="ProfileRms"/> over the largest measured speed.</summary>
    internal double? RelativeProfileRms
    {
        get
        {
            double peak = Abs(Case.Measured.Umax ?? 0);
            return ProfileRms / (peak > 0 ? peak : Case.Profile?.Points.Values.Max(Abs));
        }
    }

    /// <summary>How many measured points lie inside a wall function's cell, and count in no error.</summary>
    internal int HiddenPoints { get; }

    internal Driving Driving { get; }

    internal CaseUncertainty? Uncertainty { get; }

    internal double? Score => Scoring.Of([this], Observables.Scored);

    internal FlowType? ComputedType => Prediction.TypeIn(Case, Driving);

    /// <summary>The error in one of the four scored quantities.</summary>
    public QuantityError this[Quantity quantity] => this[Observables.Scored[(int)quantity]];

    /// <summary>The error in any observable.</summary>
    public QuantityError this[Observable observable] => errors[observable.Place];

    /// <summary>
    /// The RMS difference from the case's profile, over the largest size of that. Null unless both sides have the
    /// quantity, and reach into the viscous sublayer.
    /// </summary>
    public double? ProfileError(ProfileQuantity quantity) =>
        profileErrors.TryGetValue(quantity, out double error) ? error : null;

    /// <summary>This case's own score of one kind, in per cent.</summary>
    public double? ScoreOf(ScoreKind kind) => Scoring.Of([this], kind);

    private QuantityError ErrorOf(Observable observable, Constraints conditions)
    {
        double? computed = Prediction.Readings[observable];
        double? measured = Case.Measurements[observable];
        if (!observable.IsScored && computed is null && measured is null)
            return Absent;
        double? scale = observable.ScaleIn(Case.Measurements);
        return new QuantityError(computed, measured, scale, observable.IsFixedBy(conditions), Uncertainty?[observable])
        {
            Scatter = observable.IsLandmark ? Publications.DataOf(Case).LimitOf(observable)?.Value : null,
        };
    }
}

internal static class CaseResults
{
    /// <summary>"case 3", or "cases 1-15 and 17".</summary>
    public static string InWords(this IEnumerable<CaseResult> cases) => Phrases.Cases(cases.Select(c => c.Case.Id));
}
