namespace CouetteValidation.Harness;

/// <summary>Takes a run's speeds, stresses and statistics from its profile, once its frame is known.</summary>
internal sealed class FramedRun(
    ProfileFile file,
    FramedProfile profile,
    RunUnits units,
    WallFrame frame,
    RunScales scales,
    RunInput input,
    RunNotes notes
)
{
    private double? ImposedBulk => input.BulkVelocity is { } bulk ? frame.Of(bulk) : null;

    public RunFromProfile Read(int points)
    {
        RunInput found = input with
        {
            Gap = scales.Gap,
            Nu = scales.Nu,
            WallSpeed = frame.WallSpeed,
            Dpdx = Gradient(),
        };
        FlowConditions flow = found.ToConditions();
        RequirePossibleDrive(flow.Dpdx);
        PlacedVelocity velocity = profile.PlacedIn(flow);
        var temperature = ProfileTemperature.Read(file, file.Y.Select(profile.Position), velocity);
        StressesFromSlopes slopes = temperature?.Slopes() ?? velocity.Slopes;
        var stresses = new ProfileStresses(profile, slopes, flow, input, Given(), scales.IsScaledBySlope, notes);
        if (flow.VariableProperties is null)
            RequireSteeperThanLaminar(slopes);
        WarnOfWallSpeed();
        WarnOfSides(slopes, flow.Rotation);
        WarnOfYPlus(stresses.Chosen);
        double rounding = profile.SpeedRounding;
        var between = new Interpolant(
            profile.Whole,
            slopes,
            scales.Nu,
            rounding,
            profile.PositionRounding,
            flow.IsPipe
        );
        double? umax = PeakVelocity.Of(profile.Whole, slopes, between, rounding).Noted(Observables.Umax, notes.Warn);
        double? uavg = BulkVelocity.Of(profile.Whole, slopes, between, rounding).Noted(Observables.Uavg, notes.Warn);
        ProfileHeat? heat = HeatOf(temperature, stresses.Chosen, uavg);
        ProfileSet curves = Statistics(stresses, umax, uavg)
            .With(ProfileQuantity.U, profile.Whole)
            .With(ProfileQuantity.Theta, heat?.Theta);

        var run = new OutsideRun
        {
            Description = $"profile of {Phrases.Count(points, "point")}{Extent()}",
            Flow = Drive(flow, stresses, uavg),
            Stated = flow with { Dpdx = stresses.StatedDpdx },
            Origins = new ConditionOrigins(condition => OriginOf(condition, flow)),
            Profiles = ProfileSet.From(quantity =>
                curves[quantity] is { } curve ? ThinnedCurve.Of(curve, scales.Gap) : null
            ),
            IsHalf = frame.Placement.IsHalf,
            Umax = umax,
            Uavg = uavg,
            Nusselt = heat?.Nusselt,
            HeatBalance = heat is null ? null : EvidenceOf(heat),
            Stresses = stresses.Chosen,
            Shown = stresses.Shown,
            OfProfile = new ProfileEvidence(
                rounding,
                profile.PositionRounding,
                stresses.SublayerFault,
                scales.IsScaledBySlope,
                profile.IsStepped
            ),
            FirstDistances = new(slopes.Wall1.Nearest.Distance, slopes.Wall2.Nearest.Distance),
            Convergence = MissedFlowRate(uavg),
            Notes = notes.All,
        };
        return new RunFromProfile(run, units, frame, slopes, profile.SpeedOnWall2, notes);
    }

    private string Extent()
    {
        if (input.IsPipe)
            return profile.IsHalf ? " over a pipe's radius" : " across a pipe's diameter";
        return profile.IsHalf ? " over half the gap" : "";
    }

    /// <summary>Codes differ on the sign of Ω, and many models never read it.</summary>
    private void WarnOfSides(StressesFromSlopes slopes, double rotation)
    {
        // The slowest rotation that was simulated, Ro 0.01, moves the ratio twenty times as far.
        const double Alike = 0.005;

        if (rotation == 0)
            return;
        if (units.IsOfWall)
            notes.Add("Its wall units are taken to be those of the mean stress of the two walls.");
        Wall unstable = rotation > 0 ? Wall.Lower : Wall.Upper;
        double excess = Abs(slopes[unstable].Rough / slopes[unstable.Opposite()].Rough) - 1;
        if (Abs(excess) <= Alike)
            notes.Warn("The two walls have the same stress, so the run's model may be blind to rotation.");
        else if (excess < 0)
            notes.Warn(
                $"The sign of Ro makes {unstable.InWords()} the unstable side, yet it has the smaller stress. "
                    + "Check the sign of Ω in your code, and which way y runs: with y the other way, Ro changes sign."
            );
    }

    private static RunEvidence EvidenceOf(ProfileHeat heat)
    {
        if (heat.Fault is { } fault)
            return RunEvidence.Against(fault);
        return heat.Theta is null
            ? RunEvidence.Open("The points do not give the heat flux at the wall.")
            : RunEvidence.For("The temperature fits its thermal condition.");
    }

    private ProfileHeat? HeatOf(ProfileTemperature? temperature, RunStresses stresses, double? uavg)
    {
        if (temperature is not null)
            return new ProfileHeat(
                temperature,
                stresses.FrictionAt(Wall.Lower),
                givesFlowRate: uavg is not null,
                notes.Warn
            );
        if (input.Heating is null)
            return null;

        // A case's heat transfer may be of no interest to a code, but a user who states it wants it judged.
        if (input.Case is null)
            throw new InputException($"{file.Path} has no column of temperature. {TemperatureColumn.Advice}");
        notes.Warn($"No heat score: the profile has no column of temperature. {TemperatureColumn.Advice}");
        return null;
    }

    /// <summary>With a moving wall and G the slopes are used, so that the balance tests the wall units too.</summary>
    private GivenStress? Given()
    {
        if (input.WallStress is { } stress)
            return new GivenStress(stress, input.StressWall, IsUsers: true);
        bool isOwn = units.U == UUnit.Utau && !input.Rotates && (frame.WallSpeed == 0 || input.Dpdx is null or 0);
        return isOwn ? new GivenStress(scales.Speed * scales.Speed, Wall.Lower, IsUsers: false) : null;
    }

    private void RequirePossibleDrive(double? dpdx)
    {
        if (frame.WallSpeed != 0 && input.IsByReynoldsNumber)
            throw new InputException(
                $"{file.Path} has a moving wall, and {Member("RunInput.AtReTau")} and {Member("RunInput.AtReBulk")} "
                    + $"are for a channel. Give {Member("RunInput.Gap")} and {Member("RunInput.Nu")} instead."
            );
        if (frame.WallSpeed == 0 && (ImposedBulk ?? dpdx) == 0)
            throw new InputException(
                $"{file.Path} has both walls at rest, "
                    + $"so with a pressure gradient or bulk velocity of 0 nothing would move. "
                    + $"Give the {Member("RunInput.Dpdx")} or {Member("RunInput.BulkVelocity")} that drove "
                    + $"it, or neither."
            );
        if (frame.WallSpeed == 0 && dpdx > 0)
            throw new InputException(
                Invariant($"{file.Path}: U has the sign of G = {input.Dpdx:G6}, but G is (1/ρ) dp/dx, ")
                    + "which is negative for a flow towards positive x. Check the signs of G and U."
            );
    }

    /// <summary>Turbulence only adds to the viscosity, so the larger wall stress is at least ν Uw/H.</summary>
    private void RequireSteeperThanLaminar(StressesFromSlopes slopes)
    {
        const double Margin = 0.7;
        if (slopes.RoughlyLarger < Margin * scales.Nu * Abs(frame.WallSpeed) / scales.Gap)
            throw new InputException(
                $"{file.Path} is less steep at both walls than laminar flow, which no flow is. "
                    + $"The columns of y and U may be swapped: choose them with {Member("ProfileOptions.Y")} and "
                    + $"{Member("ProfileOptions.U")}."
            );
    }

    /// <summary>A larger difference has been refused.</summary>
    private void WarnOfWallSpeed()
    {
        if (frame.WallSpeed == 0 || profile.SpeedOnWall2 is not { } own)
            return;
        if (!SameInputs.AsTyped.IsNear(own, frame.WallSpeed, profile.SpeedRounding))
            notes.Warn(
                $"U is {own:G5} on wall 2 in the file, but the conditions give a wall speed of "
                    + $"{frame.WallSpeed:G5}, and that is used."
            );
    }

    /// <summary>A column of y⁺ beside y and U in their own units shows Uτ/ν, and so checks ν.</summary>
    private void WarnOfYPlus(RunStresses stresses)
    {
        const double FarOff = 0.03;
        if (units.IsOfWall || frame.Placement.Span < 0 || units.YPlusPerUnit / profile.Length is not { } shown)
            return;
        if (stresses.FrictionAt(Wall.Lower) / scales.Nu is { } expected && Abs(shown / expected - 1) > FarOff)
            notes.Warn(
                $"The file's column of y⁺ shows {Symbols.ReTau} = {shown * scales.Gap / 2:G4}, but with "
                    + $"ν = {scales.Nu:G6} the run has {Symbols.ReTau} = {expected * scales.Gap / 2:G4}. Check ν."
            );
    }

    /// <summary>Null if G is a result of the run, which only its stresses show.</summary>
    private double? Gradient()
    {
        // Adding zero turns −0 into 0.
        if (input.Dpdx is { } given)
            return frame.Direction * given + 0.0;
        if (frame.WallSpeed == 0)
            return null;
        if (frame.Placement.IsHalf)
            return 0;
        // A case that gives no G leaves it open.
        bool isOpen = input.BulkVelocity is not null || input.Case is not null;
        if (isOpen || (input.WallStress is not null && !profile.IsAntisymmetric))
            return null;
        notes.Add(
            $"G is taken to be 0, as in Couette flow. If the run has a pressure gradient, "
                + $"give {Member("RunInput.Dpdx")}."
        );
        return 0;
    }

    private ConditionOrigin OriginOf(Condition condition, FlowConditions flow)
    {
        // A channel's walls are at rest, which goes without saying.
        bool isWallSpeed = condition == Condition.WallSpeed;
        if (input[condition] is not null || condition.IsOfHeat || (isWallSpeed && flow.WallSpeed == 0))
            return ConditionOrigin.Given;
        bool isFromProfile = condition.IsRequired || isWallSpeed || flow[condition] is null;
        return isFromProfile ? ConditionOrigin.Derived : ConditionOrigin.Assumed;
    }

    private Flow Drive(FlowConditions flow, ProfileStresses stresses, double? uavg)
    {
        if (ImposedBulk is { } bulk)
            return flow.DrivenByBulk(bulk);
        if (flow.Dpdx is not null)
            return flow.DrivenByGradient();
        if (stresses.ImpliedDpdx is { } implied)
        {
            notes.Add($"G = {implied:G5} follows from the wall stresses.");
            return flow.With(Condition.Dpdx, implied).DrivenByGradient();
        }

        if (uavg is not { } own)
            throw new InputException(
                $"{file.Path} shows neither its wall stresses nor its {Symbols.Uavg}, so what drove it is not known. "
                    + $"Give {Member("RunInput.Dpdx")} or {Member("RunInput.BulkVelocity")}."
            );
        notes.Add($"G is not known, so the flow is taken to be driven by its own {Symbols.Uavg}.");
        return flow.DrivenByBulk(own);
    }

    /// <summary>A profile cannot show that a run has settled, but it can show that it has not.</summary>
    private RunEvidence MissedFlowRate(double? uavg)
    {
        const double Allowed = 2 * Estimate.Tolerance;
        if (ImposedBulk is not { } imposed || uavg is not { } own)
            return RunEvidence.NoSignOfConvergence;
        double miss = Abs(own - imposed) / BulkVelocity.MeanSpeed(profile.Whole);
        Phrase found = $"The profile's {Symbols.Uavg} is {own:G4}, where {imposed:G4} was to be imposed.";
        if (miss > Allowed)
            return RunEvidence.Against($"{found} Run it for longer, or check that flow rate and the unit of U.");
        if (miss > Estimate.Tolerance)
            notes.Warn($"{found} They are more than 1 % apart, so it may be of another flow.");
        return RunEvidence.NoSignOfConvergence;
    }

    private ProfileSet Statistics(ProfileStresses stresses, double? umax, double? uavg)
    {
        double? SizeOf(UUnit unit) =>
            unit switch
            {
                _ when unit == units.U => frame.Direction * scales.Speed,
                UUnit.Uw => frame.WallSpeed,
                UUnit.Uavg => uavg,
                UUnit.Umax => umax,
                _ => stresses.Chosen.FrictionAt(frame.Placement.Span < 0 ? Wall.Upper : Wall.Lower),
            };

        double rough = Sqrt(stresses.Slopes.RoughlyLarger);
        bool isMirrored = frame.Direction * frame.Placement.Span < 0;
        var sizes = new StatisticScales(units.U, SizeOf, scales.Nu, rough, isMirrored)
        {
            HasUsualSizes = input.Heating is not { HasVariableProperties: true },
        };
        ProfileFile[] sources = [file, .. ProfileFiles.OfStatistics(file, input)];
        ProfileSet found = ProfileSet.None;
        foreach (ProfileFile source in sources.Where(source => source.Statistics.HasAny))
        {
            var read = new ScaledStatistics(source, [.. source.Y.Select(profile.Position)], sizes);
            foreach (Phrase warning in read.Warnings)
                notes.WarnOfStatistics(warning);
            found = read.Curves.Present.Aggregate(found, (set, quantity) => set.With(quantity, read.Curves[quantity]));
        }

        ProfileSet whole = profile.Completed(found);
        string[] partial = [.. found.Present.Except(whole.Present).Select(quantity => quantity.Symbol)];
        if (partial.Length > 0)
            notes.WarnOfStatistics($"Left out {Phrases.List(partial)}: too much of the gap has no value.");
        // A report on many files names an option only if it is idle in all of them.
        if (IdleOptions.In(sources, input.Reading, file.Path, input.Heating is not null) is { } idle)
            notes.Add(idle);
        return whole;
    }
}
