namespace CouetteValidation.Reports.Regression;

/// <summary>The report of a history: each score from version to version, and what each step was.</summary>
internal sealed class HistoryDocument(BaselineHistory history)
{
    private const int LongestLabel = 24;
    private const double FigureHeight = 150;

    private readonly HistoryView view = new(history);

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<Block> blocks = [new Heading(view.Title, 0), .. view.Notes()];
        if (view.PresentScores.Count > 0)
            blocks.Add(FigureGrid.Of(view.PresentScores.Select(Plot), perRow: 1, FigureHeight, Caption()));
        blocks.Add(new Heading("The versions"));
        blocks.Add(view.Versions());
        blocks.AddRange(provenance.Blocks());
        return blocks;
    }

    private string Caption()
    {
        string caption = "The scores of each version, oldest first. The table of the versions names every step.";
        if (history.Versions.Any(version => version.CasesChanged))
            caption += " Scores are not comparable across a dashed line, where the cases changed.";
        if (history.Versions.Any(version => view.PresentScores.Any(kind => version.ScoreOf(kind) is null)))
            caption += " A version that lacks a score has no point.";
        return caption;
    }

    private Figure Plot(ScoreKind kind)
    {
        List<PlotPoint> points = [];
        List<Trace> breaks = [];
        foreach (var (place, version) in history.Versions.Index())
        {
            if (version.CasesChanged)
            {
                double between = place - 0.5;
                points.Add(new PlotPoint(between, double.NaN));
                var line = Trace.Guide(
                    null,
                    between,
                    double.NegativeInfinity,
                    between,
                    double.PositiveInfinity,
                    Mark.Dashed
                );
                breaks.Add(line.Named("the cases changed"));
            }

            points.Add(new PlotPoint(place, version.ScoreOf(kind) ?? double.NaN));
        }

        var versions = new Axis(history.TrackedFile is null ? "baseline" : "commit")
        {
            Categories = [.. history.Versions.Select(version => Phrased(Clipped(version.Label, LongestLabel)))],
        };
        Trace scores = Trace.Of(null, points, Mark.LineAndPoints).Named(kind.InWords());
        return new Figure(Sentence(kind.InWords()), versions, new Axis("score (%)"), [.. breaks, scores]);
    }
}
