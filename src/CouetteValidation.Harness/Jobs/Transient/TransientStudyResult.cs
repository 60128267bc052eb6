namespace CouetteValidation.Harness;

/// <summary>The runs of one textbook problem.</summary>
public sealed class TransientStudyResult
{
    private static readonly Phrase Ringing =
        $"After this impulsive start, Crank-Nicolson will ring, because Δt/(Re Δy²) at the wall is above 1.5. "
        + $"Add {Member("TransientOptions.Rannacher")}, or use a smaller {Member("TransientOptions.TimeStep")}.";

    internal TransientStudyResult(
        TextbookProblem problem,
        IReadOnlyList<TransientRun> runs,
        LinearSolverCrossCheck? crossCheck
    )
    {
        Problem = problem;
        Runs = runs;
        CrossCheck = crossCheck;
        Diagnostics = runs.Any(run => run.Result.Rings) ? [Codes.Ringing.With(Ringing)] : [];
    }

    /// <summary>The problem.</summary>
    public TextbookProblem Problem { get; }

    /// <summary>By Reynolds number, and then by grid, each in the order given.</summary>
    public IReadOnlyList<TransientRun> Runs { get; }

    /// <summary>Null unless the runs used <see cref="LinearSolver.Gauss"/>.</summary>
    public LinearSolverCrossCheck? CrossCheck { get; }

    /// <summary>Why the answers should be read with care, if they should.</summary>
    public IReadOnlyList<string> Warnings => Diagnostic.WarningsIn(Diagnostics);

    /// <summary>The same, with their codes.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}

/// <summary>The same runs by dense elimination and by the tridiagonal algorithm.</summary>
public sealed class LinearSolverCrossCheck
{
    internal LinearSolverCrossCheck(TimeSpan gaussTime, TimeSpan thomasTime, double largestDifference)
    {
        GaussTime = gaussTime;
        ThomasTime = thomasTime;
        LargestDifference = largestDifference;
    }

    /// <summary>How long they took by elimination.</summary>
    public TimeSpan GaussTime { get; }

    /// <summary>How long they took by the tridiagonal algorithm.</summary>
    public TimeSpan ThomasTime { get; }

    /// <summary>The most by which their final profiles differ, in U0.</summary>
    public double LargestDifference { get; }
}
