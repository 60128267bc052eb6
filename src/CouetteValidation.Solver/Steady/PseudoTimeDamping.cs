namespace CouetteValidation.Solver.Steady;

/// <summary>What an unknown's pseudo-time term may depend on, at one station.</summary>
/// <param name="Value">The unknown.</param>
/// <param name="Nu">ν.</param>
/// <param name="TimeStep">The step, in units of the cell's own time scale.</param>
/// <param name="Inertia">The cell's width over that time scale; zero on a wall.</param>
/// <param name="Sink">See <see cref="NewtonSystem.Sink"/>.</param>
/// <param name="Floor">See <see cref="State.Floor"/>; zero if there is none.</param>
internal readonly record struct PseudoTimeInputs(
    double Value,
    double Nu,
    double TimeStep,
    double Inertia,
    double Sink,
    double Floor
)
{
    public bool IsWall => Inertia == 0;
}

/// <summary>What pseudo-time, and any floor, add to one equation.</summary>
/// <param name="Diagonal">Is taken from the equation's derivative by its own unknown.</param>
/// <param name="Source">Is added to its residual. Unlike the rest, this moves the solution.</param>
/// <param name="Magnitude">Is added to the size against which a field's residual is judged.</param>
internal readonly record struct PseudoTimeTerm(double Diagonal, double Source, double Magnitude)
{
    public static PseudoTimeTerm None => default;
}

/// <summary>
/// Turns Newton's step for R = 0 into a backward-Euler step of M ∂x/∂t = R:
/// <code>(J − M/Δt) δx = −R</code>
/// Each <see cref="UnknownKind"/> gives its own M. Algebraic closures need none.
/// </summary>
internal sealed class PseudoTimeDamping(State state, NewtonSystem system)
{
    /// <summary>In a log layer, ε/k = √Cμ S = 0.3 S.</summary>
    private const double TurbulenceRatePerStrain = 0.3;

    /// <summary>
    /// Adds the terms, scales the fields' rows for pivoting, and returns their largest relative residual.
    /// </summary>
    public double DampAndScale(double timeStep)
    {
        double largestResidual = 0;
        double largestEddyRate = Sqrt(state.PeakStress) / state.Gap;
        for (int station = 0; station <= state.UpperWall; station++)
        {
            double inertia = Inertia(station, largestEddyRate);
            for (int unknown = 0; unknown < state.UnknownCount; unknown++)
            {
                var inputs = new PseudoTimeInputs(
                    Value: state[station, unknown],
                    state.NuAt(station),
                    timeStep,
                    inertia,
                    Sink: system.Sink(station, unknown),
                    Floor: state.Floor?[state.IndexOf(station, unknown)] ?? 0
                );
                PseudoTimeTerm term = state.Kinds[unknown].Damping(inputs);
                MatrixRow row = system.Row(station, unknown);
                row.Diagonal(unknown) -= term.Diagonal;
                row.Residual += term.Source;

                // The equation of νt or U′ is relative already, and is judged by its stress.
                if (unknown == Unknown.EddyViscosity)
                    continue;
                system.Magnitude(station, unknown) += term.Magnitude;
                row.Scale(system.RowScale(station, unknown));
                largestResidual = Max(largestResidual, Abs(row.Residual));
            }
        }

        return largestResidual;
    }

    // Δy over the cell's time scale, whose rate is that of diffusion to the wall, of the local turbulence and of the
    // largest eddies: (ν + νt)/d² + 0.3 S + Uτ/H
    private double Inertia(int station, double largestEddyRate)
    {
        double width = state.Width[station];
        if (width == 0)
            return 0;
        double distance = state.Distance[station];
        double diffusionRate = state.Momentum.Viscosity(state, station) / (distance * distance);
        double turbulenceRate = TurbulenceRatePerStrain * Abs(state.Momentum.Shear(state, station));
        return width * (diffusionRate + turbulenceRate + largestEddyRate);
    }
}
