using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>
/// WebPlotDigitizer's layout: pairs of X and Y, each under its dataset's name, which may be a number.
/// </summary>
internal sealed record DigitisedDatasets(int? NamesLine, string[] DatasetNames)
{
    private const int LinesSearched = 20;

    public static DigitisedDatasets? Find(IEnumerable<Line> lines, RowLayout layout)
    {
        Row? above = null;
        foreach (Line line in lines.Take(LinesSearched))
        {
            var row = new Row(line.Number, layout.Split(line.Text));
            if (IsPairsOfAxes(row.Cells))
                return Under(above, pairs: row.Cells.Count(cell => cell.Length > 0) / 2);
            if (!row.IsEmpty)
                above = row;
        }

        return null;
    }

    /// <summary>Puts one series for each dataset in the place of the whole table.</summary>
    public void Separate(Series whole, ProfileContents contents)
    {
        if (DatasetNames.Length < 2 || whole.Columns.Length < 2 * DatasetNames.Length)
            return;
        contents.Format = "WebPlotDigitizer";
        contents.Series.Remove(whole);
        contents.Series.AddRange(DatasetNames.Select((name, pair) => whole.Pair(name, 2 * pair)));
    }

    private static DigitisedDatasets Under(Row? above, int pairs)
    {
        string[] cells = above?.Cells ?? [];
        bool isNames = cells.Where((_, i) => i % 2 == 1).All(cell => cell.Length == 0);
        string[] names = [.. Enumerable.Range(0, pairs).Select(pair => cells.ElementAtOrDefault(2 * pair) ?? "")];
        return new DigitisedDatasets(isNames ? above?.Line : null, names);
    }

    private static bool IsPairsOfAxes(string[] cells)
    {
        string axes = string.Join(',', cells).TrimEnd(',').ToUpperInvariant() + ",";
        return axes.Replace("X,Y,", "", StringComparison.Ordinal).Length == 0;
    }
}
