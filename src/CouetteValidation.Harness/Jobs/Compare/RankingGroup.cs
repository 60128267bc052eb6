namespace CouetteValidation.Harness;

/// <summary>One model in a <see cref="RankingGroup"/>.</summary>
public sealed class GroupStanding
{
    internal GroupStanding(string name, double? score, ScoreLead? leadOverNext)
    {
        Name = name;
        Score = score;
        LeadOverNext = leadOverNext;
    }

    /// <summary>Its contender's name.</summary>
    public string Name { get; }

    /// <summary>The score that the group goes by, on its cases. Null unless the model has it in full.</summary>
    public double? Score { get; }

    /// <summary>Null for the last with a score, and on too few flows.</summary>
    public ScoreLead? LeadOverNext { get; }

    /// <summary>From 1. Equals share a place. Null without a score.</summary>
    public int? Place { get; internal init; }

    /// <summary>True if the next model shares its place.</summary>
    public bool EqualsNext { get; internal init; }
}

/// <summary>The models on the cases of one kind of source, and perhaps of one regime.</summary>
public sealed class RankingGroup
{
    internal RankingGroup(SourceKind source, CaseGroup? part, Contest contest)
    {
        Source = source;
        Part = part;
        CaseCount = contest.CaseCount;
        IsTested = contest.IsTested;
        FlowCount = contest.FlowCount;
        Candidates = [.. contest.Candidates().Select(model => model.Name)];
        Standings = [.. contest.BestFirst.Select(StandingOf)];

        GroupStanding StandingOf(Assessment model, int index) =>
            new(model.Name, contest.Score(model), contest.LeadOverNext(index))
            {
                Place = contest.Place(model),
                EqualsNext = contest.EqualsNext(index),
            };
    }

    /// <summary>Experiments or DNS, which disagree and so are never mixed.</summary>
    public SourceKind Source { get; }

    /// <summary>Null for all regimes together.</summary>
    public Regime? Regime => Part?.Regime;

    /// <summary>How many cases it has.</summary>
    public int CaseCount { get; }

    /// <summary>How many distinct flows are scored in them.</summary>
    public int FlowCount { get; }

    /// <summary>Best first. A model without a score stands last.</summary>
    public IReadOnlyList<GroupStanding> Standings { get; }

    /// <summary>
    /// The names of the models that could be the best, in the order of their scores. The best is among them with a
    /// probability of at least 95 %. Without a test, they are all that have a score.
    /// </summary>
    public IReadOnlyList<string> Candidates { get; }

    /// <summary>The <see cref="Candidates"/> or, without a test, the models with the lowest score.</summary>
    public IReadOnlyList<string> Best => IsTested ? Candidates : Leaders;

    /// <summary>False if there are too few distinct flows for a significant difference.</summary>
    public bool IsTested { get; }

    /// <summary>Null for all the cases of its source.</summary>
    internal CaseGroup? Part { get; }

    /// <summary>The best model, and those with an equal score.</summary>
    internal IReadOnlyList<string> Leaders => [.. Standings.Where(each => each.Place == 1).Select(each => each.Name)];

    internal string SourceName => Source == SourceKind.Dns ? "DNS" : "experiments";

    internal double? ScoreOf(string name) => Standings.First(standing => standing.Name == name).Score;
}
