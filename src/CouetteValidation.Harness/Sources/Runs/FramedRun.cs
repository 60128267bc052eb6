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

    public ReadProfile Read(int points)
    {
        double? dpdx = Gradient();
        RequirePossibleDrive(dpdx);
        var stresses = new ProfileStresses(profile, frame, scales, input, Given(), dpdx, notes);
        StressesFromSlopes slopes = stresses.Slopes;
        RequireSteeperThanLaminar(slopes);
        WarnOfWallSpeed();
        WarnOfYPlus(stresses.Tau1);
        double rounding = profile.SpeedRounding;
        var between = new Interpolant(profile.Whole, slopes, scales.Nu, rounding, profile.PositionRounding);
        double? umax = Noted("Umax", PeakVelocity.Of(profile.Whole, slopes, between, rounding));
        double? uavg = Noted("Uavg", BulkVelocity.Of(profile.Whole, slopes, between, rounding));
        ProfileSet curves = Statistics(stresses, umax, uavg).With(ProfileQuantity.U, profile.Whole);
        string half = frame.Placement.IsHalf ? " over half the gap" : "";
        var run = new OutsideRun
        {
            Description = $"profile of {Phrases.Count(points, "point")}{half}",
            Flow = Drive(dpdx, stresses, uavg),
            WallSpeed = frame.WallSpeed,
            StatedDpdx = stresses.StatedDpdx,
            Origins = Origins(dpdx),
            Profiles = ProfileSet.From(quantity =>
                curves[quantity] is { } curve ? ThinnedCurve.Of(curve, scales.Gap) : null
            ),
            IsHalf = frame.Placement.IsHalf,
            Umax = umax,
            Uavg = uavg,
            Tau1 = stresses.Tau1,
            Tau2 = stresses.Tau2,
            StressSource = stresses.Source,
            Shown = stresses.Shown,
            OfProfile = new ProfileEvidence(
                rounding,
                profile.PositionRounding,
                stresses.SublayerFault,
                scales.IsScaledBySlope,
                profile.IsStepped
            ),
            FirstDistance1 = slopes.Wall1.Nearest.Distance,
            FirstDistance2 = slopes.Wall2.Nearest.Distance,
            Convergence = MissedFlowRate(uavg),
            Notes = notes.All,
        };
        return new ReadProfile(run, units, frame, slopes, profile.SpeedOnWall2, notes);
    }

    private static double? Friction(double? tau) => tau is { } known ? Sqrt(Abs(known)) : null;

    /// <summary>With a moving wall and G the slopes are used, so that the balance tests the wall units too.</summary>
    private GivenStress? Given()
    {
        if (input.WallStress is { } stress)
            return new GivenStress(stress, input.StressWall == Wall.Lower, IsUsers: true);
        bool isOwn = units.U == UUnit.Utau && (frame.WallSpeed == 0 || input.Dpdx is null or 0);
        return isOwn ? new GivenStress(scales.Speed * scales.Speed, IsAtWall1: true, IsUsers: false) : null;
    }

    private void RequirePossibleDrive(double? dpdx)
    {
        if (frame.WallSpeed != 0 && input.IsByReynoldsNumber)
            throw new InputException(
                $"{file.Path} has a moving wall, and RunInput.AtReTau and RunInput.AtReBulk are for a channel. "
                    + "Give RunInput.Gap and RunInput.Nu instead."
            );
        if (frame.WallSpeed == 0 && (ImposedBulk ?? dpdx) == 0)
            throw new InputException(
                $"{file.Path} has both walls at rest, so with a drive of 0 nothing would move. "
                    + "Give the RunInput.Dpdx or RunInput.BulkVelocity that drove it, or neither."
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
        double larger = Max(Abs(slopes.Wall1.Rough), Abs(slopes.Wall2.Rough));
        if (larger < Margin * scales.Nu * Abs(frame.WallSpeed) / scales.Gap)
            throw new InputException(
                $"{file.Path} is less steep at both walls than laminar flow, which no flow is. "
                    + "The columns of y and U may be swapped: choose them with ProfileOptions.Y and ProfileOptions.U."
            );
    }

    /// <summary>A larger difference has been refused.</summary>
    private void WarnOfWallSpeed()
    {
        if (frame.WallSpeed == 0 || profile.SpeedOnWall2 is not { } own)
            return;
        if (Abs(own - frame.WallSpeed) > ReadProfile.SameSpeed * Abs(frame.WallSpeed) + profile.SpeedRounding)
            notes.Warn(
                Invariant($"U is {own:G5} on wall 2 in the file, but the conditions give a wall speed of ")
                    + Invariant($"{frame.WallSpeed:G5}, and that is used.")
            );
    }

    /// <summary>A column of y⁺ beside y and U in their own units shows Uτ/ν, and so checks ν.</summary>
    private void WarnOfYPlus(double? tau1)
    {
        const double FarOff = 0.03;
        if (units.IsOfWall || frame.Placement.Span < 0 || units.YPlusPerUnit / profile.Length is not { } shown)
            return;
        if (Friction(tau1) / scales.Nu is { } expected && Abs(shown / expected - 1) > FarOff)
            notes.Warn(
                Invariant($"The file's column of y⁺ shows Reτ = {shown * scales.Gap / 2:G4}, but with ")
                    + Invariant($"ν = {scales.Nu:G6} the run has Reτ = {expected * scales.Gap / 2:G4}. Check ν.")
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
        notes.Add("G is taken to be 0, as in Couette flow. If the run has a pressure gradient, give RunInput.Dpdx.");
        return 0;
    }

    /// <summary>A channel's walls are at rest, which goes without saying.</summary>
    private ConditionOrigins Origins(double? dpdx) =>
        new()
        {
            Gap = ConditionOrigins.Of(input.Gap),
            Nu = ConditionOrigins.Of(input.Nu),
            WallSpeed = frame.WallSpeed == 0 ? ConditionOrigin.Given : ConditionOrigins.Of(input.WallSpeed),
            Dpdx = input.Dpdx is null && dpdx is not null ? ConditionOrigin.Assumed : ConditionOrigins.Of(dpdx),
        };

    private Flow Drive(double? dpdx, ProfileStresses stresses, double? uavg)
    {
        if (ImposedBulk is { } bulk)
            return Flow.BulkDriven(scales.Gap, scales.Nu, frame.WallSpeed, bulk);
        if (dpdx is null && stresses.ImpliedDpdx is { } implied)
        {
            notes.Add(Invariant($"G = {implied:G5} follows from the wall stresses."));
            dpdx = implied;
        }

        if (dpdx is { } gradient)
            return Flow.PressureDriven(scales.Gap, scales.Nu, frame.WallSpeed, gradient);
        if (uavg is not { } own)
            throw new InputException(
                $"{file.Path} shows neither its wall stresses nor its Uavg, so what drove it is not known. "
                    + "Give RunInput.Dpdx or RunInput.BulkVelocity."
            );
        notes.Add("G is not known, so the flow is taken to be driven by its own Uavg.");
        return Flow.BulkDriven(scales.Gap, scales.Nu, frame.WallSpeed, own);
    }

    /// <summary>A profile cannot show that a run has settled, but it can show that it has not.</summary>
    private RunEvidence MissedFlowRate(double? uavg)
    {
        const double Allowed = 2 * Estimate.Tolerance;
        if (ImposedBulk is not { } imposed || uavg is not { } own)
            return RunEvidence.NoSignOfConvergence;
        double miss = Abs(own - imposed) / BulkVelocity.MeanSpeed(profile.Whole);
        string found = Invariant($"The profile's Uavg is {own:G4}, where {imposed:G4} was to be imposed.");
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
                _ => Friction(frame.Placement.Span < 0 ? stresses.Tau2 : stresses.Tau1),
            };

        double rough = Sqrt(Max(Abs(stresses.Slopes.Wall1.Rough), Abs(stresses.Slopes.Wall2.Rough)));
        bool isMirrored = frame.Direction * frame.Placement.Span < 0;
        var sizes = new StatisticScales(units.U, SizeOf, scales.Nu, rough, isMirrored);
        ProfileFile[] sources = [file, .. ProfileFiles.OfStatistics(file, input)];
        ProfileSet found = ProfileSet.None;
        foreach (ProfileFile source in sources.Where(source => source.Statistics.HasAny))
        {
            var read = new ScaledStatistics(source, [.. source.Y.Select(profile.Position)], sizes);
            foreach (string warning in read.Warnings)
                notes.WarnOfStatistics(warning);
            found = read.Curves.Present.Aggregate(found, (set, quantity) => set.With(quantity, read.Curves[quantity]));
        }

        ProfileSet whole = profile.Completed(found);
        string[] partial = [.. found.Present.Except(whole.Present).Select(quantity => quantity.Symbol)];
        if (partial.Length > 0)
            notes.WarnOfStatistics($"Left out {Phrases.List(partial)}: too much of the gap has no value.");
        // A report on many files names an option only if it is idle in all of them.
        if (IdleOptions.In(sources, input.Reading, file.Path) is { } idle)
            notes.Add(idle);
        return whole;
    }

    private double? Noted(string symbol, Estimate estimate)
    {
        if (estimate.Remark is { } remark)
            notes.Warn(estimate.Value is null ? $"No {symbol}: {remark}" : $"{symbol} {remark}");
        return estimate.Value;
    }
}
