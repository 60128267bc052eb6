namespace CouetteValidation.Reports.Figures;

/// <summary>The plots of one flow, which several reports share.</summary>
internal static class ProfileFigures
{
    public static Axis Across { get; } = new("y/H", Min: 0, Max: 1);

    public static Axis Speed { get; } = new("U (m/s)");

    public static Trace Velocity(string? label, Curve curve, double gap, Mark mark = Mark.Line, Ink ink = default) =>
        Against(label, curve.Y, curve.U, gap, mark, ink);

    public static Trace Against(
        string? label,
        IReadOnlyList<double> y,
        IEnumerable<double> values,
        double gap,
        Mark mark = Mark.Line,
        Ink ink = default
    ) => Trace.Of(label, y.Select(at => at / gap), values, mark, ink);

    public static Trace ViscosityRatio(string? label, Solution s, Mark mark = Mark.Line, Ink ink = default) =>
        Against(label, s.Profile.Y, s.Profile.EddyViscosity.Select(nuT => nuT / s.Flow.Nu), s.Flow.Gap, mark, ink);

    /// <summary>The measured points or, without a profile, the measured Umax as a level.</summary>
    public static IEnumerable<Trace> Measured(ReferenceCase c) =>
        c.Profile is { } profile
            ?
            [
                Velocity("measured", profile.Points, c.Gap, Mark.OpenPoints, Ink.Black),
                Velocity("doubtful, not counted", profile.Doubtful, c.Gap, Mark.Points, Ink.Pale),
            ]
        : c.Measured.Umax is { } peak ? [Trace.Of("measured Umax", [0, 1], [peak, peak], Mark.Dotted, Ink.Black)]
        : [];

    /// <summary>One wall's half of a curve in that wall's units, without the wall itself.</summary>
    public static Trace InWallUnits(
        string? label,
        Curve curve,
        ReferenceCase c,
        Wall wall,
        double? uTau,
        Mark mark,
        Ink ink
    ) =>
        Trace.Of(
            label,
            from point in uTau > 0 ? curve.Points() : []
            let distance = wall == Wall.Lower ? point.Y : c.Gap - point.Y
            where distance > 0 && distance <= 0.5001 * c.Gap
            select new PlotPoint(
                distance * uTau!.Value / c.Nu,
                Abs(point.U - (wall == Wall.Lower ? 0 : c.WallSpeed)) / uTau!.Value
            ),
            mark,
            ink
        );

    public static Figure WallUnits(string title, IEnumerable<Trace> traces)
    {
        // A wall that is nearly free of stress has a huge u⁺, which would flatten all the rest.
        const double Highest = 40;
        Trace[] all = [.. traces];
        Trace sublayer = Trace.Of(
            "u⁺ = y⁺",
            Enumerable.Range(0, 16).Select(i => Pow(1.25, i - 4)).Select(plus => new PlotPoint(plus, plus)),
            Mark.Dotted,
            Ink.Grey
        ) with
        {
            IsGuide = true,
        };
        Trace logLaw = Trace.Guide("log law", 8, Log(8) / 0.41 + 5, 1e7, Log(1e7) / 0.41 + 5, Mark.Dashed);
        double top = all.SelectMany(trace => trace.Points).Select(point => point.Y).Append(15).Max();
        double reach = all.SelectMany(trace => trace.Points).Select(point => point.X).Append(50).Max();
        return new Figure(
            title,
            new Axis("y⁺", IsLog: true, Min: 0.5, Max: 1.3 * reach),
            new Axis("u⁺", Min: 0, Max: Min(1.08 * top, Highest)),
            [.. all, sublayer, logLaw]
        );
    }

    public static Figure Stress(Solution s)
    {
        Profile p = s.Profile;
        double[] viscous = [.. p.Stress.Zip(p.EddyViscosity, (tau, nuT) => tau * s.Flow.Nu / (s.Flow.Nu + nuT))];
        return new Figure(
            "Shear stress",
            Across,
            new Axis("τ (m²/s²)"),
            [
                Against("total", p.Y, p.Stress, s.Flow.Gap, Mark.Dotted, Ink.Black),
                Against("turbulent", p.Y, p.Stress.Zip(viscous, (total, part) => total - part), s.Flow.Gap),
                Against("viscous", p.Y, viscous, s.Flow.Gap, Mark.Dashed, Ink.Series(1)),
            ]
        );
    }

    public static Figure Residuals(SolveResult result)
    {
        int last = Max(4, result.Residuals.Count - 1);
        return new Figure(
            "Residual history",
            new Axis("iteration on the final grid", Min: -0.05 * last, Max: 1.05 * last),
            new Axis("residual", IsLog: true),
            [
                Trace.Of(
                    null,
                    result.Residuals.Select((residual, i) => new PlotPoint(i, Max(residual, 1e-16))),
                    result.Residuals.Count < 60 ? Mark.LineAndPoints : Mark.Line
                ),
            ]
        );
    }

    /// <summary>A field that spans many decades, as ω does, gets a logarithmic axis.</summary>
    public static IEnumerable<Figure> Fields(Solution s) =>
        s.Profile.Fields.Select(each => new Figure(
            each.Field.Name,
            Across,
            new Axis(
                $"{each.Field.Name} ({each.Field.Unit})",
                IsLog: each.Values.Min() > 0 && each.Values.Max() > 300 * each.Values.Min()
            ),
            [Against(null, s.Profile.Y, each.Values, s.Flow.Gap)]
        ));
}
