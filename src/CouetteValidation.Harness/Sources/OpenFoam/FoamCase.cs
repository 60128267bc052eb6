using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Puts a case's conditions and one of its results together as an <see cref="OutsideRun"/>.</summary>
internal sealed class FoamCase(CaseFolder folder, ChannelMesh mesh, IFoamResult result, List<Phrase> notes)
{
    /// <summary>What the result was taken from, for the run's description.</summary>
    public required string Origin { get; init; }

    /// <summary>The file with the boundary conditions of U.</summary>
    public required FoamDictionary? Velocity { get; init; }

    /// <summary>True if the solver wrote that file.</summary>
    public bool IsVelocityWritten { get; init; }

    /// <summary>The file with the boundary conditions of νt.</summary>
    public required FoamDictionary? EddyViscosity { get; init; }

    /// <summary>Reads the result of the time before, if there is one.</summary>
    public required Func<IFoamResult?> Earlier { get; init; }

    public OutsideRun Run(RunInput input)
    {
        var conditions = new FoamConditions(folder, input);
        double? nu = conditions.Nu();
        var velocities = new WallPair<SpaceVector?>(VelocityOf(mesh.Lower), VelocityOf(mesh.Upper));
        FoamDrive? drive = conditions.Drive(mesh, () => mesh.Cells.Sum(cell => cell.Area * (cell.High - cell.Low)));
        bool hasNoSource = drive is { IsAbsent: true } && mesh.IsPeriodic;
        bool slides = input.WallSpeed is { } given ? given != 0 : !mesh.IsHalf && velocities.Lower != velocities.Upper;
        if (hasNoSource && !slides)
            conditions.LackDrive();
        conditions.ThrowIfAnyIsMissing();

        var log = SolverLog.Find(folder, result.Time.Time);
        var frame = new FoamFrame(folder.Root, mesh, velocities, Headings(drive, velocities), input);
        double wallSpeed = input.WallSpeed ?? frame.OwnWallSpeed;
        NoteFrame(frame, wallSpeed);

        double? dpdx = input.Dpdx;
        double? bulk = input.BulkVelocity;
        // A flow rate that the user gives for a case without a source was held by a solver of their own.
        if (dpdx is null && !(hasNoSource && bulk is not null))
        {
            dpdx = StatedDpdx(drive, frame, log);
            if (drive?.Bulk is { } held)
                bulk ??= frame.Component(held, "Ubar") - frame.Speed1;
            if (hasNoSource)
                notes.Add("The case has no source of momentum, so G is taken as 0.");
        }

        RunInput found = input with { Gap = frame.Gap, Nu = nu, WallSpeed = wallSpeed, Dpdx = dpdx };
        var line = new FoamLine(result, mesh, frame, found.ToConditions());
        if (line.IsHalf && wallSpeed != 0 && (frame.IsHalf || dpdx != 0))
            throw new InputException(
                $"{folder.Root} has half of the gap, which does not give the other half of this flow. "
                    + $"Give results from wall to wall, or check {Member("RunInput.WallSpeed")}."
            );
        return Measure(line, input, bulk, log);

        SpaceVector? VelocityOf(Plate plate) =>
            plate.IsMirror ? null : conditions.Velocity(plate.Patches, Velocity, IsVelocityWritten);
    }

    /// <summary>With no wall sliding, forward is the way that the fluid is driven, or else moves.</summary>
    private SpaceVector?[] Headings(FoamDrive? drive, WallPair<SpaceVector?> velocities)
    {
        SpaceVector wall = velocities.Lower ?? velocities.Upper ?? SpaceVector.Zero;
        SpaceVector fastest = result.Velocities().Select(velocity => velocity - wall).MaxBy(each => each.Length);
        return [drive?.Bulk - wall, drive?.Force, fastest];
    }

    private double? StatedDpdx(FoamDrive? drive, FoamFrame frame, SolverLog? log)
    {
        // A controller's force at one instant is not that of a mean over time.
        if (drive is null || (drive.Bulk is not null && result.IsAveraged()))
            return null;
        if (drive.ForceAt(result.Time, log) is not { } known)
            return null;
        // Pressure alone takes up a force towards a wall. Subtracting from 0 keeps a G of zero from being −0.
        double dpdx = 0 - frame.Component(known.Without(frame.Across), "the driving force");
        return mesh.IsPeriodic ? dpdx : dpdx + (result as FieldResult)?.PressureGradient()?.Dot(frame.Along);
    }

    private void NoteFrame(FoamFrame frame, double wallSpeed)
    {
        if (frame.IsReversed && !frame.IsHalf)
            notes.Add($"Wall 1 is {frame.Plates.Lower.Patches.First().Name}, which is at rest.");
        if (frame.Speed1 != 0)
            notes.Add($"Speeds are relative to wall 1, which moves at {frame.Speed1:G6}.");
        if (!SameInputs.AsCopied.IsNear(frame.Gap, frame.OwnGap))
            notes.Add($"The mesh has a gap of {frame.OwnGap:G6}, and is scaled to {frame.Gap:G6}.");
        if (!SameInputs.AsCopied.IsNear(frame.OwnWallSpeed, wallSpeed) && frame.OwnWallSpeed != 0)
            notes.Add($"The case has a wall speed of {frame.OwnWallSpeed:G6}; {wallSpeed:G6} is used.");
    }

    private OutsideRun Measure(FoamLine line, RunInput input, double? bulk, SolverLog? log)
    {
        FlowConditions flow = line.Conditions;
        var model = new FoamModel(folder);
        var walls = new FoamWalls(line, model, EddyViscosity);
        RunStresses stresses = ChosenStresses.Of(line, walls, input);
        WallTreatment treatment = walls.Treatment(stresses);
        var statistics = new FoamStatistics(line, model, treatment);
        Curve curve = line.Whole(ProfileQuantity.U, line.Y, line.U);

        double? umax = curve.Peak;
        double? uavg = line.IsHalf && line.WallSpeed != 0 ? line.WallSpeed / 2 : null;
        if (result.IsAtCells)
            uavg ??= line.MeanOfCells;
        else
        {
            double rounding = line.U.Max(line.RoundingOf);
            var between = new Interpolant(curve, walls.Slopes, line.Nu, rounding, result.Rounding * line.Gap);
            umax = PeakVelocity.Of(curve, walls.Slopes, between, rounding).Noted(Observables.Umax, notes.Add);
            uavg ??= BulkVelocity.Of(curve, walls.Slopes, between, rounding).Noted(Observables.Uavg, notes.Add);
        }

        // An inlet sets the flow rate, and the pressure follows.
        if (!mesh.IsPeriodic && input.Dpdx is null)
            bulk ??= uavg;
        NoteModel(model, statistics);
        List<string> otherPhysics = [.. model.IsLaminar ? [] : FoamSources.OnTurbulence(folder)];
        if (walls.IsRough)
            otherPhysics.Add("rough walls");
        if (otherPhysics.Count > 0)
            notes.Add($"The case has {Phrases.List(otherPhysics)}, which no reference or closure here has.");
        if (stresses == RunStresses.Unknown)
            notes.Add(
                $"No wall stress: the results do not show it. Write wallShearStress, "
                    + $"or give {Member("RunInput.WallStress")}."
            );
        notes.AddRange(statistics.Notes.Select(note => Phrased(note)));
        RunEvidence convergence = statistics.ResolvesEddies
            ? RunEvidence.Open("The run resolves eddies, so its residuals do not show that its mean has settled.")
            : new FoamConvergence(folder, line, model, log).Evidence(Earlier, mesh.IsPeriodic);
        bool hasOwnModel = !model.IsFrozen && !(statistics.ResolvesEddies && model.IsLaminar);
        return new OutsideRun
        {
            Description = $"OpenFOAM case, time {result.Time.Name}, {Origin}",
            Flow = Driven(flow, bulk),
            Stated = flow,
            Origins = new ConditionOrigins(each =>
                flow[each] is null ? ConditionOrigin.Derived : ConditionOrigin.Given
            ),
            Profiles = statistics.Curves.With(ProfileQuantity.U, curve),
            IsHalf = line.IsHalf,
            Umax = umax,
            Uavg = uavg,
            Stresses = stresses,
            Shown = walls.Shown,
            FirstDistances = line.FirstDistances,
            WallTreatment = treatment,
            WallLaw = model.NeedsWallFunctions ? new FoamWallLaw(folder, line).Read(EddyViscosity) : null,
            Cells = mesh.Centres.Length * (mesh.IsHalf ? 2 : 1),
            Convergence = MissedFlowRate(line, bulk) ?? convergence,
            Development = mesh.IsPeriodic ? null : FoamDevelopment.Of(line),
            OtherPhysics = otherPhysics,
            ModelName = hasOwnModel ? model.Name : null,
            ModelSettings = model.Settings,
            Notes = [.. notes, .. folder.Gaps()],
        };
    }

    /// <summary>
    /// A controller holds the mean of the cells far nearer than this, unless its Ubar was changed since.
    /// </summary>
    private RunEvidence? MissedFlowRate(FoamLine line, double? bulk)
    {
        const double Allowed = 0.005;
        bool hasMeanOfCells = result.IsAtCells && !(line.IsHalf && line.WallSpeed != 0);
        if (!hasMeanOfCells || bulk is not { } imposed || Abs(line.MeanOfCells - imposed) <= Allowed * line.U.Max(Abs))
            return null;
        return RunEvidence.Against(
            $"The run's {Symbols.Uavg} is {line.MeanOfCells:G4}, where {imposed:G4} was to be imposed. "
                + $"If that was changed after the run, run it again."
        );
    }

    private Flow Driven(FlowConditions flow, double? bulk)
    {
        if (bulk is { } mean)
            return flow.DrivenByBulk(mean);
        return flow.Dpdx is not null
            ? flow.DrivenByGradient()
            : throw new InputException(
                $"{folder.Root} shows neither G nor the flow rate. Give {Member("RunInput.Dpdx")} or "
                    + $"{Member("RunInput.BulkVelocity")}."
            );
    }

    private void NoteModel(FoamModel model, FoamStatistics statistics)
    {
        if (result.IsAveraged())
            notes.Add("U is UMean, the mean over time.");
        else if (model.IsLes && result is FieldResult)
            notes.Add("This LES has no UMean, so U is the mean over one instant's planes. Add fieldAverage.");
        if (statistics.ResolvesEddies && model.IsLaminar)
            notes.Add("The case has no model and yet has eddies, so it is taken for a DNS.");
        if (model.IsFrozen)
            notes.Add($"The case names {model.Name}, but has turbulence off, so the model was not solved.");
    }
}
