using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Sets headline figures side by side across the page. Lengths are in points.</summary>
internal sealed class TilesLayout(Pages pages, Cursor cursor)
{
    private const int LongestValue = 40;
    private const int MostLabelLines = 2;

    private const double Height = 54;
    private const double Gap = 8;
    private const double Inset = 8;
    private const double LabelRightInset = 6;
    private const double LargestValueSize = 17;
    private const double ValueBaseline = 24;
    private const double LabelBaseline = 37;
    private const double LabelLineHeight = 9.5;
    private const double SpaceAfter = 4;

    public void Draw(Tiles tiles)
    {
        double pitch = (Cursor.Width + Gap) / tiles.Items.Count;
        double left = Cursor.Left;
        cursor.Need(Height);
        foreach (Tile tile in tiles.Items)
        {
            Draw(tile, left, pitch - Gap);
            left += pitch;
        }

        cursor.MoveDown(Height + SpaceAfter);
    }

    private static TileColours ColoursOf(Tile tile) =>
        tile.Passes switch
        {
            true => new TileColours(Value: 0x1B6B35, Ground: 0xE6F3EA),
            false => new TileColours(Value: 0xA32020, Ground: 0xFBE9E7),
            null => new TileColours(PageColours.Accent, PageColours.Tint),
        };

    private void Draw(Tile tile, double left, double width)
    {
        TileColours colours = ColoursOf(tile);
        pages.Fill(left, cursor.Y, width, Height, colours.Ground);

        SetText value = Typesetter.Set(new ShortNames([]).Of(tile.Value, LongestValue));
        double size = Min(LargestValueSize, (width - 2 * Inset) / pages.Ems(value, isBold: true));
        var valueStyle = new TextStyle(size, IsBold: true, colours.Value);
        pages.Text(value, left + Inset, cursor.Y + ValueBaseline, valueStyle);

        List<SetText> label = cursor.Lines(tile.Label, TextStyle.Note, width - (Inset + LabelRightInset));
        for (int line = 0; line < Min(label.Count, MostLabelLines); line++)
            pages.Text(label[line], left + Inset, cursor.Y + LabelBaseline + LabelLineHeight * line, TextStyle.Note);
    }

    private sealed record TileColours(int Value, int Ground);
}
