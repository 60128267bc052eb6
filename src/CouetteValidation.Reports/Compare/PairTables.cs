using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Compare;

/// <summary>The tables of a ranking by the heat score, which may have some fifty pairs.</summary>
internal sealed class PairTables(Ranking ranking)
{
    // So many fit on a screen beside the table of all the pairs.
    private const int MostLeaders = 8;

    private static readonly NumberFormat ErrorFormat = NumberFormat.Decimals(1);

    private readonly List<RankedModel> pairs = [.. ranking.Models.Where(model => HeatIdOf(model) is not null)];

    /// <summary>The first few, and the user's own. All of them if there is no table by closure.</summary>
    public IReadOnlyList<RankedModel> Leaders =>
        HasGrid
            ? [.. ranking.Models.Where((model, place) => place < MostLeaders || ranking.BestOfOwn.Contains(model))]
            : ranking.Models;

    private bool HasGrid => pairs.Count > MostLeaders && pairs.DistinctBy(HeatIdOf).Count() > 1;

    /// <summary>A row for each closure, with the best first, and a column for each heat closure.</summary>
    public IEnumerable<Block> ByClosure()
    {
        if (!HasGrid)
            return [];
        var table = new TableBuilder<IGrouping<string, RankedModel>>(
            pairs.GroupBy(pair => ModelLabel.Unpaired(pair.Assessment.Contender))
        );
        table.AddName("Heat score, %", closure => closure.Key);
        List<string> builtIn = [.. HeatModel.BuiltInIds];
        foreach (string id in pairs.Select(pair => HeatIdOf(pair)!).Distinct().OrderBy(id => (uint)builtIn.IndexOf(id)))
            table.AddCells(id, closure => CellOf(closure.FirstOrDefault(pair => HeatIdOf(pair) == id)));

        string best =
            ranking.Groups is [{ IsTested: true }, ..] && !ranking.IsMixed
                ? "* marks a pair that no other beats significantly, and so could be the best. "
                : "";
        return [table.Build(), new Paragraph($"{best}An empty cell is a pair that was not formed.", IsNote: true)];
    }

    /// <summary>The heat score, and the mean errors that sum it up.</summary>
    public void AddErrors(TableBuilder<RankedModel> table)
    {
        table.AddNumber("heat\nscore", model => model.ScoreOf(ScoreKind.Heat), ScoreColumns.Format);
        foreach (Observable each in HeatScore.OfAnyFlow.Intersect(ranking.Landmarks))
            table.AddNumber(LandmarkTables.TitleOf(each), model => model.LandmarkErrors[each], ErrorFormat);
    }

    private static string? HeatIdOf(RankedModel model) => model.Assessment.Contender.Model?.Heat?.Id;

    private Cell CellOf(RankedModel? pair)
    {
        if (pair is null)
            return Cell.Empty;
        if (pair.Unconverged.Count > 0 && pair.Place is null)
            return new TextCell("failed ");
        bool isMarked = pair.CouldBeBest == true && ranking.Groups[0].IsTested;
        return new NumberCell(pair.ScoreOf(ScoreKind.Heat), ScoreColumns.Format) { Mark = isMarked ? "*" : " " };
    }
}
