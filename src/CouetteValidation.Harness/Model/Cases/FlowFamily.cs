namespace CouetteValidation.Harness;

/// <summary>A kind of flow, by what drives it.</summary>
public enum FlowFamily
{
    /// <summary>A pressure gradient alone.</summary>
    Channel,

    /// <summary>A moving wall alone.</summary>
    Couette,

    /// <summary>Both, which can leave a wall with almost no stress.</summary>
    Mixed,
}
