namespace CouetteValidation.Reports.Paper;

/// <summary>The colours of a report outside its figures, as 0xRRGGBB.</summary>
internal static class PageColours
{
    public const int Text = 0x111111;
    public const int Accent = 0x0B4F7C;
    public const int Muted = 0x5A5A5A;
    public const int Rule = 0xB8C2CA;
    public const int Tint = 0xF1F5F8;
}
