namespace CouetteValidation.Harness;

/// <summary>
/// The ways in which a model is scored. They are never added up: it can be good at one and poor at another.
/// </summary>
public enum ScoreKind
{
    /// <summary>The four quantities: Umax, Uavg, Uτ1 and Uτ2.</summary>
    Score,

    /// <summary>The landmarks of U⁺, and the stress ratio.</summary>
    MeanFlow,

    /// <summary>The landmarks of k⁺.</summary>
    Energy,

    /// <summary>The shares of the three normal stresses.</summary>
    Anisotropy,

    /// <summary>The Nusselt number and the landmarks of θ⁺ and, with variable properties, those of U⁺ too.</summary>
    Heat,
}
