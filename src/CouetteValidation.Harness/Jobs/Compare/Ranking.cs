namespace CouetteValidation.Harness;

/// <summary>Several models on the same cases, best first.</summary>
public sealed class Ranking
{
    private readonly IReadOnlyList<Assessment> assessments;
    private readonly Dictionary<ScoreKind, Contest> contests;

    internal Ranking(IReadOnlyList<Assessment> assessments, ScoreKind rankBy = ScoreKind.Score)
    {
        this.assessments = assessments;
        contests = Scores.All.ToDictionary(kind => kind, kind => Contest.Of(assessments, kind));
        Contest fourQuantities = contests[ScoreKind.Score];
        Contest contest = contests[rankBy];
        RankBy = rankBy;
        RankedCaseCount = contest.CaseCount;
        Cases = [.. assessments[0].Cases.Select(result => result.Case)];
        Observables = assessments[0].Observables;
        ValuesLeftOut = fourQuantities.ValuesLeftOut;
        ShownGroups = GroupsOf(contest);
        Groups = [.. ShownGroups.Where(group => group.Part is null || group.Regime is not null)];
        IsMixed = Groups.DistinctBy(group => group.Source).Count() > 1;
        Models = ModelsOf(contest, fourQuantities);
    }

    /// <summary>The score that places, wins, leads and groups go by, on the cases that have it.</summary>
    public ScoreKind RankBy { get; }

    /// <summary>The cases, in the order given.</summary>
    public IReadOnlyList<ReferenceCase> Cases { get; }

    /// <summary>The four quantities, and any other that a case has measured.</summary>
    public IReadOnlyList<Observable> Observables { get; }

    /// <summary>The landmarks that any of the cases has.</summary>
    public IReadOnlyList<Observable> Landmarks => assessments[0].Landmarks;

    /// <summary>Best first. A model without the score stands last.</summary>
    public IReadOnlyList<RankedModel> Models { get; }

    /// <summary>For each kind of source, all its cases and then those of each regime.</summary>
    public IReadOnlyList<RankingGroup> Groups { get; }

    /// <summary>True if the ranked cases hold both experiments and DNS. Leads are then judged only by group.</summary>
    public bool IsMixed { get; }

    /// <summary>Measured values that count for no model, because one of the models lacks them.</summary>
    public int ValuesLeftOut { get; }

    /// <summary>The pairs of a closure and a heat closure that could not be formed.</summary>
    public IReadOnlyList<RefusedPairs> LeftOut { get; internal init; } = [];

    /// <summary>A sentence for each group: which model scores best, and which others could be the best.</summary>
    public IReadOnlyList<string> Recommendations => RecommendationPhrases.Texts();

    internal IReadOnlyList<Phrase> RecommendationPhrases =>
        field ??= RankingAdvice.Recommendations(this, Groups.Contains);

    /// <summary>
    /// The best model for the mean flow, for the turbulence and for each kind of flow, whatever the ranking goes by.
    /// Empty unless the cases have landmarks.
    /// </summary>
    public IReadOnlyList<ClosureAdvice> Advice => field ??= ClosureAdvice.From(contests);

    /// <summary>For each model that fails on a case: where, and why.</summary>
    public IReadOnlyList<string> Failures => FailurePhrases.Texts();

    internal IReadOnlyList<Phrase> FailurePhrases => field ??= RankingAdvice.Failures(Models);

    /// <summary>Every model's warnings, each after its name.</summary>
    public IReadOnlyList<string> Warnings => Diagnostic.WarningsIn(Diagnostics);

    /// <summary>Those of each model, under its name. Those on rotation are given once, for all the models.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => [.. SharedCautions, .. assessments.SelectMany(DiagnosticsOf)];

    /// <summary>What many models would otherwise repeat.</summary>
    internal IReadOnlyList<Diagnostic> SharedCautions => field ??= [.. RotationWarnings.Of(assessments)];

    /// <summary>Of the <see cref="Recommendations"/>, the one on all the cases of each kind of source.</summary>
    internal IReadOnlyList<Phrase> Answers => RankingAdvice.Recommendations(this, group => group.Part is null);

    /// <summary>The <see cref="Groups"/>, and those of pipes and rotating channels, which have no <see cref="Regime"/>.</summary>
    internal IReadOnlyList<RankingGroup> ShownGroups { get; }

    /// <summary>A sentence on the best in each regime.</summary>
    internal IReadOnlyList<Phrase> ByRegime => RankingAdvice.Recommendations(this, group => group.Part is not null);

    /// <summary>The best by each other score of landmarks, and for the mean flow in each regime.</summary>
    internal IReadOnlyList<Phrase> ForOtherPurposes =>
        [
            .. Advice.Where(advice => advice.By != RankBy && advice.Flow is null).Select(advice => advice.Phrase),
            .. RankBy == ScoreKind.MeanFlow ? [] : RankingAdvice.OnMeanFlow(GroupsOf(contests[ScoreKind.MeanFlow])),
        ];

    internal RunScope Scope => assessments[0].Scope;

    /// <inheritdoc cref="Assessment.JudgedScores"/>
    internal IReadOnlyList<ScoreKind> JudgedScores => assessments[0].JudgedScores;

    internal IReadOnlyList<ScoreKind> JudgedByLandmarks => assessments[0].JudgedByLandmarks;

    internal bool IsByHeat => RankBy == ScoreKind.Heat;

    /// <summary>The user's own models. A heat closure has a pair with every closure, and the best stands for them.</summary>
    internal IReadOnlyList<RankedModel> BestOfOwn =>
        field ??= [.. Models.Where(model => model.IsOwn).DistinctBy(OwnPartOf)];

    /// <summary>How many of the cases the places rest on.</summary>
    internal int RankedCaseCount { get; }

    /// <summary>The quantities in which any model has a mean profile error.</summary>
    internal IReadOnlyList<ProfileQuantity> Profiles =>
        field ??= [.. ProfileQuantity.All.Where(each => Models.Any(model => model.MeanProfileError(each) is not null))];

    /// <summary>Which models lack the score of landmarks that the ranking goes by, and why.</summary>
    internal IReadOnlyList<Phrase> Unranked => field ??= RankingAdvice.Unranked(Models, RankBy);

    /// <summary>A model's scores on the cases that another one answered, so that the two can be compared.</summary>
    internal PartialScores OnCasesOf(PartialScores partial, Assessment model)
    {
        HashSet<ReferenceCase> answered = new(partial.Cases, ReferenceEqualityComparer.Instance);
        return new PartialScores(partial.Cases, kind => contests[kind].On(answered.Contains).Score(model));
    }

    private static IEnumerable<Diagnostic> DiagnosticsOf(Assessment model) =>
        model
            .Diagnostics.Where(each => !RotationWarnings.Replace(each))
            .Select(each => each.Reworded($"{model.Name}: {each.Message}"));

    private static string OwnPartOf(RankedModel own) =>
        own.Assessment.Contender.Model is { Heat: { } heat } model && model.Closure.IsBuiltIn() ? heat.Id : own.Name;

    private static List<RankingGroup> GroupsOf(Contest contest)
    {
        List<RankingGroup> groups = [];
        foreach (SourceKind source in contest.Sources)
        {
            Contest ofSource = contest.On(source);
            groups.Add(new RankingGroup(source, part: null, ofSource));
            foreach (CaseGroup part in CaseGroup.In(ofSource.Cases))
                groups.Add(new RankingGroup(source, part, ofSource.On(c => CaseGroup.Of(c) == part)));
        }

        return groups;
    }

    private List<RankedModel> ModelsOf(Contest contest, Contest fourQuantities)
    {
        Dictionary<Assessment, int> wins = contest.Wins();
        Dictionary<Observable, Contest> byObservable = Observables.ToDictionary(
            observable => observable,
            observable => Contest.Of(assessments, [observable])
        );
        bool hasUncertainty = assessments.Any(assessment => assessment.HasUncertainty);

        RankedModel Ranked(Assessment model, int index)
        {
            int? place = contest.Place(model);
            return new RankedModel(model, assessments)
            {
                Place = place,
                WhyUnrankedPhrase = place is null ? new AbsentScore(model, RankBy).InBrief() : null,
                EqualsNext = contest.EqualsNext(index),
                Score = fourQuantities.Score(model),
                Partial = model.Partial is { } partial ? OnCasesOf(partial, model) : null,
                CouldBeBest = IsMixed || place is null ? null : Groups[0].Candidates.Contains(model.Name),
                IntervalOfScore = fourQuantities.Interval(model),
                MeanErrors = Readings.From(observable => byObservable.GetValueOrDefault(observable)?.MeanError(model)),
                Wins = wins[model],
                LeadOverNext = IsMixed ? null : contest.LeadOverNext(index),
                ResolvedErrors = hasUncertainty ? model.Count(ErrorVerdict.Resolved) : null,
            };
        }

        return [.. contest.BestFirst.Select(Ranked)];
    }
}
