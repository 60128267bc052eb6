using CouetteValidation.Solver.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace CouetteValidation.Solver.Transient;

/// <summary>
/// Finite volumes around the nodes, with a half volume at a stress wall, advanced by the θ method:
/// <code>V δu/Δt = (τ above − τ below) + θ δ(τ above − τ below) − G V,   τ = ν Δu/Δy</code>
/// </summary>
internal sealed class DiffusionStepper
{
    // Values of θ.
    public const double CrankNicolson = 0.5;
    public const double BackwardEuler = 1;

    // A start is impulsive if it misses a wall's condition by more than these shares. A smooth profile meets a stress
    // only to within the grid's error, but a velocity to round-off.
    private const double SuddenStressShare = 0.05;
    private const double SuddenVelocityShare = 1e-9;

    private readonly TransientProblem problem;
    private readonly LinearSolver solver;
    private readonly Tridiagonal matrix;
    private readonly double[] change;
    private readonly int lastNode;

    /// <summary>The θ Δt of the matrix.</summary>
    private double builtFor = double.NaN;
    private LU<double>? denseFactors;

    public DiffusionStepper(TransientProblem problem, Grid grid, LinearSolver solver)
    {
        this.problem = problem;
        this.solver = solver;
        lastNode = grid.Cells;
        matrix = new Tridiagonal(grid.Points);
        change = new double[grid.Points];

        Width = new double[grid.Cells];
        Viscosity = new double[grid.Cells];
        Conductance = new double[grid.Cells];
        for (int cell = 0; cell < grid.Cells; cell++)
        {
            Width[cell] = problem.Gap * grid.Width[cell];
            Viscosity[cell] = Require.Positive(problem.Viscosity(problem.Gap * grid.Centre(cell)), "The viscosity");
            Conductance[cell] = Viscosity[cell] / Width[cell];
        }

        Y = new double[grid.Points];
        Volume = new double[grid.Points];
        U = new double[grid.Points];
        for (int node = 0; node <= lastNode; node++)
        {
            double widthBelow = node > 0 ? Width[node - 1] : 0;
            double widthAbove = node < lastNode ? Width[node] : 0;
            Y[node] = problem.Gap * grid.Node(node);
            Volume[node] = (widthBelow + widthAbove) / 2;
            U[node] = Require.Finite(problem.Initial(Y[node]), "The initial velocity");
        }

        double fastestWall = Max(GivenSpeed(problem.Lower), GivenSpeed(problem.Upper));
        double velocityScale = Max(U.Max(Abs), fastestWall);
        double lowerRate = Impose(problem.Lower, node: 0, cell: 0, velocityScale);
        double upperRate = Impose(problem.Upper, lastNode, cell: lastNode - 1, velocityScale);
        ImpulsiveRate = Max(lowerRate, upperRate);
    }

    /// <summary>The nodes.</summary>
    public double[] Y { get; }

    /// <summary>The velocity at the nodes.</summary>
    public double[] U { get; }

    /// <summary>V, the share of the gap around each node.</summary>
    public double[] Volume { get; }

    /// <summary>Δy of the cells between the nodes.</summary>
    public double[] Width { get; }

    /// <summary>ν in each cell.</summary>
    public double[] Viscosity { get; }

    /// <summary>ν/Δy of each cell.</summary>
    public double[] Conductance { get; }

    /// <summary>ν/Δy² at a wall whose condition the initial profile does not meet; zero if it meets both.</summary>
    public double ImpulsiveRate { get; }

    public void Advance(double timeStep, double theta)
    {
        if (theta * timeStep != builtFor)
            BuildMatrix(theta * timeStep);

        // A wall's value is a stress wherever it is used: the node of any other wall is fixed.
        double stressBelow = problem.Lower.Value;
        for (int node = 0; node <= lastNode; node++)
        {
            double stressAbove = node < lastNode ? CellStress(node) : problem.Upper.Value;
            change[node] = IsFixed(node) ? 0 : timeStep * (stressAbove - stressBelow - problem.Dpdx * Volume[node]);
            stressBelow = stressAbove;
        }

        if (denseFactors is null)
            matrix.Solve(change);
        else
            denseFactors.Solve(Vector<double>.Build.Dense(change)).AsArray().CopyTo(change, 0);
        for (int node = 0; node <= lastNode; node++)
            U[node] += IsFixed(node) ? 0 : change[node];
    }

    /// <summary>τ at the nodes, interpolated from the cells.</summary>
    public double[] Stress()
    {
        double[] stress = new double[lastNode + 1];
        for (int node = 1; node < lastNode; node++)
        {
            double weighted = CellStress(node - 1) * Width[node] + CellStress(node) * Width[node - 1];
            stress[node] = weighted / (2 * Volume[node]);
        }

        // A wall at a steady speed does not accelerate, so the stress varies there by G alone.
        double towardsLower = CellStress(0) - problem.Dpdx * Volume[0];
        double towardsUpper = CellStress(lastNode - 1) + problem.Dpdx * Volume[lastNode];
        stress[0] = problem.Lower.IsStress ? problem.Lower.Value : towardsLower;
        stress[lastNode] = problem.Upper.IsStress ? problem.Upper.Value : towardsUpper;
        return stress;
    }

    private static double GivenSpeed(WallCondition wall) => wall.IsStress ? 0 : Abs(wall.Value);

    /// <summary>Gives a wall its speed, if it has one, and returns its part of <see cref="ImpulsiveRate"/>.</summary>
    private double Impose(WallCondition wall, int node, int cell, double velocityScale)
    {
        bool isSudden;
        if (wall.IsStress)
        {
            double stressScale = Max(Abs(wall.Value), Viscosity[cell] * velocityScale / problem.Gap);
            isSudden = Abs(CellStress(cell) - wall.Value) > SuddenStressShare * stressScale;
        }
        else
        {
            isSudden = Abs(U[node] - wall.Value) > SuddenVelocityShare * velocityScale;
            U[node] = wall.Value;
        }

        return isSudden ? Conductance[cell] / Width[cell] : 0;
    }

    private double CellStress(int cell) => Conductance[cell] * (U[cell + 1] - U[cell]);

    private bool IsFixed(int node) =>
        (node == 0 && !problem.Lower.IsStress) || (node == lastNode && !problem.Upper.IsStress);

    // The left-hand side, V δu − θ Δt δ(τ above − τ below).
    private void BuildMatrix(double implicitTime)
    {
        for (int node = 0; node <= lastNode; node++)
        {
            double below = node > 0 ? implicitTime * Conductance[node - 1] : 0;
            double above = node < lastNode ? implicitTime * Conductance[node] : 0;
            double diagonal = Volume[node] + below + above;
            if (IsFixed(node))
                matrix.SetRow(node, 0, diagonal, 0);
            else
                matrix.SetRow(node, -below, diagonal, -above);
        }

        builtFor = implicitTime;
        if (solver == LinearSolver.Gauss)
            denseFactors = DenseMatrix().LU();
    }

    private Matrix<double> DenseMatrix()
    {
        Matrix<double> dense = Matrix<double>.Build.Dense(lastNode + 1, lastNode + 1);
        for (int node = 0; node <= lastNode; node++)
        {
            dense[node, node] = matrix.Diagonal[node];
            if (node > 0)
                dense[node, node - 1] = matrix.Lower[node];
            if (node < lastNode)
                dense[node, node + 1] = matrix.Upper[node];
        }

        return dense;
    }
}
