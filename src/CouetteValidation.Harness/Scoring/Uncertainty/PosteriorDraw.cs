namespace CouetteValidation.Harness;

/// <summary>One closure of those that a calibration leaves plausible.</summary>
/// <param name="Coefficients">Those that were fitted, by name.</param>
/// <param name="Discrepancy">
/// How far it is from each kind of measurement: a deviation, as a fraction of the value.
/// </param>
public sealed record PosteriorDraw(
    IReadOnlyDictionary<string, double> Coefficients,
    IReadOnlyDictionary<MeasurementKind, double> Discrepancy
);
