using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The classical lagged iteration: freeze νt, solve momentum for U, repeat. Fields are swept one at a time, with their
/// sinks implicit and under-relaxed. It is here to be compared with Newton's method, and often never settles.
/// </summary>
internal sealed class Picard(State state, Drive drive, Evaluator closure, Budget budget)
{
    public const int DefaultCap = 10_000;
    private const double StepTolerance = 1e-10;
    private const double ResidualTolerance = 1e-7;
    private const double Relaxation = 0.3;

    private readonly Discretisation equations = new(state, closure);
    private readonly Field[] fields = closure.Fields;
    private readonly Tridiagonal matrix = new(state.Last + 1);
    private readonly double[] u = new double[state.Last];
    private readonly double[] work = new double[state.Last + 1];
    private readonly double[] wanted = new double[state.Last + 1];

    public Attempt Run()
    {
        List<double> residuals = [];
        for (int sweep = 0; ; sweep++)
        {
            double step = SolveMomentum();
            if (fields.Length > 0)
            {
                equations.SetWallValues();
                equations.Assemble();
            }

            equations.ClosureViscosities(wanted);
            residuals.Add(equations.StressResidual);
            // A small step alone may only mean slow progress.
            if (step < StepTolerance && equations.StressResidual < ResidualTolerance)
                return new Attempt(state, residuals);
            if (!double.IsFinite(step) || !budget.TakeStep())
                return new Attempt(null, residuals);
            for (int j = 1; j < state.Size; j++)
                SweepField(j);
            for (int s = 1; s < state.Last; s++)
                state[s, 0] += (fields.Length == 0 ? 1 : Relaxation) * (wanted[s] - state[s, 0]);
        }
    }

    /// <summary>Solves [(ν + νt) U′]′ = G on the nodes, and returns the largest change of U over its largest value.</summary>
    private double SolveMomentum()
    {
        (state.Tau1, state.Tau2) = drive.FrozenStresses(state);
        double g = (state.Tau2 - state.Tau1) / state.Gap;
        int top = state.Last - 1;
        Span<double> next = work.AsSpan(0, state.Last);
        for (int node = 1; node < top; node++)
        {
            double below = state.Viscosity(node) / state.Width[node];
            double above = state.Viscosity(node + 1) / state.Width[node + 1];
            matrix.SetRow(node, below, -below - above, above);
            next[node] = g * state.Spacing(node);
        }

        matrix.SetRow(0, 0, 1, 0);
        matrix.SetRow(top, 0, 1, 0);
        (next[0], next[top]) = (0, Velocities.Of(state, null).WallSpeed.Value);
        matrix.Solve(next);
        double step = 0;
        double largest = 0;
        for (int node = 0; node <= top; node++)
            (step, largest, u[node]) = (
                Max(step, Abs(next[node] - u[node])),
                Max(largest, Abs(next[node])),
                next[node]
            );
        return step / largest;
    }

    private void SweepField(int j)
    {
        int m = state.Size;
        bool isPositive = !fields[j - 1].IsElliptic;
        for (int s = 0; s <= state.Last; s++)
        {
            Span<double> row = equations.System.Row(s, j);
            double sink = isPositive && state.Width[s] > 0 ? equations.Magnitude[s * m + j] / state[s, j] : 0;
            var (lower, upper) = (Max(0, row[j]), Max(0, row[2 * m + j]));
            matrix.SetRow(s, lower, Min(row[m + j], -lower - upper) - sink, upper);
            work[s] = row[3 * m];
        }

        matrix.Solve(work);
        for (int s = 1; s < state.Last; s++)
            state[s, j] = isPositive
                ? Clamp(state[s, j] + Relaxation * work[s], state[s, j] / 2, state[s, j] * 2)
                : state[s, j] + Relaxation * work[s];
    }
}
