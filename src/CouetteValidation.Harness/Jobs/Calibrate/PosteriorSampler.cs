using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CouetteValidation.Harness;

/// <summary>Samples a calibration's posterior, and sums it up.</summary>
internal static class PosteriorSampler
{
    private const int KeptDraws = 400;
    private const double Tail = 0.025;

    public static Posterior Run(Likelihood likelihood, FitPoint best, PosteriorOptions options, JobControl control)
    {
        var run = new ChainRun(likelihood, best, options.Seed, control);
        run.WarmUp();
        run.Sample(options.MostSteps);
        bool converged = run.Diagnostics.All(each => each.HaveMixed);
        ChainPoint[] points = [.. run.Chains.SelectMany(chain => chain.Points)];

        PosteriorEstimate EstimateOf(Func<ChainPoint, double> quantity, ChainDiagnostics diagnostics)
        {
            double? Quantile(double share) => converged ? points.Select(quantity).Quantile(share) : null;
            return new(
                Quantile(0.5),
                Quantile(Tail),
                Quantile(1 - Tail),
                diagnostics.RHat,
                diagnostics.EffectiveSamples
            );
        }

        PosteriorEstimate[] estimates = [.. run.Quantities.Zip(run.Diagnostics, EstimateOf)];
        IEnumerable<string> names = likelihood.Free.Select(free => free.Name);
        return new Posterior(options.Seed, run.Steps)
        {
            FailurePhrase = converged ? null : FailureOf(run),
            Coefficients = names.Zip(estimates).ToDictionary().AsReadOnly(),
            Discrepancy = likelihood.Kinds.Zip(estimates.Skip(likelihood.Free.Count)).ToDictionary().AsReadOnly(),
            Draws = converged ? Thinned(points, likelihood) : [],
            Coverage = converged ? CoverageOf(points, likelihood) : null,
            FailedTrials = run.Chains.Sum(chain => chain.FailedTrials),
        };
    }

    private static Phrase FailureOf(ChainRun run) =>
        $"The posterior did not converge in {run.Steps} steps per chain, so it gives no intervals: "
        + $"R-hat is up to {run.Diagnostics.Max(each => each.RHat):F3}, where it must be below 1.01, with "
        + $"{run.Diagnostics.Min(each => each.EffectiveSamples):F0} of the 400 effective samples needed. "
        + $"Raise {Member("PosteriorOptions.MostSteps")}, or fit fewer coefficients.";

    private static PosteriorDraw[] Thinned(ChainPoint[] points, Likelihood likelihood)
    {
        PosteriorDraw DrawOf(ChainPoint point) =>
            new(
                likelihood.Free.Select(free => free.Name).Zip(point.Values).ToDictionary().AsReadOnly(),
                point.Discrepancies.Of(likelihood.Kinds)
            );
        return [.. Enumerable.Range(0, KeptDraws).Select(i => DrawOf(points[(long)i * points.Length / KeptDraws]))];
    }

    /// <summary>
    /// The posterior without a flow is the whole one with each draw weighed by 1/(that flow's likelihood). The weights
    /// are capped as Ionides proposes (J. Comput. Graph. Stat. 17 (2008) 295), so that no single draw rules.
    /// </summary>
    private static HeldOutCoverage? CoverageOf(ChainPoint[] points, Likelihood likelihood)
    {
        List<int[]> flows = SameFlow.Groups(likelihood.Targets.Select(target => target.Case));
        List<double> sharesBelow = [];
        foreach (int[] flow in flows)
        {
            double DevianceOf(ChainPoint point) =>
                flow.Sum(t => likelihood.Targets[t].Noise.Deviance(point.Errors[t], point.Discrepancies));
            double[] deviances = Array.ConvertAll(points, DevianceOf);
            double largest = deviances.Max();
            double[] raw = Array.ConvertAll(deviances, deviance => Exp((deviance - largest) / 2));
            double cap = raw.Average() * Sqrt(raw.Length);
            double[] weights = Array.ConvertAll(raw, weight => Min(weight, cap));
            foreach (int t in flow)
            {
                foreach (var (i, value) in likelihood.Targets[t].Noise.Values.Index())
                {
                    double Below(ChainPoint point) =>
                        Normal.CDF(0, Sqrt(value.Variance(point.Discrepancies)), -point.Errors[t][i]);
                    sharesBelow.Add(
                        points.Zip(weights, (point, weight) => weight * Below(point)).Sum() / weights.Sum()
                    );
                }
            }
        }

        if (flows.Count < 2 || sharesBelow.Count == 0)
            return null;
        return new HeldOutCoverage(sharesBelow.Count(share => share is >= Tail and <= 1 - Tail), sharesBelow.Count);
    }
}
