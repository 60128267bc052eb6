using System.Text.RegularExpressions;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Compare;

/// <summary>Shaded tables of every model's error in the cases at some indices.</summary>
internal sealed class ErrorMaps(Ranking ranking, IReadOnlyList<int> caseIndices)
{
    public const string SectionTitle = "Errors by closure and case";

    private const int CasesPerMap = 18;
    private const int LongestId = 36;
    private const int LongestTitleLine = 12;
    private const double FullColour = 0.1;

    // An error that rounds to 10 % or more has no room for a decimal.
    private const double LargestWithDecimal = 0.0995;

    private readonly ShortNames caseNames = new(ranking.Cases.Select(c => Phrased(c.Id)));

    /// <summary>Nu if it was measured, and the four quantities unless no case has them.</summary>
    public static Observable[] MappedIn(Ranking ranking)
    {
        IEnumerable<Observable> ofFlow = ranking.JudgedScores.Contains(ScoreKind.Score) ? ranking.Observables : [];
        return [.. ofFlow, .. ranking.Landmarks.Intersect([HeatScore.Nusselt])];
    }

    public IEnumerable<Block> OnPaper()
    {
        Table MapOf(Observable observable, int[] indices) =>
            Map(indices, Title, (_, result) => NarrowCell(result, observable));
        return Section(note: "", each => caseIndices.Chunk(CasesPerMap).Select(indices => MapOf(each, indices)));
    }

    /// <summary>A page has room for one map of all the cases, in which each cell leads to its profiles.</summary>
    public IEnumerable<Block> OnPage(string note, Func<Cell, RankedModel, CaseResult, Cell> link)
    {
        Table MapOf(Observable observable) =>
            Map(
                caseIndices,
                id => id,
                (model, result) => link(ErrorCell(result, observable, decimals: 1), model, result)
            );
        return Section(note, each => [MapOf(each)]);
    }

    private static Cell ErrorCell(CaseResult result, Observable observable, int decimals)
    {
        if (!result.Converged)
            return new TextCell("×");
        double? error = result[observable].ScaledError;
        return new NumberCell(100 * error, NumberFormat.Decimals(decimals)) { Shade = error / FullColour };
    }

    private static Cell NarrowCell(CaseResult result, Observable observable)
    {
        bool hasRoom = Abs(result[observable].ScaledError ?? 0) < LargestWithDecimal;
        return ErrorCell(result, observable, decimals: hasRoom ? 1 : 0);
    }

    private List<Block> Section(string note, Func<Observable, IEnumerable<Table>> mapsOf)
    {
        if (MappedIn(ranking).Length == 0)
            return [];
        IEnumerable<Phrase> scales = MappedIn(ranking)
            .Where(observable => !observable.HasOwnScale)
            .Select(observable =>
                Phrased($", and that of {observable.Notation} is in % of the measured {observable.ScaledBy.Notation}")
            );
        Phrase legend =
            $"Errors are in %{Joined("", scales)}. Blue is too low and orange too high, at full colour from 10 %. "
            + $"× marks a case without an answer.{note}";
        List<Block> blocks = [new Heading(SectionTitle), new Paragraph(legend)];
        foreach (Observable observable in MappedIn(ranking))
            blocks.AddRange([new Heading(observable.Notation, 2), .. mapsOf(observable)]);
        return blocks;
    }

    private Table Map(IEnumerable<int> indices, Func<string, string> title, Func<RankedModel, CaseResult, Cell> cell)
    {
        var table = new TableBuilder<RankedModel>(ranking.Models);
        table.AddName("Model", model => model.Name);
        foreach (int index in indices)
            table.AddCells(title(ranking.Cases[index].Id), model => cell(model, model.Assessment.Cases[index]));
        return table.Build();
    }

    /// <summary>An id over several short lines, so that the columns stay narrow.</summary>
    private string Title(string id)
    {
        const string AfterSeparator = "(?<=[-_ ])(?=.)";
        string[] words = Regex.Split(caseNames.Of(id, LongestId).ToString(), AfterSeparator);
        IEnumerable<char[]> lines = words.SelectMany(word => word.Chunk(LongestTitleLine));
        return string.Join('\n', lines.Select(letters => new string(letters)));
    }
}
