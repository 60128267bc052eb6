namespace CouetteValidation.Harness;

/// <summary>One sample from a calibration's posterior distribution.</summary>
/// <param name="Coefficients">The fitted coefficients, by name.</param>
/// <param name="Discrepancy">
/// The closure's discrepancy in each kind of measurement: a standard deviation, as a fraction of the value.
/// </param>
public sealed record PosteriorDraw(
    IReadOnlyDictionary<string, double> Coefficients,
    IReadOnlyDictionary<MeasurementKind, double> Discrepancy
);
