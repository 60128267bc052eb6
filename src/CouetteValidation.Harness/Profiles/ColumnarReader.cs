using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

/// <summary>Rows of numbers under any header: delimited text, the exports of most CFD tools, and worksheets.</summary>
internal sealed class ColumnarReader
{
    private const int SampleLines = 3000;
    private const int HeaderLines = 6;
    private const string FluentCurve = "((xy/key/label";

    private static readonly string[] SpreadsheetErrors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"];

    private readonly string path;
    private readonly ProfileContents contents;
    private readonly char separator;
    private readonly int width;
    private readonly int fewestNumbers;
    private readonly NumberReader numbers;
    private readonly Queue<string> recentText = new();
    private Series? series;
    private string name;
    private string[]? headings;
    private (int Line, string Text)? stray;

    private ColumnarReader(string path, ProfileContents contents, string name, char separator, List<string[]> sample)
    {
        (this.path, this.contents, this.name, this.separator) = (path, contents, name, separator);
        width = sample.CountBy(cells => cells.Length).MaxBy(count => count.Value).Key;
        // A row of data has about as many numbers and blanks as most do; a line of a log has fewer.
        fewestNumbers = Max(
            1,
            (
                sample
                    .Where(cells => cells.Length == width)
                    .CountBy(cells => cells.Count(IsNumber))
                    .MaxBy(count => count.Value)
                    .Key + 1
            ) / 2
        );
        numbers = new NumberReader(sample.SelectMany(cells => cells), separator == ';');
    }

    public static void Read(
        string path,
        ProfileContents contents,
        string name,
        IEnumerable<Line> lines,
        string separators
    )
    {
        string[] candidates =
        [
            .. lines
                .Select(line => line.Text)
                .Where(line => !IsComment(line) && line.AsSpan().ContainsAnyInRange('0', '9'))
                .Take(SampleLines),
        ];
        var (separator, sample) = separators
            .Select(each =>
                (each, Sample: candidates.Select(line => Rows.Split(line, each)).Where(IsMostlyNumbers).ToList())
            )
            .MaxBy(trial => trial.Sample.Count);
        if (sample.Count == 0)
            return;
        var reader = new ColumnarReader(path, contents, name, separator, sample);
        foreach (var (number, text) in lines)
            reader.Take(number, text);
        if (reader.stray is var (line, rest) && reader.series is not null && IsNumeric(Rows.Split(rest, separator)))
            throw reader.Stray(line, rest);
    }

    private static bool IsComment(string line) =>
        line.AsSpan().TrimStart(" \t\"") is ['#' or '%' or '!', ..] or ['/', '/', ..]
        && !Array.Exists(SpreadsheetErrors, error => line.StartsWith(error, StringComparison.Ordinal));

    private static bool IsNumber(string cell) => NumberReader.Parse(cell) is not null;

    private static bool IsMostlyNumbers(string[] cells) =>
        cells.Count(IsNumber) is >= 2 and var count && 2 * count > cells.Count(cell => !NumberReader.IsBlank(cell));

    // A last line that is numbers, but too few or too many, is damage rather than a footer.
    private static bool IsNumeric(string[] cells) => cells.All(cell => IsNumber(cell) || cell.Length == 0);

    private void Take(int line, string text)
    {
        string trimmed = text.Trim();
        string[] cells = Rows.Split(text, separator);
        if (Array.TrueForAll(cells, cell => cell.Length == 0))
            contents.Skip(line, "empty");
        else if (IsComment(trimmed))
        {
            Remember(trimmed.TrimStart('#', '%', '!', '/'));
            contents.Skip(line, "a comment");
        }
        else if (trimmed.StartsWith(FluentCurve, StringComparison.Ordinal) || trimmed == ")")
            (contents.Format, series, name, stray) = (
                "Fluent XY",
                null,
                trimmed.Split('"').ElementAtOrDefault(1) ?? "",
                null
            );
        else if (!TryAdd(line, cells))
        {
            // A header that comes again starts another curve.
            if (
                series is not null
                && Headings.Split(text, separator, width) is { } again
                && again.AsSpan().SequenceEqual(headings)
            )
                (series, stray) = (null, null);
            // Under a header, a line that is as wide and partly numbers is a damaged first row.
            else if (
                series is not null
                || (
                    cells.Length == width
                    && cells.Any(IsNumber)
                    && recentText.LastOrDefault() is { } above
                    && Headings.Split(above, separator, width)?.Any(IsNumber) == false
                    && separator != ' '
                )
            )
                stray ??= (line, trimmed);
            Remember(text);
            contents.Skip(line, contents.Series.Count == 0 ? "text above the data" : "text after the data");
        }
    }

    private bool TryAdd(int line, string[] cells)
    {
        bool fits =
            cells.Length == width
            || (
                separator != ' '
                && cells.Length >= 2
                && cells.Skip(width).All(cell => cell.Length == 0)
                && (cells.Length > width || series is not null)
            );
        if (!fits)
            return false;
        Span<double> values = width <= 64 ? stackalloc double[width] : new double[width];
        int found = 0;
        int words = 0;
        for (int i = 0; i < width; i++)
        {
            string cell = i < cells.Length ? cells[i] : "";
            double? value = NumberReader.Parse(cell);
            values[i] = value ?? double.NaN;
            (found, words) = (
                found + (value is null ? 0 : 1),
                words + (value is null && !NumberReader.IsBlank(cell) ? 1 : 0)
            );
        }

        if (
            found == 0
            || (words > 0 && (found < fewestNumbers || (series is null && found <= words && !IsNumber(cells[0]))))
        )
            return false;
        if (stray is var (strayLine, text))
            throw Stray(strayLine, text);
        if (series is null)
            contents.Series.Add(
                series = new Series(name, headings ??= Headings.Find([.. recentText], separator, width))
            );
        series.Lines.Add(line);
        for (int i = 0; i < width; i++)
        {
            series.Columns[i].Add(values[i]);
            if (
                series.Faults[i] is null
                && i < cells.Length
                && !NumberReader.IsBlank(cells[i])
                && (double.IsNaN(values[i]) ? !IsNumber(cells[i]) : numbers.IsAmbiguous(cells[i]))
            )
                series.Faults[i] = (line, numbers.Complaint(cells[i]));
        }

        if (contents.Series.Count == 1 && series.Lines.Count == 1)
            contents.DatasetNames = Headings.Datasets([.. recentText], separator, headings!);
        return true;
    }

    private void Remember(string text)
    {
        if (text.Trim().StartsWith("Length unit", StringComparison.OrdinalIgnoreCase))
            (contents.Format, contents.LengthUnit) = (
                "COMSOL text",
                text.Trim()["Length unit".Length..].Trim(':', ',', ' ', '\t')
            );
        recentText.Enqueue(text);
        if (recentText.Count > HeaderLines)
            recentText.Dequeue();
    }

    private InputException Stray(int line, string text) =>
        new(
            Invariant(
                $"{path}, line {line}: {InputFile.Quote(text)} is not a row of {width} values like those around it. Correct it, or start the line with #."
            )
        );
}
