namespace CouetteValidation.Solver.Steady;

/// <summary>Says when a laminar answer is not to be believed.</summary>
internal static class Transition
{
    /// <summary>The Reτ from which a real channel keeps its turbulence alive.</summary>
    public const double ReTau = 60;

    /// <summary>A floor leaves some νt, but with less than this share of ν it has only hidden a collapse.</summary>
    private const double FaintTurbulence = 0.5;

    /// <summary>Reτ on half the gap, with the larger Uτ that a friction law gives.</summary>
    public static double ReTauOf(Flow flow, WallStresses estimate) => estimate.FrictionReynolds(flow) / 2;

    public static bool IsPassed(Flow flow, WallStresses estimate) => ReTauOf(flow, estimate) > ReTau;

    /// <summary>True if a closure's fields have died out, or live only on a floor.</summary>
    public static bool HasDied(State state) =>
        state.HasFields && (state.Floor is null ? state.IsCollapsed : state.IsLaminarWithin(FaintTurbulence));
}
