using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace CouetteValidation.Harness;

/// <summary>Some coefficients, the discrepancies that suit them best, and the deviance of both.</summary>
internal sealed record FitPoint(Trial Trial, Discrepancies Discrepancies, double Deviance)
{
    public static FitPoint Of(Trial trial, Likelihood likelihood)
    {
        Discrepancies discrepancies = likelihood.BestDiscrepancies(trial.Errors);
        return new FitPoint(trial, discrepancies, likelihood.PosteriorDeviance(trial, discrepancies));
    }
}

/// <summary>Where a search ended, and whether the deviance had stopped falling there.</summary>
internal sealed record FitMinimum(FitPoint Point, bool Converged, int FailedTrials);

/// <summary>
/// Finds the most probable coefficients by Levenberg-Marquardt steps within their bounds, with the discrepancies
/// inferred anew at each. A library's minimiser cannot change its weights as it goes, nor look across a jump.
/// </summary>
/// <param name="likelihood">What is minimised.</param>
/// <param name="negligible">
/// A fall in the deviance that is not worth a step. 1 is a standard error, 0.01 a tenth of one.
/// </param>
/// <param name="control">Threads and cancellation.</param>
internal sealed class FitSearch(Likelihood likelihood, double negligible, JobControl control)
{
    private const int MostSteps = 60;
    private const int MostValleys = 6;

    // A step that does not gain is cut to this share of its length, so many times.
    private const double Cut = 0.4;
    private const int MostCuts = 6;

    // In a coefficient's scale. A longer step leaves the region in which the errors are near linear.
    private const double LongestMove = 4;

    // How far below the local parabola a probe must lie to be on another sheet.
    private const double LowerSheet = 0.3;

    // In standard errors.
    private static readonly double[] ProbeReaches = [-2, -1, 1, 2];

    private readonly IReadOnlyList<FreeCoefficient> free = likelihood.Free;
    private int failedTrials;

    /// <summary>Above 1, it resolves the coefficients only as finely as that many times fewer cases would.</summary>
    public int Coarseness { get; init; } = 1;

    private double Negligible => negligible * Coarseness;

    /// <summary>Descends, then looks for a lower valley across a jump and descends that.</summary>
    public FitMinimum From(Linearisation start)
    {
        Descent best = Descend(start);
        for (int valley = 1; valley < MostValleys && MayJump(best) && OtherSheet(best) is { } probe; valley++)
        {
            Descent other = Descend(Linearisation.At(probe, likelihood, control));
            if (other.Point.Deviance > best.Point.Deviance - Negligible)
                break;
            best = other;
        }

        return new FitMinimum(best.Point, best.Converged, failedTrials);
    }

    /// <summary>A case that changes branch makes the deviance jump.</summary>
    private static bool MayJump(Descent descent) =>
        descent.Point.Trial.Solutions.Any(solution => solution.MayHaveOtherSolutions);

    private Descent Descend(Linearisation start)
    {
        Linearisation linear = start;
        var point = FitPoint.Of(start.Trial, likelihood);
        for (int step = 0; ; step++)
        {
            Parabola parabola = linear.Parabola(likelihood, point.Discrepancies);
            Vector<double> move = BoundedMove(parabola, point.Trial.Values);
            double promised = -parabola.ChangeBy(move);
            if (promised < Negligible || step == MostSteps)
                return new Descent(point, parabola, Converged: step < MostSteps);

            FitPoint? lower = Along(move, point) ?? AlongEachAxis(parabola, point);
            if (lower is null)
                return new Descent(point, parabola, Converged: true);

            // Near the minimum, the last parabola is as good as a new one.
            double gain = point.Deviance - lower.Deviance;
            point = lower;
            if (gain < Negligible)
                return new Descent(point, parabola, Converged: true);
            linear = Linearisation.At(point.Trial, likelihood, control);
        }
    }

    /// <summary>A coefficient that the slope presses against its bound is held there.</summary>
    private Vector<double> BoundedMove(Parabola parabola, double[] values)
    {
        bool IsPressed(int j) =>
            parabola.Gradient[j] > 0 ? values[j] <= free[j].Range.Lower : values[j] >= free[j].Range.Upper;

        Vector<double> move = parabola.Move(damping: 0, IsPressed);
        for (double damping = 1e-4; move.InfinityNorm() > LongestMove; damping *= 3)
            move = parabola.Move(damping, IsPressed);
        return move;
    }

    /// <summary>The first lower point, along a move that is cut short again and again.</summary>
    private FitPoint? Along(Vector<double> move, FitPoint from, int mostCuts = MostCuts)
    {
        for (int cut = 0; cut <= mostCuts; cut++)
        {
            if (Try(from, Pow(Cut, cut) * move) is { } point && point.Deviance < from.Deviance)
                return point;
        }

        return null;
    }

    /// <summary>A jump bars the way down, but one coefficient at a time may still gain along its edge.</summary>
    private FitPoint? AlongEachAxis(Parabola parabola, FitPoint from)
    {
        FitPoint reached = from;
        for (int j = 0; j < free.Count && free.Count > 1; j++)
        {
            Vector<double> move = parabola.Move(damping: 0, isHeld: other => other != j);
            if (-parabola.ChangeBy(move) > Negligible)
                reached = Along(move, reached, mostCuts: 1) ?? reached;
        }

        return ReferenceEquals(reached, from) ? null : reached;
    }

    /// <summary>
    /// Along each principal axis, a probe that lies well below the local parabola is on a lower sheet.
    /// </summary>
    private Trial? OtherSheet(Descent at)
    {
        Evd<double> axes = at.Parabola.Precision.Evd(Symmetricity.Symmetric);
        Trial? lowest = null;
        double largestDrop = LowerSheet * Coarseness;
        for (int axis = 0; axis < free.Count; axis++)
        {
            // Along an axis that the data leave open, the coefficients' own scale stands for a standard error.
            double precision = Sqrt(Max(1, axes.EigenValues[axis].Real / Coarseness));
            foreach (double reach in ProbeReaches)
            {
                if (Try(at.Point, axes.EigenVectors.Column(axis) * (reach / precision)) is not { } probe)
                    continue;
                double drop = at.Point.Deviance + at.Parabola.ChangeBy(MoveBetween(at.Point, probe)) - probe.Deviance;
                if (drop > largestDrop)
                {
                    lowest = probe.Trial;
                    largestDrop = drop;
                }
            }
        }

        return lowest;
    }

    private Vector<double> MoveBetween(FitPoint from, FitPoint to) =>
        Vector<double>.Build.Dense(free.Count, j => (to.Trial.Values[j] - from.Trial.Values[j]) / free[j].Scale);

    private FitPoint? Try(FitPoint from, Vector<double> move)
    {
        double[] values = likelihood.MovedWithinRanges(from.Trial.Values, move);
        if (likelihood.Try(values, from.Trial, control) is { } trial)
            return FitPoint.Of(trial, likelihood);
        failedTrials++;
        return null;
    }

    private sealed record Descent(FitPoint Point, Parabola Parabola, bool Converged);
}
