namespace CouetteValidation.Harness.Comparison;

/// <summary>One model's place. An entry without a score has no rank and stands last.</summary>
/// <param name="Assessment">Its results.</param>
/// <param name="Score">Over the values that every model gives.</param>
/// <param name="Wins">The cases in which no model does better.</param>
/// <param name="ToNext">How far the next in the ranking lies behind.</param>
internal sealed record Entry(Assessment Assessment, double? Score, int Wins, Difference? ToNext)
{
    public string Name => Assessment.Name;

    public IEnumerable<CaseResult> Unconverged => Assessment.Cases.Where(c => !c.Converged);
}

/// <summary>The scores on some of the cases, in the ranking's order.</summary>
/// <param name="Source">Experiments or DNS, which disagree and so are never mixed.</param>
/// <param name="Regime">Null for all regimes together.</param>
/// <param name="Cases">How many.</param>
/// <param name="Scores">Null for a model that fails on one of them.</param>
/// <param name="Best">The best model, and then those that cannot be told from it.</param>
internal sealed record Group(
    string Source,
    Regime? Regime,
    int Cases,
    IReadOnlyList<double?> Scores,
    IReadOnlyList<string> Best
);

internal enum Regime
{
    Couette,
    NearZero,
    Poiseuille,
}

/// <summary>Several models on the same cases, best first.</summary>
internal sealed class Ranking
{
    private const double NearZero = 0.05;

    // For each case, the quantities that every model with an answer gives: only those are a fair test.
    private readonly Quantity[][] common;

    public Ranking(IReadOnlyList<Assessment> assessments)
    {
        Cases = [.. assessments[0].Cases.Select(c => c.Case)];
        int[] all = [.. Enumerable.Range(0, Cases.Count)];
        common = Array.ConvertAll(all, i =>
            Array.FindAll(Quantities.All, q =>
                assessments.All(a => !a.Cases[i].Converged || a.Cases[i][q].ScaledError is not null)
            )
        );
        ValuesLeftOut = all.Sum(i =>
            Quantities.All.Except(common[i]).Count(q => assessments.Any(a => a.Cases[i][q].ScaledError is not null))
        );

        var ordered = assessments
            .Select(a => (Assessment: a, Score: Score(a, all)))
            .OrderBy(each => each.Score ?? double.PositiveInfinity)
            .ToList();
        double?[] lowest = Array.ConvertAll(all, i => assessments.Min(a => Score(a, [i])));
        Entries =
        [
            .. ordered.Select(
                (each, place) =>
                    new Entry(
                        each.Assessment,
                        each.Score,
                        all.Count(i => Score(each.Assessment, [i]) <= lowest[i] + 1e-9),
                        place + 1 < ordered.Count && ordered[place + 1].Score is not null
                            ? Between(each.Assessment, ordered[place + 1].Assessment, all)
                            : null
                    )
            ),
        ];
        Groups =
        [
            .. from isDns in (bool[])[false, true]
            from regime in (Regime?[])[null, Regime.Couette, Regime.NearZero, Regime.Poiseuille]
            let members = Array.FindAll(all, i =>
                Cases[i].IsDns == isDns && (regime is null || RegimeOf(Cases[i]) == regime)
            )
            where members.Length > 0
            select GroupOf(isDns ? "DNS" : "experiments", regime, members),
        ];
    }

    public IReadOnlyList<ReferenceCase> Cases { get; }

    public IReadOnlyList<Entry> Entries { get; }

    public IReadOnlyList<Group> Groups { get; }

    /// <summary>Measured values that count for no model, because one of the models lacks them.</summary>
    public int ValuesLeftOut { get; }

    public static Regime? RegimeOf(ReferenceCase c) =>
        c.StressRatio switch
        {
            null => null,
            >= NearZero => Regime.Couette,
            <= -NearZero => Regime.Poiseuille,
            _ => Regime.NearZero,
        };

    /// <summary>The mean size of one quantity's scaled error, in per cent.</summary>
    public double? MeanError(Entry entry, Quantity quantity) =>
        Assessment.ScoreOf(entry.Assessment.Cases.Where((_, i) => common[i].Contains(quantity)), [quantity]);

    private Group GroupOf(string source, Regime? regime, int[] members)
    {
        double?[] scores = [.. Entries.Select(entry => Score(entry.Assessment, members))];
        Entry[] order =
        [
            .. Entries
                .Zip(scores)
                .Where(each => each.Second is not null)
                .OrderBy(each => each.Second)
                .Select(each => each.First),
        ];
        string[] best =
        [
            .. order
                .Where(
                    (entry, place) =>
                        place == 0 || Between(order[0].Assessment, entry.Assessment, members) is { IsResolved: false }
                )
                .Select(entry => entry.Name),
        ];
        return new Group(source, regime, members.Length, scores, best);
    }

    private double? Score(Assessment model, int[] members) =>
        Array.TrueForAll(members, i => model.Cases[i].Converged)
        && members.Sum(i => common[i].Length) is > 0 and var count
            ? 100 * members.Sum(i => Total(model, i)) / count
            : null;

    private double Total(Assessment model, int i) => common[i].Sum(q => Abs(model.Cases[i][q].ScaledError!.Value));

    private Difference? Between(Assessment better, Assessment worse, int[] members) =>
        Difference.Bootstrap([
            .. members
                .Where(i => common[i].Length > 0)
                .Select(i => (100 * (Total(worse, i) - Total(better, i)), common[i].Length)),
        ]);
}
