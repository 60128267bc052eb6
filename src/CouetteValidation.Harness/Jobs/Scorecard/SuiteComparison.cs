namespace CouetteValidation.Harness;

/// <summary>The comparison on one suite, from which a scorecard takes its columns.</summary>
internal sealed class SuiteComparison
{
    // A built-in closure with a correction for rotation has its parent's id and this ending.
    private const string CorrectedEnding = "-rc";

    private readonly CaseSet cases;
    private readonly List<Entry> entries;
    private readonly Ranking? ranking;

    private SuiteComparison(Suite suite, CaseSet cases, List<Entry> entries, Ranking? ranking)
    {
        Suite = suite;
        this.cases = cases;
        this.entries = entries;
        this.ranking = ranking;
    }

    public Suite Suite { get; }

    /// <summary>Each model's, under its name.</summary>
    public IEnumerable<Diagnostic> Diagnostics => ranking?.Models.SelectMany(DiagnosticsOf) ?? [];

    public static SuiteComparison Run(
        Suite suite,
        List<Contender> contenders,
        ScorecardOptions options,
        JobControl? control
    )
    {
        var cases = CaseSet.BuiltIn(suite);
        List<Entry> entries = contenders.ConvertAll(contender => EntryOf(contender, cases, options));
        if (cases.All(c => c.Rotation == 0))
            entries = WithParentsStandingIn(entries);
        List<Contender> solved = [.. entries.Select(entry => entry.Solved).OfType<Contender>().Distinct()];
        Ranking? ranking = solved.Count == 0 ? null : Comparison.Rank(solved, cases, control: control);
        return new SuiteComparison(suite, cases, entries, ranking);
    }

    public ScorecardColumn ColumnOf(ScoreKind score)
    {
        RankingGroup? group = ranking?.Advice.FirstOrDefault(each => each.By == score && each.Flow is null)?.Group;
        return new ScorecardColumn(Suite, score, entries.ConvertAll(entry => CellOf(entry, score, group)))
        {
            CaseCount = cases.Count(c => score.IsMeasuredIn(c)),
            IsTested = group?.IsTested ?? false,
        };
    }

    private static Entry EntryOf(Contender contender, CaseSet cases, ScorecardOptions options)
    {
        if (contender.Model is not { } closure || cases.All(c => c.Heating is null))
            return new Entry(contender.Name, contender);
        ClosurePairs pairs = options.Pair(closure, cases);
        if (pairs.Models is not [TurbulenceModel paired])
            return new Entry(contender.Name, Solved: null) { Refusal = pairs.FirstRefusal };
        Contender heated = Contender.Of(paired, contender.Options, contender.Driving) with { Name = contender.Name };
        return new Entry(contender.Name, heated);
    }

    /// <summary>
    /// At rest a corrected closure is its parent. As a rival of its own it would be solved twice, and would make the
    /// tests more lenient than those of the default comparison.
    /// </summary>
    private static List<Entry> WithParentsStandingIn(List<Entry> entries)
    {
        Contender? ParentOf(Entry child) => entries.Find(other => IsParent(other.Solved, child.Solved))?.Solved;
        return entries.ConvertAll(entry => entry with { Solved = ParentOf(entry) ?? entry.Solved });
    }

    private static bool IsParent(Contender? parent, Contender? child)
    {
        if (parent?.Model is not { } plain || child?.Model is not { } corrected)
            return false;
        bool areBuiltIn = plain.Closure.IsBuiltIn() && corrected.Closure.IsBuiltIn();
        bool areSolvedAlike = parent.Options == child.Options && parent.Driving == child.Driving;
        return areBuiltIn
            && corrected.Id == plain.Id + CorrectedEnding
            && areSolvedAlike
            && plain.Heat == corrected.Heat
            && !parent.Coefficients.Except(child.Coefficients).Any();
    }

    /// <summary>Warnings about answers that fill no cell would only distract.</summary>
    private static IEnumerable<Diagnostic> DiagnosticsOf(RankedModel model)
    {
        bool isScored = Scores.OfLandmarks.Any(kind => model.ScoreOf(kind) is not null);
        IEnumerable<Diagnostic> own = isScored ? model.Assessment.Diagnostics : model.Assessment.Failures;
        return own.Select(each => each.Reworded($"{model.Name}: {each.Message}"));
    }

    private static Phrase WhyAbsent(Assessment model, ScoreKind score)
    {
        // The landmarks that are hidden differ from column to column, and their list is too long for one page.
        if (model.Contender.HasWallFunctions && model.Cases.All(c => c.Converged))
            return "Some of the values that are compared lie inside the wall function's first cell.";
        return $"No score, because {new AbsentScore(model, score).InFull()}";
    }

    private ScorecardCell CellOf(Entry entry, ScoreKind score, RankingGroup? group)
    {
        if (entry.Solved is not { } solved)
            return new ScorecardCell(entry.Name) { WhyEmptyPhrase = $"Not solved {entry.Refusal}." };

        string rankedAs = ModelLabel.NameOf(solved);
        Assessment model = ranking!.Models.First(each => each.Name == rankedAs).Assessment;
        double? value = model.ScoreOf(score);
        return new ScorecardCell(entry.Name)
        {
            Value = value,
            Place = group?.Standings.First(each => each.Name == rankedAs).Place,
            CouldBeBest = group?.Candidates.Contains(rankedAs) ?? false,
            WhyEmptyPhrase = value is null ? WhyAbsent(model, score) : null,
            IsBlindToRotation = model.Cases.Any(c => c.Prediction.IsBlindToRotation),
            IsDoubtful = value is not null && model.Cautions.Any(each => each.Code != Codes.BlindToRotation.Code),
            Scaling = model.Scaling,
            HeatClosure = score == ScoreKind.Heat ? solved.Model?.Heat?.Id : null,
        };
    }

    /// <summary>A row, and what is solved for it: nothing, if it cannot take the suite.</summary>
    private sealed record Entry(string Name, Contender? Solved)
    {
        public string? Refusal { get; init; }
    }
}
