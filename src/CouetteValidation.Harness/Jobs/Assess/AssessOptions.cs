namespace CouetteValidation.Harness;

/// <summary>What a run is assessed with. An OpenFOAM case folder needs none of it.</summary>
public sealed record AssessOptions
{
    /// <summary>The conditions of the run, and how to read its files.</summary>
    public RunInput Input { get; init; } = new();

    /// <summary>
    /// The closure to compare the run with: a built-in id, or another code's name for it such as "kOmegaSST". By
    /// default, the model that the run's files name.
    /// </summary>
    public string? Closure { get; init; }

    /// <summary>A closure of your own, in place of <see cref="Closure"/>.</summary>
    public TurbulenceModel? Model { get; init; }

    /// <summary>The heat closure, for a run with <see cref="RunInput.Heating"/>. Null takes the default.</summary>
    public HeatModel? HeatModel { get; init; }

    /// <summary>The closure's form, for a run with variable properties. Null takes the default.</summary>
    public PropertyScaling? Scaling { get; init; }

    /// <summary>
    /// Equal cells across the whole gap, for a closure with wall functions. By default, the run's own.
    /// </summary>
    public int? Cells { get; init; }

    /// <summary>Changes to the closure's coefficients. They take precedence over those in the run's files.</summary>
    public CoefficientChanges Coefficients { get; init; } = new();

    /// <summary>
    /// A folder with published profiles, such as <see cref="ProfileStore.ProfileFolder"/>. Without the nearest
    /// simulation's files, its landmarks are drawn in place of its profiles.
    /// </summary>
    public string? ProfileFolder { get; init; }
}
