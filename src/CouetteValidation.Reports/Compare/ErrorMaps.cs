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

    private readonly ShortNames caseNames = new(ranking.Cases.Select(c => c.Id));

    /// <summary>How to read a map of these observables.</summary>
    public static string Legend(IEnumerable<Observable> observables)
    {
        IEnumerable<string> scales = observables
            .Where(observable => !observable.HasOwnScale)
            .Select(observable => $"; {observable}'s is over the measured {observable.ScaledBy}");
        return $"Errors in %{string.Concat(scales)}. Blue is too low and orange too high, at full colour from 10 %. "
            + "× marks a case without an answer.";
    }

    public static Cell ErrorCell(CaseResult result, Observable observable, int decimals)
    {
        if (!result.Converged)
            return new TextCell("×");
        double? error = result[observable].ScaledError;
        return new NumberCell(100 * error, NumberFormat.Decimals(decimals)) { Shade = error / FullColour };
    }

    public IEnumerable<Block> Blocks()
    {
        yield return new Heading(SectionTitle);
        yield return new Paragraph(Legend(ranking.Observables));
        foreach (Observable observable in ranking.Observables)
        {
            yield return new Heading(observable.Symbol, 2);
            foreach (int[] indices in caseIndices.Chunk(CasesPerMap))
                yield return Map(observable, indices);
        }
    }

    private static Cell NarrowCell(CaseResult result, Observable observable)
    {
        bool hasRoom = Abs(result[observable].ScaledError ?? 0) < LargestWithDecimal;
        return ErrorCell(result, observable, decimals: hasRoom ? 1 : 0);
    }

    private Table Map(Observable observable, int[] indices)
    {
        var table = new TableBuilder<RankedModel>(ranking.Models);
        table.AddName("Model", model => model.Name);
        foreach (int index in indices)
        {
            var column = new TableColumn(Title(ranking.Cases[index].Id), ColumnKind.Number, "%", UnitPlace.Elsewhere);
            table.Add(column, model => NarrowCell(model.Assessment.Cases[index], observable));
        }

        return table.Build();
    }

    /// <summary>An id over several short lines, so that the columns stay narrow.</summary>
    private string Title(string id)
    {
        const string AfterSeparator = "(?<=[-_ ])(?=.)";
        string[] words = Regex.Split(caseNames.Of(id, LongestId), AfterSeparator);
        IEnumerable<char[]> lines = words.SelectMany(word => word.Chunk(LongestTitleLine));
        return string.Join('\n', lines.Select(letters => new string(letters)));
    }
}
