using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace CouetteValidation.Harness.Files;

/// <summary>The sheets of an Excel workbook, as rows of text.</summary>
internal static class Workbook
{
    private const long MostCells = 40_000_000;

    public static bool Is(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<(string Name, List<Row> Rows)> Sheets(byte[] bytes, string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (bytes[0] == 0x50)
            {
                using var archive = new ZipArchive(new MemoryStream(bytes));
                if (archive.Entries.Sum(entry => (double)entry.Length) > InputFile.Largest)
                    throw InputFile.TooLarge(path);
            }

            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<(string, List<Row>)> sheets = [];
            long cells = 0;
            do
            {
                // One far-off cell makes a small file into a vast empty sheet.
                if ((cells += (long)reader.RowCount * reader.FieldCount) > MostCells)
                    throw new InputException(
                        $"{path} spans more than 40 million cells. Delete its unused rows and columns, or save it as CSV."
                    );
                List<Row> rows = [];
                for (int line = 1; reader.Read(); line++)
                {
                    var row = new Row(line, [.. Enumerable.Range(0, reader.FieldCount).Select(i => Text(reader, i))]);
                    if (!row.IsEmpty)
                        rows.Add(row);
                }

                sheets.Add((reader.Name, rows));
            } while (reader.NextResult());
            return sheets;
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

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            double fraction when reader.GetNumberFormatString(column)?.EndsWith('%') == true => Invariant(
                $"{fraction * 100:G15}%"
            ),
            // A fourth decimal shows that the point is no thousands mark.
            double number => number.ToString("R", CultureInfo.InvariantCulture) is [.., '.', _, _, _] and var text
                ? text + "0"
                : number.ToString("R", CultureInfo.InvariantCulture),
            null => "",
            var other => Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim(),
        };
}
