using System.Globalization;
using System.Text;
using CsvHelper;

namespace CouetteValidation.Reports.Text;

/// <summary>
/// CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it; numbers never do.
/// </summary>
internal static class SheetWriter
{
    public static void Write(Sheet sheet, TextWriter output)
    {
        using var csv = CsvWriter.Create(
            output,
            new CsvWriterOptions { NewLine = "\n", Injection = CsvInjection.None },
            leaveOpen: true
        );
        foreach (IEnumerable<object?> row in sheet.Rows.Prepend([.. sheet.Headers]))
        {
            foreach (object? cell in row)
            {
                string text = Text(cell);
                // Without quotes, a row that starts with # would be read back as a comment.
                if (text.StartsWith('#'))
                    csv.WriteField(text, CsvQuoting.Always);
                else
                    csv.WriteField(text);
            }
            csv.EndRecord();
        }

        csv.Flush();
    }

    public static byte[] ToBytes(Sheet sheet)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(sheet, text);
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static string Text(object? cell) =>
        cell switch
        {
            string text => NeverAFormula(Printable(text)),
            Phrase phrase => Text(phrase.ToString()),
            double number => AtFullPrecision(number),
            bool flag => flag ? "true" : "false",
            Enum choice => Names.Of(choice),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };

    private static string NeverAFormula(string text) => text is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;

    /// <summary>Adding zero turns −0 into 0.</summary>
    private static string AtFullPrecision(double number) =>
        double.IsFinite(number) ? (number + 0.0).ToString("R", CultureInfo.InvariantCulture) : "";
}
