namespace CouetteValidation.Harness;

/// <summary>The result for one case, from the built-in solver or from your own code.</summary>
public sealed record Prediction
{
    internal const string NotFinite = "a result is not a finite number";

    /// <summary>An answer. A value that is not finite makes it a failure.</summary>
    public Prediction(Quantities values)
        : this(values.Over(Readings.None), failure: null) { }

    private Prediction(Readings readings, Phrase? failure)
    {
        bool isFinite = readings.Present.All(observable => double.IsFinite(readings[observable]!.Value));
        Readings = isFinite ? readings : Readings.None;
        FailurePhrase = isFinite ? failure : NotFinite;
    }

    /// <summary>Every computed value. There is none after a failure.</summary>
    public Readings Readings { get; }

    /// <summary>The four quantities among those values.</summary>
    public Quantities Values => Quantities.Of(Readings);

    /// <summary>Why there is no answer, or null.</summary>
    public string? Failure => FailurePhrase?.ToString();

    internal Phrase? FailurePhrase { get; }

    /// <summary>What the built-in solver found wrong with its solve. Null if nothing, and for any other source.</summary>
    public SolveDiagnosis? Diagnosis => Facts?.Diagnosis;

    /// <summary>The failure with its full stop, and then what the diagnosis adds to it. Null for an answer.</summary>
    internal Phrase? ExplainedFailure
    {
        get
        {
            if (FailurePhrase is null)
                return null;
            if (Diagnosis is { RepeatsFailure: false } found)
                return $"{FailurePhrase}. {found.MessagePhrase}";
            return $"{FailurePhrase}.";
        }
    }

    /// <summary>The computed τ2/τ1, if known.</summary>
    public double? StressRatio { get; init; }

    /// <summary>Why a value of an outside result is absent or rough.</summary>
    public IReadOnlyList<string> Notes => NotePhrases.Texts();

    internal IReadOnlyList<Phrase> NotePhrases { get; init; } = [];

    /// <summary>
    /// The 95 % limits on the grid error that is left in answers at zero cell size. Null for any other answers.
    /// </summary>
    public Readings? GridUncertainty { get; internal init; }

    /// <summary>The largest of them, as a share of the flow's largest velocity or Uτ.</summary>
    internal double? RelativeGridUncertainty { get; init; }

    /// <summary>The grid and the iteration, for an answer from the built-in solver.</summary>
    internal SolveFacts? Facts { get; init; }

    /// <summary>True if the built-in solver found that rotation does not reach the closure.</summary>
    internal bool IsBlindToRotation => Facts?.IsBlindToRotation == true;

    /// <summary>The whole solve, for a job's numbers. A large run makes it again, so no report may ask.</summary>
    internal Func<SolveResult>? Solve { get; init; }

    /// <summary>What there was room to keep of it, for a report to draw.</summary>
    internal KeptSolve? Kept { get; init; }

    /// <summary>The profile of an outside result.</summary>
    internal Curve? GivenCurve { get; init; }

    /// <summary>Its k, stresses and ε, over the whole gap.</summary>
    internal ProfileSet GivenStatistics { get; init; } = ProfileSet.None;

    /// <summary>Both together.</summary>
    internal ProfileSet GivenProfiles => GivenStatistics.With(ProfileQuantity.U, GivenCurve);

    /// <summary>95 % limits on the numerical error of an outside result.</summary>
    internal Readings GivenLimits { get; init; } = Readings.None;

    /// <summary>The turbulence model of an outside run, if its files name one.</summary>
    internal OutsideModel? OutsideModel { get; init; }

    /// <summary>An answer with any observables. A value that is not finite makes it a failure.</summary>
    public static Prediction Of(Readings readings) => new(readings, failure: null);

    /// <summary>No answer, and why.</summary>
    public static Prediction Failed(string reason) => new(Readings.None, reason);

    internal static Prediction Failed(Phrase reason) => new(Readings.None, reason);

    /// <summary>U and whatever statistics there are, at every point. It may take a solve.</summary>
    internal ProfileSet Profiles()
    {
        if (Failure is null && Solve?.Invoke().Solution is { } solution)
            return ProfileSet.Of(solution);
        return GivenProfiles;
    }

    /// <summary>U at every point. It may take a solve.</summary>
    internal Curve? Curve()
    {
        if (GivenCurve is not null || Failure is not null)
            return GivenCurve;
        return Solve?.Invoke().Solution is { } solution ? Harness.Curve.Of(solution) : null;
    }

    /// <summary>
    /// The sign of τ2/τ1, as the prediction states it or its values imply it. Null if they leave it open.
    /// </summary>
    internal FlowType? TypeIn(ReferenceCase c, Driving driving)
    {
        if (StressRatio is { } ratio)
            return StressSign.OfRatio(ratio);
        return Failure is null ? StressSign.Implied(Readings, c.Conditions, driving) : null;
    }
}

/// <summary>What is kept of every solve, however large the run.</summary>
/// <param name="Points">Of the profile: the final grid's nodes or, with wall functions, its centres and walls.</param>
/// <param name="Stretching">Of that grid.</param>
/// <param name="Iterations">The steps on it.</param>
/// <param name="FirstYPlus">Null if the solve failed.</param>
/// <param name="IsCollapsed">True if the turbulence died out.</param>
/// <param name="NeedsFloor">True if the solve converged only with a floor under the fields.</param>
internal sealed record SolveFacts(
    int Points,
    double Stretching,
    int Iterations,
    double? FirstYPlus,
    bool IsCollapsed,
    bool NeedsFloor
)
{
    /// <summary>Null unless the closure has wall functions.</summary>
    public int? Cells { get; private init; }

    /// <summary>Likewise, and null if the solve failed or nothing flows.</summary>
    public WallCells? WallCells { get; private init; }

    /// <inheritdoc cref="SolveResult.Diagnosis"/>
    public SolveDiagnosis? Diagnosis { get; private init; }

    /// <summary>The <see cref="HeatSolution.FirstCellShare"/> of a grid that is too coarse for heat, or else null.</summary>
    public double? UnresolvedHeat { get; private init; }

    /// <inheritdoc cref="Solution.IsBlindToRotation"/>
    public bool IsBlindToRotation { get; private init; }

    public static SolveFacts Of(SolveResult result, TurbulenceModel model)
    {
        var facts = new SolveFacts(
            result.Points,
            result.Stretching,
            result.Iterations,
            result.Solution?.FirstYPlus,
            result.Solution?.IsCollapsed ?? false,
            result.Solution?.NeedsFloor ?? false
        )
        {
            Diagnosis = result.Diagnosis,
            IsBlindToRotation = result.Solution?.IsBlindToRotation ?? false,
            UnresolvedHeat = result.Solution?.Heat is { IsResolved: false } heat ? heat.FirstCellShare : null,
        };
        if (!model.HasWallFunctions)
            return facts;

        const int Walls = 2;
        int cells = result.Points - 1;
        return facts with
        {
            Points = cells + Walls,
            Cells = cells,
            WallCells = result.Solution is { } solution ? WallCells.Of(solution) : null,
        };
    }
}
