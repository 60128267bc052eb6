namespace CouetteValidation.Harness;

/// <summary>The results of a solved case, from which those of nearby solutions are measured.</summary>
internal sealed class ScaledResults
{
    // A difference of two doubles over the tangent's step is this uncertain.
    private const double RoundOff = 1e-6;

    private static readonly Observable StressRatio = Observables.Named("stress_ratio");

    private readonly Solution origin;
    private readonly Readings values;

    public ScaledResults(Solution origin, IReadOnlyList<Observable> wanted)
    {
        this.origin = origin;
        values = Readings.Of(FlowState.Of(origin), wanted.Contains);
        Fixed = [.. values.Present.Where(IsFixed)];
    }

    /// <summary>Those that the conditions alone fix.</summary>
    public IReadOnlyList<Observable> Fixed { get; }

    /// <summary>Those that a validation would compute, and the stress ratio.</summary>
    public static Observable[] WantedIn(ReferenceCase c) =>
        [.. Observables.All.Where(each => each.IsScored || each == StressRatio || c.HasLandmark(each))];

    /// <summary>The change of each result from one solution to another, over its scale and over a step.</summary>
    public Readings Slope(Solution from, Solution to, double step)
    {
        Readings before = ValuesOf(from);
        Readings after = ValuesOf(to);
        double? SlopeOf(Observable observable)
        {
            if (Fixed.Contains(observable))
                return 0;
            double? change = InForm(observable, after[observable], to) - InForm(observable, before[observable], from);
            if (change / ScaleOf(observable) / step is not { } slope || !double.IsFinite(slope))
                return null;
            return Abs(slope) < RoundOff ? 0 : slope;
        }

        return Readings.From(SlopeOf);
    }

    private static double? InForm(Observable observable, double? value, Solution solution) =>
        value is { } known ? observable.Form.Of(known, Sign(solution.Tau1) * Sign(solution.Tau2)) : null;

    private double? ScaleOf(Observable observable) =>
        observable.ScaleIn(values) is { } scale ? observable.Form.Of(scale, sign: 1) : null;

    private Readings ValuesOf(Solution solution)
    {
        if (solution == origin)
            return values;

        // The origin has a share only if its stresses are possible, and that check costs more than all the rest.
        FlowState flow = FlowState.Of(solution) with { HasPossibleStresses = () => true };
        return Readings.Of(flow, observable => values[observable] is not null);
    }

    /// <summary>By the computed flow, which may lack a peak that the measured one has.</summary>
    private bool IsFixed(Observable observable)
    {
        Flow flow = origin.Flow;
        var imposed = new Constraints(
            FlowConditions.Of(origin) with
            {
                Dpdx = flow.Dpdx,
            },
            ImposesBulk: flow.BulkVelocity is not null,
            IsMonotonic: origin.Umax <= Max(0, origin.WallSpeed)
        );
        return observable == StressRatio ? imposed.IsChannel || imposed.IsCouette : observable.IsFixedBy(imposed);
    }
}
