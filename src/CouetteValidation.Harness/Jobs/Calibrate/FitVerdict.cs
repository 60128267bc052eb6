namespace CouetteValidation.Harness;

/// <summary>What a calibration comes to.</summary>
public enum FitOutcome
{
    /// <summary>A score that was aimed at improves on cases left out of the fit, and no score gets worse.</summary>
    WorthUsing,

    /// <summary>No score that was aimed at improves.</summary>
    NoGain,

    /// <summary>Cross-validation does not confirm the gain, or cannot be done.</summary>
    Unconfirmed,

    /// <summary>The gain is confirmed, but another score gets worse.</summary>
    WorseElsewhere,
}

/// <summary>Whether to use the fitted coefficients. It weighs every score, and not only those aimed at.</summary>
public sealed class FitVerdict
{
    // A gain is believed if cross-validation keeps this share of it.
    private const double KeptShare = 0.5;

    private FitVerdict(FitOutcome outcome, string advice, Phrase reason, IReadOnlyList<ScoreChange> worse)
    {
        Outcome = outcome;
        Advice = advice;
        Reason = reason;
        Worse = worse;
    }

    /// <summary>What the evidence shows.</summary>
    public FitOutcome Outcome { get; }

    /// <summary>False if the coefficients that the fit started from should be kept.</summary>
    public bool UseFitted => Outcome == FitOutcome.WorthUsing;

    /// <summary>The scores that get worse, on the fitted cases or on a suite that was not fitted.</summary>
    public IReadOnlyList<ScoreChange> Worse { get; }

    /// <summary>The advice and its reasons, in sentences.</summary>
    public string Text => Phrase.ToString();

    internal Phrase Phrase => $"{Advice}. {Reason}";

    internal string Advice { get; }

    internal Phrase Reason { get; }

    /// <param name="before">The model as it was given.</param>
    /// <param name="fits">The fit to all its cases, and the folds.</param>
    /// <param name="aims">The scores whose values count in the fit.</param>
    /// <param name="heldOut">The suites that had no part in it.</param>
    internal static FitVerdict Of(
        Assessment before,
        FoldedFits fits,
        IReadOnlySet<ScoreKind> aims,
        IReadOnlyList<HeldOutSuite> heldOut
    )
    {
        List<ScoreChange> fitted = ScoreChange.AllOf(before.Cases, fits.Whole.Tested);
        List<ScoreChange> elsewhere = [.. heldOut.SelectMany(suite => suite.Changes)];
        List<ScoreChange> worse = [.. fitted.Concat(elsewhere).Where(change => change.IsWorse)];
        FitVerdict Keep(FitOutcome outcome, Phrase reason) =>
            new(outcome, $"Keep {StartingValues(before)}", reason + Costs(worse), worse);

        // A model may lack the score of the values that it was fitted to, as one with wall functions does.
        List<ScoreChange> aimedAt = fitted.FindAll(change => aims.Contains(change.Kind));
        if (aimedAt.Count == 0)
            return Keep(
                FitOutcome.Unconfirmed,
                "The closure has no score for the fitted measurements, so no improvement can be shown."
            );

        List<ScoreChange> gains = aimedAt.FindAll(change => change.IsBetter);
        if (gains.Count == 0)
            return Keep(FitOutcome.NoGain, $"The fit gains nothing{Listed(aimedAt.Except(worse))}.");

        List<ScoreChange> confirmed = [.. gains.Select(gain => Confirmed(gain, fits)).OfType<ScoreChange>()];
        if (confirmed.Count == 0)
            return Keep(FitOutcome.Unconfirmed, WhyUnconfirmed(gains[0], fits));

        Phrase gained = $"On cases left out of the fit, {InWords(confirmed)}.";
        if (worse.Count > 0)
            return Keep(FitOutcome.WorseElsewhere, gained);
        Phrase checkedToo = OnOtherScores(elsewhere);
        return new FitVerdict(FitOutcome.WorthUsing, "The fitted values are worth using", $"{gained} {checkedToo}", []);
    }

    /// <summary>The gain on the cases left out. Null if too little is left of it.</summary>
    private static ScoreChange? Confirmed(ScoreChange gain, FoldedFits fits)
    {
        var kept = new ScoreChange(gain.Kind, suite: null, gain.Before, fits.CrossValidated(gain.Kind));
        bool isEnough = kept.Before - kept.After >= KeptShare * (gain.Before - gain.After);
        return kept.IsBetter && isEnough ? kept : null;
    }

    private static Phrase WhyUnconfirmed(ScoreChange gain, FoldedFits fits)
    {
        Phrase claim = $"On the fitted cases, {gain.InWords}";
        if (fits.Folds.Count == 0)
            return $"{claim}, but one flow cannot be cross-validated, so nothing shows that the gain carries over.";
        if (fits.CrossValidated(gain.Kind) is not { } score)
            return $"{claim}, but a case that was left out of a fit gave no answer with its coefficients.";
        return $"{claim}, but too little of that carries over: cases left out of the fit score {score:0.00}.";
    }

    private static Phrase OnOtherScores(List<ScoreChange> elsewhere)
    {
        if (elsewhere.Count == 0)
            return "No score of these cases gets notably worse. No built-in suite was left to check.";
        List<ScoreChange> gains = elsewhere.FindAll(change => change.IsBetter);
        Phrase helps = gains.Count == 0 ? "" : Phrased($" It helps other flows too: {InWords(gains)}.");
        return $"The fit makes no score notably worse.{helps}";
    }

    private static Phrase Costs(List<ScoreChange> worse) =>
        worse.Count == 0 ? "" : Phrased($" The fitted values have a cost: {InWords(worse)}.");

    private static Phrase Listed(IEnumerable<ScoreChange> changes) =>
        changes.Any() ? Phrased($": {InWords(changes)}") : "";

    private static Phrase InWords(IEnumerable<ScoreChange> changes) =>
        Phrases.List([.. changes.Select(change => change.InWords)]);

    private static string StartingValues(Assessment before) =>
        before.Contender.Model!.Coefficients.All(c => c.Value == c.Published)
            ? "the published values"
            : "the values that the fit started from";
}
