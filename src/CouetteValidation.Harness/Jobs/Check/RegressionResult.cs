namespace CouetteValidation.Harness;

/// <summary>New results, compared with a baseline.</summary>
public sealed class RegressionResult
{
    private readonly Dictionary<string, RecordedCase> recordedById;
    private readonly IReadOnlyList<RecordedCase> scoredRecords;
    private readonly bool leavesOutCases;
    private readonly Dictionary<ProfileOfCase, IReadOnlyList<double?>> profileChanges;

    internal RegressionResult(Baseline baseline, CheckedRun run, CheckOptions options)
    {
        Baseline = baseline;
        Run = run;
        Margin = options.Margin;
        FailOn = options.FailOn;
        Tolerances = options.Tolerances ?? baseline.Tolerances;
        recordedById = baseline.Cases.ToDictionary(recorded => recorded.Case.Id);
        SetupChangePhrases =
        [
            .. SetupDifferences.OfCode(baseline, run),
            .. ModelDifferences.Between(recordedById, Assessment),
            .. SetupDifferences.Between(baseline, run, Tolerances),
        ];

        var check = new CaseCheck(baseline, Tolerances, run);
        List<RecordedCase> matched = CompareCases(check);
        List<string> missing = [.. baseline.CaseIds.Except(matched.Select(recorded => recorded.Case.Id))];
        leavesOutCases = options.IsSubset && missing.Count > 0;
        if (!options.IsSubset)
            check.Obstacles.AddRange(
                missing.Select(id => CheckObstacle.InData(id, "is in the baseline, but not in this run."))
            );
        scoredRecords = options.IsSubset ? matched : baseline.Cases;
        if (WhyNothingCanFail(check.Moves) is { } reason)
            check.Obstacles.Add(CheckObstacle.InWhole(reason));

        // Scores on other cases cannot be compared, and the check fails anyway.
        bool judgesScores = FailOn == FailOn.Score && !check.Obstacles.Exists(obstacle => obstacle.IsReferenceData);
        JudgedScores = judgesScores ? [.. ScoreMove.Between(scoredRecords, Assessment)] : [];
        FailingScoreMoves = [.. JudgedScores.Where(score => score.Fails(Margin))];

        Obstacles = [.. check.Obstacles];
        profileChanges = check.ProfileChanges;
        Unguarded = GuardedValues.Of(RecordsOfNewerFormat());

        // The statistics are many and have no verdict, so they must not crowd out the values that have one.
        Moves =
        [
            .. check
                .Moves.OrderByDescending(HasMoved)
                .ThenBy(move => move.IsOfStatistic)
                .ThenByDescending(move => move.Judged.Size),
        ];
        FailingMoves = [.. Moves.Where(Fails)];
    }

    /// <summary>True if everything could be compared, no move or score fails, and every limit is met.</summary>
    public bool Passed => HasNoFailingChange && MeetsLimits;

    /// <summary>False if <see cref="CheckOptions.Limits"/> has one that the new results miss.</summary>
    public bool MeetsLimits => Assessment.Acceptance?.Passed != false;

    /// <summary>True for the result that <see cref="AsAccepted"/> gives. <see cref="Passed"/> is as it was.</summary>
    public bool IsAccepted { get; private set; }

    /// <summary>Why it passed or failed, as in "4 values moved".</summary>
    public string Reason
    {
        get
        {
            if (Assessment.Acceptance is not { } acceptance)
                return ReasonInChanges;
            string link = acceptance.Passed == HasNoFailingChange ? "and" : "but";
            return $"{ReasonInChanges}, {link} {acceptance.Reason}";
        }
    }

    private bool HasNoFailingChange => Obstacles.Count == 0 && FailingMoves.Count == 0 && FailingScoreMoves.Count == 0;

    private string ReasonInChanges
    {
        get
        {
            bool hasMoves = Moves.Any(HasMoved);
            if (FailingScoreMoves.Count > 0 && Assessment.Converged)
                return Phrases.List([.. FailingScoreMoves.Select(score => score.Change)]);
            if (HasNoScoreToJudge)
                return "the baseline has no score";
            if (Obstacles.Any(obstacle => !obstacle.IsReferenceData))
                return "some values could not be compared";
            if (Obstacles.Count > 0)
                return hasMoves ? "the reference data changed, and so did results" : "the reference data changed";
            if (!hasMoves)
                return "nothing moved";
            if (FailOn == FailOn.Score)
                return Invariant($"no score rose by more than {Margin} points");
            if (HasNoFailingChange)
                return "nothing moved away from its measurement";
            string values = Phrases.Count(FailingMoves.Count, "value");
            return FailOn == FailOn.Change ? $"{values} moved" : $"{values} moved away from the measurements";
        }
    }

    /// <summary>As in "FAIL: 4 values moved".</summary>
    public string Verdict => $"{Outcome}: {Reason}";

    internal string Outcome
    {
        get
        {
            if (IsAccepted)
                return "ACCEPTED";
            return Passed ? "PASS" : "FAIL";
        }
    }

    /// <summary>The baseline that the results were compared with.</summary>
    public Baseline Baseline { get; }

    /// <summary>The new results.</summary>
    public Assessment Assessment => Run.Assessment;

    internal CheckedRun Run { get; }

    /// <summary>The tolerances that were applied.</summary>
    public Tolerances Tolerances { get; }

    /// <summary>Which moves fail.</summary>
    public FailOn FailOn { get; }

    /// <summary>How far a score may rise under <see cref="FailOn.Score"/>, in percentage points.</summary>
    public double Margin { get; }

    /// <summary>Under <see cref="FailOn.Score"/>, those that rose by more than the margin or are lost.</summary>
    public IReadOnlyList<ScoreKind> FailingScores => [.. FailingScoreMoves.Select(score => score.Kind)];

    internal IReadOnlyList<ScoreMove> JudgedScores { get; }

    internal IReadOnlyList<ScoreMove> FailingScoreMoves { get; }

    /// <summary>
    /// How the run differs from the recorded one, as in "a-plus 26 → 27". That alone fails nothing. Another release of
    /// the library is no such change: see <see cref="Baseline.ToolVersion"/>.
    /// </summary>
    public IReadOnlyList<string> SetupChanges => SetupChangePhrases.Texts();

    internal IReadOnlyList<Phrase> SetupChangePhrases { get; }

    /// <summary>
    /// Every value that was compared: the moves by size, with those of the statistics' profiles after the others, and
    /// then the unchanged values.
    /// </summary>
    public IReadOnlyList<ValueMove> Moves { get; }

    /// <summary>Those of them that fail the check.</summary>
    public IReadOnlyList<ValueMove> FailingMoves { get; }

    /// <summary>What kept values from being compared.</summary>
    public IReadOnlyList<CheckObstacle> Obstacles { get; }

    /// <summary>
    /// The assessment's, the obstacles, the failing scores, and the largest failing move of each case.
    /// </summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
        [
            .. Assessment.Diagnostics,
            .. Obstacles.Select(obstacle => obstacle.ToDiagnostic()),
            .. FailingScoreMoves.Select(score => Codes.ScoreWorse.With(score.InWords(Margin))),
            .. FailingMoves
                .DistinctBy(move => move.CaseId)
                .Select(move => Codes.ValueMoved.With(move.InWords()).About(move.CaseId)),
        ];

    /// <summary>The baseline's score. In a subset, that of the cases that were run.</summary>
    public double? ScoreBefore => RecordedScoreOf(ScoreKind.Score);

    /// <summary>The score of the new results.</summary>
    public double? ScoreAfter => Assessment.Score;

    /// <summary>True if there are cases, and each has an answer, as <see cref="Accept"/> needs.</summary>
    public bool HasEveryAnswer => Assessment.Converged && Assessment.Cases.Count > 0;

    /// <summary>The errors that exceed their uncertainty. Null without uncertainties.</summary>
    internal int? ResolvedErrors => Assessment.HasUncertainty ? Assessment.Count(ErrorVerdict.Resolved) : null;

    /// <summary>How many errors have an uncertainty.</summary>
    internal int JudgedErrors => Assessment.Budgets().Count();

    /// <summary>What one side has, and the format of the other cannot hold.</summary>
    internal GuardedValues Unguarded { get; }

    /// <summary>The places of the cases that a report draws, first those that moved furthest.</summary>
    internal IEnumerable<int> FurthestFirst
    {
        get
        {
            IEnumerable<string> moved = Moves.Where(HasMoved).Select(move => move.CaseId).Distinct();
            Dictionary<string, int> ranks = moved.Index().ToDictionary(each => each.Item, each => each.Index);
            int RankAt(int place) => ranks.GetValueOrDefault(Assessment.Cases[place].Case.Id, int.MaxValue);
            return Enumerable.Range(0, Assessment.Cases.Count).OrderBy(RankAt).Take(DrawnCases.Most);
        }
    }

    private bool HasNoScoreToJudge =>
        FailOn == FailOn.Score && scoredRecords.Count > 0 && Scores.All.All(kind => RecordedScoreOf(kind) is null);

    /// <summary>Like <see cref="ScoreBefore"/>, for any score. <see cref="Assessment"/> has the new one.</summary>
    public double? RecordedScoreOf(ScoreKind kind) => RecordedCase.ScoreOf(scoredRecords, kind);

    /// <summary>How many values went this way.</summary>
    public int Count(MoveDirection direction) => Moves.Count(move => move.Direction == direction);

    /// <summary>
    /// The baseline, in the present format, that accepts the new results with their set-up and tolerances. A value
    /// within its tolerance stays as it was stored. If two baselines were compared, it is the newer one.
    /// </summary>
    /// <exception cref="InputException">
    /// A case has no answer, a limit is missed, or a subset would drop recorded cases.
    /// </exception>
    public Baseline Accept()
    {
        RequireAcceptable();
        if (Run.Stored is { } stored)
            return stored;

        var exact = Baseline.Of(Assessment, Run.Setup, Run.Hashes, Tolerances);
        Baseline kept = exact.KeepingUnmoved(Baseline);

        // Wide tolerances can hide a rise beyond the margin, which would then fail every later check.
        bool hidesRise =
            FailOn == FailOn.Score && ScoreMove.Between(kept.Cases, Assessment).Any(score => score.Fails(Margin));
        return hidesRise ? exact : kept;
    }

    /// <summary>
    /// This result, to be reported once the baseline of <see cref="Accept"/> is written. Its verdict is "ACCEPTED", and
    /// its JUnit file has no failure.
    /// </summary>
    /// <exception cref="InputException">The results cannot be accepted.</exception>
    public RegressionResult AsAccepted()
    {
        RequireAcceptable();
        var accepted = (RegressionResult)MemberwiseClone();
        accepted.IsAccepted = true;
        return accepted;
    }

    /// <summary>Null for a case that the baseline does not have.</summary>
    internal RecordedCase? RecordOf(CaseResult result) => recordedById.GetValueOrDefault(result.Case.Id);

    /// <summary>
    /// The new profile minus the recorded one, at the baseline's stations. Null without both profiles.
    /// </summary>
    internal IReadOnlyList<double?>? ProfileChange(CaseResult result, ProfileQuantity quantity) =>
        profileChanges.GetValueOrDefault(new ProfileOfCase(result.Case.Id, quantity));

    internal static bool HasMoved(ValueMove move) => move.Direction != MoveDirection.Unchanged;

    private bool Fails(ValueMove move) =>
        FailOn switch
        {
            FailOn.Worse => move.Direction == MoveDirection.Further,
            FailOn.Score => false,
            _ => HasMoved(move),
        };

    private void RequireAcceptable()
    {
        if (!HasEveryAnswer)
            throw new InputException($"These results cannot be accepted: {Assessment.WhyNoScore}");
        if (!MeetsLimits)
            throw new InputException($"These results cannot be accepted: {Assessment.Acceptance!.Reason}.");
        if (leavesOutCases)
            throw new InputException(
                $"{Member("RegressionResult.Accept")} with {Member("CheckOptions.IsSubset")} would drop the other "
                    + $"cases from {Baseline.Path ?? "the baseline"}. "
                    + $"Leave out {Member("CheckOptions.IsSubset")}, or record it again with "
                    + $"{Member("Baseline.Write")}."
            );
    }

    /// <summary>Those of the side that can hold landmarks and statistics, if the other cannot.</summary>
    private IReadOnlyList<RecordedCase> RecordsOfNewerFormat()
    {
        if (Baseline.KnowsStatistics == Run.KnowsStatistics)
            return [];
        if (Baseline.KnowsStatistics)
            return Baseline.Cases;
        return [.. Assessment.Cases.Where(c => c.Converged).Select(c => Run.RecordOf(c, Baseline.Stations))];
    }

    /// <summary>Returns the records that a result was found for.</summary>
    private List<RecordedCase> CompareCases(CaseCheck check)
    {
        Dictionary<string, RecordedCase> unmatched = new(recordedById);
        List<RecordedCase> matched = [];
        foreach (CaseResult result in Assessment.Cases)
        {
            if (unmatched.Remove(result.Case.Id, out RecordedCase? recorded))
            {
                matched.Add(recorded);
                check.Compare(recorded, result);
            }
            else
            {
                check.Obstacles.Add(CheckObstacle.InData(result.Case.Id, "is new: the baseline does not have it."));
            }
        }

        return matched;
    }

    /// <summary>A check that cannot fail must not pass.</summary>
    private Phrase? WhyNothingCanFail(List<ValueMove> moves)
    {
        if (moves.Count == 0)
            return "There is nothing to compare.";
        if (HasNoScoreToJudge)
            return $"The baseline has no score, so {Member("FailOn.Score")} has nothing to check.";
        if (FailOn == FailOn.Worse && moves.TrueForAll(move => move.Judged.Measured is null))
            return $"Nothing was measured, so {Member("FailOn.Worse")} has nothing to check.";
        return null;
    }
}
