namespace CouetteValidation.Reports.Paper;

/// <summary>A place on a page, in points from the top left.</summary>
internal readonly record struct Spot(double X, double Y);

/// <summary>How a line is drawn: its colour as 0xRRGGBB, and its width in points.</summary>
internal sealed record Pen(int Colour, double Width)
{
    /// <summary>The lengths of its dashes and gaps in turn, in points. None for an unbroken line.</summary>
    public double[] Dashes { get; init; } = [];
}
