using Microsoft.VisualBasic.FileIO;

namespace CouetteValidation.Tests.Support;

/// <summary>Reads CSV with a parser other than the tool's own.</summary>
internal static class CsvText
{
    /// <summary>The header first.</summary>
    public static List<string[]> Rows(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
            rows.Add(row);
        return rows;
    }
}
