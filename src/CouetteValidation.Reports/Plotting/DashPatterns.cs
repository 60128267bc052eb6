using ScottPlot;

namespace CouetteValidation.Reports.Plotting;

/// <summary>
/// Skia's SVG turns a dashed line into the outlines of its dashes, which viewers draw too heavy and nobody can edit.
/// So a line is drawn unbroken, and the number of its pattern travels in its mitre limit, which has no other use here.
/// </summary>
internal static class DashPatterns
{
    // Skia's default, which it does not write.
    private const int MitreOfFirst = 4;

    // Lengths of dashes and gaps in turn, in points. The first four are those of Dash.
    private static readonly double[][] Patterns =
    [
        [],
        [3.5, 2.5],
        [5, 1.8, 0.8, 1.8],
        [1, 1.8],
        [8, 2.5],
        [4, 1.5, 0.8, 1.5, 0.8, 1.5],
        [2, 1.2],
        [1, 3.5],
        [7, 1.5, 2.5, 1.5],
    ];

    public static int Count => Patterns.Length;

    public static LineStyle With(LineStyle line, int pattern)
    {
        line.StrokeMiter = MitreOfFirst + pattern;
        return line;
    }

    /// <param name="mitreLimit">As read from the SVG: 0 if it is not written.</param>
    public static double[] Of(double mitreLimit) => Patterns[Max(0, (int)mitreLimit - MitreOfFirst)];
}
