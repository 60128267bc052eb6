namespace CouetteValidation.Harness.Regression;

internal enum FailOn
{
    Change,
    Worse,
}

internal enum Direction
{
    Unchanged,
    Closer,
    Further,

    /// <summary>Changed, with no measurement to say whether for the better.</summary>
    Moved,
}

/// <summary>One value, before and after. For a profile it is the station that moved most.</summary>
/// <param name="CaseId">The case.</param>
/// <param name="Key">One of <see cref="Tolerances.Keys"/>.</param>
/// <param name="Label">Its name in tables.</param>
/// <param name="Before">The recorded value.</param>
/// <param name="After">Today's.</param>
/// <param name="Measured">What it should be, if known.</param>
/// <param name="Change">After less before, over the quantity's scale.</param>
/// <param name="Direction">The verdict.</param>
internal sealed record Move(
    string CaseId,
    string Key,
    string Label,
    double Before,
    double After,
    double? Measured,
    double Change,
    Direction Direction
)
{
    public override string ToString() =>
        Invariant($"Case {CaseId}, {Label}: {Before:G7} → {After:G7} m/s ({Files.Names.Of(Direction)})");
}

/// <summary>Something that keeps a case from being compared. It always fails the check.</summary>
internal sealed record Obstacle(string? CaseId, bool IsReferenceData, string Message)
{
    public override string ToString() => CaseId is null ? Message : $"Case {CaseId} {Message}";
}

/// <summary>Today's results held against a baseline.</summary>
internal sealed class Check
{
    private readonly List<Move> moves = [];
    private readonly List<Obstacle> obstacles = [];

    /// <summary>With <paramref name="isSubset"/>, recorded cases that were not run were left out on purpose.</summary>
    public Check(Baseline baseline, Assessment now, RunSetup setup, Tolerances tolerances, FailOn failOn, bool isSubset)
    {
        (Baseline, Now, Tolerances, FailOn) = (baseline, now, tolerances, failOn);
        SetupChanges = [.. Differences(setup)];
        Dictionary<string, Recorded> unmatched = baseline.Cases.ToDictionary(recorded => recorded.Case.Id);
        List<Recorded> matched = [];
        foreach (CaseResult result in now.Cases)
        {
            if (!unmatched.Remove(result.Case.Id, out Recorded? before))
            {
                obstacles.Add(new(result.Case.Id, true, "is new: the baseline does not have it."));
                continue;
            }

            matched.Add(before);
            Compare(before, result);
        }

        if (!isSubset)
            obstacles.AddRange(
                baseline
                    .Cases.Where(recorded => unmatched.ContainsKey(recorded.Case.Id))
                    .Select(recorded => new Obstacle(
                        recorded.Case.Id,
                        true,
                        "is in the baseline, but not in this run."
                    ))
            );
        if (!moves.Exists(move => failOn == FailOn.Change || move.Measured is not null))
            obstacles.Add(
                new(
                    null,
                    false,
                    moves.Count == 0
                        ? "There is nothing to compare."
                        : "Nothing was measured, so --fail-on worse has nothing to go by."
                )
            );
        ScoreBefore = Baseline.ScoreOf(isSubset ? matched : baseline.Cases);
        Moves =
        [
            .. moves
                .OrderByDescending(move => move.Direction != Direction.Unchanged)
                .ThenByDescending(move => Abs(move.Change)),
        ];
    }

    public Baseline Baseline { get; }

    public Assessment Now { get; }

    public Tolerances Tolerances { get; }

    public FailOn FailOn { get; }

    public IReadOnlyList<string> SetupChanges { get; }

    /// <summary>Every value that was compared, the largest moves first.</summary>
    public IReadOnlyList<Move> Moves { get; }

    public IReadOnlyList<Obstacle> Obstacles => obstacles;

    public double? ScoreBefore { get; }

    public bool Passed => obstacles.Count == 0 && !moves.Exists(Fails);

    public bool Fails(Move move) =>
        FailOn == FailOn.Change ? move.Direction != Direction.Unchanged : move.Direction == Direction.Further;

    public int Count(Direction direction) => moves.Count(move => move.Direction == direction);

    private static string Changed(string name, double? before, double? after) =>
        Invariant($"{name} {(object?)before ?? "none"} → {(object?)after ?? "none"}");

    // A case file saved again in other units differs in the last bit.
    private static bool IsSame(double? a, double? b) => a == b || Abs((a - b) ?? double.NaN) <= 1e-12 * Abs(a ?? 0);

    private IEnumerable<string> Differences(RunSetup setup)
    {
        var changed = Baseline
            .Setup.Described()
            .Zip(setup.Described())
            .Where(pair => pair.First != pair.Second)
            .ToList();
        foreach (var (before, after) in changed)
            yield return $"{before.Option} {before.Value} → {after.Value}";
        Dictionary<string, double> was = new(Baseline.Coefficients),
            now = new(Baseline.CoefficientsOf(Now));
        foreach (
            string name in was.Keys.Union(now.Keys).Where(_ => !changed.Exists(pair => pair.First.Option == "closure"))
        )
        {
            double? before = was.TryGetValue(name, out double old) ? old : null;
            double? after = now.TryGetValue(name, out double current) ? current : null;
            if (before != after)
                yield return Changed(name, before, after);
        }

        foreach (
            var (key, before, after) in Tolerances
                .Keys.Zip(Baseline.Tolerances.ByKey, Tolerances.ByKey)
                .Where(each => each.Second != each.Third)
        )
            yield return Invariant(
                $"{key} tolerance {before.Relative},{before.Absolute} → {after.Relative},{after.Absolute}"
            );
    }

    private void Compare(Recorded before, CaseResult result)
    {
        var (was, c) = (before.Case, result.Case);
        (string Name, double? Was, double? Is)[] conditions =
        [
            ("gap", was.Gap, c.Gap),
            ("wall speed", was.WallSpeed, c.WallSpeed),
            ("dpdx", was.Dpdx, c.Dpdx),
            ("nu", was.Nu, c.Nu),
        ];
        string[] edits =
        [
            .. conditions
                .Concat(
                    Quantities.All.Select(q =>
                        (Name: $"measured {Quantities.Symbol(q)}", Was: was.Measured[q], Is: c.Measured[q])
                    )
                )
                .Where(value => !IsSame(value.Was, value.Is))
                .Select(value => Changed(value.Name, value.Was, value.Is)),
        ];
        if (edits.Length > 0)
            obstacles.Add(new(c.Id, true, $"has other reference data: {string.Join(", ", edits)}."));
        if (result.Prediction.Failure is { } failure)
            obstacles.Add(new(c.Id, false, failure + "."));
        // Another flow has other answers, whatever the model does.
        bool isBulk = Now.Predictor?.Driving == Driving.Bulk || c.Dpdx is null;
        if (
            !result.Converged
            || !Array.TrueForAll(conditions, value => IsSame(value.Was, value.Is))
            || (isBulk && !IsSame(was.Measured.Uavg, c.Measured.Uavg))
        )
            return;

        foreach (Quantity q in Quantities.All)
        {
            if (before.Computed[q] is { } old && result[q].Computed is { } value)
                Add(
                    c.Id,
                    Quantities.Key(q),
                    Quantities.Symbol(q),
                    old,
                    value,
                    c.Measured[q],
                    q == Quantity.Utau2 ? before.Computed.Utau1 ?? old : old,
                    Tolerances[q]
                );
            else if (before.Computed[q].HasValue != result[q].Computed.HasValue)
                obstacles.Add(
                    new(
                        c.Id,
                        false,
                        $"has {Quantities.Symbol(q)} {(before.Computed[q] is null ? "now, but not in the baseline" : "in the baseline, but not now")}."
                    )
                );
        }

        CompareProfiles(c.Id, before.Profile, Baseline.Sample(result, Baseline.Stations));
    }

    private void CompareProfiles(string id, double[]? before, double[]? after)
    {
        if (before is { Length: > 0 } && after is not null)
        {
            int worst = Enumerable
                .Range(0, before.Length)
                .MaxBy(i =>
                    (Abs(after[i] - before[i]) > Tolerances.Profile.Around(before[i]), Abs(after[i] - before[i]))
                );
            Add(
                id,
                "profile",
                Invariant($"U({Baseline.Stations[worst]} H)"),
                before[worst],
                after[worst],
                null,
                before.Max(Abs),
                Tolerances.Profile
            );
        }
        else if (before is not null || after is not null)
            obstacles.Add(
                new(
                    id,
                    false,
                    after is null
                        ? "has a profile in the baseline, but not now."
                        : "has a profile now, but not in the baseline."
                )
            );
    }

    private void Add(
        string id,
        string key,
        string label,
        double before,
        double after,
        double? measured,
        double scale,
        Tolerance tolerance
    )
    {
        Direction direction =
            Abs(after - before) <= tolerance.Around(before) ? Direction.Unchanged
            : measured is not { } target ? Direction.Moved
            : Abs(after - target) < Abs(before - target) ? Direction.Closer
            : Direction.Further;
        moves.Add(
            new Move(
                id,
                key,
                label,
                before,
                after,
                measured,
                after == before
                    ? 0
                    : (after - before)
                        / Abs(
                            scale != 0 ? scale
                            : after != 0 ? after
                            : before
                        ),
                direction
            )
        );
    }
}
