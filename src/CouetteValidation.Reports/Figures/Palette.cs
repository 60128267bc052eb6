using ScottPlot;

namespace CouetteValidation.Reports.Figures;

internal enum Dash
{
    Solid,
    Dashed,
    DashDot,
    Dotted,
}

/// <summary>
/// Okabe and Ito's colours, which colour-blind readers can tell apart, each with a marker of its own.
/// </summary>
internal static class Palette
{
    private const int Blue = 0x0072B2;
    private const int Vermilion = 0xD55E00;
    private const uint Opaque = 0xFF000000;

    private static readonly int[] Series = [Blue, Vermilion, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555];

    // Four more than theirs, all of a lightness that shows on white and on black.
    private static readonly int[] Models = [.. Series[..6], 0x8E63CE, 0x8C6D31, 0x7CAE00, 0xE0457B];
    private static readonly MarkerShape[] Filled =
    [
        MarkerShape.FilledCircle,
        MarkerShape.FilledSquare,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown,
    ];
    private static readonly MarkerShape[] Open =
    [
        MarkerShape.OpenCircle,
        MarkerShape.OpenSquare,
        MarkerShape.OpenTriangleUp,
        MarkerShape.OpenDiamond,
        MarkerShape.OpenTriangleDown,
    ];

    public static Color GridLines => FromRgb(0xEAEAEA);

    public static Color Of(Ink ink) => FromRgb(Rgb(ink));

    /// <summary>As 0xRRGGBB.</summary>
    public static int Rgb(Ink ink) =>
        ink.Kind switch
        {
            InkKind.Black => 0x111111,
            InkKind.Grey => 0x888888,
            InkKind.Pale => 0xCCCCCC,
            InkKind.Model => Models[ink.Index % Models.Length],
            _ => Series[ink.Index % Series.Length],
        };

    /// <summary>As #RRGGBB.</summary>
    public static string Hex(Ink ink) => Invariant($"#{Rgb(ink):X6}");

    /// <summary>Tells the models of one colour apart.</summary>
    public static Dash DashOf(Ink ink)
    {
        Dash[] dashes = Enum.GetValues<Dash>();
        return ink.Kind == InkKind.Model ? dashes[ink.Index / Models.Length % dashes.Length] : Dash.Solid;
    }

    /// <summary>Its own, if its mark has one, or else that of its ink.</summary>
    public static Dash DashOf(Trace trace) =>
        trace.Mark switch
        {
            Mark.Dashed => Dash.Dashed,
            Mark.Dotted => Dash.Dotted,
            _ => DashOf(trace.Ink),
        };

    public static MarkerShape Marker(Trace trace)
    {
        MarkerShape[] shapes = trace.Mark == Mark.OpenPoints ? Open : Filled;
        return shapes[trace.Ink.Index % shapes.Length];
    }

    /// <summary>From blue at −1 through white to vermilion at 1, as 0xRRGGBB.</summary>
    public static int Diverging(double value)
    {
        int end = value < 0 ? Blue : Vermilion;
        double strength = Min(1, Abs(value));

        int Channel(int shift)
        {
            int full = (end >> shift) & 0xFF;
            int blended = (int)Round(0xFF - strength * (0xFF - full));
            return blended << shift;
        }

        return Channel(16) | Channel(8) | Channel(0);
    }

    /// <summary>The colour at a fraction of the way from a heat map's low end to its high one.</summary>
    public static Color Band(HeatMap map, double fraction) =>
        map.IsSigned ? FromRgb(Diverging(2 * fraction - 1)) : new ScottPlot.Colormaps.Viridis().GetColor(fraction);

    private static Color FromRgb(int rgb) => Color.FromARGB(Opaque | (uint)rgb);
}
