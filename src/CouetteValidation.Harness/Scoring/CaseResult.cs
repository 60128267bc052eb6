namespace CouetteValidation.Harness;

/// <summary>A prediction, compared with its case.</summary>
public sealed class CaseResult
{
    private static readonly QuantityError Absent = new(null, null, null, isFree: false, uncertainty: null);

    private readonly QuantityError[] errors;
    private readonly ProfileMatch match;

    /// <summary>Of the values alone. <see cref="WithProfiles"/> compares the profiles too.</summary>
    internal CaseResult(ReferenceCase c, Prediction prediction, Driving driving)
        : this(c, prediction, driving, ProfileMatch.None, uncertainty: null) { }

    private CaseResult(
        ReferenceCase c,
        Prediction prediction,
        Driving driving,
        ProfileMatch match,
        CaseUncertainty? uncertainty
    )
    {
        Case = c;
        Prediction = prediction;
        Driving = driving;
        Uncertainty = uncertainty;
        Kept = prediction.Kept;
        this.match = match;
        Constraints conditions = c.ConstraintsUnder(driving);
        errors = [.. Observables.All.Select(observable => ErrorOf(observable, conditions))];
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
    public double? ProfileRms => match.Rms;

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
            return ProfileRms / (peak > 0 ? peak : Case.Profile?.Points?.Values.Max(Abs));
        }
    }

    /// <summary>How many measured points lie inside a wall function's cell, and count in no error.</summary>
    internal int HiddenPoints => match.HiddenPoints;

    /// <summary>In a run of very many cases it is null, unless the job gave it one through DrawnCases.</summary>
    internal KeptSolve? Kept { get; set; }

    /// <summary>For drawing only, since they may be thinned. Asking for them solves nothing.</summary>
    internal FlowCurves Curves
    {
        get
        {
            if (Converged && Kept?.Curves is { } solved)
                return solved with { Conditions = Case.Conditions, Values = Prediction.Readings };
            return new FlowCurves(Case.Conditions, Prediction.Readings) { Profiles = Prediction.GivenProfiles };
        }
    }

    internal Driving Driving { get; }

    internal CaseUncertainty? Uncertainty { get; }

    internal double? Score => Scoring.Of([this], Observables.Scored);

    /// <summary>True if the heat score counts this case, and no other score does.</summary>
    internal bool TestsHeatAlone => Scores.All.Where(kind => kind.IsMeasuredIn(Case)).SequenceEqual([ScoreKind.Heat]);

    internal FlowType? ComputedType => Prediction.TypeIn(Case, Driving);

    /// <summary>The error in one of the four quantities.</summary>
    public QuantityError this[Quantity quantity] => this[Observables.Scored[(int)quantity]];

    /// <summary>The error in any observable.</summary>
    public QuantityError this[Observable observable] => errors[observable.Place];

    /// <summary>
    /// The RMS difference from the case's profile, over that profile's largest magnitude. Null unless both sides have
    /// the quantity, and reach into the viscous sublayer.
    /// </summary>
    public double? ProfileError(ProfileQuantity quantity) =>
        match.Errors.TryGetValue(quantity, out double error) ? error : null;

    /// <summary>This case's own score of one kind, in per cent.</summary>
    public double? ScoreOf(ScoreKind kind) => Scoring.Of([this], kind);

    /// <summary>With the errors of the whole profiles, which a large run solves again for.</summary>
    internal static CaseResult WithProfiles(ReferenceCase c, Prediction prediction, Driving driving) =>
        new(c, prediction, driving, ProfileMatch.Of(c, prediction), uncertainty: null);

    internal CaseResult With(CaseUncertainty uncertainty) =>
        new(Case, Prediction, Driving, match, uncertainty) { Kept = Kept };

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

    /// <summary>How a prediction's profiles differ from the measured ones.</summary>
    private sealed record ProfileMatch(Dictionary<ProfileQuantity, double> Errors, double? Rms, int HiddenPoints)
    {
        public static ProfileMatch None { get; } = new([], Rms: null, HiddenPoints: 0);

        public static ProfileMatch Of(ReferenceCase c, Prediction prediction)
        {
            if (c.Profile is not { } profile)
                return None;
            Dictionary<ProfileQuantity, double> errors = ProfileErrors.Of(c, prediction);
            if (profile.Points is not { } points || prediction.Curve() is not { } curve)
                return None with { Errors = errors };
            double[] atPoints = profile.Errors(curve);
            double? rms = atPoints.Length > 0 ? Sqrt(atPoints.Average(error => error * error)) : null;
            return new ProfileMatch(errors, rms, points.Y.Count - atPoints.Length);
        }
    }
}

internal static class CaseResults
{
    /// <summary>"case 3", or "cases 1-15 and 17".</summary>
    public static string InWords(this IEnumerable<CaseResult> cases) => Phrases.Cases(cases.Select(c => c.Case.Id));
}
