namespace CouetteValidation.Harness;

/// <summary>
/// Reads a profile as a run at its case's conditions. What would only repeat the case's own values is not scored.
/// </summary>
internal static class ProfilePrediction
{
    /// <remarks>Unless the drive is known, a profile may show that the measured flow rate drove it.</remarks>
    /// <exception cref="InputException">The profile does not fit the case.</exception>
    public static Prediction From(
        ProfileFile file,
        ReferenceCase c,
        Driving driving = Driving.Pressure,
        bool isDriveKnown = false
    )
    {
        if (file.LineOfBlowUp() is not null)
            return Prediction.Failed("has a velocity that is not a finite number inside its profile");
        double? dpdx = driving == Driving.Bulk ? null : c.Dpdx;
        RunFromProfile read = Read(file, c, dpdx);
        var scaling = new MeasuredScaling(read, c, dpdx);
        OutsideRun run = InFrameOf(c, read);
        List<Phrase> notes = [.. read.Notes.Warnings];
        if (scaling.Note(run) is { } note)
            notes.Add(note);

        // Its checks would be of the borrowed scale, and its statistics the measurement's in part.
        if (scaling.IsBorrowed)
            return Prediction.Of(Readings.None) with
            {
                GivenCurve = run.KeptProfiles[ProfileQuantity.U],
                NotePhrases = notes,
            };

        bool hasMeasuredBulk = SameInputs.AsTyped.IsNear(run.Uavg, c.Measurements[Observables.Uavg]);
        bool mayBeAtFlowRate = !isDriveKnown && dpdx is not (null or 0) && !read.Units.IsOfWall && hasMeasuredBulk;
        if (mayBeAtFlowRate && new Soundness(run).BreaksBalance)
            return AtFlowRate(file, c);

        if (file.Options.SpeaksOfStatistics || IsJudgedOnTurbulence(c))
            notes.AddRange(read.Notes.OfStatistics);
        // A score needs every landmark, so k alone counts as the result of an eddy viscosity.
        if (!file.Statistics.MentionsNormalStress)
            run = run with { Profiles = IsotropicStresses.AddedTo(run.Profiles) };
        var prediction = new RunPrediction(run with { Notes = notes }, c, driving);
        return prediction.Score(OwnState(run, read), quantity => !scaling.Withholds(quantity));
    }

    private static RunFromProfile Read(ProfileFile file, ReferenceCase c, double? imposedDpdx)
    {
        var input = new RunInput
        {
            Conditions = new ConditionValues(condition => c.Conditions[condition]),
            Dpdx = imposedDpdx,
            BulkVelocity = imposedDpdx is null ? c.Measurements[Observables.Uavg] : null,
            Reading = file.Options,
            Case = MeasuredScaling.WithImposedFriction(c, imposedDpdx),
        };
        try
        {
            return ProfileRun.Read(file, input);
        }
        catch (InputException refusal)
        {
            string place = $"{file.Path}: ";
            // The conditions are the case's, so no other can be given.
            Phrase message = refusal.Phrase.WithoutAdviceOn(nameof(RunInput));
            if (refusal.Message.StartsWith(place, StringComparison.Ordinal))
                message = $"{file.Path} does not fit case {c.Id}: {message.Slice(place.Length..)}";
            throw new InputException(message, refusal);
        }
    }

    /// <summary>A run is read with its flow forwards, and a case's may run backwards.</summary>
    private static OutsideRun InFrameOf(ReferenceCase c, RunFromProfile read)
    {
        bool isReversed = c.WallSpeed == 0 ? read.Frame.Direction < 0 : c.WallSpeed * read.Run.WallSpeed < 0;
        return new FlowTurn(SwapsWalls: false, isReversed).Apply(read.Run);
    }

    /// <summary>Without a stress that no slope shows, which was taken from the case's G.</summary>
    private static FlowState OwnState(OutsideRun run, RunFromProfile read)
    {
        FlowState state = run.State;
        bool showsWall1 = read.Slopes.Tau1 is not null;
        bool showsWall2 = read.Slopes.Tau2 is not null;
        // Landmarks need the run's own Uτ1. A channel's U⁺ over y⁺ has it already, and other wall units borrow it.
        bool isOwnScale = read.Units.U == UUnit.Utau && run.WallSpeed == 0;
        bool hasOwnFriction = isOwnScale
            ? showsWall1 || read.Units.Y == YUnit.Wall
            : showsWall1 && !read.Units.IsOfWall;
        return state with
        {
            UTau1 = hasOwnFriction ? state.UTau1 : null,
            UTau2 = showsWall2 ? state.UTau2 : null,
            StressRatio = showsWall1 && showsWall2 ? state.StressRatio : null,
        };
    }

    private static Prediction AtFlowRate(ProfileFile file, ReferenceCase c)
    {
        Phrase Note =
            $"The profile has the measured {Symbols.Uavg}, and its wall slopes do not satisfy {Symbols.Tau2} "
            + $"− {Symbols.Tau1} = G H, so it is read as a run at that flow rate. If it is one, "
            + $"say so with {Member("Driving.Bulk")}.";
        Prediction prediction = From(file, c, Driving.Bulk);
        return prediction with { NotePhrases = [Note, .. prediction.NotePhrases] };
    }

    private static bool IsJudgedOnTurbulence(ReferenceCase c) =>
        c.Measurements.Present.Any(each => each.CountsIn is ScoreKind.Energy or ScoreKind.Anisotropy)
        || c.Profile?.Statistics.Present.Any(ProfileQuantity.Statistics.Contains) == true;
}
