namespace CouetteValidation.Reports.Numerics;

/// <summary>A solve of one case, and its place along the horizontal axis.</summary>
internal sealed record PlacedSolve(string CaseId, double X, SolveResult Solve);

/// <summary>Solves that are drawn alike.</summary>
internal sealed record SolveSeries(Phrase Label, IReadOnlyList<PlacedSolve> Solves);

/// <summary>Draws counts of iterations. A solve that did not converge has none, and is marked instead.</summary>
internal static class IterationFigure
{
    public const string Legend = "An open marker on the top of the frame is a solve that did not converge.";

    private const string Label = "iterations";

    // Counts above this get a logarithmic axis.
    private const int MostOnLinearAxis = 100;

    // A shorter axis would have ticks between the whole numbers.
    private const int LeastTop = 10;

    // The top of the frame is this many times the largest count, so that no count is taken for a failure.
    private const double LinearHeadroom = 1.3;
    private const double LogHeadroom = 4;

    // A logarithmic axis starts at the power of ten below the smallest count over this.
    private const double Footroom = 1.2;

    public static Figure Of(Phrase title, Axis across, IReadOnlyList<SolveSeries> series, string modelName)
    {
        List<Trace> counts = [];
        List<Trace> failures = [];
        foreach (var (i, each) in series.Index())
        {
            ILookup<bool, PlotPoint> byOutcome = each.Solves.ToLookup(placed => placed.Solve.Converged, PointOf);
            counts.Add(Trace.Of(each.Label, byOutcome[true], Mark.Points, Ink.Series(i)));
            failures.Add(Trace.Of($"{each.Label}, not converged", byOutcome[false], Mark.OpenPoints, Ink.Series(i)));
        }

        IEnumerable<Trace> drawn = counts.Concat(failures).Where(trace => trace.Points.Count > 0);
        Axis up = AxisOf([.. counts.SelectMany(trace => trace.Points, (_, point) => point.Y)]);
        return new Figure(title, across, up, [.. drawn.Select(trace => trace with { ModelName = modelName })]);
    }

    private static PlotPoint PointOf(PlacedSolve placed) =>
        new(placed.X, placed.Solve.Converged ? placed.Solve.Iterations : double.PositiveInfinity)
        {
            CaseId = placed.CaseId,
        };

    private static Axis AxisOf(double[] counts)
    {
        double most = counts.DefaultIfEmpty().Max();
        if (most > MostOnLinearAxis && counts.Min() > 0)
            return new Axis(
                Label,
                IsLog: true,
                Min: Pow(10, Floor(Log10(counts.Min() / Footroom))),
                Max: LogHeadroom * most
            );
        return new Axis(Label, Min: 0, Max: Max(LeastTop, LinearHeadroom * most));
    }
}
