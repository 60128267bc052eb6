namespace CouetteValidation.Reports.Numerics;

internal sealed class GridStudyDocument(GridStudyResult study)
{
    // As many as there are colours to tell apart.
    private const int MostCurves = 7;

    private const double SingleHeight = 300;
    private const double PanelHeight = 190;

    private readonly GridStudyView view = new(study);
    private readonly GridStudyCase[] shown = [.. study.Cases.Take(DrawnCases.MostDetailed)];

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<Block> blocks = [new Heading($"Grid study of {ModelLabel.Of(study.Model)}", 0)];
        if (shown.Length < study.Cases.Count)
            blocks.Add(
                new Paragraph(
                    Invariant(
                        $"The tables and figures show the first {shown.Length} of the {study.Cases.Count} cases. "
                    ) + "The JSON and CSV have them all."
                )
            );
        blocks.Add(GridStudyTables.Overview(shown, study.Options.Accuracy));
        blocks.Add(new Bullets(view.Remarks()));
        blocks.Add(Refinements());
        blocks.AddRange(new IterationsByCase(shown, study.Model.Id).Figures());
        blocks.AddRange(provenance.Blocks());
        foreach (GridStudyCase c in shown)
        {
            blocks.Add(new Heading($"Case {c.Case.Id}", StartsPage: true));
            blocks.AddRange(view.CaseBlocks(c));
            blocks.Add(new SweepFigures(c, study.Model.Id).All());
        }

        return blocks;
    }

    /// <summary>In as few panels as have a colour for each case.</summary>
    private FigureGrid Refinements()
    {
        string caption = $"The largest error of {view.Judged}. Each grid keeps the default grid's mapping.";
        string[] absent = [.. shown.Where(c => !c.Refinements.Any(grid => grid.Error > 0)).Select(c => c.Case.Id)];
        if (absent.Length > 0)
            caption += $" There is no curve for {Phrases.Cases(absent)}, where the error is zero or a solve failed.";

        int panels = (shown.Length + MostCurves - 1) / MostCurves;
        if (panels == 1)
            return FigureGrid.Of([Panel("Error on refinements of the default grid", shown)], 1, SingleHeight, caption);
        IEnumerable<Figure> figures = shown
            .Chunk((shown.Length + panels - 1) / panels)
            .Select((cases, i) => Panel(Invariant($"Error on refinements, {i + 1} of {panels}"), cases));
        return FigureGrid.Of(figures, perRow: panels % 3 == 0 ? 3 : 2, PanelHeight, caption);
    }

    private Figure Panel(string title, GridStudyCase[] cases) =>
        new(
            title,
            new Axis("points", IsLog: true),
            new Axis("error (%)", IsLog: true),
            [.. cases.Select(RefinementTrace), Trace.Level(100 * study.Options.Accuracy, "wanted", Mark.Dashed)]
        );

    private Trace RefinementTrace(GridStudyCase c, int place)
    {
        PlotPoint PointOf(RefinedGrid refined) =>
            new(refined.Grid.Points, 100 * refined.Error ?? double.NaN) { CaseId = c.Case.Id };

        var trace = Trace.Of($"case {c.Case.Id}", c.Refinements.Select(PointOf), Mark.LineAndPoints, Ink.Series(place));
        return trace with { ModelName = study.Model.Id };
    }
}
