using System.IO.Compression;
using System.Xml.Linq;

namespace CouetteValidation.Tests.Support;

/// <summary>Writes the smallest workbook that a spreadsheet would open.</summary>
internal static class Workbooks
{
    public static byte[] Of(params object[][] rows)
    {
        XNamespace main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        XNamespace package = "http://schemas.openxmlformats.org/package/2006/relationships";
        XElement Cell(object value, int column, int row) =>
            new(
                main + "c",
                new XAttribute("r", Invariant($"{(char)('A' + column)}{row + 1}")),
                value is string text
                    ? new object[]
                    {
                        new XAttribute("t", "inlineStr"),
                        new XElement(main + "is", new XElement(main + "t", text)),
                    }
                    : new XElement(main + "v", value)
            );
        return Zip(
            (
                "xl/workbook.xml",
                new XElement(
                    main + "workbook",
                    new XElement(
                        main + "sheets",
                        new XElement(
                            main + "sheet",
                            new XAttribute("name", "Data"),
                            new XAttribute("sheetId", 1),
                            new XAttribute(office + "id", "rId1")
                        )
                    )
                ).ToString()
            ),
            (
                "xl/_rels/workbook.xml.rels",
                new XElement(
                    package + "Relationships",
                    new XElement(
                        package + "Relationship",
                        new XAttribute("Id", "rId1"),
                        new XAttribute("Type", office.NamespaceName + "/worksheet"),
                        new XAttribute("Target", "worksheets/sheet1.xml")
                    )
                ).ToString()
            ),
            (
                "xl/worksheets/sheet1.xml",
                new XElement(
                    main + "worksheet",
                    new XElement(
                        main + "sheetData",
                        rows.Select(
                            (row, r) =>
                                new XElement(
                                    main + "row",
                                    new XAttribute("r", r + 1),
                                    row.Select((value, c) => Cell(value, c, r))
                                )
                        )
                    )
                ).ToString(SaveOptions.DisableFormatting)
            )
        );
    }

    private static byte[] Zip(params (string Name, string Text)[] parts)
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
