namespace CouetteValidation.Harness;

/// <summary>How far a stage of a job has come.</summary>
/// <param name="Stage">What is running, such as "Solving".</param>
/// <param name="Done">The steps that are done.</param>
/// <param name="Total">How many there are.</param>
public readonly record struct JobProgress(string Stage, int Done, int Total);

/// <summary>How a caller follows a job and stops it. No result depends on it, and none keeps it.</summary>
public sealed record JobControl
{
    // Above this many points, memory rather than cores limits how many solves can run at once.
    private const int LargeGrid = 200_000;
    private const int ThreadsOnLargeGrid = 2;

    /// <summary>Stops the job, which then throws <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Told of each step that is done, on any thread.</summary>
    public Action<JobProgress>? Progress { get; init; }

    /// <summary>Told of what is passed over or doubtful in the job's inputs and files.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Told of the same as <see cref="Warn"/>, with its code and its parts.</summary>
    public Action<Diagnostic>? Diagnose { get; init; }

    /// <summary>The most threads to use. By default, one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>For use inside a step, where the cores are taken already.</summary>
    internal JobControl Inner => this with { Progress = null, Threads = 1 };

    internal JobControl ForGrid(int? points) =>
        points > LargeGrid ? this with { Threads = Min(Threads, ThreadsOnLargeGrid) } : this;

    internal bool IsListening => Warn is not null || Diagnose is not null;

    internal void Say(Diagnostic warning)
    {
        Warn?.Invoke(warning.ToString());
        Diagnose?.Invoke(warning);
    }

    /// <summary>
    /// Runs independent steps at once. The results, and the error if there is one, do not depend on the order.
    /// </summary>
    internal TResult[] Map<T, TResult>(string stage, IReadOnlyList<T> steps, Func<T, TResult> run) =>
        new ParallelMap<T, TResult>(this, stage, steps, run).Run();
}
