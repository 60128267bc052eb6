namespace CouetteValidation.Harness;

/// <summary>Keeps a run's curves small enough to draw and to hold, however finely they were sampled.</summary>
internal static class ThinnedCurve
{
    // More than any mesh has across the gap.
    private const int MostKeptWhole = 50_000;

    // As a share of the distance from the wall. A chord of the log law is then right to about 1e-7.
    private const double Spacing = 1e-3;

    public static Curve Of(Curve curve, double gap)
    {
        if (curve.Y.Count <= MostKeptWhole)
            return curve;
        List<int> kept = [0];
        for (int i = 1; i < curve.Y.Count; i++)
        {
            double y = curve.Y[i];
            if (i == curve.Y.Count - 1 || curve.Y[i + 1] - curve.Y[kept[^1]] > Spacing * Min(y, gap - y))
                kept.Add(i);
        }

        return new Curve(kept.ConvertAll(i => curve.Y[i]), kept.ConvertAll(i => curve.Values[i]));
    }
}
