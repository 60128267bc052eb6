using System.Text.RegularExpressions;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Compare;

/// <summary>Shaded tables of every model's error in the cases at some indices.</summary>
internal sealed class ErrorMaps(Ranking ranking, IReadOnlyList<int> caseIndices)
{
    private const int CasesPerMap = 18;
    private const int LongestId = 36;
    private const int LongestTitleLine = 12;
    private const double FullColour = 0.1;

    // An error that rounds to 10 % or more has no room for a decimal.
    private const double LargestWithDecimal = 0.0995;

    private readonly ShortNames caseNames = new(ranking.Cases.Select(c => c.Id));

    public IEnumerable<Block> Blocks()
    {
        IEnumerable<string> scales = ranking
            .Observables.Where(observable => !observable.HasOwnScale)
            .Select(observable => $"; {observable}'s is over the measured {observable.ScaledBy}");
        yield return new Heading("Errors by closure and case");
        yield return new Paragraph(
            $"Errors in %{string.Concat(scales)}. Blue is too low and orange too high, at full colour from 10 %. "
                + "× marks a case without an answer."
        );
        foreach (Observable observable in ranking.Observables)
        {
            yield return new Heading(observable.Symbol, 2);
            foreach (int[] indices in caseIndices.Chunk(CasesPerMap))
                yield return Map(observable, indices);
        }
    }

    private static Cell ErrorCell(CaseResult result, Observable observable)
    {
        if (!result.Converged)
            return new TextCell("×");
        double? error = result[observable].ScaledError;
        int decimals = Abs(error ?? 0) < LargestWithDecimal ? 1 : 0;
        return new NumberCell(100 * error, NumberFormat.Decimals(decimals)) { Shade = error / FullColour };
    }

    private Table Map(Observable observable, int[] indices)
    {
        var table = new TableBuilder<RankedModel>(ranking.Models);
        table.AddName("Model", model => model.Name);
        foreach (int index in indices)
        {
            var column = new TableColumn(Title(ranking.Cases[index].Id), ColumnKind.Number, "%", UnitPlace.Elsewhere);
            table.Add(column, model => ErrorCell(model.Assessment.Cases[index], observable));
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
