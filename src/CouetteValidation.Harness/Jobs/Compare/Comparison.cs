namespace CouetteValidation.Harness;

/// <summary>How to compare.</summary>
public sealed record ComparisonOptions
{
    /// <summary>Also judges each error against its uncertainty, which takes about ten more solves a case.</summary>
    public bool WithUncertainty { get; init; }

    /// <summary>
    /// The score that places, wins, leads and groups go by. Unless it is set, <see cref="DefaultScoreOn"/> chooses.
    /// </summary>
    public ScoreKind RankBy
    {
        get => GivenScore ?? ScoreKind.Score;
        init => GivenScore = value;
    }

    /// <summary>Pairs that are not among the contenders, and that the ranking is to mention.</summary>
    public IReadOnlyList<RefusedPairs> LeftOut { get; init; } = [];

    internal ScoreKind? GivenScore { get; private init; }

    /// <summary>
    /// The heat score if every case counts in it, or if some do and none has measured the four quantities. Otherwise
    /// the score of those.
    /// </summary>
    public static ScoreKind DefaultScoreOn(IReadOnlyList<ReferenceCase> cases)
    {
        int heated = cases.Count(c => ScoreKind.Heat.IsMeasuredIn(c));
        bool isByHeat = heated > 0 && (heated == cases.Count || !cases.Any(c => ScoreKind.Score.IsMeasuredIn(c)));
        return isByHeat ? ScoreKind.Heat : ScoreKind.Score;
    }
}

/// <summary>Compares several models on the same cases.</summary>
public static class Comparison
{
    /// <summary>
    /// Ranks the contenders, and says which differences are significant. A case that outside results do not cover
    /// counts as failed. A closure with changed coefficients that still goes by its id is named after the changes. On
    /// heated cases
    /// it is named after its heat closure too; <see cref="ClosurePairs"/> makes every pair.
    /// </summary>
    /// <exception cref="InputException">
    /// There is no contender, two have one name, results cannot be read, a case cannot be driven as asked, no case
    /// has the landmarks of the score to rank by, or no closure takes one of the grid's options.
    /// </exception>
    public static Ranking Rank(
        IReadOnlyList<Contender> contenders,
        IReadOnlyList<ReferenceCase> cases,
        ComparisonOptions? options = null,
        JobControl? control = null
    )
    {
        options ??= new ComparisonOptions();
        control ??= new JobControl();
        List<Contender> named = [.. contenders.Select(contender => NamedAfterChanges(contender.For(cases)))];
        CheckNames(named);
        ScoreKind rankBy = options.GivenScore ?? ComparisonOptions.DefaultScoreOn(cases);
        CheckScore(rankBy, cases);
        GridOptions.RequireEffect(named.Select(contender => contender.Predictor));
        Audit.WarnOfSample(cases, control);

        Assessment[] assessments = Judging.Run(named, cases, control, isRequired: _ => true);
        if (options.WithUncertainty)
            assessments = Array.ConvertAll(assessments, assessment => assessment.WithUncertainty(control));
        bool hasLeads = named.Count > 1 && SameFlow.Groups(cases).Count >= CaseMean.FewestCases;
        if (hasLeads)
            assessments = GridErrors.AddTo(assessments, control);
        var ranking = new Ranking(assessments, rankBy) { LeftOut = options.LeftOut };
        List<int> drawn = DrawnCases.WorstFirst(ranking.Models[0].Assessment);
        foreach (Assessment assessment in assessments)
            DrawnCases.KeepCurves(assessment, drawn, control);
        return ranking;
    }

    private static Contender NamedAfterChanges(Contender contender) =>
        contender with
        {
            Name = ModelLabel.NameOf(contender),
        };

    private static void CheckScore(ScoreKind kind, IReadOnlyList<ReferenceCase> cases)
    {
        if (!Enum.IsDefined(kind))
            throw new InputException($"{Member("ComparisonOptions.RankBy")} is {kind}, which is not a kind of score.");
        if (cases.Any(c => kind.IsMeasuredIn(c)))
            return;
        Phrase suite = kind == ScoreKind.Heat ? Member("Suite.Heat") : Member("Suite.Benchmark");
        if (kind != ScoreKind.Score)
            throw new InputException(
                $"None of these cases has the landmarks to rank by {kind.Topic()}. "
                    + $"Use {suite}, or leave {Member("ComparisonOptions.RankBy")} out."
            );
        if (ComparisonOptions.DefaultScoreOn(cases) == ScoreKind.Heat)
            throw new InputException(
                $"None of these cases has measured the four quantities of that score. "
                    + $"Leave {Member("ComparisonOptions.RankBy")} out, to rank by the heat score."
            );
    }

    internal static void CheckNames(List<Contender> contenders)
    {
        if (contenders.Count == 0)
            throw new InputException($"There is nothing to compare: {nameof(contenders)} is empty.");

        HashSet<string> names = [];
        foreach (Contender contender in contenders)
        {
            if (!names.Add(contender.Name))
                throw new InputException($"'{contender.Name}' appears twice. Give each contender a name of its own.");
        }
    }
}
