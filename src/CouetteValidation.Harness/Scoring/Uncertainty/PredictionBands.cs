using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace CouetteValidation.Harness;

/// <summary>Where the true value of an observable lies, with 95 % probability.</summary>
/// <param name="Low">The lower limit, from the coefficients and the closure's discrepancy together.</param>
/// <param name="High">The upper one.</param>
/// <param name="LowOfCoefficients">The lower limit from the coefficients alone.</param>
/// <param name="HighOfCoefficients">The upper one.</param>
/// <param name="HasDiscrepancy">
/// False if the calibration counted no such measurement, so that the band is too narrow.
/// </param>
public sealed record Band(
    double Low,
    double High,
    double LowOfCoefficients,
    double HighOfCoefficients,
    bool HasDiscrepancy
);

/// <summary>The uncertainty bands of a calibrated closure's prediction of one flow.</summary>
public sealed class PredictionBands
{
    private const double Tail = 0.025;

    // More failures than half a tail could hide one of its limits.
    private const double MostFailedShare = Tail / 2;

    // The conditions fix a value that no draw moves by more than this.
    private const double Unmoved = 1e-9;

    private readonly Dictionary<Observable, Band> bands = [];

    private PredictionBands(string failure) => Failure = failure;

    private PredictionBands(Solution central, List<SolvedDraw> draws)
    {
        bool IsInEveryDraw(Observable each) => draws.TrueForAll(draw => each.Of(draw.Solution) is not null);
        Banded = [.. Observables.Scored, .. central.Heat is null ? [] : HeatScore.OfAnyFlow.Where(IsInEveryDraw)];
        foreach (Observable observable in Banded)
            bands[observable] = BandOf(observable, draws);
        Y = central.Profile.Y;
        Interval LimitsAt(int point) => Limits([.. draws.Select(draw => draw.Solution.Profile.U[point])]);
        Interval[] limits = [.. Enumerable.Range(0, Y.Count).Select(LimitsAt)];
        ULow = Array.ConvertAll(limits, each => each.Low);
        UHigh = Array.ConvertAll(limits, each => each.High);
    }

    /// <summary>Why there are no bands, or null.</summary>
    public string? Failure { get; }

    /// <summary>The points of <see cref="ULow"/> and <see cref="UHigh"/>.</summary>
    public IReadOnlyList<double> Y { get; } = [];

    /// <summary>The lower 95 % limit of U, from the coefficients alone.</summary>
    public IReadOnlyList<double> ULow { get; } = [];

    /// <summary>The upper one.</summary>
    public IReadOnlyList<double> UHigh { get; } = [];

    /// <summary>What has a band, or would have one but for a <see cref="Failure"/>.</summary>
    internal IReadOnlyList<Observable> Banded { get; } = Observables.Scored;

    /// <summary>
    /// For Umax, Uavg, Uτ1 and Uτ2 and, with heat transfer, for Nu and θ at mid-gap. Null for any other, and after a
    /// <see cref="Failure"/>.
    /// </summary>
    public Band? this[Observable observable] => bands.GetValueOrDefault(observable);

    /// <summary>Solves the flow with each draw, on one grid.</summary>
    /// <exception cref="InputException">
    /// There is no draw, or the closure lacks or refuses one's coefficients.
    /// </exception>
    public static PredictionBands Of(
        Flow flow,
        TurbulenceModel model,
        IReadOnlyList<PosteriorDraw> draws,
        SolverOptions? options = null,
        JobControl? control = null
    )
    {
        if (draws.Count == 0)
            throw new InputException(
                $"There are no {nameof(draws)}. Sample them with {Member("CalibrationOptions.Posterior")}."
            );
        control ??= new JobControl();
        model = model.For(flow.Heating);
        SolverOptions grid = (options ?? new SolverOptions()) with { Extrapolate = false };
        if (SteadySolver.Solve(flow, model, grid, control.Cancellation).Solution is not { } central)
            return new PredictionBands("the flow does not converge");

        // An algebraic closure is hardly slower from cold, and then cannot stay on the central solution's branch.
        SolverOptions near = grid with { Start = model.Closure.Fields.Count == 0 ? null : central };
        SolvedDraw? Solve(PosteriorDraw draw)
        {
            SolveResult result = SteadySolver.Solve(flow, model.With(draw.Coefficients), near, control.Cancellation);
            return result.Solution is { } solution ? new SolvedDraw(draw, solution) : null;
        }

        List<SolvedDraw> solved = [.. control.Map("Solving the draws", draws, Solve).OfType<SolvedDraw>()];
        int failed = draws.Count - solved.Count;
        return failed > MostFailedShare * draws.Count
            ? new PredictionBands(Invariant($"{failed} of the {draws.Count} draws do not converge"))
            : new PredictionBands(central, solved);
    }

    /// <summary>Wall 2 is taken by its signed stress, which may pass through zero within the band.</summary>
    private static Band BandOf(Observable observable, List<SolvedDraw> draws)
    {
        bool isStress = observable.Form.IsSigned;
        double ValueOf(SolvedDraw draw) => isStress ? draw.Solution.Tau2 : observable.Of(draw.Solution)!.Value;
        double ScaleOf(SolvedDraw draw) => isStress ? 2 * Abs(draw.Solution.Tau1) : Abs(ValueOf(draw));
        double DeviationOf(SolvedDraw draw) => ScaleOf(draw) * draw.Draw.Discrepancy.GetValueOrDefault(observable.Kind);

        double[] values = [.. draws.Select(ValueOf)];
        Interval alone = Limits(values);
        bool isFixed =
            values.Max() - values.Min() <= Unmoved * draws.Max(ScaleOf) && IsFixed(observable, draws[0].Solution);
        double[] deviations = [.. draws.Select(DeviationOf)];
        Interval whole =
            isFixed || deviations.Min() == 0
                ? alone
                : new Interval(Quantile(values, deviations, Tail), Quantile(values, deviations, 1 - Tail));
        if (isStress)
        {
            alone = FrictionVelocities(alone);
            whole = FrictionVelocities(whole);
        }

        // The walls are part of the flow, so no Umax lies below their speeds.
        if (observable == Observables.Umax)
            whole = whole with { Low = Max(whole.Low, Max(0, draws.Min(draw => draw.Solution.WallSpeed))) };

        bool hasDiscrepancy = isFixed || draws[0].Draw.Discrepancy.ContainsKey(observable.Kind);
        return new Band(whole.Low, whole.High, alone.Low, alone.High, hasDiscrepancy);
    }

    /// <summary>A value that the fitted coefficients merely do not touch still has the closure's discrepancy.</summary>
    private static bool IsFixed(Observable observable, Solution solution)
    {
        Flow flow = solution.Flow;
        FlowConditions given = FlowConditions.Of(solution) with { Dpdx = flow.Dpdx };
        var imposed = new Constraints(given, flow.BulkVelocity is not null, IsMonotonic: solution.StressRatio >= 0);
        return (flow.WallStress is not null && observable.IsScored) || observable.IsFixedBy(imposed);
    }

    private static Interval Limits(double[] values) => new(values.Quantile(Tail), values.Quantile(1 - Tail));

    private static Interval FrictionVelocities(Interval stresses)
    {
        double nearest = stresses.Low * stresses.High <= 0 ? 0 : MinMagnitude(stresses.Low, stresses.High);
        return new Interval(Sqrt(Abs(nearest)), Sqrt(Abs(MaxMagnitude(stresses.Low, stresses.High))));
    }

    /// <summary>Of an even mixture of normal distributions.</summary>
    private static double Quantile(double[] means, double[] deviations, double share)
    {
        // Every one of them has more than any tail of interest within so many deviations.
        const double Reach = 5;
        double low = means.Min() - Reach * deviations.Max();
        double width = means.Max() + Reach * deviations.Max() - low;
        double Miss(double along) =>
            means.Zip(deviations, (mean, deviation) => Normal.CDF(mean, deviation, low + along * width)).Average()
            - share;
        return low + width * Brent.FindRoot(Miss, 0, 1);
    }

    private sealed record SolvedDraw(PosteriorDraw Draw, Solution Solution);
}
