using static CouetteValidation.Harness.Observables;

namespace CouetteValidation.Harness;

/// <summary>
/// What Umax and Uavg must meet, because U has at most one turning point, on the side that G decides.
/// </summary>
internal static class VelocityChecks
{
    // Umax/Uavg is largest in laminar flow: a parabola in a channel or a pipe, a straight line in Couette flow.
    private const double PeakOverBulkInChannel = 1.5;
    private const double PeakOverBulkInPipe = 2;
    private const double PeakOverBulk = 2;

    private const string CheckColumns = "Check that each value is in its own column and unit.";
    private const string CheckSign = "Check the sign of G: a negative G drives the flow forward.";

    public static IEnumerable<Mismatch> Of(ReferenceCase c)
    {
        // The bounds on Uavg come from the shapes of flows with one viscosity. Rotation skews them too.
        bool hasConstantProperties = c.Conditions.VariableProperties is null;
        if (c.Measurements[Umax] is { } peak && c.Measurements[Uavg] is { } mean)
        {
            double excess = (mean - peak) / Abs(peak);
            yield return new Mismatch(
                "bulk-below-peak",
                excess,
                $"{Symbols.Uavg} {mean:G4} is above {Symbols.Umax} {peak:G4}",
                CheckColumns
            )
            {
                RemarkAbove = 0,
            };
            if (hasConstantProperties && c.Rotation == 0 && c.WallSpeed >= 0 && mean > c.WallSpeed / 2)
                yield return PeakAgainstBulk(c, peak, mean);
        }

        if (c.Measurements[Umax] is { } umax)
        {
            foreach (Mismatch mismatch in PeakAgainstWalls(c, umax))
                yield return mismatch;
        }

        if (hasConstantProperties && c.Dpdx is { } g && c.Measurements[Uavg] is { } uavg)
            yield return BulkAgainstGradient(c, g, uavg);
    }

    /// <summary>True if Umax is above Uw by more than an experiment's scatter.</summary>
    public static bool OutrunsWall(ReferenceCase c) => c.Measurements[Umax] > (1 + Mismatch.Scatter) * c.WallSpeed;

    /// <summary>That of the parabola which G adds to a laminar flow.</summary>
    public static double LaminarPeakOverBulk(ReferenceCase c) =>
        c.Conditions.IsPipe ? PeakOverBulkInPipe : PeakOverBulkInChannel;

    private static Mismatch PeakAgainstBulk(ReferenceCase c, double peak, double mean)
    {
        double most = c.WallSpeed == 0 ? LaminarPeakOverBulk(c) : PeakOverBulk;
        return new Mismatch(
            "peak-over-bulk",
            peak / (most * mean) - 1,
            $"{Symbols.Umax} {peak:G4} is more than {most} times {Symbols.Uavg} {mean:G4}, "
                + $"which even laminar flow does not reach",
            CheckColumns
        ).OnlyBeyond(Mismatch.Scatter);
    }

    private static IEnumerable<Mismatch> PeakAgainstWalls(ReferenceCase c, double umax)
    {
        double fasterWall = Max(0, c.WallSpeed);
        double excess = (umax - fasterWall) / Abs(c.WallSpeed);
        yield return new Mismatch(
            "peak-above-wall",
            -excess,
            $"{Symbols.Umax} {umax:G4} is below the wall speed {fasterWall:G4}",
            CheckColumns
        )
        {
            RemarkAbove = 0,
        };
        if (c is { Type: FlowType.Couette, WallSpeed: > 0 })
        {
            yield return new Mismatch(
                "type",
                excess,
                $"It is Couette type, yet {Symbols.Umax} {umax:G4} is above the wall speed {fasterWall:G4}",
                $"Check the type, {Symbols.Umax} and the wall speed."
            );
        }
        else if (c.Dpdx >= 0)
        {
            double scale = Max(Abs(c.WallSpeed), Max(Abs(umax), Abs(c.Measurements[Uavg] ?? 0)));
            yield return new Mismatch(
                "peak-and-gradient",
                (umax - fasterWall) / scale,
                $"{Symbols.Umax} {umax:G4} is above both walls' speeds, "
                    + $"yet G = {c.Dpdx:G4} does not drive the flow forward",
                CheckSign
            ).OnlyBeyond(Mismatch.Scatter);
        }
    }

    /// <summary>A pressure gradient that drives the flow forward can only add to Couette flow's Uw/2.</summary>
    private static Mismatch BulkAgainstGradient(ReferenceCase c, double g, double uavg)
    {
        double couette = c.WallSpeed / 2;
        double excess = (uavg - couette) / Abs(couette);
        return new Mismatch(
            "bulk-and-gradient",
            g == 0 ? Abs(excess) : Sign(g) * excess,
            $"{Symbols.Uavg} {uavg:G4} is on the wrong side of {Symbols.Uw}/2 = {couette:G4} for G = {g:G4}",
            CheckSign
        );
    }
}
