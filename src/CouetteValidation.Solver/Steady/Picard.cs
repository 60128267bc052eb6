using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The classical lagged iteration: freeze νt, solve momentum for U, repeat. Fields are swept one at a time, with their
/// sinks implicit and under-relaxed. It is here to be compared with Newton's method, and often never settles.
/// </summary>
internal sealed class Picard(
    State state,
    DrivingConditions conditions,
    ClosureEvaluator closure,
    IterationCounter iterations
)
{
    /// <summary>Its error factor is near −1 in the turbulent core, so it takes thousands of sweeps.</summary>
    public const int DefaultMostIterations = 10_000;

    /// <summary>The classical test: the largest change of U, over its largest value.</summary>
    private const double StepTolerance = 1e-10;

    /// <summary>A small step alone may only mean slow progress, so the stress must balance this well too.</summary>
    private const double ResidualTolerance = 1e-7;

    /// <summary>The share of a step that a transport closure's unknowns take. Found by trial.</summary>
    private const double Relaxation = 0.3;

    /// <summary>A sweep changes a positive field by at most this factor, which keeps it positive.</summary>
    private const double LargestFactor = 2;

    private readonly Discretisation equations = new(state, closure);
    private readonly Tridiagonal matrix = new(state.StationCount);
    private readonly double[] velocity = new double[state.Grid.Points];
    private readonly double[] rightHandSide = new double[state.StationCount];
    private readonly double[] closureViscosity = new double[state.StationCount];

    public Attempt Run()
    {
        List<double> residuals = [];
        iterations.History?.Begin("picard");
        while (true)
        {
            double step = SolveMomentum();
            if (state.HasFields)
            {
                equations.SetWallValues();
                equations.Assemble();
            }

            double residual = equations.Viscosities.Find(closureViscosity);
            // Each sweep meets the driving conditions outright.
            iterations.History?.Record(
                state,
                iterations.Count,
                beginsRun: residuals.Count == 0,
                residual,
                conditionResidual: 0
            );
            residuals.Add(residual);
            if (step < StepTolerance && residual < ResidualTolerance)
                return new Attempt(state, residuals);
            if (!double.IsFinite(step) || !iterations.TryTakeStep())
                return new Attempt(null, residuals);

            for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
                SweepField(unknown);
            UpdateEddyViscosity();
        }
    }

    /// <summary>
    /// Solves [(ν + νt) U′]′ = G on the nodes, and returns the largest change of U over its largest value.
    /// </summary>
    private double SolveMomentum()
    {
        state.Stresses = conditions.StressesAtFrozenViscosity(state);
        double dpdx = (state.Tau2 - state.Tau1) / state.Gap;
        int lastNode = velocity.Length - 1;
        Span<double> next = rightHandSide.AsSpan(0, velocity.Length);
        for (int node = 1; node < lastNode; node++)
        {
            // A node lies between the station of its own number and the next.
            double below = state.Viscosity(node) / state.Width[node];
            double above = state.Viscosity(node + 1) / state.Width[node + 1];
            matrix.SetRow(node, below, -below - above, above);
            next[node] = dpdx * state.Spacing(node);
        }

        matrix.SetRow(0, lower: 0, diagonal: 1, upper: 0);
        next[0] = 0;
        matrix.SetRow(lastNode, lower: 0, diagonal: 1, upper: 0);
        next[lastNode] = VelocityIntegrals.Of(state).WallSpeed.Value;
        matrix.Solve(next);

        double largestChange = 0;
        double largestVelocity = 0;
        for (int node = 0; node <= lastNode; node++)
        {
            largestChange = Max(largestChange, Abs(next[node] - velocity[node]));
            largestVelocity = Max(largestVelocity, Abs(next[node]));
            velocity[node] = next[node];
        }

        return largestChange / largestVelocity;
    }

    /// <summary>Solves one field's equation for its own step alone, with the matrix made diagonally dominant.</summary>
    private void SweepField(int unknown)
    {
        bool isPositive = state.Kinds[unknown].IsPositive;
        double[] step = rightHandSide;
        for (int station = 0; station <= state.UpperWall; station++)
        {
            MatrixRow row = equations.System.Row(station, unknown);
            bool hasSink = isPositive && state.Width[station] > 0;
            double sink = hasSink ? equations.System.Magnitude(station, unknown) / state[station, unknown] : 0;
            double lower = Max(0, row.Lower(unknown));
            double upper = Max(0, row.Upper(unknown));
            double diagonal = Min(row.Diagonal(unknown), -lower - upper) - sink;
            matrix.SetRow(station, lower, diagonal, upper);
            step[station] = -row.Residual;
        }

        matrix.Solve(step);
        for (int station = 1; station < state.UpperWall; station++)
        {
            double value = state[station, unknown];
            double next = value + Relaxation * step[station];
            state[station, unknown] = isPositive ? Clamp(next, value / LargestFactor, value * LargestFactor) : next;
        }
    }

    private void UpdateEddyViscosity()
    {
        double share = state.HasFields ? Relaxation : 1;
        for (int station = 1; station < state.UpperWall; station++)
        {
            ref double eddyViscosity = ref state[station, Unknown.EddyViscosity];
            eddyViscosity += share * (closureViscosity[station] - eddyViscosity);
        }
    }
}
