namespace CouetteValidation.Harness;

/// <summary>A kind of flow, by its duct and by what drives it. Reports group plane flow by its <see cref="Regime"/>.</summary>
public enum FlowFamily
{
    /// <summary>A pressure gradient alone.</summary>
    Channel,

    /// <summary>A moving wall alone.</summary>
    Couette,

    /// <summary>Both, which can leave a wall with almost no stress.</summary>
    Mixed,

    /// <summary>A round pipe.</summary>
    Pipe,

    /// <summary>A channel that turns about its spanwise axis, or the one at rest in a series of those.</summary>
    Rotating,
}
