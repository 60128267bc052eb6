using System.Globalization;
using System.Text;

namespace CouetteValidation.Reports.Typography;

/// <summary>Spells out what a report cannot draw, which would be a row of like boxes or run backwards.</summary>
internal static class Lettering
{
    public const string Explanation =
        @"Letters that the report cannot draw are written as their Unicode numbers, such as \u6C34. "
        + "Its bookmarks, JSON and CSV have the letters themselves.";

    public static string Drawable(string text)
    {
        string printable = Printable(text);
        if (CanDraw(printable))
            return printable;

        var spelled = new StringBuilder();
        foreach (Rune letter in printable.EnumerateRunes())
            spelled.Append(CanDraw(letter) ? letter.ToString() : NumberOf(letter));
        return spelled.ToString();
    }

    /// <summary>The first word in the blocks that has to be spelled out, if any does.</summary>
    public static string? FirstUndrawable(IEnumerable<Block> blocks)
    {
        string? text = blocks.SelectMany(TextsOf).Select(Printable).FirstOrDefault(each => !CanDraw(each));
        return text?.Split(' ').First(word => !CanDraw(word));
    }

    private static IEnumerable<Phrase> TextsOf(Block block) =>
        block switch
        {
            Heading heading => [heading.Text],
            Paragraph paragraph => [paragraph.Text],
            Display display => [display.Text],
            Bullets bullets => bullets.Items,
            Tiles tiles => tiles.Items.SelectMany(tile => new[] { tile.Value, tile.Label }),
            Signatures signatures => signatures.People.Select(person => Phrased($"{person.Role} {person.Name}")),
            Table table => TextsOf(table),
            FigureGrid grid => TextsOf(grid),
            _ => [],
        };

    private static IEnumerable<Phrase> TextsOf(Table table)
    {
        IEnumerable<Phrase> headings = table.Columns.Select(column => column.Heading);
        return headings.Concat(table.Rows.SelectMany(row => row).Select(cell => cell.Text));
    }

    private static IEnumerable<Phrase> TextsOf(FigureGrid grid) =>
        grid.Figures.SelectMany(figure => figure.Texts).Append(grid.Caption);

    private static string NumberOf(Rune letter) =>
        letter.IsBmp ? Invariant($"\\u{letter.Value:X4}") : Invariant($"\\U{letter.Value:X8}");

    private static bool CanDraw(string text)
    {
        foreach (Rune letter in text.EnumerateRunes())
        {
            if (!CanDraw(letter))
                return false;
        }

        return true;
    }

    private static bool CanDraw(Rune letter)
    {
        if (letter.IsAscii)
            return true;
        bool isInvisible = Rune.GetUnicodeCategory(letter) == UnicodeCategory.Format;
        return letter.IsBmp && !isInvisible && !IsRightToLeft(letter) && EmbeddedFont.Has(letter.Value);
    }

    /// <summary>Hebrew, Arabic and their neighbours, which nothing here puts in order or joins.</summary>
    private static bool IsRightToLeft(Rune letter) =>
        letter.Value is (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFF);
}
