namespace CouetteValidation.Harness;

/// <summary>Which model to use for one purpose, by one score of landmarks.</summary>
public sealed class ClosureAdvice
{
    private ClosureAdvice(ScoreKind by, FlowFamily? flow, RankingGroup group, bool namesSource)
    {
        By = by;
        Flow = flow;
        Group = group;
        Phrase = RankingAdvice.ForPurpose(by, flow, group, namesSource);
    }

    /// <summary>The score that it goes by.</summary>
    public ScoreKind By { get; }

    /// <summary>Null for all kinds together.</summary>
    public FlowFamily? Flow { get; }

    /// <summary>The models on the cases that it rests on.</summary>
    public RankingGroup Group { get; }

    /// <summary>The names of the models that could be the best: see <see cref="RankingGroup.Candidates"/>.</summary>
    public IReadOnlyList<string> Candidates => Group.Candidates;

    /// <summary>The same, in one sentence.</summary>
    public string Text => Phrase.ToString();

    internal Phrase Phrase { get; }

    /// <summary>For each score that a model has, and for the mean flow in each <see cref="FlowFamily"/>.</summary>
    internal static List<ClosureAdvice> From(Dictionary<ScoreKind, Contest> contests)
    {
        List<SourceKind> sources =
        [
            .. Scores.OfLandmarks.SelectMany(kind => contests[kind].Sources).Distinct().Order(),
        ];
        List<ClosureAdvice> advice = [];
        void Add(SourceKind source, ScoreKind by, FlowFamily? flow)
        {
            Contest contest = contests[by].On(source).On(c => flow is null || c.Family == flow);
            var group = new RankingGroup(source, part: null, contest);
            if (group.Best.Count > 0)
                advice.Add(new ClosureAdvice(by, flow, group, namesSource: sources.Count > 1));
        }

        foreach (SourceKind source in sources)
        {
            foreach (ScoreKind kind in Scores.OfLandmarks)
                Add(source, kind, flow: null);

            // A single kind of flow would only repeat the advice on all of them.
            Contest meanFlow = contests[ScoreKind.MeanFlow].On(source);
            List<FlowFamily> families = [.. meanFlow.Cases.Select(c => c.Family).Distinct().Order()];
            if (families.Count > 1)
                families.ForEach(family => Add(source, ScoreKind.MeanFlow, family));
        }

        return advice;
    }
}
