using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Sets each signatory's role and name beside a line to sign and one to date. Lengths are in points.</summary>
internal sealed class SignaturesLayout(Pages pages, Cursor cursor)
{
    private const double RoomToSign = 24;
    private const double LineHeight = 12;
    private const double Rule = 0.5;
    private const double Gutter = 16;
    private const double NameWidth = 190;
    private const double DateWidth = 90;
    private const double SignatureWidth = Cursor.Width - NameWidth - DateWidth - 2 * Gutter;

    public void Draw(Signatures signatures)
    {
        foreach (Signatory person in signatures.People)
            Draw(person);
    }

    private void Draw(Signatory person)
    {
        List<SetText> name = cursor.Lines(person.Name, TextStyle.Body, NameWidth);
        List<SetText> role = cursor.Lines(person.Role, TextStyle.Note, NameWidth);
        double above = Max(RoomToSign, LineHeight * name.Count);
        double below = LineHeight * role.Count;
        cursor.Need(above + below);
        cursor.MoveDown(above);

        const double NameClearance = 4;
        foreach (var (i, line) in name.Index())
            pages.Text(line, Cursor.Left, cursor.Y - NameClearance - LineHeight * (name.Count - 1 - i), TextStyle.Body);
        DrawLine(Cursor.Left, NameWidth, role);
        DrawLine(Cursor.Left + NameWidth + Gutter, SignatureWidth, [SetText.Plain("Signature")]);
        DrawLine(Cursor.Left + Cursor.Width - DateWidth, DateWidth, [SetText.Plain("Date")]);
        cursor.MoveDown(below);
    }

    private void DrawLine(double left, double width, List<SetText> caption)
    {
        const double CaptionBaseline = 9;
        pages.Fill(left, cursor.Y, width, Rule, PageColours.Muted);
        foreach (var (i, line) in caption.Index())
            pages.Text(line, left, cursor.Y + CaptionBaseline + LineHeight * i, TextStyle.Note);
    }
}
