namespace CouetteValidation.Harness;

/// <summary>
/// How far a closure is from the truth even with its best coefficients: a standard deviation for each kind of
/// measurement, as a fraction of the value. Immutable.
/// </summary>
internal sealed class Discrepancies
{
    /// <summary>
    /// The median of each one's prior, which is half of a Cauchy distribution. That is flat down to a perfect model,
    /// and its tail leaves room for one that is wrong by half.
    /// </summary>
    public const double PriorScale = 0.1;

    private readonly double[] byKind;

    private Discrepancies(double[] byKind) => this.byKind = byKind;

    public static Discrepancies None { get; } = new(new double[Enum.GetValues<MeasurementKind>().Length]);

    public double this[MeasurementKind kind] => byKind[(int)kind];

    /// <summary>−2 ln of their prior density, but for a constant.</summary>
    public double PriorDeviance => byKind.Sum(each => 2 * Log(1 + Pow(each / PriorScale, 2)));

    public IReadOnlyDictionary<MeasurementKind, double> Of(IEnumerable<MeasurementKind> kinds) =>
        kinds.ToDictionary(kind => kind, kind => this[kind]).AsReadOnly();

    public Discrepancies With(MeasurementKind kind, double value)
    {
        double[] changed = [.. byKind];
        changed[(int)kind] = value;
        return new Discrepancies(changed);
    }
}
