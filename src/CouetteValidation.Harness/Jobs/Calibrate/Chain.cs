namespace CouetteValidation.Harness;

/// <summary>Where a chain was after one step.</summary>
internal sealed record ChainPoint(double[] Values, double[][] Errors, Discrepancies Discrepancies);

/// <summary>
/// One Markov chain, with random numbers of its own. A step moves the coefficients by Metropolis and Hastings's rule,
/// and then draws each discrepancy anew, which takes no solve.
/// </summary>
internal sealed class Chain(Likelihood likelihood, Trial start, Random random)
{
    // A slice shrinks by about half each time, so this many leave it narrower than round-off.
    private const int MostShrinks = 100;

    private Trial trial = start;
    private Discrepancies discrepancies = likelihood.BestDiscrepancies(start.Errors);

    public List<ChainPoint> Points { get; } = [];

    public int FailedTrials { get; private set; }

    public void Step(Proposals proposals, JobControl control)
    {
        control.Cancellation.ThrowIfCancellationRequested();
        foreach (MeasurementKind kind in likelihood.Kinds)
            DrawDiscrepancy(kind);
        MoveCoefficients(proposals.From(trial.Values, random), control);
        Points.Add(new ChainPoint(trial.Values, trial.Errors, discrepancies));
    }

    private void MoveCoefficients(Proposal proposal, JobControl control)
    {
        if (likelihood.Free.Where((free, j) => free.Within(proposal.Values[j]) != proposal.Values[j]).Any())
            return;
        if (likelihood.Try(proposal.Values, trial, control) is not { } next)
        {
            FailedTrials++;
            return;
        }

        double rise =
            likelihood.PosteriorDeviance(next, discrepancies) - likelihood.PosteriorDeviance(trial, discrepancies);
        if (Log(random.NextDouble()) < proposal.LogRatio - rise / 2)
            trial = next;
    }

    /// <summary>
    /// Neal's slice sampler, in the share of the prior that lies below a value. There the prior is flat.
    /// </summary>
    private void DrawDiscrepancy(MeasurementKind kind)
    {
        double level = likelihood.Deviance(trial.Errors, discrepancies) - 2 * Log(random.NextDouble());
        double here = Atan(discrepancies[kind] / Discrepancies.PriorScale) / (PI / 2);
        double low = 0;
        double high = 1;
        for (int shrink = 0; shrink < MostShrinks; shrink++)
        {
            double share = double.Lerp(low, high, random.NextDouble());
            Discrepancies next = discrepancies.With(kind, Discrepancies.PriorScale * Tan(share * PI / 2));
            if (likelihood.Deviance(trial.Errors, next) <= level)
            {
                discrepancies = next;
                return;
            }

            if (share < here)
                low = share;
            else
                high = share;
        }
    }
}
