using System.Text;
using CsvHelper;

namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>A row of trimmed cells and the line, from 1, on which it starts.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    /// <summary>The first cell was quoted, or is a workbook's, so a # at its start need not open a comment.</summary>
    public bool StartsQuoted { get; init; }

    /// <summary>The number of cells up to the last that holds something.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.Length == 0);
}

internal sealed record Line(int Number, string Text);

/// <summary>Splits text into rows. A space as the separator stands for any run of white space.</summary>
internal static class Rows
{
    public const string Separators = ";\t ,|";

    public static IEnumerable<Line> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
            yield return new Line(number, line);
    }

    /// <summary>Rows of a table, whose quoted cells may span lines.</summary>
    public static IEnumerable<Row> Of(string text, char separator, string source)
    {
        IEnumerable<Row> rows =
            separator == ' '
                ? Lines(text).Select(line => new Row(line.Number, Split(line.Text, ' ')))
                : Csv(text, separator, source);
        HashSet<int> quoted = [.. Lines(text).Where(StartsWithQuote).Select(line => line.Number)];
        return rows.Select(row => quoted.Contains(row.Line) ? row with { StartsQuoted = true } : row);
    }

    public static string[] Split(string line, char separator)
    {
        if (!line.Contains('"', StringComparison.Ordinal))
            return separator == ' '
                ? line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                : line.Split(separator, StringSplitOptions.TrimEntries);

        // Plot files mix quotes with runs of spaces and brackets, which is not CSV.
        List<string> cells = [];
        var cell = new StringBuilder();
        bool isQuoted = false;
        foreach (char c in line + separator)
        {
            if (c == '"')
                isQuoted = !isQuoted;
            else if (isQuoted || !(separator == ' ' ? char.IsWhiteSpace(c) : c == separator))
                cell.Append(c);
            else if (separator != ' ' || cell.Length > 0)
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
            }
        }

        return isQuoted ? [.. cells, cell.ToString().Trim()] : [.. cells];
    }

    private static bool StartsWithQuote(Line line) => line.Text.AsSpan().TrimStart().StartsWith('"');

    private static IEnumerable<Row> Csv(string text, char separator, string source)
    {
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            MalformedData = CsvMalformedDataHandling.Throw,
            TrimWhitespace = separator != '\t',
            FieldCountMismatch = CsvFieldCountHandling.Allow,
        };
        using var reader = CsvReader.FromText(text, options);
        int line = 0;
        while (Next(reader, source, line))
        {
            string[] cells = new string[reader.FieldCount];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = reader.GetString(i).Trim();
            line = (int)reader.LineNumber;
            yield return new Row(line, cells);
        }
    }

    private static bool Next(CsvReader reader, string source, int lastLine)
    {
        try
        {
            return reader.Read();
        }
        catch (CsvFormatException e)
        {
            throw new InputException(
                Invariant($"{source}, line {lastLine + 1}: this is not valid CSV, ")
                    + "most likely because of a stray or unclosed quote. "
                    + "Close it, or double it inside a quoted cell.",
                e
            );
        }
    }
}
