namespace CouetteValidation.Harness;

/// <summary>Holds new results against their records, case by case, and gathers what it finds.</summary>
internal sealed class CaseCheck(Baseline baseline, Tolerances tolerances, Contender contender)
{
    // A case file saved again in other units differs in the last bit.
    private const double RoundOff = 1e-12;

    private readonly HashSet<string> withOtherStations = [];

    public List<ValueMove> Moves { get; } = [];

    public List<CheckObstacle> Obstacles { get; } = [];

    public void Compare(RecordedCase recorded, CaseResult result)
    {
        string id = result.Case.Id;
        List<string> edits = [.. ConditionEdits(recorded.Case, result.Case)];
        bool isSameFlow = edits.Count == 0 && !HasOtherBulk(recorded.Case, result.Case);
        edits.AddRange(MeasurementEdits(recorded.Case, result.Case));
        if (edits.Count > 0)
            Obstacles.Add(CheckObstacle.InData(id, $"has other reference data: {string.Join(", ", edits)}."));
        if (result.Prediction.Failure is { } failure)
            Obstacles.Add(CheckObstacle.InResult(id, failure + "."));

        // Another flow has other answers, whatever the model does.
        if (!result.Converged || !isSameFlow)
            return;

        foreach (Observable observable in baseline.Observables)
            CompareValue(observable, recorded, result);
        CompareVelocities(recorded, result);
        if (baseline.KnowsStatistics)
            CompareLandmarksAndStatistics(recorded, result);
    }

    private static bool IsSame(double? before, double? after) =>
        before == after || Abs((before - after) ?? double.NaN) <= RoundOff * Abs(before ?? 0);

    private static string? Edit(string name, double? before, double? after) =>
        IsSame(before, after) ? null : SetupDifferences.Change(name, before, after);

    private static IEnumerable<string> ConditionEdits(ReferenceCase before, ReferenceCase after)
    {
        string?[] edits =
        [
            Edit("gap", before.Gap, after.Gap),
            Edit("wall speed", before.WallSpeed, after.WallSpeed),
            Edit("dpdx", before.Dpdx, after.Dpdx),
            Edit("nu", before.Nu, after.Nu),
        ];
        return edits.OfType<string>();
    }

    private static string OnlyOneHas(string what, bool isRecorded) =>
        isRecorded ? $"has {what} in the baseline, but not now." : $"has {what} now, but not in the baseline.";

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

    private static double PeakOf(IReadOnlyList<double?> profile) => profile.Max(value => Abs(value ?? 0));

    private IEnumerable<string> MeasurementEdits(ReferenceCase before, ReferenceCase after)
    {
        // A format without landmarks does not say that the case had none.
        IEnumerable<Observable> landmarks = baseline.KnowsStatistics ? Observables.Landmarks : [];
        return baseline
            .Observables.Concat(landmarks)
            .Select(each => Edit($"measured {each.Symbol}", before.Measurements[each], after.Measurements[each]))
            .OfType<string>();
    }

    /// <summary>Where the measured Uavg drives the flow, it is one of the conditions.</summary>
    private bool HasOtherBulk(ReferenceCase before, ReferenceCase after)
    {
        bool isBulkDriven = contender.Predictor?.Driving == Driving.Bulk || after.Dpdx is null;
        return isBulkDriven && !IsSame(before.Measured.Uavg, after.Measured.Uavg);
    }

    private void CompareValue(Observable observable, RecordedCase recorded, CaseResult result)
    {
        string id = result.Case.Id;
        double? before = recorded.Computed[observable];
        double? after = result[observable].Computed;
        if (before.HasValue != after.HasValue)
            Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas(observable.Symbol, isRecorded: before.HasValue)));
        if (before is null || after is null)
            return;

        double scale = observable.ScaleIn(recorded.Computed) ?? before.Value;
        var plain = new ValueShift(before.Value, after.Value, result[observable].Measured, scale);
        ValueShift judged = plain;
        string label = observable.Symbol;
        if (observable.Form.IsSigned)
        {
            FlowType? recordedType = recorded.ComputedType(baseline.Setup.Drive ?? Driving.Pressure);
            judged = Signed(plain, scale, recordedType, result);
            label = "±" + label;
        }

        MoveDirection direction = DirectionOf(judged, tolerances[observable], observable.Form);
        Moves.Add(new ValueMove(id, observable, label, plain, judged, direction));
    }

    private void CompareVelocities(RecordedCase recorded, CaseResult result)
    {
        string id = result.Case.Id;
        IReadOnlyList<double?>? before = recorded.Profile;
        IReadOnlyList<double?>? after = RecordedCase.ProfileOf(result, baseline.Stations);
        if (before is null && after is null)
            return;
        if (before is not { Count: > 0 } || after is null)
            Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas("a profile", isRecorded: after is null)));
        else
            CompareProfile(id, ProfileQuantity.U, before, after, tolerances.Profile);
    }

    /// <summary>
    /// Profiles are held against their record alone, so no verdict depends on which files are installed.
    /// </summary>
    private void CompareLandmarksAndStatistics(RecordedCase recorded, CaseResult result)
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

        var statistics = RecordedStatistics.Of(result, baseline.Stations);
        foreach (ProfileQuantity quantity in recorded.Statistics.Present.Union(statistics.Present))
        {
            if (recorded.Statistics[quantity] is not { Count: > 0 } before)
                gained.Profiles.Add(quantity);
            else if (statistics[quantity] is not { } after)
                lost.Profiles.Add(quantity);
            else
                CompareProfile(id, quantity, before, after, ToleranceInSI(quantity, recorded));
        }

        if (lost.InWords() is { } whatIsLost)
            Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas(whatIsLost, isRecorded: true)));
        if (gained.InWords() is { } whatIsGained)
            Obstacles.Add(CheckObstacle.InResult(id, OnlyOneHas(whatIsGained, isRecorded: false)));
    }

    /// <summary>Where no friction was recorded, the statistic's largest size stands in for its wall unit.</summary>
    private Tolerance ToleranceInSI(ProfileQuantity statistic, RecordedCase recorded)
    {
        Tolerance inWallUnits = tolerances.OfProfile(statistic);
        double unit = recorded.WallUnit(statistic) ?? PeakOf(recorded.Statistics[statistic]!);
        return inWallUnits with { Absolute = inWallUnits.Absolute * unit };
    }

    /// <summary>At the stations that no wall function hides from either side.</summary>
    private void CompareProfile(
        string id,
        ProfileQuantity quantity,
        IReadOnlyList<double?> before,
        IReadOnlyList<double?> after,
        Tolerance tolerance
    )
    {
        List<int> stations = [.. Enumerable.Range(0, before.Count)];
        List<int> shared = stations.FindAll(station => before[station].HasValue && after[station].HasValue);
        if (shared.Count > 0)
            Moves.Add(WorstStation(id, quantity, shared, before, after, tolerance));

        int lost = before.Count(value => value.HasValue) - shared.Count;
        int gained = after.Count(value => value.HasValue) - shared.Count;
        if (lost + gained == 0)
            return;

        // A case's profiles come and go together, and that is said once.
        string what = $"profiles at {Phrases.Count(lost > 0 ? lost : gained, "station")}";
        var obstacle = CheckObstacle.InResult(id, OnlyOneHas(what, isRecorded: lost > 0));
        if (withOtherStations.Add(id))
            Obstacles.Add(obstacle);
    }

    private ValueMove WorstStation(
        string id,
        ProfileQuantity quantity,
        List<int> stations,
        IReadOnlyList<double?> before,
        IReadOnlyList<double?> after,
        Tolerance tolerance
    )
    {
        double peak = PeakOf(before);
        ValueShift ShiftAt(int station) => new(before[station]!.Value, after[station]!.Value, measured: null, peak);

        // Each station has a tolerance of its own, so the largest shift need not be one that exceeds it.
        List<int> moved = stations.FindAll(station => !ShiftAt(station).IsWithin(tolerance));
        List<int> candidates = moved.Count > 0 ? moved : stations;
        int worst = candidates.MaxBy(station => Abs(ShiftAt(station).After - ShiftAt(station).Before));

        ValueShift shift = ShiftAt(worst);
        string label = Invariant($"{quantity}({baseline.Stations[worst]} H)");
        MoveDirection direction = moved.Count > 0 ? MoveDirection.Moved : MoveDirection.Unchanged;
        return new ValueMove(id, observable: null, label, shift, shift, direction) { Profile = quantity };
    }
}
