using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Numerics;

/// <summary>The figures of one case on each grid of a study.</summary>
internal sealed class SweepFigures(GridStudyCase c, string modelName)
{
    // More would not fit a legend.
    private const int MostGrids = 16;

    private const string Caption =
        "Profiles on each grid, their departure from the default grid's, the error against the first y⁺, "
        + $"and the iterations. {IterationFigure.Legend}";

    // A grid's line tells its points, and its colour its stretching or, if there is only one, its points too.
    private static readonly Mark[] Lines = [Mark.Line, Mark.Dashed, Mark.Dotted];

    private readonly int[] sizes = [.. c.Sweep.Select(grid => grid.Newton.Points).Distinct()];
    private readonly double[] stretchings = [.. c.Sweep.Select(grid => grid.Newton.Stretching).Distinct()];
    private readonly SweptGrid[] solved = [.. c.Sweep.Where(grid => grid.Newton.Converged)];

    private IEnumerable<SweptGrid> Profiled => solved.Take(MostGrids);

    public static Phrase PointsOf(SolveResult solve) => Count(solve.Points, "point");

    public static Phrase StretchingOf(SolveResult solve) => $"α = {Given(solve.Stretching)}";

    public FigureGrid All()
    {
        string caption = Caption;
        if (solved.Length > MostGrids)
            caption += Invariant($" The profiles are those of the first {MostGrids} of {solved.Length} grids.");
        if (!c.Default.Converged)
            caption += " The default grid did not converge, so no departure or error is known.";
        Figure[] figures = [Velocity(), Departure(), Error(), Iterations()];
        return FigureGrid.Of(
            figures.Select(each => ProfileFigures.InDuct(each, c.Case.Conditions)),
            perRow: 2,
            height: 205,
            caption
        );
    }

    /// <summary>Names only what varies, which keeps a legend short.</summary>
    private Phrase LabelOf(SolveResult solve)
    {
        if (sizes.Length == 1)
            return StretchingOf(solve);
        return stretchings.Length == 1 ? PointsOf(solve) : $"{Whole(solve.Points)}, {StretchingOf(solve)}";
    }

    private Figure Velocity()
    {
        List<Trace> traces = [];
        foreach (SweptGrid grid in Profiled)
            traces.Add(Line(grid, Curve.Of(grid.Newton.Solution!)));
        traces.AddRange(ProfileFigures.Measured(c.Case));
        return new Figure("Velocity", ProfileFigures.Across, ProfileFigures.Speed, traces);
    }

    private Figure Departure()
    {
        List<Trace> traces = [];
        if (c.Default.Solution is { } solution)
        {
            var onDefaultGrid = Curve.Of(solution);
            foreach (SweptGrid grid in Profiled)
            {
                var curve = Curve.Of(grid.Newton.Solution!);
                double[] departure = [.. curve.Y.Zip(curve.Values, (y, u) => u - onDefaultGrid.At(y))];
                traces.Add(Line(grid, curve with { Values = departure }) with { Label = null });
            }
        }

        return new Figure("Departure from the default grid", ProfileFigures.Across, new Axis("ΔU (m/s)"), traces);
    }

    private Figure Error()
    {
        List<Trace> traces = [];
        foreach (int size in sizes)
        {
            IEnumerable<PlotPoint> points = solved
                .Where(grid => grid.Newton.Points == size)
                .Select(grid => new PlotPoint(grid.Newton.Solution!.FirstYPlus, 100 * grid.Error ?? double.NaN));
            var trace = Trace.Of(Count(size, "point"), points, Mark.Points, Ink.Series(traces.Count));
            traces.Add(trace.ForCase(c.Case.Id) with { ModelName = modelName });
        }

        return new Figure("Error", new Axis("first y⁺", IsLog: true), new Axis("error (%)", IsLog: true), traces);
    }

    private Figure Iterations()
    {
        SolveSeries Series(string method, IEnumerable<SolveResult?> solves) =>
            new(
                method,
                [.. solves.OfType<SolveResult>().Select(solve => new PlacedSolve(c.Case.Id, solve.Points, solve))]
            );

        SolveSeries newton = Series("Newton", c.Sweep.Select(grid => grid.Newton));
        SolveSeries picard = Series("Picard", c.Sweep.Select(grid => grid.Picard));
        return IterationFigure.Of("Iterations", new Axis("points", IsLog: true), [newton, picard], modelName);
    }

    private Trace Line(SweptGrid grid, Curve curve)
    {
        int size = Array.IndexOf(sizes, grid.Newton.Points);
        Mark line = Lines[Min(size, Lines.Length - 1)];
        var ink = Ink.Series(stretchings.Length == 1 ? size : Array.IndexOf(stretchings, grid.Newton.Stretching));
        Phrase label = LabelOf(grid.Newton);
        Trace trace = ProfileFigures.Against(label, curve, c.Case.Gap, line, ink);
        return trace.ForCase(c.Case.Id) with { ModelName = modelName, Name = label };
    }
}
