using System.Runtime.ExceptionServices;

namespace CouetteValidation.Harness;

/// <summary>Runs independent jobs on all cores. Results, and the error if there is one, do not depend on the order.</summary>
/// <param name="Progress">Told what is running, how many jobs are done and how many there are.</param>
/// <param name="Cancellation">Stops the jobs.</param>
internal sealed record Work(Action<string, int, int>? Progress = null, CancellationToken Cancellation = default)
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>For use inside a job, where the cores are taken already.</summary>
    public Work Inner => new(null, Cancellation) { Threads = 1 };

    /// <summary>Fewer threads on grids so large that memory is the limit.</summary>
    public Work For(int? points) => points > 200_000 ? this with { Threads = Min(Threads, 2) } : this;

    public TResult[] Map<T, TResult>(string title, IReadOnlyList<T> jobs, Func<T, TResult> run)
    {
        var results = new TResult[jobs.Count];
        var failures = new Exception?[jobs.Count];
        int taken = 0;
        int done = 0;
        bool hasFailed = false;

        // Plain threads start in a tenth of the time that the thread pool takes, which shows in a run of 50 ms.
        Thread[] helpers = new Thread[Max(0, Min(Threads, jobs.Count) - 1)];
        for (int i = 0; i < helpers.Length; i++)
            (helpers[i] = new Thread(Drain) { IsBackground = true }).Start();
        Drain();
        Array.ForEach(helpers, helper => helper.Join());
        if (Array.Find(failures, failure => failure is not null) is { } first)
            ExceptionDispatchInfo.Throw(first);
        return results;

        void Drain()
        {
            while (!Volatile.Read(ref hasFailed) && Interlocked.Increment(ref taken) - 1 is var job && job < jobs.Count)
            {
                try
                {
                    Cancellation.ThrowIfCancellationRequested();
                    results[job] = run(jobs[job]);
                    Progress?.Invoke(title, Interlocked.Increment(ref done), jobs.Count);
                }
                catch (Exception e)
                {
                    failures[job] = e;
                    Volatile.Write(ref hasFailed, true);
                }
            }
        }
    }
}
