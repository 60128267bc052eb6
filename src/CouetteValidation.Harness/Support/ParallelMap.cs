using System.Runtime.ExceptionServices;

namespace CouetteValidation.Harness;

/// <summary>
/// Shares steps out among plain threads. Those start in a tenth of the time that the thread pool takes, which shows in
/// a run of 50 ms.
/// </summary>
internal sealed class ParallelMap<T, TResult>(
    JobControl control,
    string stage,
    IReadOnlyList<T> steps,
    Func<T, TResult> run
)
{
    private readonly TResult[] results = new TResult[steps.Count];
    private readonly Exception?[] failures = new Exception?[steps.Count];
    private int taken;
    private int done;
    private volatile bool hasFailed;

    public TResult[] Run()
    {
        int threads = Min(control.Threads, steps.Count);
        List<Thread> helpers = [];
        for (int i = 1; i < threads; i++)
        {
            var helper = new Thread(TakeSteps) { IsBackground = true };
            helper.Start();
            helpers.Add(helper);
        }

        TakeSteps();
        foreach (Thread helper in helpers)
            helper.Join();

        // Steps are taken in order, so the first failure is the same one on every run.
        if (Array.Find(failures, failure => failure is not null) is { } first)
            ExceptionDispatchInfo.Throw(first);
        return results;
    }

    private void TakeSteps()
    {
        while (!hasFailed)
        {
            int step = Interlocked.Increment(ref taken) - 1;
            if (step >= steps.Count)
                return;
            try
            {
                control.Cancellation.ThrowIfCancellationRequested();
                results[step] = run(steps[step]);
                control.Progress?.Invoke(new JobProgress(stage, Interlocked.Increment(ref done), steps.Count));
            }
            catch (Exception e)
            {
                failures[step] = e;
                hasFailed = true;
            }
        }
    }
}
