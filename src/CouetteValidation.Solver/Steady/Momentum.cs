using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// How the mean flow follows from the first unknown of each station. The total stress is linear in y for every
/// closure; they differ in what carries it. An instance holds no state.
/// </summary>
internal abstract class Momentum
{
    public static Momentum ByEddyViscosity { get; } = new EddyViscosityMomentum();

    public static Momentum BySuppliedStress { get; } = new SuppliedStressMomentum();

    public static Momentum ByWallFunctions { get; } = new WallFunctionMomentum();

    public static Momentum Of(Closure closure) =>
        closure switch
        {
            StressClosure => BySuppliedStress,
            WallFunctionClosure => ByWallFunctions,
            _ => ByEddyViscosity,
        };

    /// <summary>U′ at a station.</summary>
    public abstract double Shear(State state, int station);

    /// <summary>Writes U′ and any 1/(ν + νt) at as many stations as the arrays hold, from the given one.</summary>
    public virtual void Sample(State state, int first, double[] shear, double[] fluidity)
    {
        for (int i = 0; i < shear.Length; i++)
        {
            fluidity[i] = 1 / Viscosity(state, first + i);
            shear[i] = Shear(state, first + i);
        }
    }

    /// <summary>Adds to a station's row the derivatives of weight × (a stencil over U′).</summary>
    public abstract void AddShearDerivatives(
        State state,
        PointSampler sampler,
        in MatrixRow row,
        int station,
        double weight,
        in Stencil stencil
    );

    /// <summary>With the turbulence frozen or, given a solved system, as it will be after that Newton step.</summary>
    public abstract VelocityIntegrals Integrals(State state, NewtonSystem? solved);

    /// <summary>For a caller that reads only their values.</summary>
    public virtual VelocityIntegrals IntegralsWithoutSlopes(State state) => Integrals(state, solved: null);

    /// <summary>The rise in U to a point of a whole <see cref="Profile"/> from the one before it.</summary>
    public virtual double RiseTo(State state, int point) => Shear(state, point) * state.Width[point];

    /// <summary>ν + νt, or a rough stand-in for it where there is no νt.</summary>
    public virtual double Viscosity(State state, int station) => state.Viscosity(station);

    /// <summary>True if the turbulence nowhere carries more than about this share of the stress.</summary>
    public virtual bool IsLaminarWithin(State state, double limit)
    {
        for (int station = 1; station < state.UpperWall; station++)
        {
            if (state[station, Unknown.EddyViscosity] > limit * state.NuAt(station))
                return false;
        }

        return true;
    }
}
