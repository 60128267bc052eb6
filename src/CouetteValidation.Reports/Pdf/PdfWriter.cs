using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Plotting;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

internal static class PdfWriter
{
    private const int LongestQuotedWord = 40;

    /// <summary>The first block is the title.</summary>
    public static byte[] Write(IEnumerable<Block> content, Provenance provenance, JobControl control)
    {
        List<Block> blocks = [.. content.Where(block => !IsEmpty(block))];
        if (blocks.Exists(block => block is FigureGrid) && FigureRenderer.WhyUnavailable() is { } why)
        {
            string without = $"The PDF has no figures. {why}";
            blocks.RemoveAll(block => block is FigureGrid);
            blocks.Insert(1, new Paragraph(without, IsNote: true));
            control.Say(Codes.NoFigures.With(without));
        }

        if (Lettering.FirstUndrawable(blocks) is { } word)
        {
            blocks.Add(new Paragraph(Lettering.Explanation, IsNote: true));
            control.Say(
                Codes.UndrawableLetters.With(
                    $"The PDF's font cannot draw '{Clipped(word, LongestQuotedWord)}'. {Lettering.Explanation}"
                )
            );
        }

        string title = Printable(((Heading)blocks[0]).Text);
        using var pages = new Pages();
        new DocumentLayout(pages, blocks).Draw(title, provenance, control);
        return pages.Save(title, provenance);
    }

    private static bool IsEmpty(Block block) => block is FigureGrid { Rows.Count: 0 } or Bullets { Items.Count: 0 };
}
