namespace CouetteValidation.Harness;

/// <summary>The two landmarks that sum up any flow with heat transfer, whether or not they were measured.</summary>
internal static class HeatObservables
{
    public static Observable Nusselt { get; } = Observables.Named("nusselt");

    public static Observable ThetaCentre { get; } = Observables.Named("theta_mid");

    public static IReadOnlyList<Observable> All { get; } = [Nusselt, ThetaCentre];
}
