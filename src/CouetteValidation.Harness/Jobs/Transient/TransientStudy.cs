using System.Diagnostics;

namespace CouetteValidation.Harness;

/// <summary>Compares the unsteady laminar solver with the exact solution of a textbook problem.</summary>
public static class TransientStudy
{
    /// <summary>Runs the problem at each Reynolds number, on each grid.</summary>
    /// <exception cref="InputException">An option cannot be used.</exception>
    public static TransientStudyResult Run(TransientStudyOptions options, JobControl? control = null)
    {
        control ??= new JobControl();
        List<Step> steps = [];
        foreach (LaminarProblem problem in options.Problems())
        {
            foreach (int points in options.Points ?? [options.Stepping.Points])
                steps.Add(new Step(problem, options.Stepping with { Points = points }));
        }

        TimedRuns asked = Take("Stepping", steps, control);
        bool isGauss = options.Stepping.LinearSolver == LinearSolver.Gauss;
        return new TransientStudyResult(options.Problem, asked.Runs, isGauss ? CrossCheck(asked, control) : null);
    }

    private static LinearSolverCrossCheck CrossCheck(TimedRuns gauss, JobControl control)
    {
        static Step ByThomas(TransientRun run) =>
            new(run.Problem, run.Options with { LinearSolver = LinearSolver.Thomas });

        TimedRuns thomas = Take("Cross-checking", Array.ConvertAll(gauss.Runs, ByThomas), control);
        double difference = Differences.Largest(
            gauss.Runs.SelectMany(run => run.Final.U),
            thomas.Runs.SelectMany(run => run.Final.U)
        );
        return new LinearSolverCrossCheck(gauss.Elapsed, thomas.Elapsed, difference);
    }

    private static TimedRuns Take(string stage, IReadOnlyList<Step> steps, JobControl control)
    {
        long start = Stopwatch.GetTimestamp();
        TransientRun[] runs = control.Map(stage, steps, step =>
            TransientRun.Of(step.Problem, step.Options, control.Cancellation)
        );
        return new TimedRuns(runs, Stopwatch.GetElapsedTime(start));
    }

    private sealed record Step(LaminarProblem Problem, TransientOptions Options);

    private sealed record TimedRuns(TransientRun[] Runs, TimeSpan Elapsed);
}
