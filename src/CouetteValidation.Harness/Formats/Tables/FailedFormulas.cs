using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>
/// A cell without a value, by its line (from 1) and column (from 0), and the text that stands for it.
/// </summary>
internal sealed record FailedCell(int Line, int Column, string Text);

/// <summary>
/// Finds the cells of an .xlsx file that the workbook library takes for empty: formulas saved without a result, and
/// errors newer than the library, such as #SPILL!.
/// </summary>
internal sealed class FailedFormulas
{
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> partOfSheet = [];

    // Some scripts store 0 for every formula, and ask the spreadsheet to calculate on opening.
    private readonly bool zeroIsPlaceholder;

    public FailedFormulas(ZipArchive archive)
    {
        foreach (ZipArchiveEntry entry in archive.Entries)
            parts[entry.FullName.Replace('\\', '/')] = entry;
        List<XElement> workbook = Elements("xl/workbook.xml");
        ILookup<string?, string?> targets = Elements("xl/_rels/workbook.xml.rels")
            .ToLookup(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        foreach (XElement sheet in workbook.Where(element => element.Name.LocalName == "sheet"))
        {
            string? target = targets[Attribute(sheet, "id")].FirstOrDefault();
            if (target is not null && Attribute(sheet, "name") is { } name)
                partOfSheet[name] = target.StartsWith('/') ? target[1..] : "xl/" + target;
        }

        zeroIsPlaceholder = workbook.Exists(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
    }

    public List<FailedCell> In(string sheet)
    {
        List<FailedCell> failed = [];
        if (!partOfSheet.TryGetValue(sheet, out string? name) || !parts.TryGetValue(name, out ZipArchiveEntry? part))
            return failed;
        using Stream stream = part.Open();
        using var xml = XmlReader.Create(stream);
        int line = 0;
        int column = -1;
        while (!xml.EOF)
        {
            bool isElement = xml.NodeType == XmlNodeType.Element;
            // A row or cell without an address follows the one before it.
            if (isElement && xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                if (Failure((XElement)XNode.ReadFrom(xml)) is { } text)
                    failed.Add(new FailedCell(line, column, text));
                continue;
            }

            if (isElement && xml.LocalName == "row")
            {
                line = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : line + 1;
                column = -1;
            }

            xml.Read();
        }

        return failed;
    }

    private static int ColumnOf(string address) => Names.ColumnNumber(address.TakeWhile(char.IsAsciiLetter)) - 1;

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static string? Child(XElement cell, string name) => cell.Element(cell.Name.Namespace + name)?.Value;

    private string? Failure(XElement cell)
    {
        string? type = Attribute(cell, "t");
        string? value = Child(cell, "v") ?? Child(cell, "is");
        if (type == "e" && !string.IsNullOrEmpty(value))
            return value;
        if (Child(cell, "f") is null)
            return null;
        // Empty text is a result, as of IF(…, "").
        bool lacksResult = value is null || (value.Length == 0 && type is not ("str" or "inlineStr"));
        bool isPlaceholder = zeroIsPlaceholder && value == "0" && type is null or "n";
        return lacksResult || isPlaceholder ? ErrorCell.Uncalculated : null;
    }

    private List<XElement> Elements(string name)
    {
        if (!parts.TryGetValue(name, out ZipArchiveEntry? part))
            return [];
        using Stream stream = part.Open();
        using var xml = XmlReader.Create(stream);
        return [.. XDocument.Load(xml).Descendants()];
    }
}
