namespace CouetteValidation.Harness;

internal sealed record ProfileOfCase(string CaseId, ProfileQuantity Quantity);

/// <summary>Compares new results with their records, case by case, and gathers what it finds.</summary>
internal sealed class CaseCheck(Baseline baseline, Tolerances tolerances, CheckedRun run)
{
    private readonly HashSet<string> withOtherStations = [];
    private readonly bool knowsStatistics = baseline.KnowsStatistics && run.KnowsStatistics;

    public List<ValueMove> Moves { get; } = [];

    public List<CheckObstacle> Obstacles { get; } = [];

    /// <summary>Each profile that was compared: the new values minus the recorded ones, at the stations.</summary>
    public Dictionary<ProfileOfCase, IReadOnlyList<double?>> ProfileChanges { get; } = [];

    public void Compare(RecordedCase recorded, CaseResult result)
    {
        string id = result.Case.Id;
        List<Phrase> edits = [.. ConditionEdits(recorded.Case.Conditions, result.Case.Conditions)];
        bool hasSameInputs = edits.Count == 0 && !HasOtherBulk(recorded.Case, result.Case);
        edits.AddRange(MeasurementEdits(recorded.Case.Measurements, result.Case.Measurements));
        if (edits.Count > 0)
            Obstacles.Add(CheckObstacle.InData(id, $"has other reference data: {Joined(", ", edits)}."));
        if (result.Prediction.ExplainedFailure is { } failure)
            Obstacles.Add(CheckObstacle.InResult(id, failure));

        // Another flow has other answers, whatever the model does.
        if (!result.Converged || !hasSameInputs)
            return;

        foreach (Observable observable in baseline.Observables)
            CompareValue(observable, recorded, result);
        RecordedCase now = run.RecordOf(result, baseline.Stations);
        CompareVelocities(recorded, now.Profile);
        if (knowsStatistics)
            CompareLandmarksAndStatistics(recorded, result, now);
    }

    private static IEnumerable<Phrase> ConditionEdits(FlowConditions before, FlowConditions after)
    {
        foreach (Condition each in SameInputs.ToRoundOff.Differences(before, after))
            yield return Changes.Of(each.Option.Replace('-', ' '), each.WrittenIn(before), each.WrittenIn(after));
    }

    private static Phrase OnlyOneHas(Phrase what, bool isRecorded) =>
        isRecorded ? Phrased($"has {what} in the baseline, but not now.") : $"has {what} now, but not in the baseline.";

    /// <summary>The values with the sign of τ2/τ1. One that a side leaves open is taken not to have changed.</summary>
    private static ValueShift Signed(ValueShift plain, double scale, FlowType? recordedType, CaseResult result)
    {
        FlowType? computedType = result.ComputedType;
        FlowType? measuredType = StressSign.Measured(result.Case);
        int signBefore = StressSign.Factor(recordedType ?? computedType ?? measuredType);
        int signAfter = StressSign.Factor(computedType ?? recordedType ?? measuredType);

        double? measured = null;
        if (measuredType is not null)
            measured = StressSign.Factor(measuredType) * plain.Measured;
        else if (signBefore == signAfter)
            measured = signAfter * plain.Measured;
        return new ValueShift(signBefore * plain.Before, signAfter * plain.After, measured, scale);
    }

    /// <summary>The distance from the measurement is taken in the observable's compared form.</summary>
    private static MoveDirection DirectionOf(ValueShift shift, Tolerance tolerance, ComparedForm form)
    {
        if (shift.IsWithin(tolerance))
            return MoveDirection.Unchanged;
        if (shift.Measured is not { } measured)
            return MoveDirection.Moved;

        double InForm(double signed) => form.Of(signed, sign: signed < 0 ? -1 : 1);
        double missBefore = Abs(InForm(shift.Before) - InForm(measured));
        double missAfter = Abs(InForm(shift.After) - InForm(measured));
        return missAfter < missBefore ? MoveDirection.Closer : MoveDirection.Further;
    }

    private IEnumerable<Phrase> MeasurementEdits(Readings before, Readings after)
    {
        // A format without landmarks does not say that the case had none.
        IEnumerable<Observable> landmarks = knowsStatistics ? Observables.Landmarks : [];
        return baseline
            .Observables.Concat(landmarks)
            .Where(each => !SameInputs.ToRoundOff.Agree(before[each], after[each]))
            .Select(each => Changes.Of($"measured {each.Notation}", before[each], after[each]));
    }

    /// <summary>Where the measured Uavg drives the flow, it is one of the conditions.</summary>
    private bool HasOtherBulk(ReferenceCase before, ReferenceCase after)
    {
        bool isBulkDriven = run.Assessment.Contender.Predictor?.Driving == Driving.Bulk || after.Dpdx is null;
        Observable bulk = Observables.Uavg;
        return isBulkDriven && !SameInputs.ToRoundOff.Agree(before.Measurements[bulk], after.Measurements[bulk]);
    }

    private void CompareValue(Observable observable, RecordedCase recorded, CaseResult result)
    {
        string id = result.Case.Id;
        double? before = recorded.Computed[observable];
        double? after = result[observable].Computed;
        if (before.HasValue != after.HasValue)
            Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas(observable.Notation, isRecorded: before.HasValue)));
        if (before is null || after is null)
            return;

        double scale = observable.ScaleIn(recorded.Computed) ?? before.Value;
        var plain = new ValueShift(before.Value, after.Value, result[observable].Measured, scale);
        ValueShift judged = plain;
        Phrase label = observable.Notation;
        if (observable.Form.IsSigned)
        {
            FlowType? recordedType = recorded.ComputedType(baseline.Setup.Drive ?? Driving.Pressure);
            judged = Signed(plain, scale, recordedType, result);
            label = "±" + label;
        }

        MoveDirection direction = DirectionOf(judged, tolerances[observable], observable.Form);
        Moves.Add(new ValueMove(id, observable, label, plain, judged, direction));
    }

    private void CompareVelocities(RecordedCase recorded, IReadOnlyList<double?>? after)
    {
        string id = recorded.Case.Id;
        IReadOnlyList<double?>? before = recorded.Profile;
        if (before is null && after is null)
            return;
        if (before is not { Count: > 0 } || after is null)
            Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas("a profile", isRecorded: after is null)));
        else
            CompareProfile(recorded, ProfileQuantity.U, after);
    }

    /// <summary>
    /// Profiles are compared with their record alone, so no verdict depends on which files are installed.
    /// </summary>
    private void CompareLandmarksAndStatistics(RecordedCase recorded, CaseResult result, RecordedCase now)
    {
        string id = result.Case.Id;
        var lost = new GuardedValues();
        var gained = new GuardedValues();
        foreach (Observable landmark in Observables.Landmarks)
        {
            bool wasComputed = recorded.Computed[landmark] is not null;
            bool isComputed = result[landmark].Computed is not null;

            // A landmark is computed where it is measured, so it comes and goes with the reference data.
            bool isAskedAlike = recorded.Case.Measurements[landmark].HasValue == result[landmark].Measured.HasValue;
            if (wasComputed && isComputed)
                CompareValue(landmark, recorded, result);
            else if (wasComputed != isComputed && isAskedAlike)
                (wasComputed ? lost : gained).Landmarks.Add(landmark);
        }

        foreach (ProfileQuantity quantity in recorded.Statistics.Keys.Union(now.Statistics.Keys))
        {
            if (recorded.AtStations(quantity) is not { Count: > 0 })
                gained.Profiles.Add(quantity);
            else if (now.AtStations(quantity) is not { } after)
                lost.Profiles.Add(quantity);
            else
                CompareProfile(recorded, quantity, after);
        }

        if (lost.InWords() is { } whatIsLost)
            Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas(whatIsLost, isRecorded: true)));
        if (gained.InWords() is { } whatIsGained)
            Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas(whatIsGained, isRecorded: false)));
    }

    /// <summary>At the stations that no wall function hides from either side.</summary>
    private void CompareProfile(RecordedCase recorded, ProfileQuantity quantity, IReadOnlyList<double?> after)
    {
        string id = recorded.Case.Id;
        IReadOnlyList<double?> before = recorded.AtStations(quantity)!;
        ProfileChanges[new ProfileOfCase(id, quantity)] = [.. after.Zip(before, (now, was) => now - was)];
        double peak = recorded.Peak(quantity);
        Tolerance tolerance = recorded.ToleranceInSI(quantity, tolerances);
        string symbol = quantity == ProfileQuantity.Theta ? $"{quantity}⁺" : quantity.Symbol;
        List<ValueMove> shared = [];
        for (int station = 0; station < before.Count; station++)
        {
            if (before[station] is not { } was || after[station] is not { } now)
                continue;
            var shift = new ValueShift(was, now, measured: null, peak);
            Phrase label = $"{symbol}({baseline.Stations[station]} H)";
            MoveDirection direction = shift.IsWithin(tolerance) ? MoveDirection.Unchanged : MoveDirection.Moved;
            shared.Add(new ValueMove(id, observable: null, label, shift, shift, direction) { Profile = quantity });
        }

        // Each station has a tolerance of its own, so the largest shift need not be one that exceeds it.
        List<ValueMove> moved = shared.FindAll(move => move.Direction == MoveDirection.Moved);
        List<ValueMove> candidates = moved.Count > 0 ? moved : shared;
        if (candidates.MaxBy(move => move.Plain.Size) is { } worst)
            Moves.Add(worst);

        int lost = before.Count(value => value.HasValue) - shared.Count;
        int gained = after.Count(value => value.HasValue) - shared.Count;

        // A case's profiles come and go together, and that is said once.
        if (lost + gained == 0 || !withOtherStations.Add(id))
            return;
        string what = $"profiles at {Phrases.Count(lost > 0 ? lost : gained, "station")}";
        Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas(what, isRecorded: lost > 0)));
    }
}
