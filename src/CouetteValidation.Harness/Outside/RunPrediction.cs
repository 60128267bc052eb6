using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Outside;

/// <summary>Takes a run as the answer to a case, if it is of that case's flow and has settled.</summary>
internal sealed class RunPrediction(OutsideRun run, ReferenceCase c, Driving driving)
{
    // The case's own figures are rounded too.
    private const double Same = 2e-3;

    // What a code prints for zero, as a share of the flow's own scale.
    private const double Zero = 1e-6;

    // An imbalance of 1 % moves Uτ by 0.5 %.
    private const double MostImbalance = 0.01;

    // The y⁺ of a first cell that resolves the wall, and of one in the log layer.
    private const double ResolvedUpTo = 2;
    private const double LogLawFrom = 30;

    private readonly List<string> notes = [.. run.Notes];

    public Prediction Derive()
    {
        if ((OtherFlow() ?? Unsettled()) is { } fault)
            return Prediction.Failed(fault);
        if (run.Convergence is null)
            notes.Add("Only the momentum balance shows that the run converged. Keep its log, with residualControl.");

        var flow = new FlowState(run.Flow.Gap, run.Flow.Nu, quantity => run.Profiles[quantity])
        {
            Umax = run.Umax,
            Uavg = run.Uavg,
            UTau1 = Friction(run.Tau1),
            UTau2 = Friction(run.Tau2),
            StressRatio = run.Tau1 == 0 ? null : run.Tau2 / run.Tau1,
        };
        NoteFirstCells(flow);
        var scored = Readings.Of(flow, observable => !observable.IsLandmark);
        Readings landmarks = LandmarksOf(flow);
        return Prediction.Of(Readings.From(q => scored[q] ?? landmarks[q])) with
        {
            StressRatio = flow.StressRatio,
            GivenCurve = run.Profiles[ProfileQuantity.U],
            GivenStatistics = run.Profiles.With(ProfileQuantity.U, null),
            Notes = notes,
        };
    }

    private static double? Friction(double? tau) => tau is { } known ? Sqrt(Abs(known)) : null;

    private static string? Differs(string name, double? found, double expected, double floor = 0)
    {
        if (found is not { } value)
            return $"does not show its {name}";
        if (Abs(value - expected) <= Same * Max(Abs(value), Abs(expected)) + floor)
            return null;
        return Invariant($"is of another flow: its {name} is {value:G6}, where the case has {expected:G6}");
    }

    private string? OtherFlow()
    {
        double speed = run.Profiles[ProfileQuantity.U]!.Values.Max(Abs);
        return Differs("gap", run.Flow.Gap, c.Gap)
            ?? Differs("viscosity ν", run.Flow.Nu, c.Nu)
            ?? Differs("wall speed", run.WallSpeed, c.WallSpeed, Zero * speed)
            ?? OtherDrive(speed);
    }

    private string? OtherDrive(double speed)
    {
        Flow wanted = c.ToFlow(driving);
        bool ranAtBulk = run.Flow.BulkVelocity is not null;
        if (wanted.BulkVelocity is { } bulk)
        {
            string? other = Differs("Uavg", run.Flow.BulkVelocity ?? run.Uavg, bulk, Zero * speed);
            bool hasRemedy = other is not null && !ranAtBulk && c.Dpdx is not null;
            return hasRemedy ? $"{other}. It was driven by G, so use Driving.Pressure" : other;
        }

        double? dpdx = run.Flow.Dpdx ?? run.StatedDpdx ?? (run.Tau2 - run.Tau1) / run.Flow.Gap;
        string? fault = Differs("G", dpdx, wanted.Dpdx!.Value, Zero * speed * speed / c.Gap);
        return fault is not null && ranAtBulk ? $"{fault}. It was driven by Uavg, so use Driving.Bulk" : fault;
    }

    /// <summary>Residuals alone can stall, and an oscillating run can meet the balance alone.</summary>
    private string? Unsettled()
    {
        if (run.Convergence is { HasConverged: false } evidence)
            return $"did not converge. {evidence.Message.TrimEnd('.')}";
        if (run.Shown is not { } shown || run.StatedDpdx is not { } dpdx)
            return run.Convergence is null ? "shows no sign of having converged. Keep the solver's log with it" : null;

        double drive = dpdx * run.Flow.Gap;
        double difference = shown.Tau2 - shown.Tau1;
        double scale = Max(Abs(shown.Tau1) + Abs(shown.Tau2), Abs(drive));
        if (Abs(difference - drive) <= MostImbalance * scale + shown.Error)
            return null;
        return Invariant($"did not converge: τ2 − τ1 is {difference:G4}, where the momentum balance needs ")
            + Invariant($"G H = {drive:G4}. Run it for longer");
    }

    private void NoteFirstCells(FlowState flow)
    {
        double? first = run.FirstDistance1 * flow.UTau1 / flow.Nu;
        double? second = run.FirstDistance2 * flow.UTau2 / flow.Nu;
        if (run.WallTreatment == WallTreatment.WallFunctions && (first < LogLawFrom || second < LogLawFrom))
            notes.Add("A wall's first cell is below y⁺ 30, where wall functions do not hold. The errors include that.");
        if (run.WallTreatment == WallTreatment.Resolved && (first > ResolvedUpTo || second > ResolvedUpTo))
            notes.Add("A wall's first cell is beyond y⁺ 2, too far out for this model. The errors include that.");
    }

    private Readings LandmarksOf(FlowState flow)
    {
        // The peak of k lies near y⁺ 15.
        const double BeforePeak = 10;
        List<Observable> wanted = [.. Observables.LandmarksIn([c.Measurements])];
        if (wanted.Count == 0)
            return Readings.None;
        if (flow.UTau1 is not > 0)
        {
            notes.Add("No landmarks: they are in units of the run's own Uτ1, which its files do not give.");
            return Readings.None;
        }

        if (run.FirstDistance1 > flow.PositionOf(BeforePeak) && wanted.Remove(LandmarkGuide.PeakOfEnergy))
            notes.Add($"No {LandmarkGuide.PeakOfEnergy.Symbol}: the first cell hides it.");
        var landmarks = new ProfileLandmarks(flow, wanted);
        if (landmarks.Remark is { } remark)
            notes.Add(remark);
        return landmarks.Values;
    }
}
