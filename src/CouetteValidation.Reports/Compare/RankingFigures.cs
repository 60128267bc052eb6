namespace CouetteValidation.Reports.Compare;

/// <summary>The ranking as a picture: each model's score with its 95 % interval, the best at the top.</summary>
internal sealed class RankingFigures(Ranking ranking)
{
    // In points.
    private const double HeightOfRow = 11.5;
    private const double LowestRow = 8.5;
    private const double HeightOfFrame = 52;

    private const int MostRows = 24;
    private const string Interval = "95 % interval";

    // A model that is off by factors, as laminar flow is, would squeeze all the others into one end of the axis.
    private const double Reach = 6;

    private readonly string[] names = [.. ranking.Models.Select(model => model.Name)];

    /// <summary>By the score that the ranking goes by. Nothing if no model has it.</summary>
    public IEnumerable<Block> Main()
    {
        List<RankedModel> drawn = Drawn(ranking.RankBy);
        if (drawn.Count == 0)
            return [];

        List<string> caption = ["Each point is a model's score, and lower is better."];
        if (drawn.Exists(model => model.IntervalOf(ranking.RankBy) is not null))
            caption.Add(
                "A line is the approximate 95 % interval of a score on other flows like these. The tests compare the "
                    + "models case by case, so two whose lines overlap may still differ significantly. A line is "
                    + "too short where a few flows hold most of the error."
            );
        string[] missing = [.. ranking.Models.Except(drawn).Select(model => model.Name)];
        if (ranking.IsByHeat && missing.Length > Phrases.MostNamed)
            caption.Add(
                $"The other {Count(missing.Length, "model")} are further behind or unranked, and are not drawn."
            );
        else if (missing.Length > 0)
            caption.Add($"These are far behind or unranked, and are not drawn: {Phrases.List(missing)}.");
        var grid = FigureGrid.Of(
            [Of(ranking.RankBy, drawn)],
            perRow: 1,
            HeightOf(drawn.Count),
            string.Join(' ', caption)
        );
        return [grid with { LeastHeight = HeightOfFrame + LowestRow * drawn.Count }];
    }

    /// <summary>By each score of landmarks that <see cref="Main"/> does not show.</summary>
    public IEnumerable<Block> OfLandmarks()
    {
        List<Figure> figures = [];
        int rows = 0;
        foreach (ScoreKind kind in ranking.JudgedByLandmarks.Where(kind => kind != ranking.RankBy))
        {
            List<RankedModel> drawn = Drawn(kind);
            if (drawn.Count > 0)
                figures.Add(Of(kind, drawn));
            rows = Max(rows, drawn.Count);
        }

        const string Caption = "The other scores, each with its 95 % interval, for the models that have it.";
        return figures.Count == 0 ? [] : [FigureGrid.Of(figures, perRow: 2, HeightOf(rows), Caption)];
    }

    private static double HeightOf(int rows) => HeightOfFrame + HeightOfRow * Max(rows, 3);

    private List<RankedModel> Drawn(ScoreKind kind)
    {
        List<RankedModel> scored =
        [
            .. ranking.Models.Where(model => model.ScoreOf(kind) is not null).OrderBy(model => model.ScoreOf(kind)),
        ];
        if (scored.Count == 0)
            return [];
        double median = scored[scored.Count / 2].ScoreOf(kind)!.Value;
        return [.. scored.Where(model => median == 0 || model.ScoreOf(kind) <= Reach * median).Take(MostRows)];
    }

    private Figure Of(ScoreKind kind, List<RankedModel> bestFirst)
    {
        List<RankedModel> upwards = [.. Enumerable.Reverse(bestFirst)];
        List<Trace> traces = [];
        foreach (var (row, model) in upwards.Index())
        {
            var ink = Ink.ForModel(model.Name, names);
            if (model.IntervalOf(kind) is { } interval)
            {
                string? label = traces.Exists(trace => trace.HasLine) ? null : Interval;
                Trace line = Trace.Of(label, [interval.Low, interval.High], [row, row], Mark.Line, Ink.Grey);
                traces.Add(line.Named($"{model.Name}, {Interval}"));
            }

            Trace score = Trace.Of(null, [model.ScoreOf(kind)!.Value], [row], Mark.Points, ink);
            traces.Add(score with { ModelName = model.Name });
        }

        var x = new Axis("mean error (%)", Min: 0);
        var y = new Axis("") { Categories = [.. upwards.Select(model => model.Name)] };
        return new Figure(Sentence(kind.Topic()), x, y, traces);
    }
}
