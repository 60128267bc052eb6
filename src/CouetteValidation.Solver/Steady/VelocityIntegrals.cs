namespace CouetteValidation.Solver.Steady;

/// <summary>The share of the cross-section in which a rise of U counts: 1 − y/H, or (r/R)² in a pipe.</summary>
/// <param name="Mean">Over a cell.</param>
/// <param name="Fall">The rate at which it falls with y/H, or with y/R.</param>
internal readonly record struct SectionShare(double Mean, double Fall);

/// <summary>The integrals of U′ that the driving conditions speak of.</summary>
/// <param name="WallSpeed">U(H) = ∫ U′ dy. In a pipe, U on the axis.</param>
/// <param name="Bulk">Uavg = ∫ w U′ dy, where w is the <see cref="SectionShare"/>.</param>
/// <param name="Scale">∫|U′| dy, which is never zero in a moving flow.</param>
internal readonly record struct VelocityIntegrals(StressResponse WallSpeed, StressResponse Bulk, double Scale)
{
    /// <inheritdoc cref="Momentum.Integrals"/>
    public static VelocityIntegrals Of(State state, NewtonSystem? solved = null) =>
        state.Momentum.Integrals(state, solved);

    /// <inheritdoc cref="Momentum.IntegralsWithoutSlopes"/>
    public static VelocityIntegrals WithoutSlopes(State state) => state.Momentum.IntegralsWithoutSlopes(state);
}
