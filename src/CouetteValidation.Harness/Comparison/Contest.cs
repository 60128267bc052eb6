namespace CouetteValidation.Harness;

/// <summary>
/// Several models on some of their cases, scored by some observables. A value counts only if every model with an answer
/// gives it, so that leaving out a hard one wins nothing.
/// </summary>
internal sealed class Contest
{
    // An order of magnitude: see IsOutclassed.
    private const double OutclassedRatio = 10;

    // Scores this close differ by round-off alone.
    private const double Tie = 1e-9;

    private readonly IReadOnlyList<Assessment> models;
    private readonly IReadOnlyList<Observable> observables;
    private readonly Round[] rounds;

    private Contest(IReadOnlyList<Assessment> models, IReadOnlyList<Observable> observables, Round[] rounds)
    {
        this.models = models;
        this.observables = observables;
        this.rounds = rounds;
    }

    public int CaseCount => rounds.Length;

    /// <summary>False if there are too few cases to tell any two models apart.</summary>
    public bool IsTested => rounds.Count(round => round.Counted.Length > 0) >= ScoreLead.FewestCases;

    /// <summary>Measured values that count for no model, because one of the models lacks them.</summary>
    public int ValuesLeftOut => rounds.Sum(LeftOutOf);

    /// <summary>A model without a score stands last.</summary>
    public IReadOnlyList<Assessment> BestFirst =>
        field ??= [.. models.OrderBy(model => Score(model) ?? double.PositiveInfinity)];

    /// <summary>On all the cases, which every model has in the same order.</summary>
    public static Contest Of(IReadOnlyList<Assessment> models, IReadOnlyList<Observable> observables)
    {
        var rounds = new Round[models[0].Cases.Count];
        for (int i = 0; i < rounds.Length; i++)
        {
            List<CaseResult> answers = [.. models.Select(model => model.Cases[i]).Where(result => result.Converged)];
            Observable[] counted = [.. observables.Where(each => answers.TrueForAll(answer => HasError(answer, each)))];
            rounds[i] = new Round(i, models[0].Cases[i].Case, counted);
        }

        return new Contest(models, observables, rounds);
    }

    public Contest On(Func<ReferenceCase, bool> isMember) =>
        new(models, observables, Array.FindAll(rounds, round => isMember(round.Case)));

    /// <summary>In per cent. Null if the model fails on a case, or nothing counts.</summary>
    public double? Score(Assessment model) => ScoreOn(rounds, model);

    /// <summary>The score of the cases in which something counts: a failure in another case does not void it.</summary>
    public double? MeanError(Assessment model) =>
        ScoreOn(Array.FindAll(rounds, round => round.Counted.Length > 0), model);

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

    /// <summary>The leader, and then those that cannot be told from it. Without a test, the leader alone.</summary>
    public IEnumerable<Assessment> Best()
    {
        List<Assessment> scored = [.. BestFirst.Where(model => Score(model) is not null)];
        if (!IsTested)
            return scored.Take(1);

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

    private static bool HasError(CaseResult result, Observable observable) =>
        result[observable].ScaledError is not null;

    private static double? ScoreOn(Round[] rounds, Assessment model)
    {
        int values = rounds.Sum(round => round.Counted.Length);
        if (values == 0 || !Array.TrueForAll(rounds, round => round.ResultOf(model).Converged))
            return null;
        return 100 * rounds.Sum(round => round.TotalError(model)) / values;
    }

    private int LeftOutOf(Round round) =>
        observables.Except(round.Counted).Count(each => models.Any(model => HasError(round.ResultOf(model), each)));

    /// <summary>
    /// A model that is off by factors, as laminar flow is, scatters so widely that a t test takes it for the
    /// leader's equal. Chance does not put a model behind in every case, and by such a ratio.
    /// </summary>
    private bool IsOutclassed(Assessment model, Assessment leader) =>
        Score(model) > OutclassedRatio * Score(leader)
        && Array.TrueForAll(rounds, round => round.TotalError(model) >= round.TotalError(leader));

    private ScoreLead? Lead(Assessment better, Assessment worse)
    {
        List<PairedCase> pairs = [];
        foreach (Round round in rounds.Where(round => round.Counted.Length > 0))
        {
            double difference = round.TotalError(worse) - round.TotalError(better);
            pairs.Add(new PairedCase(100 * difference, round.Counted.Length));
        }

        return ScoreLead.Paired(pairs);
    }

    /// <summary>One case, its index in every assessment, and the observables that count in it.</summary>
    private sealed record Round(int Index, ReferenceCase Case, Observable[] Counted)
    {
        public CaseResult ResultOf(Assessment model) => model.Cases[Index];

        public double TotalError(Assessment model) =>
            Counted.Sum(each => Abs(ResultOf(model)[each].ScaledError!.Value));
    }
}
