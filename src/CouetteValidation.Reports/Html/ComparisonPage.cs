using CouetteValidation.Reports.Compare;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Html;

/// <summary>The comparison as a page: the explorer has the profiles, and each cell of a map leads to it.</summary>
internal sealed class ComparisonPage(Ranking ranking)
{
    private const int LeadersShown = 3;

    // The maps have at most this many cells, which leaves most of the page's bytes to the profiles.
    private const int MostCells = 6000;

    private readonly List<int> worstFirst = DrawnCases.WorstFirst(ranking.Models[0].Assessment);

    public List<Block> Blocks(IEnumerable<Block> document)
    {
        string[] names = [.. ranking.Models.Select(model => model.Name)];
        ExploredModel ModelAt(string name, int place) => new(name, Ink.ForModel(name, names), place < LeadersShown);
        var explorer = new Explorer([.. names.Select(ModelAt)], worstFirst.ConvertAll(CaseAt), ranking.Cases.Count)
        {
            Choice = "those in which the leader does worst",
            FirstQuantity = ranking.IsByHeat ? ProfileQuantity.Theta : null,
        };

        List<Block> blocks = [.. document];
        Sections.Replace(blocks, "Profiles", []);
        Sections.Replace(blocks, LandmarkMaps.SectionTitle, new LandmarkMaps(ranking, LandmarkCell).Blocks());
        Sections.Replace(blocks, ErrorMaps.SectionTitle, Maps());
        Sections.AddExplorer(blocks, explorer);
        return blocks;
    }

    private static Cell LinkedToCase(Cell shown, RankedModel model, CaseResult result) =>
        new LinkedCell(shown, new ViewLink(result.Case.Id, model.Name));

    /// <summary>A mean over the cases leads to the one with the largest error.</summary>
    private Cell LandmarkCell(Cell shown, RankedModel model, Observable landmark)
    {
        CaseResult? worst = worstFirst
            .Select(place => model.Assessment.Cases[place])
            .Where(result => result[landmark].ScaledError is not null)
            .MaxBy(result => Abs(result[landmark].ScaledError!.Value));
        return worst is null ? shown : new LinkedCell(shown, new ViewLink(worst.Case.Id, model.Name).To(landmark));
    }

    private ExploredCase CaseAt(int place)
    {
        ReferenceCase c = ranking.Cases[place];
        ExploredFlow FlowOf(RankedModel model)
        {
            CaseResult result = model.Assessment.Cases[place];
            // Scores over different values cannot be compared.
            double? score = ranking.ValuesLeftOut == 0 ? result.ScoreOf(ranking.RankBy) : null;
            return ExploredFlow.Of(result) with { Score = score };
        }

        CaseContent Content()
        {
            List<ExploredFlow> flows = [.. ranking.Models.Select(FlowOf)];
            List<Block> details = [CaseFacts.Of(c)];
            string note = $"Beside each closure is its score in this case, in % ({ranking.RankBy.Label()}).";
            if (flows.Exists(flow => flow.Score is not null))
                details.Add(new Paragraph(note, IsNote: true));
            return new CaseContent(flows, ExploredReference.Of(c), details);
        }

        return ExploredCase.Of(c, place, Content);
    }

    private IEnumerable<Block> Maps()
    {
        int mostCases = Max(1, MostCells / Max(1, ranking.Models.Count * ErrorMaps.MappedIn(ranking).Length));
        List<int> places = [.. worstFirst.Take(mostCases).Order()];
        string share =
            places.Count < ranking.Cases.Count
                ? $" These are the {Count(places.Count, "case")} in which the leader does worst."
                : "";
        return new ErrorMaps(ranking, places).OnPage($" A cell leads to its profiles.{share}", LinkedToCase);
    }
}
