namespace CouetteValidation.Harness;

/// <summary>One model's place. An entry without a score has no rank and stands last.</summary>
/// <param name="Assessment">Its results.</param>
/// <param name="Score">Over the values that every model gives.</param>
/// <param name="Wins">The cases in which no model does better.</param>
/// <param name="ToNext">How far the next in the ranking lies behind. Null if the cases mix experiments and DNS.</param>
internal sealed record Entry(Assessment Assessment, double? Score, int Wins, Difference? ToNext)
{
    public string Name => Assessment.Name;

    public IEnumerable<CaseResult> Unconverged => Assessment.Cases.Where(c => !c.Converged);

    /// <summary>The cases with the wrong sign of τ2, which the score cannot see.</summary>
    public int WrongSigns => Assessment.Cases.Count(c => c.HasWrongSign);
}

/// <summary>A model's score within a group, and how far the next in that group lies behind.</summary>
internal sealed record Standing(string Name, double? Score, Difference? ToNext);

/// <summary>The models on some of the cases.</summary>
/// <param name="Source">Experiments or DNS, which disagree and so are never mixed.</param>
/// <param name="Regime">Null for all regimes together.</param>
/// <param name="Cases">How many.</param>
/// <param name="Standings">Best first. A model that fails on one of the cases has no score, and stands last.</param>
/// <param name="Best">The best model, and then those that cannot be told from it.</param>
/// <param name="IsTested">False if there are too few cases to tell any two models apart.</param>
internal sealed record RankingGroup(
    SourceKind Source,
    Regime? Regime,
    int Cases,
    IReadOnlyList<Standing> Standings,
    IReadOnlyList<string> Best,
    bool IsTested
)
{
    public double? ScoreOf(string name) => Standings.First(standing => standing.Name == name).Score;
}

/// <summary>Several models on the same cases, best first.</summary>
internal sealed class Ranking
{
    private const double OutclassedRatio = 10;

    // Scores this close differ by round-off alone.
    private const double Tie = 1e-9;

    // For each case, the quantities that every model with an answer gives: only those are a fair test.
    private readonly Observable[][] common;
    private readonly IReadOnlyList<Assessment> models;

    public Ranking(IReadOnlyList<Assessment> assessments)
    {
        models = assessments;
        Cases = [.. assessments[0].Cases.Select(c => c.Case)];
        int[] all = [.. Enumerable.Range(0, Cases.Count)];
        common = Array.ConvertAll(all, CommonQuantities);
        ValuesLeftOut = all.Sum(LeftOut);
        Groups = [.. GroupsOf(all)];
        IsMixed = Groups.DistinctBy(group => group.Source).Count() > 1;
        Entries = [.. EntriesOf(all)];
    }

    public IReadOnlyList<ReferenceCase> Cases { get; }

    public IReadOnlyList<Entry> Entries { get; }

    public IReadOnlyList<RankingGroup> Groups { get; }

    /// <summary>True if the cases hold both experiments and DNS. Verdicts are then given only within the groups.</summary>
    public bool IsMixed { get; }

    /// <summary>Measured values that count for no model, because one of the models lacks them.</summary>
    public int ValuesLeftOut { get; }

    /// <summary>The mean size of one quantity's scaled error, in per cent.</summary>
    public double? MeanError(Entry entry, Observable quantity) =>
        Scoring.Of(entry.Assessment.Cases.Where((_, i) => common[i].Contains(quantity)), [quantity]);

    private Observable[] CommonQuantities(int i) =>
        Array.FindAll(Observables.Scored.ToArray(), q => models.All(a => !a.Cases[i].Converged || IsScored(a, i, q)));

    private int LeftOut(int i) => Observables.Scored.Except(common[i]).Count(q => models.Any(a => IsScored(a, i, q)));

    private static bool IsScored(Assessment model, int i, Observable q) => model.Cases[i][q].ScaledError is not null;

    private IEnumerable<Entry> EntriesOf(int[] all)
    {
        double?[] lowest = Array.ConvertAll(all, i => models.Min(model => Score(model, [i])));
        List<Assessment> order = BestFirst(all);
        foreach (var (place, model) in order.Index())
        {
            int wins = all.Count(i => Score(model, [i]) <= lowest[i] + Tie);
            yield return new Entry(model, Score(model, all), wins, IsMixed ? null : ToNext(order, place, all));
        }
    }

    private IEnumerable<RankingGroup> GroupsOf(int[] all)
    {
        Regime?[] regimes = [null, Regime.Couette, Regime.NearZero, Regime.Poiseuille];
        foreach (var source in all.GroupBy(i => Sources.KindOf(Cases[i])).OrderBy(source => source.Key))
        {
            foreach (Regime? regime in regimes)
            {
                int[] members = [.. source.Where(i => regime is null || Regimes.Of(Cases[i]) == regime)];
                if (members.Length > 0)
                    yield return GroupOf(source.Key, regime, members);
            }
        }
    }

    private RankingGroup GroupOf(SourceKind source, Regime? regime, int[] members)
    {
        List<Assessment> order = BestFirst(members);
        Standing[] standings =
        [
            .. order.Select(
                (model, place) => new Standing(model.Name, Score(model, members), ToNext(order, place, members))
            ),
        ];
        List<Assessment> scored = order.FindAll(model => Score(model, members) is not null);
        bool isTested = members.Count(i => common[i].Length > 0) >= Difference.FewestCases;
        IEnumerable<Assessment> best = isTested ? LeaderAndEquals(scored, members) : scored.Take(1);
        return new RankingGroup(
            source,
            regime,
            members.Length,
            standings,
            [.. best.Select(model => model.Name)],
            isTested
        );
    }

    /// <summary>
    /// The leader is picked after a look at the scores, so any pair could have become one of its pairs.
    /// The correction therefore runs over all of them.
    /// </summary>
    private IEnumerable<Assessment> LeaderAndEquals(List<Assessment> scored, int[] members)
    {
        List<Assessment> order = scored.FindAll(model => !IsOutclassed(model, scored[0], members));
        List<Difference> pairs = [];
        for (int better = 0; better < order.Count; better++)
        {
            for (int worse = better + 1; worse < order.Count; worse++)
                pairs.Add(Between(order[better], order[worse], members)!);
        }

        // The leader's own pairs come first.
        bool[] isResolved = Holm.Resolved(pairs);
        return order.Where((_, place) => place == 0 || !isResolved[place - 1]);
    }

    /// <summary>
    /// A model that is off by factors, as laminar flow is, scatters so widely that a t test takes it for the
    /// leader's equal. Chance does not put a model behind in every case, and by such a ratio.
    /// </summary>
    private bool IsOutclassed(Assessment model, Assessment leader, int[] members) =>
        Score(model, members) > OutclassedRatio * Score(leader, members)
        && Array.TrueForAll(members, i => Total(model, i) >= Total(leader, i));

    private List<Assessment> BestFirst(int[] members) =>
        [.. models.OrderBy(model => Score(model, members) ?? double.PositiveInfinity)];

    private Difference? ToNext(List<Assessment> order, int place, int[] members)
    {
        bool hasNext = place + 1 < order.Count && Score(order[place + 1], members) is not null;
        return hasNext ? Between(order[place], order[place + 1], members) : null;
    }

    private double? Score(Assessment model, int[] members)
    {
        int values = members.Sum(i => common[i].Length);
        if (values == 0 || !Array.TrueForAll(members, i => model.Cases[i].Converged))
            return null;
        return 100 * members.Sum(i => Total(model, i)) / values;
    }

    private double Total(Assessment model, int i) => common[i].Sum(q => Abs(model.Cases[i][q].ScaledError!.Value));

    private Difference? Between(Assessment better, Assessment worse, int[] members)
    {
        IEnumerable<PairedCase> cases = members
            .Where(i => common[i].Length > 0)
            .Select(i => new PairedCase(100 * (Total(worse, i) - Total(better, i)), common[i].Length));
        return Difference.Paired([.. cases]);
    }
}
