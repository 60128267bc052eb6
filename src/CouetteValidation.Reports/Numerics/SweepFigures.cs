using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Numerics;

/// <summary>The figures of one case on the grids of a sweep.</summary>
internal sealed class SweepFigures(GridStudyCase c, string modelName)
{
    // More would not fit a legend.
    private const int MostGrids = 16;

    private const string Caption =
        "Profiles on each grid (points, stretching), their departure from the default grid's, "
        + "the error against the first y⁺, and the iterations.";

    // A grid's line tells its points, and its colour its stretching.
    private static readonly Mark[] Lines = [Mark.Line, Mark.Dashed, Mark.Dotted];

    private readonly int[] sizes = [.. c.Sweep.Select(grid => grid.Newton.Points).Distinct()];
    private readonly double[] stretchings = [.. c.Sweep.Select(grid => grid.Newton.Stretching).Distinct()];
    private readonly SweptGrid[] solved = [.. c.Sweep.Where(grid => grid.Newton.Converged).Take(MostGrids)];

    public FigureGrid All() =>
        FigureGrid.Of([Velocity(), Departure(), Error(), Iterations()], perRow: 2, height: 205, Caption);

    private Figure Velocity()
    {
        List<Trace> traces = [];
        foreach (SweptGrid grid in solved)
        {
            string label = $"{Whole(grid.Newton.Points)}, {Given(grid.Newton.Stretching)}";
            traces.Add(Line(label, grid, Curve.Of(grid.Newton.Solution!)));
        }

        traces.AddRange(ProfileFigures.Measured(c.Case));
        return new Figure("Velocity", ProfileFigures.Across, ProfileFigures.Speed, traces);
    }

    private Figure Departure()
    {
        List<Trace> traces = [];
        if (c.Default.Solution is { } solution)
        {
            var onDefaultGrid = Curve.Of(solution);
            foreach (SweptGrid grid in solved)
            {
                var curve = Curve.Of(grid.Newton.Solution!);
                double[] departure = [.. curve.Y.Zip(curve.Values, (y, u) => u - onDefaultGrid.At(y))];
                traces.Add(Line(label: null, grid, curve with { Values = departure }));
            }
        }

        return new Figure("Less the default grid's", ProfileFigures.Across, new Axis("ΔU (m/s)"), traces);
    }

    private Figure Error()
    {
        List<Trace> traces = [];
        foreach (int size in sizes)
        {
            IEnumerable<PlotPoint> points = solved
                .Where(grid => grid.Newton.Points == size)
                .Select(grid => Point(grid.Newton.Solution!.FirstYPlus, 100 * grid.Error ?? double.NaN));
            traces.Add(Markers(Count(size, "point"), points, Mark.Points, Ink.Series(traces.Count)));
        }

        return new Figure("Error", new Axis("first y⁺", IsLog: true), new Axis("error (%)", IsLog: true), traces);
    }

    private Figure Iterations()
    {
        SolveResult[] newton = [.. c.Sweep.Select(grid => grid.Newton)];
        SolveResult[] picard = [.. c.Sweep.Select(grid => grid.Picard).OfType<SolveResult>()];
        Trace[] traces =
        [
            Markers("Newton", Steps(newton, converged: true), Mark.Points, Ink.Series(0)),
            Markers("Picard", Steps(picard, converged: true), Mark.Points, Ink.Series(1)),
            Markers("Picard, failed", Steps(picard, converged: false), Mark.OpenPoints, Ink.Series(3)),
        ];
        return new Figure("Iterations", new Axis("points", IsLog: true), new Axis("iterations", IsLog: true), traces);
    }

    private IEnumerable<PlotPoint> Steps(SolveResult[] solves, bool converged) =>
        solves
            .Where(solve => solve.Converged == converged)
            .Select(solve => Point(solve.Points, converged ? solve.Iterations : solve.TotalIterations));

    private PlotPoint Point(double x, double y) => new(x, y) { CaseId = c.Case.Id };

    private Trace Markers(string label, IEnumerable<PlotPoint> points, Mark mark, Ink ink) =>
        Trace.Of(label, points, mark, ink) with
        {
            ModelName = modelName,
        };

    private Trace Line(string? label, SweptGrid grid, Curve curve)
    {
        Mark line = Lines[Min(Array.IndexOf(sizes, grid.Newton.Points), Lines.Length - 1)];
        var ink = Ink.Series(Array.IndexOf(stretchings, grid.Newton.Stretching));
        Trace trace = ProfileFigures.Velocity(label, curve, c.Case.Gap, line, ink);
        return trace.ForCase(c.Case.Id) with { ModelName = modelName };
    }
}
