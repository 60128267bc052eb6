namespace CouetteValidation.Solver.Steady;

internal enum Outcome
{
    Converged,
    Undecided,
    Failed,
}

/// <summary>Newton's method on one grid, coupled over νt, the fields and both wall stresses, and damped by pseudo-time.</summary>
internal sealed class Newton(State state, Drive drive, Evaluator closure, Budget budget)
{
    public const double Tolerance = 1e-10;
    private const double Close = 1e-5;

    private readonly Discretisation equations = new(state, closure);
    private readonly Field[] fields = closure.Fields;
    private readonly double[] lastStep = new double[state.Size > 1 ? state.Values.Length : 0];
    private readonly int m = state.Size;

    /// <summary>Before the first step and after each one.</summary>
    public List<double> Residuals { get; } = new(64);

    /// <summary>With a <paramref name="search"/>, τ2 goes where that sends it; without, it is one more unknown.</summary>
    public Outcome Run(Pace pace, BranchSearch? search, double tolerance)
    {
        var time = new PseudoTime(pace);
        for (int step = 0; ; step++)
        {
            // Close to the answer, Newton's own step balances the cells as well.
            if (m > 1)
                equations.SetWallValues();
            else if (step == 0 || Residuals[^1] > Close)
                equations.BalanceCells();
            equations.Assemble();
            double fieldResidual = m == 1 ? 0 : DampAndScale(time.Step);
            Velocities now = Velocities.Of(state, null);
            double residual = Max(Max(equations.StressResidual, fieldResidual), drive.Residual(state, now));
            Residuals.Add(residual);
            if (residual < tolerance && step > 0)
                return Outcome.Converged;
            if (!double.IsFinite(residual) || step == pace.Steps || !budget.TakeStep())
                return Outcome.Failed;

            equations.System.Solve();
            var (step1, step2) = StressSteps(search, time.Step, now.Scale);
            if (search is { IsUndecided: true })
                return Outcome.Undecided;
            // A linearisation in τ2 is worthless across the cusp.
            bool isJump = search is not null && state.Tau2 * (state.Tau2 + step2) <= 0;
            var (follow1, follow2) = isJump ? (0, 0) : (step1, step2);
            var (change, turn) = m == 1 ? (0, 0) : Measure(follow1, follow2, remember: true);
            if (!double.IsFinite(step1 + step2 + change))
                return Outcome.Failed;

            double damping = Min(1, 2 * pace.Change / change);
            double stressDamping = search is not null && step2 != 0 ? 1 : damping;
            Apply(damping, follow1, follow2);
            (state.Tau1, state.Tau2) = (state.Tau1 + stressDamping * step1, state.Tau2 + stressDamping * step2);
            time.Adapt(change, turn, isJump);
        }
    }

    // Newton's own step while it is small; never more than a factor of four either way, so that a field stays positive.
    private static double Bounded(double relative) =>
        relative >= 0 ? Min(relative, 3) : Max(relative / (1 - relative), -0.75);

    /// <summary>Adds the pseudo-time terms and any floor, scales each row for pivoting, and returns the largest residual of a field.</summary>
    private double DampAndScale(double time)
    {
        double worst = 0;
        double eddyRate = Sqrt(state.PeakStress) / state.Gap;
        for (int s = 0; s <= state.Last; s++)
        {
            double width = state.Width[s];
            double viscosity = state.Viscosity(s);
            double inertia =
                width == 0
                    ? 0
                    : width
                        * (viscosity / (state.Distance[s] * state.Distance[s]) + 0.3 * Abs(state.Slope(s)) + eddyRate);
            equations.System.Row(s, 0)[m] -= 1 / (time * viscosity);
            for (int j = 1, at = s * m + 1; j < m; j++, at++)
            {
                Span<double> row = equations.System.Row(s, j);
                double magnitude = equations.Magnitude[at];
                double q = state[s, j];
                if (width > 0 && !fields[j - 1].IsElliptic)
                {
                    double lift = state.Floor is { } floor ? inertia * floor[at] * floor[at] / q : 0;
                    // An implicit sink keeps a falling field from reaching zero in a finite time.
                    row[m + j] -= inertia / time + (equations.Sink[at] / time + lift) / q;
                    row[3 * m] -= lift;
                    magnitude += inertia * q + lift;
                }

                double inverse = magnitude > 0 ? 1 / magnitude : 1;
                for (int i = 0; i < row.Length; i++)
                    row[i] *= inverse;
                worst = Max(worst, Abs(row[3 * m]));
            }
        }

        // Dying turbulence only ever approaches zero, which solves its equations.
        return state.IsLaminar(Tolerance) ? 0 : worst;
    }

    private (double Step1, double Step2) StressSteps(BranchSearch? search, double time, double velocityScale)
    {
        Velocities next = Velocities.Of(state, equations.System);
        var hold = drive.Hold(state, next.Bulk);
        var (miss, slope) = drive.Miss(state, next.WallSpeed, hold);
        double peak = state.PeakStress;
        double tau2 = state.Tau2;
        double step2 = Clamp(-miss / slope, -0.7 * peak, peak);
        bool isClear =
            slope > 0 && Min(Abs(tau2), Abs(tau2 + step2)) > BranchSearch.Cusp * peak && tau2 * (tau2 + step2) > 0;
        if (search is not null && (m == 1 || !isClear))
        {
            // Near the cusp, τ2 waits until the rest has settled enough for the miss to be believed.
            bool isSettled =
                Abs(hold.Offset) < 0.03 * peak
                && (m == 1 || (time > 100 && Measure(hold.Offset, 0, remember: false).Change < 0.05));
            step2 =
                isSettled ? search.Next(tau2, miss / velocityScale, slope / velocityScale, peak) - tau2
                : isClear ? step2
                : 0;
        }

        return (Clamp(hold.Offset, -0.5 * peak, 0.5 * peak) + hold.PerTau2 * step2, step2);
    }

    /// <summary>The RMS relative change that a step would make, and the cosine of its angle with the step before.</summary>
    private (double Change, double Turn) Measure(double step1, double step2, bool remember)
    {
        double sum = 0;
        double dot = 0;
        double last = 0;
        for (int s = 1; s < state.Last; s++)
        {
            for (int j = 0; j < m; j++)
            {
                if (j > 0 && fields[j - 1].IsElliptic)
                    continue;
                double relative = Clamp(
                    Step(s, j, step1, step2) / (j == 0 ? state.Viscosity(s) : state[s, j]),
                    -10,
                    10
                );
                ref double before = ref lastStep[s * m + j];
                (sum, dot, last) = (sum + relative * relative, dot + before * relative, last + before * before);
                before = remember ? relative : before;
            }
        }

        return (Sqrt(sum / state.Values.Length), dot / Sqrt(sum * last + double.Epsilon));
    }

    private void Apply(double damping, double step1, double step2)
    {
        for (int s = 1; s < state.Last; s++)
        {
            double viscosity = state.Viscosity(s);
            state[s, 0] = Max(
                0.1 * state[s, 0],
                state[s, 0] + viscosity * Bounded(damping * Step(s, 0, step1, step2) / viscosity)
            );
            for (int j = 1; j < m; j++)
            {
                double change = damping * Step(s, j, step1, step2);
                state[s, j] += fields[j - 1].IsElliptic ? change : state[s, j] * Bounded(change / state[s, j]);
            }
        }
    }

    private double Step(int s, int j, double step1, double step2)
    {
        Span<double> solved = equations.System.Sides(s, j);
        return solved[0] + solved[1] * step1 + solved[2] * step2;
    }
}
