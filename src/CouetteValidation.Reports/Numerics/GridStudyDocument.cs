using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Numerics;

/// <summary>The report of a grid study.</summary>
internal sealed class GridStudyDocument(GridStudyResult study)
{
    // As many as there are colours to tell apart.
    private const int MostCurves = 7;

    private readonly GridStudyView view = new(study);
    private readonly GridStudyCase[] shown = [.. study.Cases.Take(ValidationDocument.MostDetailed)];

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<string> remarks = view.Remarks();
        if (shown.Length < study.Cases.Count)
            remarks.Add(Invariant($"This report shows the first {shown.Length} cases."));

        List<Block> blocks =
        [
            new Heading($"Grid study of {ModelLabel.Of(study.Model)}", 0),
            GridStudyTables.Overview(shown, study.Options.Accuracy),
            new Bullets(remarks),
            RefinementFigure(),
            .. provenance.Blocks(),
        ];
        foreach (GridStudyCase c in shown)
        {
            blocks.Add(new Heading($"Case {c.Case.Id}", StartsPage: true));
            blocks.AddRange(view.CaseBlocks(c));
            blocks.Add(new SweepFigures(c, study.Model.Id).All());
        }

        return blocks;
    }

    private FigureGrid RefinementFigure()
    {
        var figure = new Figure(
            "Error on refinements of the default grid",
            new Axis("points", IsLog: true),
            new Axis("error (%)", IsLog: true),
            [
                .. shown.Take(MostCurves).Select(RefinementTrace),
                Trace.Level(100 * study.Options.Accuracy, "wanted", Mark.Dashed),
            ]
        );
        const string Caption = "The largest error of the four quantities. Each grid keeps the default grid's mapping.";
        return FigureGrid.Of([figure], perRow: 1, height: 300, Caption);
    }

    private Trace RefinementTrace(GridStudyCase c, int place)
    {
        PlotPoint PointOf(RefinedGrid refined) =>
            new(refined.Grid.Points, 100 * refined.Error ?? double.NaN) { CaseId = c.Case.Id };

        var trace = Trace.Of($"case {c.Case.Id}", c.Refinements.Select(PointOf), Mark.LineAndPoints, Ink.Series(place));
        return trace with { ModelName = study.Model.Id };
    }
}
