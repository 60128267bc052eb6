using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Random;

namespace CouetteValidation.Harness;

/// <summary>
/// Runs chains side by side in rounds, until they have mixed. They meet only between rounds, so the draws do not depend
/// on which thread ran which.
/// </summary>
internal sealed class ChainRun
{
    public const int StepsPerRound = 100;

    // Fixed rather than the number of cores.
    private const int ChainCount = 4;

    // The proposals learn from each of these rounds and are then frozen. Their points are not kept.
    private const int WarmUpRounds = 3;
    private const int StepsPerWarmUpRound = 80;

    // The chains start this many standard errors apart, so that their agreement means something.
    private const double Dispersion = 2;
    private const int FirstArchive = 40;
    private const int MostStartsTried = 20;

    // A first guess for the progress bar: a step is worth about a fifth of an independent draw.
    private const int UsualSteps = 500;

    private readonly Likelihood likelihood;
    private readonly JobControl control;
    private readonly Action<JobProgress>? progress;
    private readonly Chain[] chains;
    private Proposals proposals;
    private int stepsDone;

    public ChainRun(Likelihood likelihood, FitPoint best, int seed, JobControl job)
    {
        this.likelihood = likelihood;
        control = job with { Progress = null };
        progress = job.Progress;
        var random = new MersenneTwister(seed, threadSafe: false);
        Matrix<double> spread = Spread(best);
        double[] NearBest()
        {
            Vector<double> normal = Vector<double>.Build.Dense(spread.RowCount, _ => Normal.Sample(random, 0, 1));
            return likelihood.MovedWithinRanges(best.Trial.Values, spread * normal);
        }

        Chain NewChain()
        {
            IEnumerable<Trial?> starts = Enumerable
                .Range(0, MostStartsTried)
                .Select(_ => likelihood.Try(NearBest(), best.Trial, control));
            Trial start = starts.FirstOrDefault(trial => trial is not null) ?? best.Trial;
            return new Chain(likelihood, start, new MersenneTwister(random.Next(), threadSafe: false));
        }

        proposals = new Proposals(Enumerable.Range(0, FirstArchive).Select(_ => NearBest()), likelihood.Free);
        chains = [.. Enumerable.Range(0, ChainCount).Select(_ => NewChain())];
    }

    public IReadOnlyList<Chain> Chains => chains;

    /// <summary>The steps of each chain that are kept.</summary>
    public int Steps => chains[0].Points.Count;

    /// <summary>For each coefficient, and then each discrepancy.</summary>
    public IReadOnlyList<ChainDiagnostics> Diagnostics { get; private set; } = [];

    /// <summary>How to read each of those from a point.</summary>
    public IEnumerable<Func<ChainPoint, double>> Quantities =>
        [.. likelihood.Free.Select((_, j) => Coefficient(j)), .. likelihood.Kinds.Select(Discrepancy)];

    public void WarmUp()
    {
        for (int round = 0; round < WarmUpRounds; round++)
        {
            Advance(StepsPerWarmUpRound, expected: UsualSteps);

            // The first steps still remember the start.
            int settling = StepsPerWarmUpRound / 4;
            IEnumerable<ChainPoint> settled = chains.SelectMany(chain => chain.Points.Skip(settling));
            proposals = new Proposals(settled.Select(point => point.Values), likelihood.Free);
        }

        foreach (Chain chain in chains)
            chain.Points.Clear();
    }

    public void Sample(int mostSteps)
    {
        int expected = Min(UsualSteps, mostSteps);
        do
        {
            // Long runs are looked at less often, so that the looking stays cheap.
            Advance(Min(Max(StepsPerRound, Steps / 8), mostSteps - Steps), expected);
            Diagnostics = control.Map("", [.. Quantities], Diagnose);
            double share = Diagnostics.Min(each => each.EffectiveSamples) / ChainDiagnostics.FewestEffectiveSamples;
            expected = (int)Min(mostSteps, Max(Steps / share, Steps + 2 * StepsPerRound));
        } while (Steps < mostSteps && !Diagnostics.All(each => each.HaveMixed));
        progress?.Invoke(new JobProgress("Sampling", stepsDone, stepsDone));
    }

    private static Func<ChainPoint, double> Coefficient(int j) => point => point.Values[j];

    private static Func<ChainPoint, double> Discrepancy(MeasurementKind kind) => point => point.Discrepancies[kind];

    private ChainDiagnostics Diagnose(Func<ChainPoint, double> quantity) =>
        ChainDiagnostics.Of(Array.ConvertAll(chains, chain => chain.Points.Select(quantity).ToArray()));

    /// <summary>The root of the fit's own covariance, widened, but no wider than the coefficients' scales.</summary>
    private Matrix<double> Spread(FitPoint best)
    {
        Parabola parabola = Linearisation.At(best.Trial, likelihood, control).Parabola(likelihood, best.Discrepancies);
        Matrix<double> precision = parabola.Precision + Matrix<double>.Build.DenseIdentity(likelihood.Free.Count);
        return Dispersion * precision.Cholesky().Factor.Inverse().Transpose();
    }

    /// <summary>The chains queue for the threads step by step, so that all end together and no core waits.</summary>
    private void Advance(int steps, int expected)
    {
        int total = ChainCount * (WarmUpRounds * StepsPerWarmUpRound + expected);
        int goal = Steps + steps;
        JobControl inner = control.Inner;
        var waiting = new ConcurrentQueue<Chain>(chains);
        bool Work(int thread)
        {
            while (waiting.TryDequeue(out Chain? chain))
            {
                chain.Step(proposals, inner);
                if (chain.Points.Count < goal)
                    waiting.Enqueue(chain);
                int done = Interlocked.Increment(ref stepsDone);
                progress?.Invoke(new JobProgress("Sampling", done, Max(total, done + 1)));
            }

            return true;
        }

        control.Map("", [.. Enumerable.Range(0, Clamp(control.Threads, 1, ChainCount))], Work);
    }
}
