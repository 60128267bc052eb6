namespace CouetteValidation.Harness;

/// <summary>Several models on some of their cases, by one score.</summary>
internal sealed class Contest
{
    // An order of magnitude: see IsOutclassed.
    private const double OutclassedRatio = 10;

    // Scores this close differ by round-off alone.
    private const double Tie = 1e-9;

    private readonly IReadOnlyList<Assessment> models;
    private readonly Round[] rounds;
    private readonly Dictionary<Assessment, double?> scores;

    private Contest(IReadOnlyList<Assessment> models, IEnumerable<Round> rounds)
    {
        this.models = models;
        this.rounds = [.. rounds];
        scores = models.ToDictionary(model => model, model => ScoreOn(this.rounds, model));
    }

    public IEnumerable<ReferenceCase> Cases => rounds.Select(round => round.Case);

    public int CaseCount => rounds.Length;

    /// <summary>False if there are too few cases to tell any two models apart.</summary>
    public bool IsTested => rounds.Count(round => round.Weight > 0) >= ScoreLead.FewestCases;

    /// <summary>Measured values that count for no model, because one of the models lacks them.</summary>
    public int ValuesLeftOut => rounds.Sum(round => round.ValuesLeftOut);

    /// <summary>Equals keep the order given, and a model without a score stands last.</summary>
    public IReadOnlyList<Assessment> BestFirst => field ??= [.. models.OrderBy(model => Place(model) ?? int.MaxValue)];

    /// <summary>On all the cases, which every model has in the same order.</summary>
    public static Contest Of(IReadOnlyList<Assessment> models, IReadOnlyList<Observable> observables) =>
        new(models, models[0].Cases.Select((_, index) => Round.Of(models, index, observables)));

    /// <summary>A score of landmarks is contested only on the cases that have them.</summary>
    public static Contest Of(IReadOnlyList<Assessment> models, ScoreKind kind)
    {
        if (kind == ScoreKind.Score)
            return Of(models, Observables.Scored);

        IReadOnlyList<CaseResult> cases = models[0].Cases;
        IEnumerable<int> indices = Enumerable.Range(0, cases.Count).Where(i => kind.IsMeasuredIn(cases[i].Case));
        return new Contest(models, indices.Select(index => Round.Of(models, index, kind)));
    }

    public Contest On(Func<ReferenceCase, bool> isMember) => new(models, rounds.Where(round => isMember(round.Case)));

    /// <summary>In per cent. Null if the model cannot be scored on a case, or nothing counts.</summary>
    public double? Score(Assessment model) => scores[model];

    /// <summary>Null without a score, or on too few cases.</summary>
    public ScoreInterval? Interval(Assessment model)
    {
        if (Score(model) is null)
            return null;
        IEnumerable<Round> counted = rounds.Where(round => round.Weight > 0);
        return ScoreInterval.Of([
            .. counted.Select(each => new CaseSum(100 * each.TotalError(model)!.Value, each.Weight)),
        ]);
    }

    /// <summary>From 1. Equal scores share a place. Null without a score.</summary>
    public int? Place(Assessment model)
    {
        if (Score(model) is not { } score)
            return null;
        return 1 + scores.Values.Count(other => other < score - Tie);
    }

    /// <summary>The score of the cases in which something counts: a failure in another case does not void it.</summary>
    public double? MeanError(Assessment model) => ScoreOn(Array.FindAll(rounds, round => round.Weight > 0), model);

    /// <summary>The cases in which no model does better.</summary>
    public Dictionary<Assessment, int> Wins()
    {
        Dictionary<Assessment, int> wins = models.ToDictionary(model => model, _ => 0);
        foreach (Round round in rounds)
        {
            double? lowest = models.Min(model => ScoreOn([round], model));
            foreach (Assessment winner in models.Where(model => ScoreOn([round], model) <= lowest + Tie))
                wins[winner]++;
        }

        return wins;
    }

    /// <summary>Of the model at an index of <see cref="BestFirst"/>. Null if no scored model follows it.</summary>
    public ScoreLead? LeadOverNext(int index)
    {
        bool hasNext = index + 1 < BestFirst.Count && Score(BestFirst[index + 1]) is not null;
        return hasNext ? Lead(BestFirst[index], BestFirst[index + 1]) : null;
    }

    /// <summary>True if the model at an index of <see cref="BestFirst"/> has the score of the next.</summary>
    public bool EqualsNext(int index) =>
        index + 1 < BestFirst.Count && Place(BestFirst[index]) is { } place && place == Place(BestFirst[index + 1]);

    /// <summary>The leader, and then those that cannot be told from it. Without a test, only its equals.</summary>
    public IEnumerable<Assessment> Best()
    {
        List<Assessment> scored = [.. BestFirst.Where(model => Score(model) is not null)];
        if (!IsTested)
            return scored.Where(model => Place(model) == 1);

        // The leader is picked after a look at the scores, so any pair could have become one of its pairs.
        // The correction therefore runs over all of them.
        List<Assessment> rivals = scored.FindAll(model => !IsOutclassed(model, leader: scored[0]));
        List<ScoreLead> leads = [];
        for (int better = 0; better < rivals.Count; better++)
        {
            for (int worse = better + 1; worse < rivals.Count; worse++)
                leads.Add(Lead(rivals[better], rivals[worse])!);
        }

        // The leader's own pairs come first.
        bool[] isResolved = Holm.Resolved(leads);
        return rivals.Where((_, index) => index == 0 || !isResolved[index - 1]);
    }

    private static double? ScoreOn(Round[] rounds, Assessment model)
    {
        int values = rounds.Sum(round => round.Weight);
        if (values == 0 || Array.Exists(rounds, round => round.TotalError(model) is null))
            return null;
        return 100 * rounds.Sum(round => round.TotalError(model)) / values;
    }

    /// <summary>
    /// A model that is off by factors, as laminar flow is, scatters so widely that a t test takes it for the
    /// leader's equal. Chance does not put a model behind in every case, and by such a ratio.
    /// </summary>
    private bool IsOutclassed(Assessment model, Assessment leader) =>
        Score(model) > OutclassedRatio * Score(leader)
        && Array.TrueForAll(rounds, round => round.TotalError(model) >= round.TotalError(leader));

    private ScoreLead? Lead(Assessment better, Assessment worse)
    {
        List<CaseSum> pairs = [];
        foreach (Round round in rounds.Where(round => round.Weight > 0))
        {
            double difference = 100 * (round.TotalError(worse)!.Value - round.TotalError(better)!.Value);

            // A t test knows no scale, and would find a pattern in round-off.
            pairs.Add(new CaseSum(Abs(difference) > Tie ? difference : 0, round.Weight));
        }

        return ScoreLead.Paired(pairs);
    }
}
