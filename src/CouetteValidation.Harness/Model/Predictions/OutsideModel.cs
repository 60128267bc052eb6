namespace CouetteValidation.Harness;

/// <summary>The turbulence model that an outside run's files name.</summary>
/// <param name="Name">In the run's own code, such as "kOmegaSST".</param>
/// <param name="Settings">The coefficients and switches that the files set, each as "name value".</param>
internal sealed record OutsideModel(string Name, IReadOnlyList<string> Settings);
