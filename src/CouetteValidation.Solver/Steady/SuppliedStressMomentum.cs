using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The first unknown is U′ itself, which ν U′ − uv = τ ties to the closure's uv. Differencing uv in an equation for U
/// would leave odd-even modes to ν alone, and an equivalent νt is unbounded where U′ passes through zero.
/// </summary>
internal sealed class SuppliedStressMomentum : Momentum
{
    public override double Shear(State state, int station) => state[station, Unknown.Shear];

    // Its equations have no use for the fluidity, whose stand-in is costly.
    public override void Sample(State state, int first, double[] shear, double[] fluidity)
    {
        for (int i = 0; i < shear.Length; i++)
            shear[i] = Shear(state, first + i);
    }

    public override void AddShearDerivatives(
        State state,
        PointSampler sampler,
        in MatrixRow row,
        int station,
        double weight,
        in Stencil stencil
    ) => row.AddDerivatives(Unknown.Shear, weight, stencil);

    public override VelocityIntegrals Integrals(State state, NewtonSystem? solved) =>
        Integrate(state, solved, withSlopes: true);

    public override VelocityIntegrals IntegralsWithoutSlopes(State state) =>
        Integrate(state, solved: null, withSlopes: false);

    public override double Viscosity(State state, int station) =>
        state.Nu + FrictionEstimate.EddyViscosityAt(state, station);

    // uv = ν U′ − τ
    public override bool IsLaminarWithin(State state, double limit)
    {
        for (int station = 1; station < state.UpperWall; station++)
        {
            if (Abs(state.Nu * Shear(state, station) - state.Stress(station)) > limit * state.PeakStress)
                return false;
        }

        return true;
    }

    private VelocityIntegrals Integrate(State state, NewtonSystem? solved, bool withSlopes)
    {
        StressResponse wallSpeed = default;
        StressResponse bulk = default;
        double scale = 0;
        StressResponse before = ShearResponse(state, solved, withSlopes, State.LowerWall);
        StressResponse here = ShearResponse(state, solved, withSlopes, State.LowerWall + 1);
        for (int station = 1; station < state.UpperWall; station++)
        {
            StressResponse after = ShearResponse(state, solved, withSlopes, station + 1);
            double width = state.Width[station];
            wallSpeed = wallSpeed.Plus(width, here);

            // Over a cell, ∫ (1 − y/H) U′ dy = (1 − y/H) U′ Δy − U″ Δy³/(12 H). With that, laminar flow is exact.
            double span = state.Spacing(station - 1) + state.Spacing(station);
            double variance = width * width / (12 * state.Span * state.Span);
            SectionShare section = state.SectionBeyond(state.Tau1Share(station), variance);
            double curvatureWeight = section.Fall * width * width * width / (12 * state.Span * span);
            bulk = bulk.Plus(section.Mean * width, here);
            bulk = bulk.Plus(-curvatureWeight, after).Plus(curvatureWeight, before);

            scale += Abs(Shear(state, station)) * width;
            before = here;
            here = after;
        }

        return new VelocityIntegrals(wallSpeed, bulk, scale);
    }

    private StressResponse ShearResponse(State state, NewtonSystem? solved, bool withSlopes, int station)
    {
        double shear = Shear(state, station);
        if (solved is not null)
        {
            StressResponse step = solved.Step(station, Unknown.Shear);
            return step with { Value = shear + step.Value };
        }

        double fluidity = withSlopes ? 1 / Viscosity(state, station) : 0;
        return new StressResponse(shear, fluidity * state.Tau1Share(station), fluidity * state.Tau2Share(station));
    }
}
