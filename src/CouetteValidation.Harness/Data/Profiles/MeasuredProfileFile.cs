namespace CouetteValidation.Harness;

/// <summary>Reads a file as the measured profile of a case.</summary>
internal static class MeasuredProfileFile
{
    // Points that span less of the gap than this are most likely in another unit.
    private const double LeastSpan = 0.02;

    // The largest speed of a turbulent flow is at least about this many times its Uτ.
    private const double LeastSpeedInWallUnits = 15;

    /// <summary>The rows at <paramref name="doubtfulY"/>, in the file's own unit, are set apart.</summary>
    public static MeasuredProfile Read(
        string path,
        ReferenceCase c,
        ProfileOptions options,
        params double[] doubtfulY
    ) => Of(ProfileFile.Read(path, options), c, doubtfulY);

    public static MeasuredProfile Of(ProfileFile file, ReferenceCase c, params double[] doubtfulY)
    {
        ProfileOptions options = file.Options;
        bool supplies = options.FromProfile == true;
        if (supplies)
            c = SuppliedValues.WithFrictionOfSublayer(file, c, options);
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
        SuppliedValues? supplied = supplies ? new SuppliedValues(scaled, c) : null;
        ScaledStatistics statistics = Statistics(scaled, supplied?.Case ?? c);
        Readings? values = supplied?.With(statistics.Curves);

        bool usesStatistics = supplies || options.SpeaksOfStatistics || IsSimulation(c);
        List<string> warnings = usesStatistics ? [.. statistics.Warnings] : [];
        warnings.AddRange(supplied?.Warnings ?? []);
        return new MeasuredProfile(trusted, Rows(doubtful: true))
        {
            Statistics = statistics.Curves,
            Supplied = values is null ? null : new SuppliedMeasurements(values, supplied!.Case.Type),
            Warnings = warnings.ConvertAll(warning => $"{file.Path}: {warning}"),
        };
    }

    private static bool IsSimulation(ReferenceCase c) =>
        c.StatedKind == SourceKind.Dns || c.Measurements.Present.Any(each => each.IsLandmark);

    private static ScaledStatistics Statistics(ScaledProfile scaled, ReferenceCase c)
    {
        Quantities known = c.Measured;
        double? uTau1 = known.Utau1 ?? MomentumBalance.ChannelFriction(c.Gap, c.WallSpeed, c.Dpdx);
        double? uTau2 = known.Utau2 ?? (WholeGap.IsSymmetric(c) ? uTau1 : null);
        double rough = scaled.Speeds.Max(Abs) / LeastSpeedInWallUnits;
        if (uTau1 is { } one && uTau2 is { } other)
            rough = Max(one, other);
        return scaled.Statistics(known with { Utau1 = uTau1, Utau2 = uTau2 }, rough);
    }
}
