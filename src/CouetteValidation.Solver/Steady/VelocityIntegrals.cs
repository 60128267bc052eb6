namespace CouetteValidation.Solver.Steady;

/// <summary>The integrals of U′ that the driving conditions speak of.</summary>
/// <param name="WallSpeed">U(H) = ∫ U′ dy.</param>
/// <param name="Bulk">Uavg = ∫ (1 − y/H) U′ dy.</param>
/// <param name="Scale">∫|U′| dy, which is never zero in a moving flow.</param>
internal readonly record struct VelocityIntegrals(StressResponse WallSpeed, StressResponse Bulk, double Scale)
{
    /// <inheritdoc cref="Momentum.Integrals"/>
    public static VelocityIntegrals Of(State state, NewtonSystem? solved = null) =>
        state.Momentum.Integrals(state, solved);

    /// <inheritdoc cref="Momentum.IntegralsWithoutSlopes"/>
    public static VelocityIntegrals WithoutSlopes(State state) => state.Momentum.IntegralsWithoutSlopes(state);
}
