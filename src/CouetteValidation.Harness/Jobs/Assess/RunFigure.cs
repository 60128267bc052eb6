namespace CouetteValidation.Harness;

/// <summary>
/// The skin friction or a landmark: the run's, its closure's and the reference's. The errors are fractions of the
/// reference, or without one of the closure's value. For the stress ratio and the shares they are absolute errors.
/// </summary>
public sealed record RunFigure
{
    private const string FrictionKey = "cf";

    private RunFigure(Observable? landmark, double computed)
    {
        Landmark = landmark;
        Computed = computed;
    }

    /// <summary>Null for the skin friction, Cf = τ/(½ Uavg²).</summary>
    public Observable? Landmark { get; }

    /// <summary>Its name in JSON and CSV.</summary>
    public string Key => Landmark?.Key ?? FrictionKey;

    /// <summary>Its name in tables.</summary>
    public string Symbol => Notation.ToString();

    internal Phrase Notation => Landmark?.Notation ?? Symbols.Cf;

    /// <summary>The run's value.</summary>
    public double Computed { get; }

    /// <summary>The closure's value, free of grid error.</summary>
    public double? OfClosure { get; private init; }

    /// <summary>The reference value.</summary>
    public double? Measured { get; private init; }

    /// <summary>The 95 % limit of <see cref="Measured"/>, scaled like the errors.</summary>
    public double? Uncertainty { get; private init; }

    /// <summary>The run's value minus the reference value. It is the sum of the two errors below.</summary>
    public double? Error => Scaled(Computed - Measured);

    /// <summary>The run's value minus the closure's: the error of the mesh and code.</summary>
    public double? MeshAndCodeError => Scaled(Computed - OfClosure);

    /// <summary>The closure's value minus the reference value: the error of the model.</summary>
    public double? ModelError => Scaled(OfClosure - Measured);

    /// <summary>True if the error is within the reference's uncertainty.</summary>
    public bool? IsWithinUncertainty => Error is { } error ? Abs(error) <= Uncertainty : null;

    internal bool HasAbsoluteError => Landmark?.HasAbsoluteError == true;

    internal static IReadOnlyList<RunFigure> Of(Readings run, Readings? closure, RunReference? reference)
    {
        List<RunFigure> figures = [];
        foreach (Observable landmark in run.Present)
        {
            var figure = new RunFigure(landmark, run[landmark]!.Value)
            {
                OfClosure = closure?[landmark],
                Measured = reference?.Landmarks[landmark],
            };
            figures.Add(figure with { Uncertainty = figure.Scaled(reference?.Uncertainty[landmark]) });
        }

        static bool IsBulk(RunFigure figure) =>
            figure.Landmark == LandmarkColumns.UavgPlus || figure.Landmark == RotationLandmarks.Bulk;
        if (figures.Find(IsBulk) is { Computed: not 0 } bulk)
            figures.Insert(0, SkinFriction(bulk));
        return figures.AsReadOnly();
    }

    /// <summary>Cf = 2/Uavg⁺², with the mean stress of the two walls under rotation.</summary>
    private static RunFigure SkinFriction(RunFigure bulk) =>
        new(landmark: null, 2 / (bulk.Computed * bulk.Computed))
        {
            OfClosure = 2 / (bulk.OfClosure * bulk.OfClosure),
            Measured = 2 / (bulk.Measured * bulk.Measured),
            Uncertainty = 2 * bulk.Uncertainty,
        };

    private double? Scaled(double? difference)
    {
        double? scaled = HasAbsoluteError ? difference : difference / Abs(Measured ?? OfClosure ?? 0);
        return scaled is { } value && double.IsFinite(value) ? value : null;
    }
}
