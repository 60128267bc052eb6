using CouetteValidation.Solver.Transient;

namespace CouetteValidation.Solver;

/// <summary>Crank-Nicolson time stepping of laminar flow: second order in space and time.</summary>
public static class TransientSolver
{
    /// <summary>The ν Δt/Δy² above which an impulsive start makes Crank-Nicolson oscillate.</summary>
    private const double RingingLimit = 1.5;

    /// <summary>Dense elimination takes memory as the square of the points, and time as their cube.</summary>
    private const int MostGaussPoints = 2001;

    /// <summary>Runs to the final time, or to the steady state if there is none.</summary>
    /// <exception cref="InputException">There is no steady state to run to, or the run would be too long.</exception>
    public static TransientResult Solve(
        TransientProblem problem,
        TransientOptions? options = null,
        CancellationToken cancellation = default
    ) => Solve(problem, options ?? new TransientOptions(), DiffusionStepper.CrankNicolson, cancellation);

    /// <summary>Any θ but ½ is first order.</summary>
    internal static TransientResult Solve(
        TransientProblem problem,
        TransientOptions options,
        double theta,
        CancellationToken cancellation
    )
    {
        Check(options);
        var grid = new Grid(options.Points, options.Stretching, nameof(TransientOptions));
        var stepper = new DiffusionStepper(problem, grid, options.LinearSolver);
        double timeStep = options.TimeStep ?? Pow(problem.Gap / grid.Cells, 2) / stepper.Viscosity.Max();
        bool rings = !options.Rannacher && stepper.ImpulsiveRate * timeStep > RingingLimit;
        SteadyTarget? target = options.Until is null ? new SteadyTarget(problem, stepper) : null;

        var limit = new WorkLimit(grid.Points, options.LinearSolver, rings);
        limit.Check(ExpectedSteps(options, target, timeStep, rings));

        var march = new TimeMarch(stepper, options, timeStep, theta, target);
        march.Run(limit, cancellation);
        return new TransientResult(stepper.Y, march.Snapshots, timeStep, march.Steps, march.SteadyTime, rings);
    }

    private static void Check(TransientOptions options)
    {
        if (options is { LinearSolver: LinearSolver.Gauss, Points: > MostGaussPoints })
        {
            throw new InputException(
                $"{Member("LinearSolver.Gauss")} is dense, and {options.Points} points are too many for it. "
                    + $"Use at most 2,001, or {Member("LinearSolver.Thomas")}."
            );
        }

        double latest = LatestTime(options);
        if (latest > options.Until)
        {
            throw new InputException(
                $"{Member("TransientOptions.Times")} has {latest}, "
                    + $"which is after {Member("TransientOptions.Until")} {options.Until}. Remove it, "
                    + $"or run for longer."
            );
        }
    }

    private static double ExpectedSteps(TransientOptions options, SteadyTarget? target, double timeStep, bool rings)
    {
        double toLastStop = (options.Until ?? LatestTime(options)) / timeStep;
        return target is null ? toLastStop : Max(target.ExpectedSteps(timeStep, rings), toLastStop);
    }

    private static double LatestTime(TransientOptions options) => options.Times.Count > 0 ? options.Times[^1] : 0;
}
