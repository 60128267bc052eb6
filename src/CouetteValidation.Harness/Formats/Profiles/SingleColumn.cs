using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>Reads a text file that holds one quantity: a number on each line, below a heading or none.</summary>
internal static class SingleColumn
{
    private const int OpeningLines = 3000;

    /// <summary>Null for any other file.</summary>
    public static Series? Read(byte[] bytes, string path)
    {
        if (Workbook.Is(bytes))
            return null;
        string text = InputFile.Decode(bytes);
        IEnumerable<Line> lines = Rows.Lines(text).Where(line => Cell(line).Length > 0);
        // A long table of any other kind is not worth keeping in memory.
        Line[] opening = [.. lines.Where(line => !RowLayout.IsComment(line.Text)).Take(OpeningLines)];
        if (2 * opening.Count(HoldsNumber) <= opening.Length)
            return null;
        Line[] filled = [.. lines];
        int first = Array.FindIndex(filled, HoldsNumber);
        Line[] data = [.. filled[first..].Where(line => !RowLayout.IsComment(line.Text))];
        if (data.Length < 2 || 2 * data.Count(HoldsNumber) <= filled.Length)
            return null;
        OtherFiles.RefuseKnownText(text, path);

        string heading = first > 0 ? Cell(filled[first - 1]).TrimStart('#', '%', ' ') : "";
        var series = new Series("", [heading]);
        foreach (Line line in data)
        {
            double value = ProfileNumbers.Parse(Cell(line))
                ?? throw new InputException(
                    Invariant($"{path}, line {line.Number}: {InputFile.Quote(Cell(line))} is not a number. ")
                        + "Give one number on each line."
                );
            series.Lines.Add(line.Number);
            series.Columns[0].Add(value);
        }

        return series;
    }

    private static string Cell(Line line) => line.Text.Trim().Trim(',', ';', '"');

    private static bool HoldsNumber(Line line) => ProfileNumbers.IsNumber(Cell(line));
}
