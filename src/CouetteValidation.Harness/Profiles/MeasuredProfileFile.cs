namespace CouetteValidation.Harness.Profiles;

/// <summary>Reads a file as the measured profile of a case.</summary>
internal static class MeasuredProfileFile
{
    // Points that span less of the gap than this are most likely in another unit.
    private const double LeastSpan = 0.02;

    /// <summary>The rows at <paramref name="doubtfulY"/>, in the file's own unit, are set apart.</summary>
    public static MeasuredProfile Read(string path, ReferenceCase c, ProfileOptions options, params double[] doubtfulY)
    {
        var file = ProfileFile.Read(path, options);
        var scaled = new ScaledProfile(file, c, options);
        if (scaled.Points.Y[^1] - scaled.Points.Y[0] < LeastSpan * c.Gap)
            throw scaled.Misfit("it covers less than 2 % of the gap. Set ProfileOptions.YUnit.");

        Curve Rows(bool doubtful) =>
            Curve.Sorted(
                Enumerable
                    .Range(0, file.Y.Count)
                    .Where(row => doubtfulY.Contains(file.Y[row]) == doubtful)
                    .Select(row => new CurvePoint(Clamp(scaled.Across[row], 0, 1) * c.Gap, scaled.Speeds[row]))
            );

        Curve trusted = doubtfulY.Length == 0 ? scaled.Points : Rows(doubtful: false);
        return new MeasuredProfile(trusted, Rows(doubtful: true));
    }
}
