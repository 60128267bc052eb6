namespace CouetteValidation.Reports.Figures;

/// <summary>The friction law of a family of flows.</summary>
internal static class FrictionFigures
{
    private const double PerThousand = 1000;

    public static Figure SkinFriction(FrictionFamily family) =>
        new(
            $"{family.Name}: skin friction",
            new Axis($"{Symbols.Uavg} H/ν", IsLog: true),
            new Axis($"1000 {Symbols.Cf}"),
            Traces(family, point => new PlotPoint(point.BulkReynolds, PerThousand * point.SkinFriction))
        );

    public static Figure BulkVelocity(FrictionFamily family) =>
        new(
            $"{family.Name}: bulk velocity",
            new Axis(Symbols.ReTau, IsLog: true),
            new Axis($"{Symbols.Uavg}⁺"),
            Traces(family, point => new PlotPoint(point.FrictionReynolds, point.BulkInWallUnits))
        );

    private static Trace[] Traces(FrictionFamily family, Func<FrictionPoint, PlotPoint> place)
    {
        PlotPoint Placed(FrictionPoint point) => place(point) with { CaseId = point.CaseId };
        return
        [
            Trace.Of("computed", family.Computed.Select(Placed), Mark.LineAndPoints),
            Trace.Of("measured", family.Measured.Select(Placed), Mark.OpenPoints, Ink.Black),
        ];
    }
}
