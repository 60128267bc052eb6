namespace CouetteValidation.Harness;

/// <summary>Takes a run as the answer to a case, if it is of that case's flow and passes its checks.</summary>
internal sealed class RunPrediction(OutsideRun run, ReferenceCase c, Driving driving)
{
    private readonly List<Phrase> notes =
    [
        .. run.Notes.Select(note => note.WithoutAdviceOn(nameof(RunInput))).Where(note => !note.IsEmpty()),
    ];

    /// <summary>For a run that states its own conditions, and is expected to show that it has settled.</summary>
    public Prediction Derive()
    {
        if (OtherFlow() is { } fault)
            return Prediction.Failed(fault);
        if (run is { Convergence.Holds: null, Balance: null })
            return Prediction.Failed("shows no sign of having converged. Keep the solver's log with it");
        if (run.Convergence.Holds is null)
            notes.Add("Only the momentum balance shows that the run converged. Keep its log, with residualControl.");
        return Score(run.State, _ => true);
    }

    /// <summary>For a run that is known to be at the case's conditions.</summary>
    /// <param name="flow">What the run itself shows.</param>
    /// <param name="isScored">False for those of the four quantities that are to be withheld.</param>
    public Prediction Score(FlowState flow, Func<Observable, bool> isScored)
    {
        var soundness = new Soundness(run);
        if (soundness.WhyNoAnswer is { } fault)
            return Prediction.Failed(fault.WithoutAdviceOn(nameof(RunInput)).WithoutFullStop());
        if (soundness.HasUnsuitedMesh)
            notes.Add($"The run fails the first-y-plus check: {MeshFault()} The errors include that.");
        if (!run.HasLaminarModel && LaminarShape.Fits(run.Velocity))
            notes.Add("The flow is laminar: its profile shows no turbulence. The errors include that.");

        var scored = Readings.Of(flow, observable => !observable.IsLandmark && isScored(observable));
        Readings landmarks = LandmarksOf(flow);
        ProfileSet profiles = run.KeptProfiles;
        return Prediction.Of(Readings.From(q => scored[q] ?? landmarks[q])) with
        {
            StressRatio = flow.StressRatio,
            GivenCurve = profiles[ProfileQuantity.U],
            GivenStatistics = profiles.With(ProfileQuantity.U, null),
            NotePhrases = notes,
        };
    }

    private static Phrase? Differs(Phrase name, double? found, double? expected, double floor)
    {
        if (found is null)
            return $"does not show its {name}";
        if (SameInputs.AsTyped.Agree(found, expected, floor))
            return null;
        return $"is of another flow: its {name} is {found:G6}, where the case has {expected:G6}";
    }

    private Phrase? OtherFlow()
    {
        // One that may be unknown need not be what drove the run, and is left to the test of the drive.
        IEnumerable<Phrase?> faults = Condition
            .RequiredFirst.Where(condition => !condition.MayBeUnknown)
            .Select(each => Differs(each.Words, run.Stated[each], c.Conditions[each], FloorOf(each)));
        return faults.FirstOrDefault(fault => fault is not null) ?? OtherDrive();
    }

    private Phrase? OtherDrive()
    {
        bool ranAtBulk = run.Flow.BulkVelocity is not null;
        if (c.ToFlow(driving).BulkVelocity is { } bulk)
        {
            double floorOfSpeed = FloorOf(Condition.WallSpeed);
            Phrase? other = Differs(Symbols.Uavg, run.Flow.BulkVelocity ?? run.Uavg, bulk, floorOfSpeed);
            bool hasRemedy = other is not null && !ranAtBulk && c.Dpdx is not null;
            return hasRemedy ? $"{other}. It was driven by G, so use {Member("Driving.Pressure")}" : other;
        }

        Phrase? fault = Differs("G", run.Dpdx, c.Dpdx, FloorOf(Condition.Dpdx));
        return fault is not null && ranAtBulk
            ? $"{fault}. It was driven by {Symbols.Uavg}, so use {Member("Driving.Bulk")}"
            : fault;
    }

    private double FloorOf(Condition condition) => SameInputs.Floor(condition, run.Velocity.Values.Max(Abs), c.Gap);

    /// <summary>Without the check's own figures, so that one warning serves every case that has the fault.</summary>
    private string MeshFault() =>
        run.WallTreatment switch
        {
            WallTreatment.Resolved => "a wall's first cell is beyond y⁺ 2, too far out for this model.",
            WallTreatment.Unknown => "a wall's first point lies neither below y⁺ 2 nor in the log layer.",
            _ => "a wall's first cell is outside the log layer, where wall functions are valid.",
        };

    private Readings LandmarksOf(FlowState flow)
    {
        List<Observable> wanted = [.. Observables.Landmarks.Where(c.HasLandmark)];
        if (wanted.Count == 0)
            return Readings.None;
        if (flow.UTau1 is not > 0)
        {
            notes.Add(
                $"No landmarks: they are in units of the run's own {Symbols.UTau1}, which its files do not give."
            );
            return Readings.None;
        }

        var landmarks = new ProfileLandmarks(flow, wanted);
        if (landmarks.Remark is { } remark)
            notes.Add(remark);
        return landmarks.Values;
    }
}
