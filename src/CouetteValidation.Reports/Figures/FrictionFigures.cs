namespace CouetteValidation.Reports.Figures;

/// <summary>The friction law of a family of flows.</summary>
internal static class FrictionFigures
{
    private const double PerThousand = 1000;

    /// <summary>What <see cref="SkinFriction"/> draws, as an equation for a caption.</summary>
    public static Phrase Definition(FrictionFamily family) =>
        family.Kind == FlowFamily.Pipe
            ? Phrased($"Darcy's f = 8 ({Symbols.UTau}/{Symbols.Uavg})² in a pipe of diameter H")
            : Phrased($"{Symbols.Cf} = 2 ({Symbols.UTau1}/{Symbols.Uavg})²");

    /// <summary>Against the bulk Reynolds number. Pipes have Darcy's friction factor, as is their custom.</summary>
    public static Figure SkinFriction(FrictionFamily family)
    {
        var reynolds = new Axis($"{Symbols.Uavg} H/ν", IsLog: true);
        if (family.Kind == FlowFamily.Pipe)
        {
            Trace[] factors = Traces(family, point => new PlotPoint(point.BulkReynolds, point.FrictionFactor));
            return new Figure($"{family.Name}: friction factor", reynolds, new Axis("f"), factors);
        }

        Trace[] traces = Traces(family, point => new PlotPoint(point.BulkReynolds, PerThousand * point.SkinFriction));
        return new Figure($"{family.Name}: skin friction", reynolds, new Axis($"1000 {Symbols.Cf}"), traces);
    }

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
