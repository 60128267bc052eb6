namespace CouetteValidation.Reports.Figures;

/// <summary>The plots of one flow, which several reports share.</summary>
internal static class ProfileFigures
{
    public static readonly Phrase EquivalentViscosity =
        $"A stress closure has no {Symbols.NuT}: −uv/U′ is drawn in its place, except where that is negative or U′ "
        + $"nearly vanishes.";

    // The log law, u⁺ = ln(y⁺)/κ + B, drawn from the buffer layer to beyond any flow.
    public const double Kappa = 0.41;
    private const double Intercept = 5;
    private const double LogLawStart = 8;
    private const double LogLawEnd = 1e7;

    // The line u⁺ = y⁺ is a curve on these axes. It is drawn through the powers of this ratio, from y⁺ = 0.4 to 12.
    private const double SublayerRatio = 1.25;
    private const int FirstSublayerPower = -4;
    private const int SublayerPoints = 16;

    // The frame in wall units always shows both laws, and reaches a little beyond the data.
    private const double FirstYPlus = 0.5;
    private const double LeastYPlusShown = 50;
    private const double LeastUPlusShown = 15;
    private const double YPlusReach = 1.3;
    private const double UPlusReach = 1.08;

    // A wall that is nearly free of stress has a huge u⁺, which would flatten all the rest.
    private const double MostUPlusShown = 40;

    // A hair over, so that the centre line belongs to both walls despite rounding.
    private const double HalfGap = 0.5001;

    private const int FewestIterationsShown = 4;
    private const int MostMarkedIterations = 60;
    private const double IterationMargin = 0.05;

    // A residual of 0 has no place on a logarithmic axis.
    public const double SmallestResidual = 1e-16;

    private const double WidestLinearRatio = 300;

    public static Axis Across { get; } = new("y/H", Min: 0, Max: 1);

    public static Axis Speed { get; } = new("U (m/s)");

    /// <summary>A pipe's figure against y/H is drawn against y/R, from the wall to the axis. Any other stays as it is.</summary>
    public static Figure InDuct(Figure figure, FlowConditions flow)
    {
        if (!flow.IsPipe || figure.X != Across)
            return figure;
        static Trace OverRadius(Trace trace) =>
            trace with
            {
                Points = [.. trace.Points.Select(point => point with { X = 2 * point.X })],
            };
        return figure with { X = Across with { Label = "y/R" }, Traces = [.. figure.Traces.Select(OverRadius)] };
    }

    /// <summary>A curve against y/H.</summary>
    public static Trace Against(Phrase? label, Curve curve, double gap, Mark mark = Mark.Line, Ink ink = default) =>
        Trace.Of(label, curve.Y.Select(y => y / gap), curve.Values, mark, ink);

    /// <summary>νt/ν of a solved flow.</summary>
    public static Trace ViscosityRatio(FlowCurves flow) => Against(null, ViscosityOverNu(flow), flow.Conditions.Gap);

    public static Curve ViscosityOverNu(FlowCurves flow) =>
        flow.EddyViscosity! with
        {
            Values = [.. flow.EddyViscosity.Values.Select(nuT => nuT / flow.Conditions.Nu)],
        };

    /// <summary>What a legend calls a case's data.</summary>
    public static string SourceOf(ReferenceCase c) => Publications.KindOf(c) == SourceKind.Dns ? "DNS" : "measured";

    /// <summary>The measured points or, without a profile, the measured peak as a level and any landmarks of its shape.</summary>
    public static IEnumerable<Trace> Measured(ReferenceCase reference)
    {
        string source = SourceOf(reference);
        if (reference.Profile is { Points: { } points } profile)
        {
            Trace trusted = Against(source, points, reference.Gap, Mark.OpenPoints, Ink.Black);
            if (Thinning.IsDense(reference))
            {
                Curve whole = profile.OverWholeGap(reference)[ProfileQuantity.U]!;
                Trace dense = Against(source, whole, reference.Gap, Mark.OpenPoints, Ink.Black);
                trusted = Thinning.Spaced(dense);
            }

            Trace doubtful = Against("doubtful, not counted", profile.Doubtful, reference.Gap, Mark.Points, Ink.Pale);
            return [trusted.ForCase(reference.Id), doubtful.ForCase(reference.Id)];
        }

        List<Trace> traces = [];
        if (reference.Measurements[Observables.Umax] is { } peak)
        {
            double[] ends = [0, reference.Conditions.Span / reference.Gap];
            traces.Add(Trace.Of($"{source} {Symbols.Umax}", ends, [peak, peak], Mark.Dotted, Ink.Black));
        }

        var shape = Curve.Sorted(RotationLandmarks.VelocitiesIn(reference.Measurements, reference.Gap));
        if (shape.Y.Count > 0)
            traces.Add(Against(source, shape, reference.Gap, Mark.OpenPoints, Ink.Black));
        return traces.Select(trace => trace.ForCase(reference.Id));
    }

    /// <summary>One wall's half of a curve in that wall's units, without the wall itself.</summary>
    public static Trace InWallUnits(
        Curve curve,
        ReferenceCase reference,
        Wall wall,
        WallDirections directions,
        double? frictionVelocity
    )
    {
        if (frictionVelocity is not (> 0 and double uTau))
            return new Trace(null, []);

        double wallSpeed = wall == Wall.Lower ? 0 : reference.WallSpeed;
        List<PlotPoint> points = [];
        for (int i = 0; i < curve.Y.Count; i++)
        {
            double distance = wall == Wall.Lower ? curve.Y[i] : reference.Gap - curve.Y[i];
            double velocity = directions[wall] * (curve.Values[i] - wallSpeed);
            if (distance > 0 && distance <= HalfGap * reference.Gap)
                points.Add(new PlotPoint(distance * uTau / reference.Nu, velocity / uTau));
        }

        return new Trace(null, points).ForCase(reference.Id);
    }

    /// <summary>Traces in wall units, over the laws of the sublayer and the log layer.</summary>
    public static Figure WallUnits(string title, IEnumerable<Trace> traces)
    {
        Trace[] data = [.. traces];
        double furthest = LeastYPlusShown;
        double highest = LeastUPlusShown;
        double lowest = 0;
        foreach (PlotPoint point in data.SelectMany(trace => trace.Points))
        {
            furthest = double.MaxNumber(furthest, point.X);
            highest = double.MaxNumber(highest, point.Y);
            lowest = double.MinNumber(lowest, point.Y);
        }

        static double End(double uPlus) => Clamp(UPlusReach * uPlus, -MostUPlusShown, MostUPlusShown);
        var x = new Axis("y⁺", IsLog: true, Min: FirstYPlus, Max: YPlusReach * furthest);
        var y = new Axis("u⁺", Min: End(lowest), Max: End(highest));
        return new Figure(title, x, y, [.. data, SublayerLaw(), LogLaw()]);
    }

    /// <summary>Of a solved flow.</summary>
    public static Figure Stress(FlowCurves flow, bool isSupplied)
    {
        Curve stress = flow.Stress!;
        double gap = flow.Conditions.Gap;
        double TurbulentAt(double total, int point)
        {
            double nuT = flow.EddyViscosity!.Values[point];
            return total * nuT / ((flow.Viscosity?.Values[point] ?? flow.Conditions.Nu) + nuT);
        }

        double[] turbulent = isSupplied
            ? [.. flow.Profiles[ProfileQuantity.Uv]!.Values.Select(uv => -uv)]
            : [.. stress.Values.Select(TurbulentAt)];
        double[] viscous = [.. stress.Values.Zip(turbulent, (total, part) => total - part)];
        Trace[] traces =
        [
            Against("total", flow.StressToWalls!, gap, Mark.Dotted, Ink.Black),
            Against("turbulent", stress with { Values = turbulent }, gap),
            Against("viscous", stress with { Values = viscous }, gap, Mark.Dashed, Ink.Series(1)),
        ];
        return new Figure("Shear stress", Across, new Axis("τ (m²/s²)"), traces);
    }

    /// <summary>Nothing if it failed before its first step.</summary>
    public static IEnumerable<Block> FailedIteration(IReadOnlyList<double> residuals, double height) =>
        residuals.Count == 0 ? [] : [FigureGrid.Of([Residuals(residuals)], 1, height, "The iteration that failed.")];

    public static Figure Residuals(IReadOnlyList<double> residuals)
    {
        var points = residuals.Select((residual, i) => new PlotPoint(i, Max(residual, SmallestResidual)));
        Mark mark = residuals.Count < MostMarkedIterations ? Mark.LineAndPoints : Mark.Line;

        int last = Max(FewestIterationsShown, residuals.Count - 1);
        var x = new Axis(
            "iteration on the final grid",
            Min: -IterationMargin * last,
            Max: (1 + IterationMargin) * last
        );
        Trace history = Trace.Of(null, points, mark).Named("residual");
        return new Figure("Residual history", x, new Axis("residual", IsLog: true), [history]);
    }

    /// <summary>One for each field or, if those would be too many, one for the fields of each unit.</summary>
    public static List<Figure> Fields(FlowCurves flow, int mostFigures)
    {
        double gap = flow.Conditions.Gap;
        if (flow.Fields.Count <= mostFigures)
            return [.. flow.Fields.Select(solved => OfFields([solved], gap))];
        return [.. flow.Fields.GroupBy(solved => solved.Field.Unit).Select(group => OfFields([.. group], gap))];
    }

    /// <summary>Values that span many decades, as ω does, get a logarithmic axis.</summary>
    private static Figure OfFields(List<FieldCurve> fields, double gap)
    {
        List<Trace> traces = [];
        foreach (FieldCurve solved in fields)
        {
            string? label = fields.Count > 1 ? solved.Field.Name : null;
            var ink = Ink.Series(traces.Count);
            traces.Add(Against(label, solved.Curve, gap, Mark.Line, ink).Named(solved.Field.Name));
        }

        double[] values = [.. fields.SelectMany(solved => solved.Curve.Values)];
        bool spansDecades = values.Min() > 0 && values.Max() > WidestLinearRatio * values.Min();
        string names = string.Join(", ", fields.Select(solved => solved.Field.Name));
        return new Figure(names, Across, new Axis($"{names} ({fields[0].Field.Unit})", IsLog: spansDecades), traces);
    }

    private static Trace SublayerLaw()
    {
        IEnumerable<int> powers = Enumerable.Range(FirstSublayerPower, SublayerPoints);
        double[] yPlus = [.. powers.Select(power => Pow(SublayerRatio, power))];
        return Trace.Of("u⁺ = y⁺", yPlus, yPlus, Mark.Dotted, Ink.Grey) with { IsGuide = true };
    }

    private static Trace LogLaw()
    {
        static double UPlus(double yPlus) => Log(yPlus) / Kappa + Intercept;
        return Trace.Guide("log law", LogLawStart, UPlus(LogLawStart), LogLawEnd, UPlus(LogLawEnd), Mark.Dashed);
    }
}
