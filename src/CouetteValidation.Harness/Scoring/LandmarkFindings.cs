namespace CouetteValidation.Harness;

/// <summary>Where a model is good and where it is wrong, by the simulations' landmarks, in plain sentences.</summary>
internal sealed class LandmarkFindings(Assessment assessment)
{
    // A mean scaled error is still called good if it is no more than this, nor than so many times the scatter.
    private const double Close = 0.02;
    private const double CloseInScatters = 4;

    private const int FaultsOfEachScore = 2;
    private const int MostPraised = 3;
    private const double RoundOff = 1e-6;

    // Liquid metals lie below the first, and gases between the two.
    private const double LowPrandtl = 0.1;
    private const double HighPrandtl = 2;

    private readonly List<LandmarkSummary> summaries = LandmarkSummary.Of(assessment);

    // Heat may have been measured in an experiment, and its limits are not all the scatter between simulations.
    private string Reference => assessment.JudgesHeat ? "the data" : "the DNS";

    private string Scatter => assessment.KnowsScatter ? "the DNS's scatter" : "the data's uncertainty";

    public static bool HasLandmarks(CaseResult c) =>
        Observables.Landmarks.Any(landmark => c[landmark].Measured is not null);

    public List<Phrase> All() =>
        [
            .. OnStrengths(),
            .. OnFaults(FaultsOfEachScore),
            .. OnIsotropy(),
            .. OnRegimes(),
            .. OnPrandtlNumbers(),
            .. OnAbsentScores(),
        ];

    /// <summary>
    /// What is good, the worst fault of each score, and why a score is absent. The heat score has a line of its own.
    /// </summary>
    public List<Phrase> Main() => [.. OnStrengths(), .. OnFaults(1), .. OnAbsentScores(except: ScoreKind.Heat)];

    /// <summary>As the end of a sentence. Null if there is such a score.</summary>
    public Phrase? WhyNoScore(ScoreKind kind) =>
        assessment.ScoreOf(kind) is null ? new AbsentScore(assessment, kind).InFull() : null;

    private static bool Matches(LandmarkSummary summary) =>
        summary.WithinScatter >= Findings.BiasedShare * summary.Cases;

    private static bool IsGood(LandmarkSummary summary) =>
        Matches(summary) || summary.Errors.Mean <= Min(Close, CloseInScatters * summary.Limit ?? Close);

    private static Phrase Magnitude(Observable landmark, double error)
    {
        double magnitude = Abs(error);
        if (landmark.HasAbsoluteError)
            return magnitude < 0.1 ? Phrased($"{magnitude:0.000}") : $"{magnitude:0.00}";
        return magnitude < 0.1 ? Phrased($"{100 * magnitude:0.0} %") : $"{100 * magnitude:0} %";
    }

    private Phrase NameOf(Observable landmark)
    {
        bool isOfPipes = assessment.Cases.All(c => c.Case.Conditions.IsPipe || c[landmark].Measured is null);
        return isOfPipes ? landmark.WordsInPipe ?? landmark.Words : landmark.Words;
    }

    private Phrase Praise(LandmarkSummary summary)
    {
        Phrase name = NameOf(summary.Landmark);
        Phrase magnitude = Magnitude(summary.Landmark, summary.Errors.Mean);
        if (summary.Cases == 1)
            return $"{name} is off by {magnitude}{(Matches(summary) ? $", within {Scatter}" : "")}";
        Phrase praise = $"{name} is off by {magnitude} on average";
        if (Matches(summary))
            praise += Invariant($", and within {Scatter} in {summary.WithinScatter} of {summary.Cases} cases");
        return praise;
    }

    private Phrase Fault(LandmarkSummary summary)
    {
        Observable landmark = summary.Landmark;
        Phrase name = NameOf(landmark);
        bool isHigh = summary.Errors.Bias > 0;
        string direction = isHigh ? "high" : "low";
        Phrase bias = $"{name} is {Magnitude(landmark, summary.Errors.Bias)} too {direction}";
        if (summary.Cases == 1)
            return bias;

        int alike = isHigh ? summary.TooHigh : summary.TooLow;
        if (alike == summary.Cases)
            return $"{bias} on average, and {direction} in {(alike == 2 ? "both" : Invariant($"all {alike}"))} cases";

        // Errors of both signs cancel in the bias, so their mean magnitude is given.
        Phrase fault = $"{name} is off by {Magnitude(landmark, summary.Errors.Mean)} on average";
        if (alike >= Findings.BiasedShare * summary.Cases)
            return $"{fault}, and too {direction} in {alike} of {summary.Cases} cases";
        CaseResult worst = summary.Errors.Worst;
        return $"{fault}, and by {Magnitude(landmark, worst[landmark].ScaledError!.Value)} in case {worst.Case.Id}";
    }

    private IEnumerable<Phrase> OnStrengths()
    {
        if (summaries.Count == 0)
            yield break;
        LandmarkSummary[] good = [.. summaries.Where(IsGood).OrderBy(each => each.Errors.Mean / each.Limit)];
        if (good.Length == 0)
        {
            yield return $"No landmark comes close to {Reference}.";
            yield break;
        }

        string more =
            good.Length > MostPraised
                ? Invariant($" In all, {good.Length} of the {summaries.Count} landmarks are good.")
                : "";
        yield return $"Good: {Joined("; ", good.Take(MostPraised).Select(Praise))}.{more}";
    }

    private IEnumerable<Phrase> OnFaults(int ofEachScore)
    {
        foreach (ScoreKind kind in assessment.JudgedByLandmarks)
        {
            Phrase[] faults =
            [
                .. LandmarkSummary
                    .Of(assessment, kind)
                    .Where(each => !IsGood(each))
                    .OrderByDescending(each => each.Errors.Mean)
                    .Take(ofEachScore)
                    .Select(Fault),
            ];
            if (faults.Length > 0)
                yield return $"Wrong in the {kind.Topic()}: {Joined("; ", faults)}.";
        }
    }

    private IEnumerable<string> OnIsotropy()
    {
        IEnumerable<Observable> landmarks = Observables.CountedBy(ScoreKind.Anisotropy).Intersect(assessment.Landmarks);
        double[] shares =
        [
            .. landmarks.SelectMany(each => assessment.Cases.Select(c => c[each].Computed)).OfType<double>(),
        ];
        if (shares.Length > 0 && Array.TrueForAll(shares, share => AnisotropyScore.IsIsotropic(share, RoundOff)))
            yield return "The model makes the three normal stresses equal, so that every share is 1/3.";
    }

    private IEnumerable<Phrase> OnRegimes()
    {
        List<Phrase> scores = RegimeScore.Of(assessment.Cases, ScoreKind.MeanFlow).ConvertAll(each => each.InWords);
        if (scores.Count > 1)
            yield return $"By regime, the mean flow scores {Phrases.List(scores)}.";
    }

    private IEnumerable<Phrase> OnPrandtlNumbers()
    {
        static Phrase RangeOf(CaseResult c) =>
            c.Case.Heating!.Prandtl switch
            {
                < LowPrandtl => Phrased($"below Pr {LowPrandtl}"),
                > HighPrandtl => Phrased($"above Pr {HighPrandtl}"),
                _ => Phrased($"from Pr {LowPrandtl} to {HighPrandtl}"),
            };

        if (assessment.ScoreOf(ScoreKind.Heat) is null)
            yield break;
        Phrase[] scores =
        [
            .. assessment
                .Cases.Where(c => c.Case.Heating is not null && c.ScoreOf(ScoreKind.Heat) is not null)
                .OrderBy(c => c.Case.Heating!.Prandtl)
                .GroupBy(RangeOf)
                .Select(range =>
                    Phrased(
                        $"{Scoring.Of(range, ScoreKind.Heat):0.00} {range.Key} ({Phrases.Count(range.Count(), "case")})"
                    )
                ),
        ];
        if (scores.Length > 1)
            yield return $"The heat score is {Phrases.List(scores)}.";
    }

    private IEnumerable<Phrase> OnAbsentScores(ScoreKind? except = null)
    {
        if (assessment.Landmarks.Count == 0)
            yield break;
        foreach (
            IGrouping<Phrase?, ScoreKind> absent in assessment
                .JudgedByLandmarks.Where(kind => kind != except)
                .GroupBy(WhyNoScore)
        )
        {
            string names = string.Join(" or ", absent.Select(Scores.Topic));
            if (absent.Key is { } reason)
                yield return $"There is no score for the {names}: {reason}";
        }
    }
}
