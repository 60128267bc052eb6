using CouetteValidation.Solver.Transient;

namespace CouetteValidation.Solver;

/// <summary>Crank-Nicolson time stepping of laminar flow: second order in space and time.</summary>
public static class TransientSolver
{
    private const double MostNodeSteps = 1e11;
    private const double Settled = 1e-6;
    private const double RingingLimit = 1.5;
    private const int MostGaussPoints = 2001;

    /// <summary>Runs to the final time, or to the steady state if there is none.</summary>
    /// <exception cref="InputException">There is no steady state to run to, or the run would be too long.</exception>
    public static TransientResult Solve(
        TransientProblem problem,
        TransientOptions? options = null,
        CancellationToken cancellation = default
    ) => Solve(problem, options ?? new TransientOptions(), 0.5, cancellation);

    /// <summary> Any θ but ½ is first order.</summary>
    internal static TransientResult Solve(
        TransientProblem problem,
        TransientOptions options,
        double theta,
        CancellationToken cancellation
    )
    {
        if (options is { LinearSolver: LinearSolver.Gauss, Points: > MostGaussPoints })
            throw new InputException(
                Invariant(
                    $"LinearSolver.Gauss is dense, and {options.Points} points are too many for it. Use at most 2,001, or thomas."
                )
            );
        if (options.Times is [.., var latest] && latest > options.Until)
            throw new InputException(
                Invariant(
                    $"TransientOptions.Times has {latest}, which is after TransientOptions.Until {options.Until}. Remove it, or run for longer."
                )
            );
        var grid = new Grid(options.Points, options.Stretching);
        var stepper = new DiffusionStepper(problem, grid, options.LinearSolver);
        double dt = options.TimeStep ?? Pow(problem.Gap / grid.Cells, 2) / stepper.Viscosity.Max();
        double[]? steady = options.Until is null ? stepper.Steady() : null;
        double near = steady is null ? 0 : Max(Settled * Departure(stepper.U, steady), 1e-12 * steady.Max(Abs));
        bool rings = !options.Rannacher && stepper.ImpulsiveRate * dt > RingingLimit;
        double workPerStep = grid.Points * (options.LinearSolver == LinearSolver.Gauss ? grid.Points : 1.0);
        double expected =
            options.Until / dt
            ?? Max(StepsToSettle(problem, stepper, dt, rings), options.Times is [.., var final] ? final / dt : 0);
        if (expected * workPerStep > MostNodeSteps)
            throw TooLong(expected, grid, rings);

        List<TransientProfile> snapshots = [];
        Queue<double> stops = new(options.Until is { } end ? options.Times.Append(end).Distinct() : options.Times);
        double time = 0;
        double origin = 0;
        double? steadyTime = steady is not null && Departure(stepper.U, steady) <= near ? 0 : null;
        long steps = 0;
        options.Observer?.Invoke(0, stepper.U);
        for (
            long sinceOrigin = 1;
            stops.Count > 0 || (steady is not null && steadyTime is null);
            sinceOrigin++, steps++
        )
        {
            cancellation.ThrowIfCancellationRequested();
            if (steps * workPerStep > MostNodeSteps)
                throw TooLong(steps, grid, rings);
            // Counted from the last stop rather than summed, so that round-off does not gather.
            double next = origin + sinceOrigin * dt;
            bool lands = stops.TryPeek(out double stop) && next > stop - 1e-9 * dt;
            double step = lands ? stop - time : dt;
            bool isStart = options.Rannacher && time < 1.5 * dt;
            for (int part = 0; part < (isStart ? 2 : 1); part++)
                stepper.Advance(isStart ? step / 2 : step, isStart ? 1 : theta);
            time = lands ? stops.Dequeue() : next;
            options.Observer?.Invoke(time, stepper.U);
            if (steady is not null && steadyTime is null && Departure(stepper.U, steady) <= near)
                steadyTime = time;
            if (lands)
            {
                (origin, sinceOrigin) = (time, 0);
                snapshots.Add(Take());
            }
        }

        if (snapshots.Count == 0 || snapshots[^1].Time < time)
            snapshots.Add(Take());
        return new TransientResult(stepper.Y, snapshots, dt, steps, steadyTime, rings);

        TransientProfile Take() => new(time, [.. stepper.U], stepper.Stress());
    }

    private static double StepsToSettle(TransientProblem problem, DiffusionStepper stepper, double dt, bool rings)
    {
        double wavenumber = (problem.Lower.IsStress == problem.Upper.IsStress ? PI : PI / 2) / problem.Gap;
        double slowest = wavenumber * wavenumber / stepper.Viscosity.Average(nu => 1 / nu) * dt;
        // With a long step, Crank-Nicolson damps a mode less the faster it is.
        return -Log(Settled) * Max(Max(1 / slowest, slowest / 4), rings ? stepper.ImpulsiveRate * dt : 0);
    }

    private static InputException TooLong(double steps, Grid grid, bool rings) =>
        new(
            Invariant(
                $"This run needs about {steps:0.0e0} steps of {grid.Points} points, more than the limit of 1e11 node-steps. "
            )
                + (
                    rings
                        ? "Add TransientOptions.Rannacher, or use another TransientOptions.TimeStep"
                        : "Use a larger TransientOptions.TimeStep"
                )
                + ", fewer TransientOptions.Points or an earlier TransientOptions.Until."
        );

    private static double Departure(double[] u, double[] steady)
    {
        double largest = 0;
        for (int i = 0; i < u.Length; i++)
            largest = Max(largest, Abs(u[i] - steady[i]));
        return largest;
    }
}
