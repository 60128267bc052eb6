namespace CouetteValidation.Harness;

/// <summary>Several models on some of their cases, by one score.</summary>
internal sealed class Contest
{
    // An order of magnitude: see IsOutclassed.
    private const double OutclassedRatio = 10;

    // Scores this close differ by round-off alone.
    private const double Tie = 1e-9;

    // Roache's factor of safety on an estimate of the grid error.
    private const double GridSafety = 1.25;

    private readonly IReadOnlyList<Assessment> models;
    private readonly Round[] rounds;
    private readonly Round[] counted;
    private readonly Dictionary<Assessment, List<CaseSum>> errorsByFlow = [];
    private readonly Dictionary<Assessment, double> gridErrors = [];
    private readonly Dictionary<Assessment, double?> scores;

    private Contest(IReadOnlyList<Assessment> models, IEnumerable<Round> rounds)
    {
        this.models = models;
        this.rounds = [.. rounds];
        counted = Array.FindAll(this.rounds, round => round.Weight > 0);
        scores = models.ToDictionary(model => model, model => ScoreOn(this.rounds, model));
    }

    public IEnumerable<ReferenceCase> Cases => rounds.Select(round => round.Case);

    public IEnumerable<SourceKind> Sources => Cases.Select(Publications.KindOf).Distinct().Order();

    public int CaseCount => rounds.Length;

    /// <summary>The distinct flows in which something counts.</summary>
    public int FlowCount => Flows.Count;

    /// <summary>False if there are too few flows for a significant difference.</summary>
    public bool IsTested => FlowCount >= CaseMean.FewestCases;

    /// <summary>Measured values that count for no model, because one of the models lacks them.</summary>
    public int ValuesLeftOut => rounds.Sum(round => round.ValuesLeftOut);

    /// <summary>Equals keep the order given, and a model without a score stands last.</summary>
    public IReadOnlyList<Assessment> BestFirst => field ??= [.. models.OrderBy(model => Place(model) ?? int.MaxValue)];

    private List<int[]> Flows => field ??= SameFlow.Groups(counted.Select(round => round.Case));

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

    public Contest On(SourceKind source) => On(c => Publications.KindOf(c) == source);

    /// <summary>In per cent. Null if the model cannot be scored on a case, or nothing counts.</summary>
    public double? Score(Assessment model) => scores[model];

    /// <summary>Null without a score, or on too few flows.</summary>
    public ScoreInterval? Interval(Assessment model) =>
        Score(model) is null ? null : ScoreInterval.Of(ErrorsByFlow(model));

    /// <summary>From 1. Equal scores share a place. Null without a score.</summary>
    public int? Place(Assessment model)
    {
        if (Score(model) is not { } score)
            return null;
        return 1 + scores.Values.Count(other => other < score - Tie);
    }

    /// <summary>The score of the cases in which something counts: a failure in another case does not void it.</summary>
    public double? MeanError(Assessment model) => ScoreOn(counted, model);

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

    /// <summary>
    /// The models that could be the best, in the order of their scores. Of k models, one is dropped only if another
    /// beats it at the level 0.05/(k − 1). The best has k − 1 rivals, so it stays at least 95 times in 100.
    /// </summary>
    public List<Assessment> Candidates()
    {
        List<Assessment> scored = [.. BestFirst.Where(model => Score(model) is not null)];
        if (!IsTested)
            return scored;

        List<Assessment> rivals = scored.FindAll(model => !IsOutclassed(model, leader: scored[0]));
        double level = CaseMean.FalseAlarmRate / (rivals.Count - 1);
        return rivals.FindAll(model => !rivals.Exists(other => other != model && Lead(other, model)!.HoldsAt(level)));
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
        && Array.TrueForAll(rounds, round => round.TotalError(model) >= round.TotalError(leader))
        && Lead(leader, model)!.ExceedsGridError;

    private ScoreLead? Lead(Assessment better, Assessment worse)
    {
        // A t test knows no scale, and would find a pattern in round-off.
        static CaseSum Difference(CaseSum low, CaseSum high) =>
            low with
            {
                Sum = Abs(high.Sum - low.Sum) > Tie ? high.Sum - low.Sum : 0,
            };

        List<CaseSum> differences = [.. ErrorsByFlow(better).Zip(ErrorsByFlow(worse), Difference)];
        return ScoreLead.Paired(differences, GridError(better) + GridError(worse));
    }

    /// <summary>In per cent. The model must have a score.</summary>
    private List<CaseSum> ErrorsByFlow(Assessment model)
    {
        CaseSum ErrorIn(Round round) => new(100 * round.TotalError(model)!.Value, round.Weight);
        if (!errorsByFlow.ContainsKey(model))
            errorsByFlow[model] = CaseSum.ByFlow(Flows, Array.ConvertAll(counted, ErrorIn));
        return errorsByFlow[model];
    }

    /// <summary>Of its score, from the cases in which it could be estimated.</summary>
    private double GridError(Assessment model)
    {
        if (gridErrors.TryGetValue(model, out double error))
            return error;
        Round[] known = Array.FindAll(counted, round => round.GridShift(model) is not null);
        double shift = known.Sum(round => round.GridShift(model)!.Value);
        gridErrors[model] = known.Length == 0 ? 0 : GridSafety * 100 * Abs(shift) / known.Sum(round => round.Weight);
        return gridErrors[model];
    }
}
