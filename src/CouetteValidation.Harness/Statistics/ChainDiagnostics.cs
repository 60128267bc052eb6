using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CouetteValidation.Harness;

/// <summary>
/// Whether chains have mixed, after Vehtari, Gelman, Simpson, Carpenter and Bürkner, Bayesian Anal. 16 (2021) 667.
/// Each chain is split in two, and draws are replaced by the normal scores of their ranks.
/// </summary>
/// <param name="RHat">The larger of those of the draws and of their distances from the median.</param>
/// <param name="EffectiveSamples">The smallest of those of the bulk and of the 5 % and 95 % quantiles.</param>
internal sealed record ChainDiagnostics(double RHat, double EffectiveSamples)
{
    public const double LargestRHat = 1.01;
    public const double FewestEffectiveSamples = 400;

    private const double Tail = 0.05;

    public bool HaveMixed => RHat < LargestRHat && EffectiveSamples >= FewestEffectiveSamples;

    public static ChainDiagnostics Of(IReadOnlyList<double[]> chains)
    {
        int half = chains[0].Length / 2;
        double[] pooled = [.. chains.SelectMany(chain => chain[^(2 * half)..])];
        double[][] Split(IEnumerable<double> draws) => [.. draws.Chunk(half)];
        double[][] Below(double quantile) => Split(pooled.Select(draw => draw <= quantile ? 1.0 : 0));

        double median = pooled.Median();
        double[][] bulk = Split(NormalScores(pooled));
        double[][] folded = Split(NormalScores([.. pooled.Select(draw => Abs(draw - median))]));
        double[] sizes = [SizeOf(bulk), SizeOf(Below(pooled.Quantile(Tail))), SizeOf(Below(pooled.Quantile(1 - Tail)))];

        // Chains that have never moved have no variance, and so give NaN.
        double rHat = Max(RHatOf(bulk), RHatOf(folded));
        return new ChainDiagnostics(
            double.IsNaN(rHat) ? double.PositiveInfinity : rHat,
            Array.Exists(sizes, double.IsNaN) ? 0 : sizes.Min()
        );
    }

    private static IEnumerable<double> NormalScores(double[] draws) =>
        draws.Ranks().Select(rank => Normal.InvCDF(0, 1, (rank - 3.0 / 8) / (draws.Length + 1.0 / 4)));

    private static double WithinVariance(double[][] chains) => chains.Average(chain => chain.Variance());

    private static double PooledVariance(double[][] chains) =>
        WithinVariance(chains) * (1 - 1.0 / chains[0].Length) + chains.Select(chain => chain.Mean()).Variance();

    private static double RHatOf(double[][] chains) => Sqrt(PooledVariance(chains) / WithinVariance(chains));

    /// <summary>
    /// The autocorrelations are summed in pairs, for as long as those stay positive and fall (Geyer).
    /// </summary>
    private static double SizeOf(double[][] chains)
    {
        int length = chains[0].Length;
        double within = WithinVariance(chains);
        double pooled = PooledVariance(chains);
        double[] means = Array.ConvertAll(chains, chain => chain.Mean());

        double Correlation(int lag)
        {
            double sum = 0;
            foreach (var (c, chain) in chains.Index())
            {
                for (int i = lag; i < length; i++)
                    sum += (chain[i] - means[c]) * (chain[i - lag] - means[c]);
            }

            return 1 - (within - sum / (chains.Length * (length - 1))) / pooled;
        }

        double time = -1;
        double lastPair = double.PositiveInfinity;
        for (int lag = 0; lag + 1 < length; lag += 2)
        {
            lastPair = Min(lastPair, Correlation(lag) + Correlation(lag + 1));
            if (lastPair <= 0)
                break;
            time += 2 * lastPair;
        }

        return chains.Length * length / Max(time, 1);
    }
}
