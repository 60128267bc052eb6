using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>Passes over the cells that ask the closure for νt alone, and build no Jacobian.</summary>
internal sealed class CellViscosities(State state, ClosureEvaluator closure, PointSampler sampler)
{
    /// <summary>
    /// Gives each cell of an algebraic closure the νt that carries its stress, if νt is linear in S.
    /// That is exact for a mixing length, and close to a Newton step for anything else.
    /// </summary>
    public void BalanceStresses()
    {
        sampler.Prepare();
        for (int station = 1; station < state.UpperWall; station++)
        {
            // With νt = offset + growth S, the balance |τ| = (ν + νt) S is a quadratic in x = growth S:
            //     x² + (ν + offset) x − growth |τ| = 0
            double eddyViscosity = Evaluate(station);
            double growth = closure.Derivative(Unknown.EddyViscosity, ClosureInput.Strain);
            double offset = eddyViscosity - growth * Abs(sampler.Shear[station]);
            double linear = state.NuAt(station) + offset;
            if (growth >= 0 && linear > 0 && !closure.ReadsCurvature)
            {
                double load = growth * Abs(state.Stress(station));
                double root = 2 * load / (linear + Sqrt(linear * linear + 4 * load));
                state[station, Unknown.EddyViscosity] = Max(0, offset + root);
            }
        }
    }

    /// <summary>
    /// Writes the closure's νt in each cell. Returns the largest departure from the linear stress that it would make,
    /// over the larger wall stress.
    /// </summary>
    public double Find(double[] closureValues)
    {
        sampler.Prepare();
        double largestStressError = 0;
        for (int station = 1; station < state.UpperWall; station++)
        {
            closureValues[station] = Evaluate(station);
            double excess = closureValues[station] - state[station, Unknown.EddyViscosity];
            largestStressError = Max(largestStressError, Abs(excess * sampler.Shear[station]));
        }

        return largestStressError / state.PeakStress;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Evaluate(int station)
    {
        sampler.LoadCell(station, sampler.CentralGradient(station));
        closure.Evaluate(ClosureTerms.EddyViscosity, state.IsInLowerHalf(station));
        return closure.Value(Unknown.EddyViscosity);
    }
}
