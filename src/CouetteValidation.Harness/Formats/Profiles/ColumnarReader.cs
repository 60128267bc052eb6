using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>Rows of numbers under any header: delimited text, the exports of most CFD tools, and worksheets.</summary>
internal sealed class ColumnarReader(ProfileContents contents, string name, RowLayout layout)
{
    private const int HeaderLines = 6;
    private const string FluentCurve = "((xy/key/label";
    private const string ComsolUnit = "Length unit";

    private readonly Queue<string> recentText = new();
    private Series? series;
    private string name = name;
    private string[]? headings;

    // Text below the first row is a footer if no row follows it, and damage if one does.
    private Line? stray;

    public static void Read(ProfileContents contents, string name, IEnumerable<Line> lines, string separators)
    {
        if (RowLayout.Find(lines, separators) is not { } layout)
            return;
        var datasets = DigitisedDatasets.Find(lines, layout);
        var reader = new ColumnarReader(contents, name, layout);
        foreach (Line line in lines)
        {
            if (line.Number == datasets?.NamesLine)
                contents.Skip(line.Number, "text above the data");
            else
                reader.Take(line);
        }

        reader.CheckFooter();
        if (reader.series is { } whole)
            datasets?.Separate(whole, contents);
    }

    private static bool IsWord(string cell) =>
        !NumberReader.IsBlank(cell) && !ProfileNumbers.IsNumber(cell) && !ProfileNumbers.IsFailedNumber(cell);

    private void Take(Line line)
    {
        string trimmed = line.Text.Trim();
        string[] cells = layout.Split(line.Text);
        if (Array.TrueForAll(cells, cell => cell.Length == 0))
        {
            contents.Skip(line.Number, "empty");
        }
        else if (RowLayout.IsComment(trimmed))
        {
            Remember(RowLayout.WithoutCommentMark(trimmed));
            contents.Skip(line.Number, "a comment");
        }
        else if (trimmed.StartsWith(FluentCurve, StringComparison.Ordinal) || trimmed == ")")
        {
            contents.Format = "Fluent XY";
            name = trimmed.Split('"').ElementAtOrDefault(1) ?? "";
            EndCurve();
        }
        else if (!TryAdd(line.Number, cells))
        {
            TakeText(line, cells);
        }
    }

    private void TakeText(Line line, string[] cells)
    {
        if (series is not null && RepeatsHeader(line.Text))
            EndCurve();
        else if (series is not null || IsDamagedFirstRow(cells))
            stray ??= line;
        Remember(line.Text);
        contents.Skip(line.Number, contents.Series.Count == 0 ? "text above the data" : "text after the data");
    }

    private void EndCurve()
    {
        series = null;
        stray = null;
    }

    private bool RepeatsHeader(string text) =>
        Headings.Split(text, layout.Separator, layout.Width) is { } again && again.AsSpan().SequenceEqual(headings);

    /// <summary>True for a line right under a header that is as wide as a row, and partly numbers.</summary>
    private bool IsDamagedFirstRow(string[] cells)
    {
        if (layout.Separator == ' ' || cells.Length != layout.Width || !cells.Any(ProfileNumbers.IsNumber))
            return false;
        string[]? above = Headings.Split(recentText.LastOrDefault() ?? "", layout.Separator, layout.Width);
        return above is not null && !above.Any(ProfileNumbers.IsNumber);
    }

    private bool HasWidthOfRow(string[] cells)
    {
        if (cells.Length == layout.Width)
            return true;
        if (layout.Separator == ' ' || cells.Length < 2)
            return false;
        // Spreadsheets add empty cells to the end of a row, or leave them off.
        return cells.Length > layout.Width
            ? cells.Skip(layout.Width).All(cell => cell.Length == 0)
            : series is not null;
    }

    private bool IsData(string[] cells, double?[] values)
    {
        int numbers = values.Count(value => value is not null);
        if (numbers == values.Length)
            return true;
        int words = cells.Count(IsWord);
        if (words == 0)
            return numbers > 0 || cells.Any(cell => ProfileNumbers.IsFailedNumber(cell) && !NumberReader.IsBlank(cell));
        bool couldBeHeader = series is null && numbers <= words && values[0] is null;
        return numbers >= layout.FewestNumbers && !couldBeHeader;
    }

    private bool TryAdd(int line, string[] cells)
    {
        if (!HasWidthOfRow(cells))
            return false;
        if (cells.Length != layout.Width)
            cells = [.. cells.Concat(Enumerable.Repeat("", layout.Width)).Take(layout.Width)];
        double?[] values = Array.ConvertAll(cells, ProfileNumbers.Parse);
        if (!IsData(cells, values))
            return false;
        if (stray is not null)
            throw NotARow(stray);

        series ??= StartCurve();
        series.Lines.Add(line);
        for (int i = 0; i < cells.Length; i++)
        {
            double? value = values[i] ?? Masks.Truth(series.Headings[i], cells[i]);
            series.Columns[i].Add(value ?? double.NaN);
            bool isFaulty = value is null ? !NumberReader.IsBlank(cells[i]) : layout.Numbers.IsAmbiguous(cells[i]);
            if (isFaulty)
                series.Faults[i] ??= new CellFault(line, layout.Numbers.Complaint(cells[i]));
        }

        return true;
    }

    private Series StartCurve()
    {
        headings ??= Headings.Find([.. recentText], layout.Separator, layout.Width);
        var started = new Series(name, headings);
        contents.Series.Add(started);
        return started;
    }

    private void Remember(string text)
    {
        string trimmed = text.Trim();
        if (trimmed.StartsWith(ComsolUnit, StringComparison.OrdinalIgnoreCase))
        {
            contents.Format = "COMSOL text";
            contents.LengthUnit = trimmed[ComsolUnit.Length..].Trim(':', ',', ' ', '\t');
        }

        recentText.Enqueue(text);
        if (recentText.Count > HeaderLines)
            recentText.Dequeue();
    }

    /// <summary>A last line that is numbers, but too few or too many, is damage rather than a footer.</summary>
    private void CheckFooter()
    {
        if (stray is null || series is null)
            return;
        if (layout.Split(stray.Text).All(cell => cell.Length == 0 || ProfileNumbers.IsNumber(cell)))
            throw NotARow(stray);
    }

    private InputException NotARow(Line line) =>
        new(
            Invariant($"{contents.Path}, line {line.Number}: {InputFile.Quote(line.Text.Trim())} ")
                + Invariant($"is not a row of {layout.Width} values like those around it. ")
                + "Correct it, or start the line with #."
        );
}
