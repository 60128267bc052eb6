namespace CouetteValidation.Harness;

/// <summary>Several models on the same cases, best first.</summary>
public sealed class Ranking
{
    internal Ranking(IReadOnlyList<Assessment> assessments)
    {
        var contest = Contest.Of(assessments, Harness.Observables.Scored);
        Cases = [.. assessments[0].Cases.Select(result => result.Case)];
        Observables = assessments[0].Observables;
        ValuesLeftOut = contest.ValuesLeftOut;
        Groups = GroupsOf(contest);
        IsMixed = Groups.DistinctBy(group => group.Source).Count() > 1;
        Models = ModelsOf(contest, assessments);
        Warnings = [.. assessments.SelectMany(model => model.Warnings.Select(warning => $"{model.Name}: {warning}"))];
    }

    /// <summary>The cases, in the order given.</summary>
    public IReadOnlyList<ReferenceCase> Cases { get; }

    /// <summary>The four scored observables, and any other that a case has measured.</summary>
    public IReadOnlyList<Observable> Observables { get; }

    /// <summary>Best first. A model without a score stands last.</summary>
    public IReadOnlyList<RankedModel> Models { get; }

    /// <summary>For each kind of source, all its cases and then those of each regime.</summary>
    public IReadOnlyList<RankingGroup> Groups { get; }

    /// <summary>True if the cases hold both experiments and DNS. Leads are then judged only in the groups.</summary>
    public bool IsMixed { get; }

    /// <summary>Measured values that count for no model, because one of the models lacks them.</summary>
    public int ValuesLeftOut { get; }

    /// <summary>A sentence for each group: which model scores best, and how sure that is.</summary>
    public IReadOnlyList<string> Recommendations => field ??= RankingAdvice.Recommendations(Groups);

    /// <summary>For each model that fails on a case: where, and why.</summary>
    public IReadOnlyList<string> Failures => field ??= RankingAdvice.Failures(Models);

    /// <summary>Every model's warnings, each after its name.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private List<RankingGroup> GroupsOf(Contest contest)
    {
        List<RankingGroup> groups = [];
        foreach (SourceKind source in Cases.Select(Sources.KindOf).Distinct().Order())
        {
            Contest ofSource = contest.On(c => Sources.KindOf(c) == source);
            groups.Add(new RankingGroup(source, regime: null, ofSource));
            foreach (Regime regime in Enum.GetValues<Regime>())
            {
                Contest ofRegime = ofSource.On(c => Regimes.Of(c) == regime);
                if (ofRegime.CaseCount > 0)
                    groups.Add(new RankingGroup(source, regime, ofRegime));
            }
        }

        return groups;
    }

    private List<RankedModel> ModelsOf(Contest contest, IReadOnlyList<Assessment> assessments)
    {
        Dictionary<Assessment, int> wins = contest.Wins();
        Dictionary<Observable, Contest> byObservable = Observables.ToDictionary(
            observable => observable,
            observable => Contest.Of(assessments, [observable])
        );
        bool hasUncertainty = assessments.Any(assessment => assessment.HasUncertainty);

        RankedModel Ranked(Assessment model, int index)
        {
            double? score = contest.Score(model);
            return new RankedModel(model)
            {
                Place = score is null ? null : index + 1,
                Score = score,
                MeanErrors = Readings.From(observable => byObservable.GetValueOrDefault(observable)?.MeanError(model)),
                Wins = wins[model],
                LeadOverNext = IsMixed ? null : contest.LeadOverNext(index),
                ResolvedErrors = hasUncertainty ? model.Count(ErrorVerdict.Resolved) : null,
            };
        }

        return [.. contest.BestFirst.Select(Ranked)];
    }
}
