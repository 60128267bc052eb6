using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace CouetteValidation.Harness.Formats.Tables;

internal sealed record NamedRows(string Name, List<Row> Rows);

/// <summary>
/// The visible sheets of an Excel workbook, as rows of text. An error cell holds its text, such as #NUM!.
/// </summary>
internal static class Workbook
{
    private const long MostCells = 40_000_000;

    public static bool Is(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<NamedRows> Sheets(byte[] bytes, string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return VisibleSheets(bytes, path);
        }
        catch (Exception e) when (e is not InputException)
        {
            // The library has no exception type of its own for most kinds of damage.
            throw new InputException(
                $"{path} is not a readable Excel workbook ({e.Message}). Save it again as .xlsx or CSV.",
                e
            );
        }
    }

    private static List<NamedRows> VisibleSheets(byte[] bytes, string path)
    {
        using ZipArchive? archive = bytes[0] == 0x50 ? new ZipArchive(new MemoryStream(bytes)) : null;
        if (archive?.Entries.Sum(entry => (double)entry.Length) > InputFile.Largest)
            throw InputFile.TooLarge(path);

        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        FailedFormulas? formulas = archive is null ? null : new FailedFormulas(archive);
        List<NamedRows> sheets = [];
        long cells = 0;
        do
        {
            if (reader.VisibleState is "hidden" or "veryhidden")
                continue;
            List<FailedCell> failed = formulas?.In(reader.Name) ?? [];
            int width = failed.Select(cell => cell.Column + 1).Append(reader.FieldCount).Max();
            int height = failed.Select(cell => cell.Line).Append(reader.RowCount).Max();
            // One far-off cell makes a small file into a vast empty sheet.
            cells += (long)height * width;
            if (cells > MostCells)
                throw new InputException(
                    $"{path} spans more than 40 million cells. Delete its unused rows and columns, or save it as CSV."
                );
            sheets.Add(new NamedRows(reader.Name, RowsOf(reader, failed, width, height)));
        } while (reader.NextResult());
        return sheets;
    }

    private static List<Row> RowsOf(IExcelDataReader reader, List<FailedCell> failed, int width, int height)
    {
        ILookup<int, FailedCell> failedByLine = failed.ToLookup(cell => cell.Line);
        List<Row> rows = [];
        for (int line = 1; line <= height; line++)
        {
            bool hasValues = reader.Read();
            string[] cells = new string[width];
            for (int column = 0; column < width; column++)
                cells[column] = hasValues && column < reader.FieldCount ? Text(reader, column) : "";
            foreach (FailedCell cell in failedByLine[line])
                cells[cell.Column] = cell.Text;
            var row = new Row(line, cells) { StartsQuoted = true };
            if (!row.IsEmpty)
                rows.Add(row);
        }

        FillMerged(rows, reader.MergeCells ?? []);
        return rows;
    }

    /// <summary>A number merged over several rows is stored in the first alone, and holds for them all.</summary>
    private static void FillMerged(List<Row> rows, CellRange[] ranges)
    {
        int[] lines = [.. rows.Select(row => row.Line)];
        foreach (CellRange range in ranges)
        {
            int first = Array.BinarySearch(lines, range.FromRow + 1);
            string value = first < 0 ? "" : rows[first].Cells.ElementAtOrDefault(range.FromColumn) ?? "";
            if (NumberReader.Parse(value.TrimEnd('%')) is null)
                continue;
            for (int i = first + 1; i < rows.Count && lines[i] <= range.ToRow + 1; i++)
                rows[i].Cells[range.FromColumn] = value;
        }
    }

    private static string Text(IExcelDataReader reader, int column)
    {
        if (reader.GetCellError(column) is { } error)
            return ErrorCell.TextOf(error);
        object? value = reader.GetValue(column);
        if (value is not (double or int))
            return Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim();
        double number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        return CellFormat.Text(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture));
    }
}
