using ScottPlot;

namespace CouetteValidation.Reports.Figures;

/// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart, each with a marker of its own.</summary>
internal static class Palette
{
    private static readonly uint[] Series = [0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555];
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

    public static Color Of(Ink ink) =>
        Color.FromARGB(
            0xFF000000
                | ink.Kind switch
                {
                    InkKind.Black => 0x111111,
                    InkKind.Grey => 0x888888,
                    InkKind.Pale => 0xCCCCCC,
                    _ => Series[ink.Index % Series.Length],
                }
        );

    public static MarkerShape Marker(Trace trace) =>
        (trace.Mark == Mark.OpenPoints ? Open : Filled)[trace.Ink.Index % Filled.Length];

    /// <summary>From blue at −1 through white to vermilion at 1, as 0xRRGGBB.</summary>
    public static int Diverging(double value)
    {
        uint end = Series[value < 0 ? 0 : 1];
        int Channel(int shift) => (int)Round(255 - Min(1, Abs(value)) * (255 - ((end >> shift) & 255))) << shift;
        return Channel(16) | Channel(8) | Channel(0);
    }

    public static Color Band(HeatMap map, double fraction) =>
        map.IsSigned
            ? Color.FromARGB(0xFF000000 | (uint)Diverging(2 * fraction - 1))
            : new ScottPlot.Colormaps.Viridis().GetColor(fraction);
}
