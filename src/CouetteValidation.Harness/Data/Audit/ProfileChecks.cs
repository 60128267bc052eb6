using static CouetteValidation.Harness.Observables;

namespace CouetteValidation.Harness;

/// <summary>A measured profile against its case's tabulated values.</summary>
internal static class ProfileChecks
{
    private const string Advice = "Check that the profile is this case's, and which of its columns and units are read.";

    // Where the shape next to wall 2 is judged, as a fraction of the gap.
    private const double NearWall2 = 0.8;

    // A stress ratio this small leaves no slope to see.
    private const double FlatStressRatio = 0.05;

    public static IEnumerable<Mismatch> Of(ReferenceCase c)
    {
        if (c.Profile?.Points is not { } points)
            yield break;
        Curve? whole = WholeGap.Of(points, c.Conditions);
        if (whole is not null && c.Measurements[Uavg] is { } uavg)
        {
            // In reversed flow Uavg may be near zero, and is no scale.
            double scale = Max(Abs(uavg), Abs(c.WallSpeed) / 2);
            double mean = whole.MeanOver(c.Conditions.Section);
            yield return new Mismatch(
                "profile-integral",
                Abs(mean - uavg) / scale,
                $"The profile integrates to {mean:G4}, but {Symbols.Uavg} is {uavg:G4}",
                Advice
            );
        }

        if (Peak(c, points.Values.Max(), isWhole: whole is not null) is { } peak)
            yield return peak;
        if (whole is not null && Shape(c, points) is { } shape)
            yield return shape;
    }

    private static Mismatch? Peak(ReferenceCase c, double highest, bool isWhole)
    {
        const string Check = "profile-peak";
        double fasterWall = Max(0, c.WallSpeed);
        if (c.Measurements[Umax] is not { } umax)
        {
            if (HighestPossible(c) is not { } bound || bound <= 0)
                return null;
            return new Mismatch(
                Check,
                highest / bound - 1,
                $"The profile peaks at {highest:G4}, and this flow cannot exceed {bound:G4}",
                Advice
            ).OnlyBeyond(Mismatch.Scatter);
        }

        // A peak on the wall that is above Umax is the velocity checks' to report.
        if (umax <= fasterWall && highest <= fasterWall)
            return null;
        double peak = Max(fasterWall, highest);
        double excess = (peak - umax) / Max(Abs(umax), Abs(c.WallSpeed));
        if (umax > 0 && peak > 2 * umax)
            return new Mismatch(
                Check,
                excess,
                $"The profile peaks at {peak:G4}, which is {peak / umax:G3} times {Symbols.Umax} {umax:G4}",
                Advice
            ).OnlyBeyond(Mismatch.Scatter);
        // A part of a profile may miss the peak, but cannot exceed it.
        double size = isWhole ? Abs(excess) : excess;
        return new Mismatch(Check, size, $"The profile peaks at {peak:G4}, but {Symbols.Umax} is {umax:G4}", Advice);
    }

    /// <summary>The faster wall's speed, plus what G adds to the centre of a laminar flow with constant properties.</summary>
    private static double? HighestPossible(ReferenceCase c)
    {
        double fasterWall = Max(0, c.WallSpeed);
        if (c.Dpdx >= 0)
            return fasterWall;
        if (c.Conditions.VariableProperties is not null)
            return null;
        if (c.Measurements[Uavg] is { } uavg)
            return fasterWall + VelocityChecks.LaminarPeakOverBulk(c) * Max(0, uavg - c.WallSpeed / 2);
        return fasterWall - c.Conditions.StressChange * c.Gap / (8 * c.Nu);
    }

    /// <summary>
    /// Next to wall 2, a Couette-type profile rises to Uw from below, and a Poiseuille-type one falls to it.
    /// </summary>
    private static Mismatch? Shape(ReferenceCase c, Curve points)
    {
        double[] near = [.. points.Values.Where((_, i) => points.Y[i] > NearWall2 * c.Gap)];
        bool isReversedAtWall1 = c.Type == FlowType.Poiseuille && MeasuredStresses.Of(c).HighWall == Wall.Upper;
        if (c.WallSpeed <= 0 || near.Length == 0 || c.Type is null || isReversedAtWall1)
            return null;
        if (c.StressRatio is > -FlatStressRatio and < FlatStressRatio)
            return null;
        double top = near.Max();
        double wrongSide = c.Type == FlowType.Couette ? top - Min(c.WallSpeed, near[^1]) : c.WallSpeed - top;
        return new Mismatch(
            "profile-type",
            wrongSide / c.WallSpeed,
            $"The profile contradicts the case's type: "
                + $"near wall 2 it peaks at {top:G4} and ends at {near[^1]:G4}, and {Symbols.Uw} is "
                + $"{c.WallSpeed:G4}",
            Advice
        );
    }
}
