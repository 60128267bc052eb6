using CouetteValidation.Reports.Paper;

namespace CouetteValidation.Reports.Plotting;

/// <summary>Drops the points of a line that no eye would miss, by the method of Douglas and Peucker.</summary>
internal static class Simplification
{
    /// <summary>
    /// In points: the furthest that a dropped point lies from the line, a twentieth of a curve's width.
    /// </summary>
    public const double Tolerance = 0.05;

    // The method can take time as the square of the length on noisy data, so a long line is taken in stretches.
    private const int LongestStretch = 500;

    public static List<Spot> Of(List<Spot> line)
    {
        List<Spot> kept = [line[0]];
        for (int first = 0; first < line.Count - 1; first += LongestStretch)
            KeepAfter(first, Min(first + LongestStretch, line.Count - 1), line, kept);
        return kept;
    }

    private static void KeepAfter(int first, int last, List<Spot> line, List<Spot> kept)
    {
        int furthest = first;
        double largest = Tolerance * Tolerance;
        for (int i = first + 1; i < last; i++)
        {
            double distance = SquaredDistance(line[i], line[first], line[last]);
            if (distance <= largest)
                continue;
            largest = distance;
            furthest = i;
        }

        if (furthest == first)
        {
            kept.Add(line[last]);
            return;
        }

        KeepAfter(first, furthest, line, kept);
        KeepAfter(furthest, last, line, kept);
    }

    /// <summary>From the nearest point of the chord, and not of its extension: a curve may double back.</summary>
    private static double SquaredDistance(Spot spot, Spot start, Spot end)
    {
        double chordX = end.X - start.X;
        double chordY = end.Y - start.Y;
        double x = spot.X - start.X;
        double y = spot.Y - start.Y;
        double squaredChord = chordX * chordX + chordY * chordY;
        double share = squaredChord == 0 ? 0 : Clamp((x * chordX + y * chordY) / squaredChord, 0, 1);
        double missX = x - share * chordX;
        double missY = y - share * chordY;
        return missX * missX + missY * missY;
    }
}
