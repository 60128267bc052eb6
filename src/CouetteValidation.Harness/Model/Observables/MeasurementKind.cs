namespace CouetteValidation.Harness;

/// <summary>
/// The kinds of measurement that a calibration can use. The closure has a separate discrepancy for each.
/// </summary>
public enum MeasurementKind
{
    /// <summary>Umax and Uavg.</summary>
    Velocity,

    /// <summary>Uτ1 and Uτ2.</summary>
    Friction,

    /// <summary>A measured profile of U, in a case without landmarks of it.</summary>
    Profile,

    /// <summary>The landmarks of U⁺, and the stress ratio.</summary>
    MeanFlow,

    /// <summary>The landmarks of k⁺.</summary>
    Energy,

    /// <summary>The shares of the normal stresses.</summary>
    Anisotropy,

    /// <summary>The Nusselt number and the landmarks of θ⁺.</summary>
    Heat,
}
