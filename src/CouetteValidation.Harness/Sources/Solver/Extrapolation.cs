namespace CouetteValidation.Harness;

/// <summary>
/// Richardson's extrapolation, φ(h) = φ0 + a h + b h², through three grids. The scheme is of second order and the wall
/// value of ω of first, so both terms are removed. An observed order would not do: it is erratic where the stress
/// changes sign. The same fit to coarser grids shows how much error is left.
/// </summary>
/// <param name="solutions">Coarsest first. Each has twice the cells of the one before.</param>
internal sealed class Extrapolation(IReadOnlyList<Solution> solutions)
{
    /// <summary>Enough for three fits, so that two which agree by chance do not pass for an exact answer.</summary>
    public const int Grids = 5;

    private const int Finest = Grids - 1;

    // What a fit leaves shrinks at least as h^1.5, the order through a velocity peak: by 2.8 from grid to grid.
    private const double SlowestShrinking = 2.8;

    // Roache's, for an order that is assumed and not observed.
    private const double SafetyFactor = 3;

    private readonly FlowState[] flows = [.. solutions.Select(FlowState.Of)];

    public double? StressRatio => BulkOfFit(Finest).StressRatio;

    public double ValueOf(Func<Solution, double> value) => Fit(Finest, value);

    /// <summary>Null without heat transfer.</summary>
    public HeatValues? Heat => HasHeat ? HeatValues.From(pick => FitOfHeat(Finest, pick)) : null;

    /// <summary>The 95 % limit on the error of each of those.</summary>
    public HeatValues? HeatUncertainty =>
        HasHeat ? HeatValues.From(pick => Limit(grid => FitOfHeat(grid, pick))) : null;

    private bool HasHeat => solutions[Finest].Heat is not null;

    /// <summary>Null unless every grid gives it.</summary>
    public double? ValueOf(Observable observable) => UncertaintyOf(observable) is null ? null : Fit(Finest, observable);

    /// <summary>The 95 % limit on the error of <see cref="ValueOf(Observable)"/>.</summary>
    public double? UncertaintyOf(Observable observable)
    {
        double? limit = Limit(grid => Fit(grid, observable));
        if (limit is null || observable.Of(BulkOfFit(Finest)) is not null)
            return limit;

        // Interpolating just beside a node that all grids share leaves every fit the same error, less than its step.
        double step = Fit(Finest, observable)!.Value - observable.Of(flows[Finest])!.Value;
        return limit + Abs(step);
    }

    /// <summary>
    /// The largest limit among the velocities and the wall stresses, each over the largest of its kind. A stress
    /// counts half, as it does in Uτ. Nu counts too, over at least 1, because it vanishes with the net flow.
    /// </summary>
    public double RelativeUncertainty()
    {
        double Share(Func<Solution, double> value, double scale)
        {
            double limit = Limit(grid => Fit(grid, value)) ?? double.PositiveInfinity;
            return limit == 0 ? 0 : limit / scale;
        }

        Solution finest = solutions[Finest];
        double speed = Max(finest.Umax, Max(Abs(finest.Uavg), Abs(finest.WallSpeed)));
        double stress = 2 * Max(Abs(finest.Tau1), Abs(finest.Tau2));
        double[] shares =
        [
            Share(solution => solution.Umax, speed),
            Share(solution => solution.Uavg, speed),
            Share(solution => solution.WallSpeed, speed),
            Share(solution => solution.Tau1, stress),
            Share(solution => solution.Tau2, stress),
            HeatUncertainty?.Nusselt / Max(1, Abs(Heat?.Nusselt ?? 0)) ?? 0,
        ];
        return shares.Max();
    }

    /// <summary>From the changes between the fits that end on each of the finest three grids.</summary>
    private static double? Limit(Func<int, double?> fitEndingOn)
    {
        double? middle = fitEndingOn(Finest - 1);
        double? lastChange = fitEndingOn(Finest) - middle;
        double? earlierChange = middle - fitEndingOn(Finest - 2);
        if (lastChange is not { } last || earlierChange is not { } earlier || !double.IsFinite(last + earlier))
            return null;
        return SafetyFactor * Max(Abs(last), Abs(earlier) / SlowestShrinking);
    }

    /// <summary>φ0, written in differences so that a value which the conditions fix keeps every digit.</summary>
    private static double? AtZeroSize(int finest, Func<int, double?> valueOn)
    {
        double? fine = valueOn(finest);
        double? medium = valueOn(finest - 1);
        double? coarse = valueOn(finest - 2);
        return fine + (5 * (fine - medium) - (medium - coarse)) / 3;
    }

    private double Fit(int finest, Func<Solution, double> value) =>
        AtZeroSize(finest, grid => value(solutions[grid]))!.Value;

    private double? FitOfHeat(int finest, Func<HeatValues, double?> pick) =>
        AtZeroSize(finest, grid => HeatValues.Of(solutions[grid]) is { } values ? pick(values) : null);

    /// <summary>What needs no profile follows from the fitted stresses, and so keeps the momentum balance.</summary>
    private double? Fit(int finest, Observable observable) =>
        observable.Of(BulkOfFit(finest)) ?? AtZeroSize(finest, grid => observable.Of(flows[grid]));

    /// <summary>The signed stresses are fitted, because Uτ = √|τ| has a cusp at zero.</summary>
    private FlowState BulkOfFit(int finest)
    {
        double tau1 = Fit(finest, solution => solution.Tau1);
        double tau2 = Fit(finest, solution => solution.Tau2);
        double fasterWall = Max(0, Fit(finest, solution => solution.WallSpeed));
        double peak = Max(fasterWall, Fit(finest, solution => solution.Umax));
        double bulk = Fit(finest, solution => solution.Uavg);
        var fitted = new FlowState(flows[finest].Conditions, _ => null)
        {
            Nusselt = FitOfHeat(finest, heat => heat.Nusselt),
        };
        return fitted.With(peak, bulk, tau1, tau2);
    }
}
