namespace CouetteValidation.Harness;

/// <summary>Umax of a profile that runs from wall to wall.</summary>
internal static class PeakVelocity
{
    /// <summary>The arguments are those of <see cref="BulkVelocity.Of"/>.</summary>
    public static Estimate Of(Curve whole, StressesFromSlopes walls, Interpolant between, double rounding)
    {
        double peak = whole.Peak;
        double fasterWall = Max(whole.Values[0], whole.Values[^1]);
        // The stress is linear, so with one sign at both walls U has no peak between them.
        if (walls.Tau1 * walls.Tau2 > 0 && peak <= fasterWall + 2 * rounding)
            return new Estimate(rounding > Estimate.Tolerance * Abs(peak) ? fasterWall : peak);

        double allowed = Estimate.Tolerance * whole.Values.Max(Abs);
        if (between.Obstacle(allowed) is { } obstacle)
            return Estimate.Withheld(obstacle);
        // A smooth peak rises about half way to the corner that its flanks would make.
        double hidden = Max(0, HighestCorner(between.Mesh) - peak) / 2;
        return hidden + rounding <= allowed && !MayPeakAtWall(whole, walls)
            ? new Estimate(peak)
            : Estimate.Withheld("the points are too far apart to find the peak within 1 %. Export more of them.");
    }

    /// <summary>
    /// Near a moving wall with little stress, U can overshoot within a layer thinner than the points' spacing.
    /// </summary>
    private static bool MayPeakAtWall(Curve whole, StressesFromSlopes walls)
    {
        const double LittleStress = 0.1;
        const double ThinLayer = 0.06;
        return whole.Values[^1] == whole.Values.Max()
            && whole.Y[^1] - whole.Y[^2] > ThinLayer * whole.Y[^1]
            && !walls.Wall2.IsResolved
            && Abs(walls.Wall2.Rough) < LittleStress * Abs(walls.Wall1.Rough);
    }

    /// <summary>A profile is concave around its peak, so it stays below the chords on either side, extended.</summary>
    private static double HighestCorner(Curve mesh)
    {
        const int Samples = 16;
        int last = mesh.Y.Count - 1;
        int top = Enumerable.Range(0, mesh.Y.Count).MaxBy(i => mesh.Values[i]);
        double highest = mesh.Values[top];
        for (int start = Max(0, top - 1); start <= Min(top, last - 1) && last > 1; start++)
        {
            for (int part = 1; part < Samples; part++)
            {
                double y = double.Lerp(mesh.Y[start], mesh.Y[start + 1], (double)part / Samples);
                double fromBehind = start > 0 ? Chord(start - 1, y) : double.PositiveInfinity;
                double fromAhead = start + 1 < last ? Chord(start + 1, y) : double.PositiveInfinity;
                highest = Max(highest, Min(fromBehind, fromAhead));
            }
        }

        return highest;

        double Chord(int i, double y) =>
            double.Lerp(mesh.Values[i], mesh.Values[i + 1], (y - mesh.Y[i]) / (mesh.Y[i + 1] - mesh.Y[i]));
    }
}
