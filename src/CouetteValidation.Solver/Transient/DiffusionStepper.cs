using CouetteValidation.Solver.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace CouetteValidation.Solver.Transient;

/// <summary>Finite volumes around the nodes, with a half volume at a stress wall, advanced by the θ method.</summary>
internal sealed class DiffusionStepper
{
    private readonly TransientProblem problem;
    private readonly LinearSolver solver;
    private readonly Tridiagonal matrix;
    private readonly double[] width;
    private readonly double[] conductance;
    private readonly double[] volume;
    private readonly double[] change;
    private readonly int last;
    private double factorisedFor = double.NaN;
    private LU<double>? dense;

    public DiffusionStepper(TransientProblem problem, Grid grid, LinearSolver solver)
    {
        (this.problem, this.solver, last) = (problem, solver, grid.Cells);
        Y = [.. Enumerable.Range(0, grid.Points).Select(node => problem.Gap * grid.Node(node))];
        width = Array.ConvertAll(grid.Width, share => problem.Gap * share);
        Viscosity =
        [
            .. Enumerable
                .Range(0, last)
                .Select(cell => Require.Positive(problem.Viscosity(problem.Gap * grid.Centre(cell)), "The viscosity")),
        ];
        conductance = [.. Viscosity.Select((nu, cell) => nu / width[cell])];
        volume = [.. Y.Select((_, node) => ((node > 0 ? width[node - 1] : 0) + (node < last ? width[node] : 0)) / 2)];
        U = Array.ConvertAll(Y, y => Require.Finite(problem.Initial(y), "The initial velocity"));
        (matrix, change) = (new Tridiagonal(grid.Points), new double[grid.Points]);

        double scale = Max(
            U.Max(Abs),
            Max(
                problem.Lower.IsStress ? 0 : Abs(problem.Lower.Value),
                problem.Upper.IsStress ? 0 : Abs(problem.Upper.Value)
            )
        );
        ImpulsiveRate = Max(Impose(problem.Lower, 0, 0), Impose(problem.Upper, last, last - 1));

        double Impose(WallCondition wall, int node, int cell)
        {
            bool isSudden = wall.IsStress
                ? Abs(Flux(cell) - wall.Value) > 0.05 * Max(Abs(wall.Value), Viscosity[cell] * scale / problem.Gap)
                : Abs(U[node] - wall.Value) > 1e-9 * scale;
            U[node] = wall.IsStress ? U[node] : wall.Value;
            return isSudden ? conductance[cell] / width[cell] : 0;
        }
    }

    public double[] Y { get; }

    public double[] U { get; }

    /// <summary>ν on the faces between the nodes.</summary>
    public double[] Viscosity { get; }

    /// <summary>ν/Δy² at a wall whose condition the initial profile does not meet; zero if it meets both.</summary>
    public double ImpulsiveRate { get; }

    /// <summary>θ is ½ for Crank-Nicolson and 1 for backward Euler.</summary>
    public void Advance(double dt, double theta)
    {
        if (theta * dt != factorisedFor)
            Build(theta * dt);
        double below = problem.Lower.Value;
        for (int node = 0; node <= last; node++)
        {
            double above = node < last ? Flux(node) : problem.Upper.Value;
            change[node] = IsFixed(node) ? 0 : dt * (above - below - problem.Dpdx * volume[node]);
            below = above;
        }

        if (dense is null)
            matrix.Solve(change);
        else
            dense.Solve(Vector<double>.Build.Dense(change)).AsArray().CopyTo(change, 0);
        for (int node = 0; node <= last; node++)
            U[node] += IsFixed(node) ? 0 : change[node];
    }

    public double[] Stress()
    {
        double[] stress = new double[last + 1];
        for (int node = 1; node < last; node++)
            stress[node] = (Flux(node - 1) * width[node] + Flux(node) * width[node - 1]) / (2 * volume[node]);
        // A wall at a steady speed does not accelerate, so the stress varies there by G alone.
        stress[0] = problem.Lower.IsStress ? problem.Lower.Value : Flux(0) - problem.Dpdx * volume[0];
        stress[last] = problem.Upper.IsStress ? problem.Upper.Value : Flux(last - 1) + problem.Dpdx * volume[last];
        return stress;
    }

    /// <summary>The state that these equations settle to.</summary>
    public double[] Steady()
    {
        var (lower, upper, drop) = (problem.Lower, problem.Upper, problem.Dpdx * problem.Gap);
        if (
            lower.IsStress
            && upper.IsStress
            && Abs(upper.Value - lower.Value - drop) > 1e-12 * (Abs(upper.Value) + Abs(lower.Value))
        )
            throw new InputException(
                "There is no steady state: the two wall stresses do not balance the pressure gradient. Make τ2 − τ1 equal G H, or give a final time."
            );

        double tau1 =
            lower.IsStress ? lower.Value
            : upper.IsStress ? upper.Value - drop
            : (upper.Value - lower.Value - Rise(0)[last]) / conductance.Sum(c => 1 / c);
        double[] u = Rise(tau1);
        // Between two stress walls, only the conserved momentum fixes the level.
        double level =
            !lower.IsStress ? lower.Value
            : !upper.IsStress ? upper.Value - u[last]
            : volume.Select((v, node) => v * (U[node] - u[node])).Sum() / problem.Gap;
        return Array.ConvertAll(u, value => value + level);
    }

    private double[] Rise(double tau1)
    {
        double[] u = new double[last + 1];
        for (int cell = 0; cell < last; cell++)
            u[cell + 1] = u[cell] + (tau1 + problem.Dpdx * (Y[cell] + width[cell] / 2)) / conductance[cell];
        return u;
    }

    private double Flux(int cell) => conductance[cell] * (U[cell + 1] - U[cell]);

    private bool IsFixed(int node) =>
        (node == 0 && !problem.Lower.IsStress) || (node == last && !problem.Upper.IsStress);

    private void Build(double implicitTime)
    {
        for (int node = 0; node <= last; node++)
        {
            double below = node > 0 ? implicitTime * conductance[node - 1] : 0;
            double above = node < last ? implicitTime * conductance[node] : 0;
            matrix.SetRow(node, IsFixed(node) ? 0 : -below, volume[node] + below + above, IsFixed(node) ? 0 : -above);
        }

        factorisedFor = implicitTime;
        if (solver == LinearSolver.Gauss)
            dense = Matrix<double>
                .Build.Dense(last + 1, last + 1, (i, j) => j == i ? matrix.Diagonal[i]
                    : j == i - 1 ? matrix.Lower[i]
                    : j == i + 1 ? matrix.Upper[i]
                    : 0)
                .LU();
    }
}
