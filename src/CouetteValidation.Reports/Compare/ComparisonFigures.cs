using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Compare;

/// <summary>Figures with a trace for each model. A long ranking is cut into panels, which share their scale.</summary>
internal sealed class ComparisonFigures(Ranking ranking)
{
    // More curves than this in one frame cannot be told apart.
    private const int MostPerPanel = 5;
    private const int MostPanelsPerRow = 3;
    private const int ObservablesPerGrid = 2;
    private const double ErrorsHeight = 150;
    private const double ProfilesHeight = 152;

    private readonly RankedModel[][] panels = EvenPanels(ranking.Models);

    /// <summary>A model's trace in the style of its place within its panel. Null if it has none.</summary>
    private delegate Trace? TraceOf(RankedModel model, int style);

    public IEnumerable<Block> AgainstStressRatio()
    {
        if (ranking.Cases.All(c => c.StressRatio is null))
            yield break;

        const string Caption =
            "From pure Poiseuille flow (−1) to pure Couette flow (1). "
            + "The panels follow the ranking and share their scale; a model that is far off leaves the frame.";
        yield return new Heading("Errors against the stress ratio");
        foreach (Observable[] observables in ranking.Observables.Chunk(ObservablesPerGrid))
        {
            IEnumerable<Figure[]> rows = observables.SelectMany(each => EvenRows(ErrorPanels(each)));
            yield return new FigureGrid([.. rows], ErrorsHeight, Caption);
        }
    }

    /// <summary>U and νt in the case at an index.</summary>
    public IEnumerable<Block> Profiles(int index)
    {
        ReferenceCase c = ranking.Cases[index];
        Prediction PredictionOf(RankedModel model) => model.Assessment.Cases[index].Prediction;

        // Asked for once, since a large run solves again each time.
        Dictionary<RankedModel, Solution?> solutions = ranking.Models.ToDictionary(
            model => model,
            model => PredictionOf(model).Solve?.Invoke().Solution
        );

        Trace? Velocity(RankedModel model, int style)
        {
            Curve? curve = solutions[model] is { } solution ? Curve.Of(solution) : PredictionOf(model).GivenCurve;
            if (curve is null)
                return null;
            return ProfileFigures.Velocity(model.Name, curve, c.Gap, LineOf(style), Ink.Series(style)).ForCase(c.Id);
        }

        Trace? Viscosity(RankedModel model, int style)
        {
            if (solutions[model] is not { } solution)
                return null;
            return ProfileFigures.ViscosityRatio(null, solution, LineOf(style), Ink.Series(style)).ForCase(c.Id);
        }

        var velocity = new Figure("U", ProfileFigures.Across, ProfileFigures.Speed, [.. ProfileFigures.Measured(c)]);
        var viscosity = new Figure("νt", ProfileFigures.Across, new Axis("νt/ν"), []);
        List<Figure> velocities = Panels(velocity, Velocity, SharedAxis.OfVelocity);
        List<Figure> viscosities = Panels(viscosity, Viscosity, SharedAxis.WithZero);

        string caption =
            "U and νt, in the same colours. "
            + "The walls' own speeds, and a model that is far off, may lie outside the frame.";
        if (ranking.Models.Any(model => model.Assessment.Contender.Model?.Closure is StressClosure))
            caption += $" {ProfileFigures.EquivalentViscosity}";
        string ratio = c.StressRatio is null ? "" : $": stress ratio {Fixed(c.StressRatio, 3)}";
        return
        [
            new Heading($"Case {c.Id}{ratio}", 2),
            new FigureGrid(Rows(velocities, viscosities), ProfilesHeight, caption),
        ];
    }

    private static RankedModel[][] EvenPanels(IReadOnlyList<RankedModel> models)
    {
        double panelCount = Ceiling((double)models.Count / MostPerPanel);
        int perPanel = (int)Ceiling(models.Count / panelCount);
        return [.. models.Chunk(perPanel)];
    }

    private static IEnumerable<Figure[]> EvenRows(List<Figure> figures)
    {
        double rowCount = Ceiling((double)figures.Count / MostPanelsPerRow);
        return figures.Chunk((int)Ceiling(figures.Count / rowCount));
    }

    private static Mark LineOf(int style) => int.IsOddInteger(style) ? Mark.Dashed : Mark.Line;

    /// <summary>Single panels stand side by side.</summary>
    private static List<Figure[]> Rows(List<Figure> velocities, List<Figure> viscosities)
    {
        if (velocities.Count == 1)
            return
            [
                [velocities[0], viscosities[0]],
            ];
        return [.. EvenRows(velocities), .. EvenRows(viscosities)];
    }

    private static List<Trace> TracesOf(RankedModel[] panel, TraceOf traceOf)
    {
        List<Trace> traces = [];
        for (int style = 0; style < panel.Length; style++)
        {
            if (traceOf(panel[style], style) is { } trace)
                traces.Add(trace with { ModelName = panel[style].Name });
        }

        return traces;
    }

    private List<Figure> ErrorPanels(Observable observable)
    {
        Trace Errors(RankedModel model, int style)
        {
            var cases = CaseFigures.Thinned(model.Assessment);
            Trace errors = CaseFigures.Errors(
                model.Name,
                cases,
                observable,
                byRatio: true,
                Mark.Points,
                Ink.Series(style)
            );
            return errors.WithoutBars();
        }

        var frame = new Figure(
            observable.Symbol,
            CaseFigures.StressRatio,
            CaseFigures.ErrorAxis(observable),
            [Trace.Level(0)]
        );
        return Panels(frame, Errors, SharedAxis.WithZero);
    }

    /// <summary>A copy of the frame for each panel, with its models' traces before the frame's own.</summary>
    private List<Figure> Panels(Figure frame, TraceOf traceOf, Func<Axis, IEnumerable<Trace>, Axis> fitAxis)
    {
        List<Trace>[] traces = Array.ConvertAll(panels, panel => TracesOf(panel, traceOf));
        Axis y = fitAxis(frame.Y, traces.SelectMany(panel => panel).Concat(frame.Traces));
        List<Figure> figures = [];
        for (int panel = 0; panel < panels.Length; panel++)
        {
            // Only the last panel's legend names what all of them show.
            bool isLast = panel == panels.Length - 1;
            IEnumerable<Trace> shared = frame.Traces.Select(trace => isLast ? trace : trace with { Label = null });
            figures.Add(new Figure(frame.Title + PlacesIn(panel), frame.X, y, [.. traces[panel], .. shared]));
        }

        return figures;
    }

    private string PlacesIn(int panel)
    {
        if (panels.Length == 1)
            return "";
        int before = panel * panels[0].Length;
        return Invariant($", places {before + 1} to {before + panels[panel].Length}");
    }
}
