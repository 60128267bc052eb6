using System.IO.Compression;
using System.Security;

namespace CouetteValidation.Tests.Support;

/// <summary>A cell as it is stored: its attributes and its content, in XML.</summary>
internal sealed record StoredCell(string Attributes, string Content);

/// <summary>A number and the format that shows it.</summary>
internal sealed record FormattedCell(double Value, string Format);

internal sealed record Worksheet(params object[][] Rows)
{
    public string State { get; init; } = "visible";

    /// <summary>A range such as "D2:D3".</summary>
    public string Merged { get; init; }
}

/// <summary>Writes the smallest workbook that a spreadsheet would open.</summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private const int FirstCustomFormat = 164;

    public static byte[] Of(params object[][] rows) => OfSheets([new Worksheet(rows)]);

    public static byte[] OfSheets(Worksheet[] sheets, bool calculatesOnOpening = false)
    {
        List<string> formats = [];
        Dictionary<string, string> parts = [];
        string list = "";
        string links = $"<Relationship Id='styles' Type='{Office}/styles' Target='styles.xml'/>";
        for (int number = 1; number <= sheets.Length; number++)
        {
            Worksheet sheet = sheets[number - 1];
            string target = Invariant($"worksheets/sheet{number}.xml");
            list += Invariant(
                $"<sheet name='Data{number}' sheetId='{number}' state='{sheet.State}' r:id='r{number}'/>"
            );
            links += Invariant($"<Relationship Id='r{number}' Type='{Office}/worksheet' Target='{target}'/>");
            parts["xl/" + target] = Sheet(sheet, formats);
        }

        string calculation = calculatesOnOpening ? "<calcPr fullCalcOnLoad='1'/>" : "";
        parts["xl/workbook.xml"] =
            $"<workbook xmlns='{Main}' xmlns:r='{Office}'><sheets>{list}</sheets>{calculation}</workbook>";
        parts["xl/_rels/workbook.xml.rels"] = $"<Relationships xmlns='{Package}'>{links}</Relationships>";
        parts["xl/styles.xml"] = Styles(formats);
        return Zip(parts);
    }

    private static string Sheet(Worksheet sheet, List<string> formats)
    {
        string rows = "";
        for (int line = 1; line <= sheet.Rows.Length; line++)
        {
            rows += Invariant($"<row r='{line}'>");
            foreach (var (column, value) in sheet.Rows[line - 1].Index())
            {
                StoredCell cell = Stored(value, formats);
                rows += Invariant($"<c r='{(char)('A' + column)}{line}' {cell.Attributes}>{cell.Content}</c>");
            }

            rows += "</row>";
        }

        string merged = sheet.Merged is null ? "" : $"<mergeCells><mergeCell ref='{sheet.Merged}'/></mergeCells>";
        return $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData>{merged}</worksheet>";
    }

    private static StoredCell Stored(object value, List<string> formats)
    {
        switch (value)
        {
            case StoredCell stored:
                return stored;
            case string text:
                return new StoredCell("t='inlineStr'", $"<is><t>{SecurityElement.Escape(text)}</t></is>");
            case FormattedCell formatted:
                formats.Add(formatted.Format);
                return new StoredCell(Invariant($"s='{formats.Count}'"), Invariant($"<v>{formatted.Value}</v>"));
            default:
                return new StoredCell("", Invariant($"<v>{value}</v>"));
        }
    }

    private static string Styles(List<string> formats)
    {
        string codes = "";
        string styles = "<xf numFmtId='0'/>";
        foreach (var (index, format) in formats.Index())
        {
            int id = FirstCustomFormat + index;
            codes += Invariant($"<numFmt numFmtId='{id}' formatCode='{SecurityElement.Escape(format)}'/>");
            styles += Invariant($"<xf numFmtId='{id}' applyNumberFormat='1'/>");
        }

        return $"<styleSheet xmlns='{Main}'><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>";
    }

    private static byte[] Zip(Dictionary<string, string> parts)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }
}
