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
        Curve? theta = supplied is null ? ThetaOf(file, scaled, c, warnings.Add) : supplied.Heat?.Theta;
        if (c.Heating is null && options.Temperature is not null)
            warnings.Add($"{Member("ProfileOptions.Temperature")} has no effect: the case has no heat transfer.");
        Curve? Kept(Curve? curve, ProfileQuantity quantity) => WallToAxis.Folded(curve, quantity, c.Conditions);
        return new MeasuredProfile(Kept(trusted, ProfileQuantity.U), Kept(Rows(doubtful: true), ProfileQuantity.U)!)
        {
            Statistics = ProfileSet
                .From(each => Kept(statistics.Curves[each], each))
                .With(ProfileQuantity.Theta, theta),
            Supplied = values is null ? null : new SuppliedMeasurements(values, supplied!.Case.Type),
            Warnings = warnings.ConvertAll(warning =>
                Codes.DoubtfulProfile.With($"{file.Path}: {warning}").About(c.Id)
            ),
        };
    }

    /// <summary>θ⁺ is drawn as it is given, however few its points. A temperature is scaled as a run's is.</summary>
    private static Curve? ThetaOf(ProfileFile file, ScaledProfile scaled, ReferenceCase c, Action<Phrase> warn)
    {
        if (c.Heating is not { } heating || TemperatureColumn.For(heating, file) is not { } column)
            return null;

        PlacedVelocity? velocity = scaled.Placed();
        bool isFromWall1 = file.Options.Origin != ProfileOrigin.Wall2;
        if (column.IsInWallUnits && isFromWall1 && (velocity is null || heating.HasVariableProperties))
        {
            IEnumerable<CurvePoint> rows = scaled
                .Positions()
                .Zip(file.ValuesOf(column.Index), (y, value) => new CurvePoint(y, Abs(value)));
            return MergedCurve.Of(rows.Where(row => double.IsFinite(row.Value)), file.Y.Count);
        }

        if (scaled.Temperature(velocity) is not { } temperature)
        {
            warn(
                "Left out the temperature: the profile covers too little of the gap to put it into wall units. "
                    + "Give it as θ⁺."
            );
            return null;
        }

        var heat = new ProfileHeat(temperature, CaseWalls.KnownFriction(c, Wall.Lower), givesFlowRate: true, warn);
        if (heat.Fault is { } fault)
            warn($"Left out the temperature. {fault}");
        return heat.Theta;
    }

    private static bool IsSimulation(ReferenceCase c) =>
        c.StatedKind == SourceKind.Dns || c.Measurements.Present.Any(each => each.IsLandmark);
}
