using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Runs;

/// <summary>Takes a run's speeds, stresses and statistics from its profile, once its frame is known.</summary>
internal sealed class FramedRun(
    ProfileFile file,
    RunUnits units,
    WallFrame frame,
    RunScales scales,
    RunInput input,
    List<string> notes
)
{
    private readonly FramedProfile profile = new(file, frame, scales);

    private double? ImposedBulk => input.BulkVelocity is { } bulk ? frame.Of(bulk) : null;

    public OutsideRun ToRun()
    {
        double? dpdx = Gradient();
        var stresses = new ProfileStresses(profile, frame, scales, Given(), dpdx, notes);
        WallStresses slopes = stresses.Slopes;
        RequirePossible(slopes, dpdx);
        double rounding = profile.SpeedRounding;
        var between = new Interpolant(profile.Whole, slopes, scales.Nu, rounding, profile.PositionRounding);
        double? umax = Noted("Umax", PeakVelocity.Of(profile.Whole, slopes, between, rounding));
        double? uavg = Noted("Uavg", BulkVelocity.Of(profile.Whole, slopes, between, rounding));
        string half = frame.Placement.IsHalf ? " over half the gap" : "";
        return new OutsideRun
        {
            Description = $"profile of {Phrases.Count(file.Y.Distinct().Count(), "point")}{half}",
            Flow = Drive(dpdx, stresses, uavg),
            WallSpeed = frame.WallSpeed,
            StatedDpdx = stresses.StatedDpdx,
            Profiles = Statistics(stresses, umax, uavg).With(ProfileQuantity.U, profile.Whole),
            IsHalf = frame.Placement.IsHalf,
            Umax = umax,
            Uavg = uavg,
            Tau1 = stresses.Tau1,
            Tau2 = stresses.Tau2,
            StressSource = stresses.Source,
            Shown = stresses.Shown,
            FirstDistance1 = slopes.Wall1.Nearest.Distance,
            FirstDistance2 = slopes.Wall2.Nearest.Distance,
            Convergence = MissedFlowRate(uavg),
            Notes = notes,
        };
    }

    private static double? Friction(double? tau) => tau is { } known ? Sqrt(Abs(known)) : null;

    /// <summary>Where G is given, U⁺ may have been scaled by it, and then says nothing new.</summary>
    private GivenStress? Given()
    {
        if (input.WallStress is { } stress)
            return new GivenStress(stress, input.StressWall == Wall.Lower, IsUsers: true);
        bool isOwn = units.U == UUnit.Utau && input.Dpdx is null or 0;
        return isOwn ? new GivenStress(scales.Speed * scales.Speed, IsAtWall1: true, IsUsers: false) : null;
    }

    private void RequirePossible(WallStresses slopes, double? dpdx)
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

        // Turbulence only adds to the viscosity, so the larger wall stress is at least ν Uw/H.
        const double Margin = 0.7;
        double larger = Max(Abs(slopes.Wall1.Rough), Abs(slopes.Wall2.Rough));
        if (larger < Margin * scales.Nu * Abs(frame.WallSpeed) / scales.Gap)
            throw new InputException(
                $"{file.Path} is less steep at both walls than laminar flow, which no flow is. "
                    + "The columns of y and U may be swapped: choose them with ProfileOptions.Y and ProfileOptions.U."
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
        if (input.BulkVelocity is not null || (input.WallStress is not null && !profile.IsAntisymmetric))
            return null;
        notes.Add("G is taken to be 0, as in Couette flow. If the run has a pressure gradient, give RunInput.Dpdx.");
        return 0;
    }

    private Flow Drive(double? dpdx, ProfileStresses stresses, double? uavg)
    {
        if (ImposedBulk is { } bulk)
            return Flow.BulkDriven(scales.Gap, scales.Nu, frame.WallSpeed, bulk);
        if (dpdx is null && (stresses.Tau2 - stresses.Tau1) / scales.Gap is { } implied)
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
    private ConvergenceEvidence? MissedFlowRate(double? uavg)
    {
        const double Allowed = 2 * Estimate.Tolerance;
        if (ImposedBulk is not { } imposed || uavg is not { } own)
            return null;
        double scale = new Curve(profile.Whole.Y, [.. profile.Whole.Values.Select(Abs)]).Mean;
        if (Abs(own - imposed) <= Allowed * scale)
            return null;
        return new ConvergenceEvidence(
            HasConverged: false,
            Invariant($"The profile's Uavg is {own:G4}, where {imposed:G4} was to be imposed. ")
                + "Run it for longer, or check RunInput.BulkVelocity and the unit of U."
        );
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
                _ => Friction(stresses.Tau1),
            };

        double rough = Sqrt(Max(Abs(stresses.Slopes.Wall1.Rough), Abs(stresses.Slopes.Wall2.Rough)));
        bool isMirrored = frame.Direction * frame.Placement.Span < 0;
        var sizes = new StatisticScales(units.U, SizeOf, scales.Nu, rough, isMirrored);
        ProfileSet found = ProfileSet.None;
        foreach (ProfileFile source in ProfileFiles.OfStatistics(file, input).Prepend(file))
        {
            var read = new ScaledStatistics(source, [.. source.Y.Select(profile.Position)], sizes);
            notes.AddRange(read.Warnings);
            found = read.Curves.Present.Aggregate(found, (set, quantity) => set.With(quantity, read.Curves[quantity]));
        }

        ProfileSet whole = profile.Completed(found);
        string[] partial = [.. found.Present.Except(whole.Present).Select(quantity => quantity.Symbol)];
        if (partial.Length > 0)
            notes.Add($"Left out {Phrases.List(partial)}: too much of the gap has no value.");
        return whole;
    }

    private double? Noted(string symbol, Estimate estimate)
    {
        if (estimate.Remark?.Replace(BulkVelocity.OrInTable, "", StringComparison.Ordinal) is { } remark)
            notes.Add(estimate.Value is null ? $"No {symbol}: {remark}" : $"{symbol} {remark}");
        return estimate.Value;
    }
}
