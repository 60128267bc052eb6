namespace CouetteValidation.Harness;

internal enum FailOn
{
    Change,
    Worse,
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
        if (!moves.Exists(move => failOn == FailOn.Change || move.Judged.Measured is not null))
            obstacles.Add(
                new(
                    null,
                    false,
                    moves.Count == 0
                        ? "There is nothing to compare."
                        : "Nothing was measured, so FailOn.Worse has nothing to go by."
                )
            );
        ScoreBefore = Baseline.ScoreOf(isSubset ? matched : baseline.Cases);
        Moves =
        [
            .. moves
                .OrderByDescending(move => move.Direction != Direction.Unchanged)
                .ThenByDescending(move => Abs(move.Judged.Change)),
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
        var changed = StoredSetup
            .Described(Baseline.Setup)
            .Zip(StoredSetup.Described(setup))
            .Where(pair => pair.First.Value != pair.Second.Value)
            .ToList();
        foreach (var (before, after) in changed)
            yield return $"{before.Key} {before.Value} → {after.Value}";
        Dictionary<string, double> was = new(Baseline.Coefficients),
            now = new(Baseline.CoefficientsOf(Now));
        foreach (
            string name in was.Keys.Union(now.Keys).Where(_ => !changed.Exists(pair => pair.First.Key == "closure"))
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
                    Observables.Scored.Select(q =>
                        (Name: $"measured {q.Symbol}", Was: was.Measurements[q], Is: c.Measurements[q])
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

        foreach (Observable q in Observables.Scored)
        {
            if (before.Computed[q] is { } old && result[q].Computed is { } value)
                CompareValues(q, before, result, old, value);
            else if (before.Computed[q].HasValue != result[q].Computed.HasValue)
                obstacles.Add(
                    new(
                        c.Id,
                        false,
                        $"has {q.Symbol} {(before.Computed[q] is null ? "now, but not in the baseline" : "in the baseline, but not now")}."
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
            var shift = new Shift(before[worst], after[worst], Measured: null, Scale: before.Max(Abs));
            string label = Invariant($"U({Baseline.Stations[worst]} H)");
            moves.Add(new Move(id, "profile", label, shift, shift, DirectionOf(shift, Tolerances.Profile)));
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

    private void CompareValues(Observable q, Recorded recorded, CaseResult result, double before, double after)
    {
        ReferenceCase c = result.Case;
        if (q != Observables.Utau2)
        {
            var shift = new Shift(before, after, c.Measurements[q], Scale: before);
            moves.Add(new Move(c.Id, q.Key, q.Symbol, shift, shift, DirectionOf(shift, Tolerances[q])));
            return;
        }

        var plain = new Shift(before, after, c.Measured.Utau2, Scale: recorded.Computed[Observables.Utau1] ?? before);
        FlowType? was = recorded.ComputedType(Baseline.Setup.Drive ?? Driving.Pressure);
        FlowType? now = result.ComputedType;
        FlowType? measured = StressSign.Measured(c);

        // A sign that one side leaves open is taken not to have changed.
        int signBefore = StressSign.Factor(was ?? now ?? measured);
        int signAfter = StressSign.Factor(now ?? was ?? measured);
        double? target = StressSign.Factor(measured) * plain.Measured;
        if (measured is null)
            target = signBefore == signAfter ? signAfter * plain.Measured : null;

        var signed = new Shift(signBefore * before, signAfter * after, target, plain.Scale);
        Direction direction = DirectionOf(signed, Tolerances[q], form: root => root * Abs(root));
        moves.Add(new Move(c.Id, q.Key, "±Uτ2", plain, signed, direction));
    }

    /// <summary>The distance from the measurement is taken in <paramref name="form"/>, if one is given.</summary>
    private static Direction DirectionOf(Shift shift, Tolerance tolerance, Func<double, double>? form = null)
    {
        if (Abs(shift.After - shift.Before) <= tolerance.Around(shift.Before))
            return Direction.Unchanged;
        if (shift.Measured is not { } measured)
            return Direction.Moved;

        form ??= value => value;
        double missBefore = Abs(form(shift.Before) - form(measured));
        double missAfter = Abs(form(shift.After) - form(measured));
        return missAfter < missBefore ? Direction.Closer : Direction.Further;
    }
}
