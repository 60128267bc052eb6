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

    /// <summary>Writes U′ and 1/(ν + νt) at every station.</summary>
    public virtual void Sample(State state, double[] shear, double[] fluidity)
    {
        for (int station = 0; station <= state.UpperWall; station++)
        {
            fluidity[station] = 1 / Viscosity(state, station);
            shear[station] = Shear(state, station);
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

    /// <summary>U at the points of a <see cref="Profile"/>. By default those are the nodes.</summary>
    public virtual double[] Velocities(State state)
    {
        double[] u = new double[state.Grid.Points];
        for (int node = 1; node < u.Length; node++)
            u[node] = u[node - 1] + Shear(state, node) * state.Width[node];
        return u;
    }

    /// <summary>ν + νt, or a rough stand-in for it where there is no νt.</summary>
    public virtual double Viscosity(State state, int station) => state.Viscosity(station);

    /// <summary>True if the turbulence nowhere carries more than about this share of the stress.</summary>
    public virtual bool IsLaminarWithin(State state, double limit)
    {
        for (int station = 1; station < state.UpperWall; station++)
        {
            if (state[station, Unknown.EddyViscosity] > limit * state.Nu)
                return false;
        }

        return true;
    }
}
