namespace CouetteValidation.Harness;

/// <summary>Reads a file as the measured profile of a case.</summary>
internal static class MeasuredProfileFile
{
    // Points that span less of the gap than this are most likely in another unit.
    private const double LeastSpan = 0.02;

    /// <summary>The rows at <paramref name="doubtfulY"/>, in the file's own unit, are set apart.</summary>
    public static MeasuredProfile Of(ProfileFile file, ReferenceCase c, params double[] doubtfulY)
    {
        ProfileOptions options = file.Options;
        bool supplies = options.FromProfile == true;
        if (supplies)
            c = SuppliedValues.WithFrictionOfSublayer(file, c);
        var scaled = new ScaledProfile(file, c);
        if (scaled.Points.Y[^1] - scaled.Points.Y[0] < LeastSpan * c.Gap)
            throw scaled.Misfit($"it covers less than 2 % of the gap. Set {Member("ProfileOptions.YUnit")}.");

        Curve Rows(bool doubtful) =>
            Curve.Sorted(
                Enumerable
                    .Range(0, file.Y.Count)
                    .Where(row => doubtfulY.Contains(file.Y[row]) == doubtful)
                    .Select(row => new CurvePoint(Clamp(scaled.Across[row], 0, 1) * c.Gap, scaled.Speeds[row]))
            );

        Curve trusted = doubtfulY.Length == 0 ? scaled.Points : Rows(doubtful: false);
        SuppliedValues? supplied = supplies ? new SuppliedValues(scaled, c) : null;
        ScaledStatistics statistics = scaled.Statistics(supplied?.Case ?? c);
        Readings? values = supplied?.With(statistics.Curves);

        bool usesStatistics = supplies || options.SpeaksOfStatistics || IsSimulation(c);
        List<Phrase> warnings = usesStatistics ? [.. statistics.Warnings] : [];
        warnings.AddRange(supplied?.Warnings ?? []);
        return new MeasuredProfile(trusted, Rows(doubtful: true))
        {
            Statistics = statistics.Curves,
            Supplied = values is null ? null : new SuppliedMeasurements(values, supplied!.Case.Type),
            Warnings = warnings.ConvertAll(warning =>
                Codes.DoubtfulProfile.With($"{file.Path}: {warning}").About(c.Id)
            ),
        };
    }

    private static bool IsSimulation(ReferenceCase c) =>
        c.StatedKind == SourceKind.Dns || c.Measurements.Present.Any(each => each.IsLandmark);
}
