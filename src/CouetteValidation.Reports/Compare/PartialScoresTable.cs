namespace CouetteValidation.Reports.Compare;

/// <summary>What the models that failed on some cases score on the others.</summary>
internal sealed class PartialScoresTable(Ranking ranking)
{
    /// <summary>Nothing if there is no such model.</summary>
    public IEnumerable<Block> Blocks()
    {
        List<Row> rows = [.. ranking.Models.SelectMany(RowsOf)];
        if (ranking.IsByHeat)
            rows = [.. rows.GroupBy(CaseIdsOf).SelectMany(LeaderLast)];
        if (rows.Count == 0)
            return [];

        var table = new TableBuilder<Row>(rows);
        table.AddName("On the answered\ncases only", row => row.Name);
        table.AddNumber("cases", row => row.Scores.Cases.Count, NumberFormat.Count);
        IReadOnlyList<ScoreKind> kinds = ranking.Landmarks.Count > 0 ? ranking.JudgedScores : [ScoreKind.Score];
        ScoreColumns.Add(table, kinds, (row, kind) => row.Scores.ScoreOf(kind));
        const string Note =
            "These scores leave out the failed cases, which may be the hardest, so they cannot be used for ranking.";
        return [table.Build(), new Paragraph(Note, IsNote: true)];
    }

    private static string CaseIdsOf(Row row) => string.Join('\n', row.Scores.Cases.Select(c => c.Id));

    /// <summary>Many pairs fail on the same cases, and need the leader's row only once.</summary>
    private static IEnumerable<Row> LeaderLast(IEnumerable<Row> onSameCases) =>
        onSameCases.Reverse().DistinctBy(row => row.Name).Reverse();

    /// <summary>The leader follows on the same cases, since its score on all of them is no measure for these.</summary>
    private IEnumerable<Row> RowsOf(RankedModel model)
    {
        if (model.Partial is not { } partial)
            yield break;
        yield return new Row(model.Name, partial);
        RankedModel leader = ranking.Models[0];
        if (leader is { Place: not null, Assessment.Converged: true })
            yield return new Row($"{leader.Name}, same cases", ranking.OnCasesOf(partial, leader.Assessment));
    }

    private sealed record Row(string Name, PartialScores Scores);
}
