namespace CouetteValidation.Reports.Figures;

/// <summary>
/// The plots in which a modeller compares a flow with a simulation. Each is null if the model has nothing to show
/// in it.
/// </summary>
internal sealed class TurbulenceFigures(DrawnFlow model, DrawnFlow? reference)
{
    private const double FirstYPlus = 0.5;
    private const double YPlusReach = 1.3;

    // A hair over, so that the centre line is drawn despite rounding.
    private const double HalfGap = 1.0002;

    // Fewer points than this are drawn as they are, since a line would invent what lies between them.
    public const int FewestForLine = 25;

    // The law of conduction is drawn through the sublayer.
    private static readonly double[] SublayerPoints = [0.5, 0.7, 1, 1.4, 2, 2.8, 4, 5.6, 8, 11];

    // Prt is about 1 in most of a flow, and some closures send it to infinity at a wall.
    private const double LeastPrandtlShown = 2;
    private const double PrandtlReach = 2.2;

    private static readonly ProfileQuantity[] NormalStresses =
    [
        ProfileQuantity.Uu,
        ProfileQuantity.Vv,
        ProfileQuantity.Ww,
    ];

    // Any other quantity is drawn plainly, after these.
    private static readonly ProfileQuantity[] WithOwnFigures =
    [
        ProfileQuantity.U,
        ProfileQuantity.K,
        .. NormalStresses,
        ProfileQuantity.Uv,
        ProfileQuantity.Epsilon,
        ProfileQuantity.Theta,
    ];

    private Axis YPlus
    {
        get
        {
            double furthest = Max(model.Scale.FrictionReynolds, reference?.Scale.FrictionReynolds ?? 0);
            return new Axis("y⁺", IsLog: true, Min: FirstYPlus, Max: YPlusReach * Max(furthest, 1));
        }
    }

    /// <summary>Those that there are, in the order of a page.</summary>
    public List<Figure> All() => [.. OfFlow(), .. OfHeat()];

    public List<Figure> OfFlow()
    {
        Figure?[] figures =
        [
            Velocity(),
            Energy(),
            LogLawIndicator(),
            Stresses(),
            Shares(),
            Dissipation(),
            ShearStress(),
            EddyViscosity(),
            .. ProfileQuantity.All.Except(WithOwnFigures).Select(each => Plain(each, each.Symbol, least: null)),
        ];
        return [.. figures.OfType<Figure>().Select(figure => ProfileFigures.InDuct(figure, model.Conditions))];
    }

    /// <summary>θ⁺ against y⁺, θ⁺ across the gap and Prt. None without heat transfer.</summary>
    public List<Figure> OfHeat() =>
        [.. new[] { Temperature(), TemperatureAcross(), TurbulentPrandtl() }.OfType<Figure>()];

    /// <summary>Wall 1's half of θ⁺, over the law of conduction.</summary>
    public Figure? Temperature()
    {
        if (Pair(flow => ProfileOf(flow, ProfileQuantity.Theta)) is not { } traces)
            return null;
        if (model.Prandtl is { } prandtl)
        {
            IEnumerable<double> conducted = SublayerPoints.Select(yPlus => prandtl * yPlus);
            traces.Add(
                Trace.Of("θ⁺ = Pr y⁺", SublayerPoints, conducted, Mark.Dotted, Ink.Grey) with
                {
                    IsGuide = true,
                }
            );
        }

        return new Figure("Temperature", YPlus, new Axis("θ⁺", Min: 0), traces);
    }

    /// <summary>From wall to wall, since a moving wall or two wall temperatures make the halves differ.</summary>
    public Figure? TemperatureAcross()
    {
        static Trace Draw(DrawnFlow flow)
        {
            IEnumerable<CurvePoint> landmarks = LandmarkGuide.PointsOf(
                ProfileQuantity.Theta,
                flow.Landmarks,
                flow.Scale
            );
            return AcrossGap(flow, flow.Profiles.Of(ProfileQuantity.Theta) ?? Curve.Sorted(landmarks));
        }

        return Pair(Draw) is { } traces
            ? new Figure("Temperature across the gap", ProfileFigures.Across, new Axis("θ⁺"), traces)
            : null;
    }

    /// <summary>Null also in laminar flow. The simulations do not publish it.</summary>
    public Figure? TurbulentPrandtl()
    {
        if (model.TurbulentPrandtl is not { } curve || !curve.Values.Any(double.IsFinite))
            return null;
        double top = Max(LeastPrandtlShown, PrandtlReach * TypicalOf(curve));
        Trace trace = ProfileFigures.Against(null, curve, model.Scale.Gap).Named(model.Label);
        return new Figure(
            "Turbulent Prandtl number",
            ProfileFigures.Across,
            new Axis(Symbols.PrT, Min: 0, Max: top),
            [trace]
        );
    }

    public Figure? Velocity()
    {
        if (Pair(flow => ProfileOf(flow, ProfileQuantity.U)) is not { } traces)
            return null;

        // The laws are too well known to need the room of a legend.
        Figure figure = ProfileFigures.WallUnits("Mean velocity", traces);
        return figure with
        {
            X = YPlus,
            Y = new Axis("U⁺", Min: figure.Y.Min < 0 ? null : 0),
            Traces =
            [
                .. figure.Traces.Select(trace =>
                    trace.IsGuide ? trace.Unlabelled() with { Mark = Mark.Dotted } : trace
                ),
            ],
        };
    }

    public Figure? Energy()
    {
        if (Pair(flow => ProfileOf(flow, ProfileQuantity.K)) is not { } traces)
            return null;

        // The landmarks give the height of the peak, and not its place.
        bool hasCurve = reference?.Profiles.Of(ProfileQuantity.K) is not null;
        if (!hasCurve && reference?.Landmarks[LandmarkGuide.PeakOfEnergy] is { } peak)
        {
            double[] ends = [FirstYPlus, reference.Scale.FrictionReynolds];
            traces.Add(
                Trace.Of("its peak", ends, [peak, peak], Mark.Dotted, Ink.Black).Named($"{reference.Label}, peak of k⁺")
            );
        }

        return new Figure("Turbulent energy", YPlus, new Axis("k⁺", Min: 0), traces);
    }

    public Figure? LogLawIndicator()
    {
        if (Pair(flow => NearWall(flow, flow.Profiles.LogLawIndicator(), [])) is not { } traces)
            return null;
        traces.Add(Trace.Level(1 / ProfileFigures.Kappa, "1/κ", Mark.Dotted));
        return new Figure("Log-law indicator", YPlus, new Axis("y⁺ dU⁺/dy⁺"), traces);
    }

    public Figure? Stresses() =>
        OfNormalStresses("Normal stresses", "stress⁺", (flow, stress) =>
            NearWall(flow, flow.Profiles.Of(stress), LandmarkGuide.StressesOf(stress, flow.Landmarks, flow.Scale))
        );

    public Figure? Shares() =>
        OfNormalStresses("Anisotropy", "share of 2k", (flow, stress) =>
            NearWall(flow, flow.Profiles.Share(stress), LandmarkGuide.SharesOf(stress, flow.Landmarks, flow.Scale))
        );

    public Figure? Dissipation() => Plain(ProfileQuantity.Epsilon, "Dissipation", least: 0);

    public Figure? ShearStress() =>
        Pair(flow => AcrossGap(flow, flow.Profiles.ShearStress())) is { } traces
            ? new Figure("Shear stress", ProfileFigures.Across, new Axis("−uv⁺"), traces)
            : null;

    public Figure? EddyViscosity()
    {
        List<Trace> traces = ViscosityOf(model);
        if (traces.Count == 0)
            return null;
        if (reference is not null)
            traces.AddRange(ViscosityOf(reference).Select(piece => AsReference(piece, Ink.Black)));
        return new Figure("Eddy viscosity", ProfileFigures.Across, new Axis($"{Symbols.NuT}/ν", Min: 0), traces);
    }

    /// <summary>The value a quarter of the way across the gap, or at the nearest point that has one.</summary>
    private static double TypicalOf(Curve curve) =>
        curve
            .Points()
            .Where(point => double.IsFinite(point.Value))
            .MinBy(point => Abs(point.Y - curve.Y[^1] / 4))
            .Value;

    /// <summary>The pieces are drawn alike, and share an entry in the legend.</summary>
    private static List<Trace> ViscosityOf(DrawnFlow flow)
    {
        Mark mark = MarkOf(flow.Profiles.ShearStress());
        IEnumerable<Trace> pieces = flow.Profiles.EddyViscosity().Select(piece => AcrossGap(flow, piece));
        return [.. pieces.Select((piece, i) => (i == 0 ? piece : piece.Unlabelled()) with { Mark = mark })];
    }

    private static Trace ProfileOf(DrawnFlow flow, ProfileQuantity quantity) =>
        NearWall(flow, flow.Profiles.Of(quantity), LandmarkGuide.PointsOf(quantity, flow.Landmarks, flow.Scale));

    /// <summary>Wall 1's half of a curve against y⁺ or, without the curve, its landmarks.</summary>
    private static Trace NearWall(DrawnFlow flow, Curve? curve, IEnumerable<CurvePoint> landmarks)
    {
        double last = HalfGap * flow.Scale.FrictionReynolds;
        IEnumerable<CurvePoint> points = curve?.Points().Where(point => point.Y >= FirstYPlus && point.Y <= last)
            ?? landmarks;
        return Trace.Of(flow.Label, points.Select(point => new PlotPoint(point.Y, point.Value)), MarkOf(curve));
    }

    private static Trace AcrossGap(DrawnFlow flow, Curve? curve) =>
        ProfileFigures.Against(flow.Label, curve ?? new Curve([], []), 2 * flow.Scale.FrictionReynolds, MarkOf(curve));

    private static Mark MarkOf(Curve? curve) => curve?.Y.Count >= FewestForLine ? Mark.Line : Mark.Points;

    private static Trace AsReference(Trace trace, Ink ink) =>
        trace with
        {
            Mark = trace.HasLine ? Mark.Dashed : Mark.OpenPoints,
            Ink = ink,
        };

    private Figure? Plain(ProfileQuantity quantity, string title, double? least) =>
        Pair(flow => ProfileOf(flow, quantity)) is { } traces
            ? new Figure(title, YPlus, new Axis($"{quantity}⁺", Min: least), traces)
            : null;

    private List<Trace>? Pair(Func<DrawnFlow, Trace> draw)
    {
        Trace computed = draw(model);
        if (computed.Points.Count == 0)
            return null;
        return reference is null ? [computed] : [computed, AsReference(draw(reference), Ink.Black)];
    }

    /// <summary>The colour tells the stresses apart, and the line the two flows.</summary>
    private Figure? OfNormalStresses(string title, string label, Func<DrawnFlow, ProfileQuantity, Trace> draw)
    {
        Trace Of(DrawnFlow flow, ProfileQuantity stress) => draw(flow, stress).Named($"{stress.Symbol}, {flow.Label}");
        List<Trace> traces = [];
        foreach (var (i, stress) in NormalStresses.Index())
            traces.Add(Of(model, stress) with { Label = stress.Symbol, Ink = Ink.Series(i) });
        if (traces.TrueForAll(trace => trace.Points.Count == 0))
            return null;

        // Three equal curves would show as the last one alone.
        if (traces.TrueForAll(trace => trace.Points.SequenceEqual(traces[0].Points)))
            traces = [traces[0] with { Label = "model", Name = $"uu = vv = ww, {model.Label}", Ink = Ink.Grey }];
        if (reference is not null)
        {
            bool areNamed = traces.Count > 1;
            foreach (var (i, stress) in NormalStresses.Index())
            {
                Trace measured = AsReference(Of(reference, stress), Ink.Series(i));
                traces.Add(measured with { Label = areNamed ? null : stress.Symbol });
            }
        }

        return new Figure(title, YPlus, new Axis(label, Min: 0), traces);
    }
}
