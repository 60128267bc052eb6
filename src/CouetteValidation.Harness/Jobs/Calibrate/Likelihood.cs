using MathNet.Numerics;

namespace CouetteValidation.Harness;

/// <summary>A closure's answers to every case of a calibration, at one set of coefficients.</summary>
/// <param name="Values">The free coefficients.</param>
/// <param name="Solutions">One for each target.</param>
/// <param name="Errors">Likewise, see <see cref="FitTarget.Errors"/>.</param>
internal sealed record Trial(double[] Values, Solution[] Solutions, double[][] Errors);

/// <summary>
/// How probable some coefficients and discrepancies are, given some cases. Everything is a deviance: −2 ln of a
/// density, but for a constant. It keeps no state, so fits and chains on any thread can share it.
/// </summary>
internal sealed class Likelihood(TurbulenceModel model, FreeCoefficient[] free, FitTarget[] targets)
{
    // The range in which the most probable discrepancy is looked for, and how closely, in its logarithm.
    private const double SmallestDiscrepancy = 1e-7;
    private const double LargestDiscrepancy = 100;
    private const double DiscrepancyTolerance = 1e-4;

    // Only the inputs tie one kind to another, and weakly.
    private const int DiscrepancySweeps = 3;

    public IReadOnlyList<FreeCoefficient> Free => free;

    public bool IsAlgebraic => model.Closure.Fields.Count == 0;

    public IReadOnlyList<FitTarget> Targets => targets;

    /// <summary>The kind of each independent measurement.</summary>
    public IReadOnlyList<MeasurementKind> Measurements { get; } =
    [.. targets.SelectMany(each => each.Noise.Measurements)];

    /// <summary>Those that there are.</summary>
    public IReadOnlyList<MeasurementKind> Kinds => field ??= [.. Measurements.Distinct().Order()];

    /// <summary>The same, on the targets at some places only.</summary>
    public Likelihood On(IEnumerable<int> places) => new(model, free, [.. places.Select(place => targets[place])]);

    /// <summary>Null if the closure refuses these values.</summary>
    public TurbulenceModel? ModelAt(double[] values) => FreeCoefficient.Set(model, Free, values);

    /// <summary>A copy of some values, with one of them moved by a share of its scale.</summary>
    public double[] Moved(double[] values, int coefficient, double share)
    {
        double[] moved = [.. values];
        moved[coefficient] += share * Free[coefficient].Scale;
        return moved;
    }

    /// <summary>Some values, each moved by a share of its scale, as far as its range allows.</summary>
    public double[] MovedWithinRanges(double[] values, IList<double> shares) =>
        [.. free.Select((each, j) => each.Within(values[j] + shares[j] * each.Scale))];

    /// <summary>Solves each case from its solution in another trial. Null if any has no answer.</summary>
    public Trial? Try(double[] values, Trial? near, JobControl control)
    {
        if (ModelAt(values) is not { } trial)
            return null;
        int[] places = [.. Enumerable.Range(0, targets.Length)];
        Solution?[] solutions = control.Map("", places, t =>
            targets[t].Solve(trial, near?.Solutions[t], control.Cancellation)
        );
        double[][] errors = new double[targets.Length][];
        foreach (int t in places)
        {
            if (solutions[t] is not { } solution || targets[t].Errors(solution) is not { } found)
                return null;
            errors[t] = found;
        }

        return new Trial(values, solutions!, errors);
    }

    /// <summary>Of the measurements.</summary>
    public double Deviance(double[][] errors, Discrepancies discrepancies)
    {
        double sum = 0;
        for (int t = 0; t < targets.Length; t++)
            sum += targets[t].Noise.Deviance(errors[t], discrepancies);
        return sum;
    }

    /// <summary>Of the coefficients, within their ranges.</summary>
    public double PriorDeviance(double[] values) => Free.Select((each, j) => Pow(each.Departure(values[j]), 2)).Sum();

    /// <summary>Of all three together.</summary>
    public double PosteriorDeviance(Trial trial, Discrepancies discrepancies) =>
        Deviance(trial.Errors, discrepancies) + PriorDeviance(trial.Values) + discrepancies.PriorDeviance;

    /// <summary>The most probable discrepancies for these errors.</summary>
    public Discrepancies BestDiscrepancies(double[][] errors)
    {
        Discrepancies best = Kinds.Aggregate(Discrepancies.None, (all, kind) =>
            all.With(kind, Discrepancies.PriorScale)
        );
        bool areTied = Kinds.Count > 1 && targets.Any(each => each.Noise.Values.Any(value => value.ByInput.Length > 0));
        for (int sweep = 0; sweep < (areTied ? DiscrepancySweeps : 1); sweep++)
        {
            foreach (MeasurementKind kind in Kinds)
                best = best.With(kind, BestDiscrepancy(errors, best, kind));
        }

        return best;
    }

    /// <summary>
    /// χ² over its degrees of freedom, against the uncertainty of the data and the inputs alone. Null without a degree.
    /// </summary>
    public double? ReducedChiSquare(double[][] errors)
    {
        int freedom = Measurements.Count - Free.Count;
        double sum = 0;
        for (int t = 0; t < targets.Length; t++)
            sum += targets[t].Noise.Whitened(errors[t], Discrepancies.None).Sum(residual => residual * residual);
        return freedom > 0 ? sum / freedom : null;
    }

    private double BestDiscrepancy(double[][] errors, Discrepancies others, MeasurementKind kind)
    {
        double At(double logarithm)
        {
            Discrepancies trial = others.With(kind, Exp(logarithm));
            return Deviance(errors, trial) + trial.PriorDeviance;
        }

        // It is flat over the decades in which the data's own uncertainty rules, so a scan brackets the minimum first.
        double lowest = Log(SmallestDiscrepancy);
        int steps = (int)Ceiling(Log(LargestDiscrepancy) - lowest);
        double rough = Enumerable.Range(0, steps).Select(step => lowest + step).MinBy(At);
        if (rough == lowest)
            return 0;
        return Exp(FindMinimum.OfScalarFunctionConstrained(At, rough - 1, rough + 1, DiscrepancyTolerance));
    }
}
