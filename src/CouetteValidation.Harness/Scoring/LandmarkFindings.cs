namespace CouetteValidation.Harness;

/// <summary>Where a model is good and where it is wrong, by the simulations' landmarks, in plain sentences.</summary>
internal sealed class LandmarkFindings(Assessment assessment)
{
    // A mean scaled error is still called good if it is no more than this, nor than so many times the scatter.
    private const double Close = 0.02;
    private const double CloseInScatters = 4;

    // An error is said to have one sign if this share of the cases have it.
    private const double BiasedShare = 0.75;

    private const int FaultsOfEachScore = 2;
    private const int MostPraised = 3;
    private const double IsotropicShare = 1.0 / 3;
    private const double RoundOff = 1e-6;

    private readonly List<LandmarkSummary> summaries = LandmarkSummary.Of(assessment);

    public static bool HasLandmarks(CaseResult c) =>
        Observables.Landmarks.Any(landmark => c[landmark].Measured is not null);

    public List<string> All() =>
        [.. OnStrengths(), .. OnFaults(FaultsOfEachScore), .. OnIsotropy(), .. OnRegimes(), .. OnAbsentScores()];

    /// <summary>What is good, the worst fault of each score, and why a score is absent.</summary>
    public List<string> Main() => [.. OnStrengths(), .. OnFaults(1), .. OnAbsentScores()];

    /// <summary>As the end of a sentence. Null if there is such a score.</summary>
    public string? WhyNoScore(ScoreKind kind)
    {
        if (assessment.ScoreOf(kind) is not null)
            return null;
        Observable[] counted = [.. assessment.Landmarks.Where(landmark => landmark.CountsIn == kind)];
        if (counted.Length == 0)
            return "no case has such landmarks.";

        bool isOutside = assessment.Contender.Model is null;
        if (kind != ScoreKind.MeanFlow && Lacks(ScoreKind.Energy) && Lacks(kind))
            return isOutside ? "the results give no k." : "the closure has no k.";

        static bool IsMissing(QuantityError value) => value.Measured is not null && value.ScaledError is null;
        CaseResult[] incomplete = [.. assessment.Cases.Where(c => counted.Any(each => IsMissing(c[each])))];
        CaseResult[] failed = Array.FindAll(incomplete, c => !c.Converged);
        if (failed.Length > 0)
            return $"{failed.InWords()} {(isOutside ? "gave no answer" : "did not converge")}.";

        var missing = counted.Where(each => incomplete.Any(c => IsMissing(c[each]))).Select(each => each.Symbol);
        string names = Phrases.List([.. missing]);
        if (!assessment.Contender.HasWallFunctions)
            return $"{names} cannot be judged in {incomplete.InWords()}.";
        string where = incomplete.Length == assessment.Cases.Count ? "" : $" in {incomplete.InWords()}";
        return $"a wall's cell hides {names}{where}.";
    }

    private static bool Matches(LandmarkSummary summary) => summary.WithinScatter >= BiasedShare * summary.Cases;

    private static bool IsGood(LandmarkSummary summary) =>
        Matches(summary) || summary.Errors.Mean <= Min(Close, CloseInScatters * summary.Limit ?? Close);

    private static string Size(Observable landmark, double error)
    {
        double size = Abs(error);
        if (landmark.HasPlainError)
            return size < 0.1 ? Invariant($"{size:0.000}") : Invariant($"{size:0.00}");
        return size < 0.1 ? Invariant($"{100 * size:0.0} %") : Invariant($"{100 * size:0} %");
    }

    private static string Praise(LandmarkSummary summary)
    {
        string name = LandmarkGuide.InWords(summary.Landmark);
        string size = Size(summary.Landmark, summary.Errors.Mean);
        if (summary.Cases == 1)
            return $"{name} is off by {size}{(Matches(summary) ? ", within the DNS's scatter" : "")}";
        string praise = $"{name} is off by {size} on average";
        if (Matches(summary))
            praise += Invariant($", and within the DNS's scatter in {summary.WithinScatter} of {summary.Cases} cases");
        return praise;
    }

    private static string Fault(LandmarkSummary summary)
    {
        Observable landmark = summary.Landmark;
        string name = LandmarkGuide.InWords(landmark);
        bool isHigh = summary.Errors.Bias > 0;
        string direction = isHigh ? "high" : "low";
        string bias = $"{name} is {Size(landmark, summary.Errors.Bias)} too {direction}";
        if (summary.Cases == 1)
            return bias;

        int alike = isHigh ? summary.TooHigh : summary.TooLow;
        if (alike == summary.Cases)
            return $"{bias} on average, and {direction} in {(alike == 2 ? "both" : Invariant($"all {alike}"))} cases";

        // Errors of both signs cancel in the bias, so their size is given.
        string fault = $"{name} is off by {Size(landmark, summary.Errors.Mean)} on average";
        if (alike >= BiasedShare * summary.Cases)
            return Invariant($"{fault}, and too {direction} in {alike} of {summary.Cases} cases");
        CaseResult worst = summary.Errors.Worst;
        return $"{fault}, and by {Size(landmark, worst[landmark].ScaledError!.Value)} in case {worst.Case.Id}";
    }

    /// <summary>True if there are answers, and none has a landmark of this score.</summary>
    private bool Lacks(ScoreKind kind)
    {
        Observable[] landmarks = [.. Observables.Landmarks.Where(landmark => landmark.CountsIn == kind)];
        return assessment.Cases.Any(c => c.Converged)
            && assessment.Cases.All(c => Array.TrueForAll(landmarks, landmark => c[landmark].Computed is null));
    }

    private IEnumerable<string> OnStrengths()
    {
        if (summaries.Count == 0)
            yield break;
        LandmarkSummary[] good = [.. summaries.Where(IsGood).OrderBy(each => each.Errors.Mean / each.Limit)];
        if (good.Length == 0)
        {
            yield return "No landmark comes close to the DNS.";
            yield break;
        }

        string more =
            good.Length > MostPraised
                ? Invariant($" In all, {good.Length} of the {summaries.Count} landmarks are good.")
                : "";
        yield return $"Good: {string.Join("; ", good.Take(MostPraised).Select(Praise))}.{more}";
    }

    private IEnumerable<string> OnFaults(int ofEachScore)
    {
        foreach (ScoreKind kind in Scores.OfLandmarks)
        {
            string[] faults =
            [
                .. summaries
                    .Where(each => each.Landmark.CountsIn == kind && !IsGood(each))
                    .OrderByDescending(each => each.Errors.Mean)
                    .Take(ofEachScore)
                    .Select(Fault),
            ];
            if (faults.Length > 0)
                yield return $"Wrong in the {LandmarkGuide.InWords(kind)}: {string.Join("; ", faults)}.";
        }
    }

    private IEnumerable<string> OnIsotropy()
    {
        double[] shares =
        [
            .. assessment
                .Landmarks.Where(landmark => landmark.CountsIn == ScoreKind.Anisotropy)
                .SelectMany(landmark => assessment.Cases.Select(c => c[landmark].Computed))
                .OfType<double>(),
        ];
        if (shares.Length > 0 && Array.TrueForAll(shares, share => Abs(share - IsotropicShare) < RoundOff))
            yield return "The model does not tell the normal stresses apart: each has a third of 2k.";
    }

    private IEnumerable<string> OnRegimes()
    {
        List<string> scores = [];
        foreach (Regime regime in Enum.GetValues<Regime>())
        {
            CaseResult[] members = [.. assessment.Cases.Where(c => Regimes.Of(c.Case) == regime)];
            if (Scoring.Of(members, ScoreKind.MeanFlow) is { } score)
                scores.Add(Invariant($"{score:0.00} for {Regimes.Name(regime)}"));
        }

        if (scores.Count > 1)
            yield return $"By regime, the mean flow scores {Phrases.List(scores)}.";
    }

    private IEnumerable<string> OnAbsentScores()
    {
        if (assessment.Landmarks.Count == 0)
            yield break;
        foreach (IGrouping<string?, ScoreKind> absent in Scores.OfLandmarks.GroupBy(WhyNoScore))
        {
            string names = string.Join(" or ", absent.Select(LandmarkGuide.InWords));
            if (absent.Key is { } reason)
                yield return $"There is no score for the {names}: {reason}";
        }
    }
}
