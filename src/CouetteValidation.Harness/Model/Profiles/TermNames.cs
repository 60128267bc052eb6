namespace CouetteValidation.Harness;

/// <summary>The terms of k's equation that closures and simulations have in common.</summary>
internal static class TermNames
{
    public const string Production = "production";
    public const string Dissipation = "dissipation";
    public const string ViscousDiffusion = "viscousDiffusion";
    public const string TurbulentDiffusion = "turbulentDiffusion";

    // These two only move energy between the stresses, so k's own equation lacks them.
    public const string Curvature = "curvature";
    public const string Rotation = "rotation";
}
