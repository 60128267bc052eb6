namespace CouetteValidation.Reports.Figures;

internal enum Dash
{
    Solid,
    Dashed,
    DashDot,
    Dotted,
}

/// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
internal static class Palette
{
    public const int GridLines = 0xEAEAEA;

    private const int White = 0xFFFFFF;
    private const int Blue = 0x0072B2;
    private const int Vermilion = 0xD55E00;

    private static readonly int[] Series = [Blue, Vermilion, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555];

    // Four more than theirs, all of a lightness that shows on white and on black.
    private static readonly int[] Models = [.. Series[..6], 0x8E63CE, 0x8C6D31, 0x7CAE00, 0xE0457B];

    // Van der Walt and Smith's viridis at every eighth of its range.
    private static readonly int[] Viridis =
    [
        0x440154,
        0x472D7B,
        0x3B528B,
        0x2C728E,
        0x21918C,
        0x28AE80,
        0x5EC962,
        0xADDC30,
        0xFDE725,
    ];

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

    /// <summary>From blue at −1 through white to vermilion at 1, as 0xRRGGBB.</summary>
    public static int Diverging(double value) => Blend(White, value < 0 ? Blue : Vermilion, Min(1, Abs(value)));

    /// <summary>The colour at a fraction of the way from a heat map's low end to its high one, as 0xRRGGBB.</summary>
    public static int Band(HeatMap map, double fraction)
    {
        if (map.IsSigned)
            return Diverging(2 * fraction - 1);
        double place = fraction * (Viridis.Length - 1);
        int below = Min((int)place, Viridis.Length - 2);
        return Blend(Viridis[below], Viridis[below + 1], place - below);
    }

    private static int Blend(int from, int to, double share)
    {
        int Channel(int shift)
        {
            int start = (from >> shift) & 0xFF;
            int end = (to >> shift) & 0xFF;
            return (int)Round(start + share * (end - start)) << shift;
        }

        return Channel(16) | Channel(8) | Channel(0);
    }
}
