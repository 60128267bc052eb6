namespace CouetteValidation.Harness.Profiles;

/// <summary>Measured velocities in a case's frame. Doubtful points are drawn but count in no error.</summary>
internal sealed record MeasuredProfile(Curve Points, Curve Doubtful)
{
    public static MeasuredProfile Read(string path, ReferenceCase c, ProfileOptions options, params double[] doubtfulY)
    {
        var file = ProfileFile.Read(path, options);
        var scaled = new ScaledProfile(file, c, options);
        if (scaled.Points.Y[^1] - scaled.Points.Y[0] < 0.02 * c.Gap)
            throw scaled.Misfit("it covers less than 2 % of the gap. Set ProfileOptions.YUnit.");
        Curve Rows(bool doubtful) =>
            Curve.Sorted(
                Enumerable
                    .Range(0, file.Y.Count)
                    .Where(row => doubtfulY.Contains(file.Y[row]) == doubtful)
                    .Select(row => (Clamp(scaled.Across[row], 0, 1) * c.Gap, scaled.Speeds[row]))
            );
        return new(doubtfulY.Length == 0 ? scaled.Points : Rows(false), Rows(true));
    }

    public Curve? Spanning(ReferenceCase c) => WholeGap.Of(Points, c);

    /// <summary>Computed less measured at each point, in m/s.</summary>
    public double[] Errors(Curve computed) => [.. Points.Points().Select(point => computed.At(point.Y) - point.U)];
}
