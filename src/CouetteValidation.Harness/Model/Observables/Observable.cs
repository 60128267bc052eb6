namespace CouetteValidation.Harness;

/// <summary>A value that can be compared with a measurement. <see cref="Observables"/> lists them.</summary>
public sealed class Observable
{
    private readonly Func<FlowState, double?> take;

    internal Observable(string key, Phrase symbol, PhysicalUnit unit, Func<FlowState, double?> take)
    {
        Key = key;
        Notation = symbol;
        PhysicalUnit = unit;
        this.take = take;
        Words = symbol;
        ScaledBy = this;
        Form = new AsItIs(key, symbol, unit);
    }

    /// <summary>Its name in JSON, CSV and tolerances.</summary>
    public string Key { get; }

    /// <summary>Its name in tables and figures.</summary>
    public string Symbol => Notation.ToString();

    internal Phrase Notation { get; }

    /// <summary>Its SI unit. Empty for a pure number.</summary>
    public string Unit => PhysicalUnit.Label;

    /// <summary>The score that counts it, if any does.</summary>
    public ScoreKind? CountsIn { get; internal init; }

    /// <summary>True if it is a landmark: a single value from a profile, such as U⁺ at y⁺ = 30.</summary>
    public bool IsLandmark => CountsIn is not (null or ScoreKind.Score);

    /// <summary>True if its error is scored as it is, and not over a value.</summary>
    internal bool HasAbsoluteError { get; init; }

    internal PhysicalUnit PhysicalUnit { get; }

    /// <summary>Its name in a sentence, as in "the peak of k".</summary>
    internal Phrase Words { get; init; }

    /// <summary>Null unless a pipe, whose middle is the axis, has other words for it.</summary>
    internal Phrase? WordsInPipe { get; init; }

    /// <summary>Null unless it is a landmark at a fixed point of a profile.</summary>
    internal LandmarkSite? Site { get; init; }

    /// <summary>Its column in a case file, as in "uavg_m_s".</summary>
    internal string ColumnName => PhysicalUnit.Suffixed(Key);

    /// <summary>The column of its absolute 95 % limit, as in "uavg_uncertainty_m_s".</summary>
    internal string LimitColumnName => PhysicalUnit.LimitColumn(Key);

    /// <summary>The symbol of its scaled error, as in "Uτ2 (of Uτ1)".</summary>
    internal Phrase ScaledSymbol => HasOwnScale ? Notation : $"{Notation} (of {ScaledBy.Notation})";

    /// <summary>The heading under which a report tabulates it.</summary>
    internal string Topic { get; init; } = "Other quantities";

    /// <summary>What else people head that column with, in lower-case letters and digits.</summary>
    internal IReadOnlyList<string> Spellings { get; init; } = [];

    /// <summary>True if it cannot be negative.</summary>
    internal bool IsMagnitude { get; init; }

    /// <summary>The observable whose value its errors and changes are divided by. By default, itself.</summary>
    internal Observable ScaledBy { get; init; }

    /// <summary>The form in which uncertainty, fits and checks weigh its error.</summary>
    internal ComparedForm Form { get; init; }

    /// <summary>True where the conditions alone fix it, so that it tests no model.</summary>
    internal Func<Constraints, bool> IsFixedBy { get; init; } = _ => false;

    /// <summary>The 95 % limit of a measured value, in its <see cref="Form"/>, where the case gives none.</summary>
    internal Func<MeasuredData, double, Limit?> AssumedLimit { get; init; } = (_, _) => null;

    /// <summary>
    /// How far it may move before a check calls it changed, unless the baseline says otherwise. The default is a
    /// hundredth of what A⁺ = 26.1 does to the mixing length, and far above the solver's 1e-10.
    /// </summary>
    internal Tolerance Tolerance { get; init; } = new(Relative: 1e-5, Absolute: 1e-9);

    /// <summary>True if an error of one sign across the cases is worth a finding.</summary>
    internal bool ShowsBias { get; init; }

    /// <summary>Its place in <see cref="Observables.All"/>.</summary>
    internal int Place { get; set; }

    /// <summary>True for the four that the score counts, which are defined first.</summary>
    internal bool IsScored => CountsIn == ScoreKind.Score;

    /// <summary>Whose discrepancy it has in a calibration.</summary>
    internal MeasurementKind Kind { get; init; } = MeasurementKind.Velocity;

    internal bool HasOwnScale => ScaledBy == this;

    /// <summary>Its value in a solved flow. Null if the closure does not give it.</summary>
    public double? Of(Solution solution) => take(FlowState.Of(solution));

    /// <inheritdoc/>
    public override string ToString() => Symbol;

    /// <summary>
    /// The score that counts it in a flow. With variable properties U⁺ depends on the temperature, and is judged with it.
    /// </summary>
    internal ScoreKind? ScoreIn(FlowConditions flow) =>
        CountsIn == ScoreKind.MeanFlow && flow.VariableProperties is not null ? ScoreKind.Heat : CountsIn;

    /// <summary>What an error is divided by, among these values.</summary>
    internal double? ScaleIn(Readings values) => HasAbsoluteError ? 1 : values[ScaledBy];

    internal double? Of(FlowState flow) => take(flow);
}
