using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace CouetteValidation.Benchmarks;

/// <summary>
/// Times one piece of work with BenchmarkDotNet, in this process, so that both sides of a ratio share a run.
/// </summary>
public class Timer
{
    private static Action work = () => { };

    /// <summary>The median time of one call, in seconds.</summary>
    public static double Seconds(Action action, int iterations = 7)
    {
        work = action;
        Job job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithWarmupCount(Min(4, iterations / 2))
            .WithIterationCount(iterations)
            .WithUnrollFactor(1)
            .WithMinInvokeCount(1)
            .WithEvaluateOverhead(false);
        IConfig config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddLogger(NullLogger.Instance)
            .WithArtifactsPath(Path.Join(Environment.CurrentDirectory, "BenchmarkDotNet.Artifacts"))
            .WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator);
        return (
                BenchmarkRunner.Run<Timer>(config).Reports.Single().ResultStatistics
                ?? throw new InvalidOperationException("The benchmark failed.")
            ).Median * 1e-9;
    }

    [Benchmark]
    public virtual void Run() => work();
}
