using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Html;

/// <summary>One flow in the explorer, and what is said beside it.</summary>
internal sealed record ExploredFlow(FlowCurves Curves)
{
    // Some heat closures send Prt to infinity at a wall. The note in Script/profiles.js gives this number.
    private const double LargestPrandtl = 10;

    /// <summary>νt/ν, with NaN where it has no meaning.</summary>
    public Curve? Viscosity { get; init; }

    /// <summary>Prt, with NaN where it has no meaning or would flatten the rest of its curve.</summary>
    public Curve? TurbulentPrandtl =>
        Curves.TurbulentPrandtl is { } curve ? new Curve(curve.Y, [.. curve.Values.Select(ShownPrandtl)]) : null;

    /// <summary>True if its curves are a few points, between which a line would invent values.</summary>
    public bool IsSparse { get; init; }

    /// <summary>Why it has no curves, as the end of a sentence.</summary>
    public Phrase? Failure { get; init; }

    /// <summary>Its score in this case, in per cent.</summary>
    public double? Score { get; init; }

    public static ExploredFlow Of(CaseResult result) =>
        result.Prediction.FailurePhrase is { } failure ? Without(result.Case, failure) : Of(result.Curves);

    /// <summary>Unless the flow was solved, its νt follows from its uv and U.</summary>
    public static ExploredFlow Of(FlowCurves flow)
    {
        if (flow.EddyViscosity is not null)
            return new ExploredFlow(flow) { Viscosity = ProfileFigures.ViscosityOverNu(flow) };
        bool isSparse = flow.Velocity?.Y.Count < TurbulenceFigures.FewestForLine;
        return new ExploredFlow(flow) { Viscosity = ViscosityOf(flow), IsSparse = isSparse };
    }

    public static ExploredFlow Without(ReferenceCase c, Phrase failure) =>
        new(new FlowCurves(c.Conditions, Readings.None)) { Failure = failure };

    private static Curve? ViscosityOf(FlowCurves flow)
    {
        if (flow.Scale is not { } scale)
            return null;
        List<double> y = [];
        List<double> ratios = [];
        foreach (Curve piece in new WallProfiles(flow.Profiles, scale).EddyViscosity())
        {
            y.AddRange(piece.Y.Select(yPlus => yPlus * scale.Nu / scale.UTau));
            ratios.AddRange(piece.Values);
            y.Add(y[^1]);
            ratios.Add(double.NaN);
        }

        return y.Count == 0 ? null : new Curve(y, ratios);
    }

    private static double ShownPrandtl(double value) => value <= LargestPrandtl ? value : double.NaN;
}

/// <summary>The measurements of a case, as far as they can be drawn.</summary>
internal sealed record ExploredReference(string Label, ExploredFlow Flow)
{
    /// <summary>Velocities that are drawn but count in no error.</summary>
    public Curve? Doubtful { get; init; }

    public FlowType? Type { get; init; }

    /// <summary>True if it has no profiles, so that its landmarks and its peaks stand for them.</summary>
    public bool IsLandmarks { get; init; }

    /// <summary>How to get the profiles that it lacks, if they are published.</summary>
    public Phrase? Hint { get; init; }

    public static ExploredReference Of(ReferenceCase c)
    {
        var measured = FlowCurves.Of(c);
        ExploredFlow flow = c.Profile is null
            ? new ExploredFlow(measured with { Profiles = LandmarksOf(measured) })
            : ExploredFlow.Of(measured);
        return new ExploredReference(ProfileFigures.SourceOf(c), flow with { IsSparse = !Thinning.IsDense(c) })
        {
            Type = StressSign.Measured(c),
            Doubtful = c.Profile?.Doubtful,
            IsLandmarks = c.Profile is null,
            Hint = HintOn(c),
        };
    }

    private static Phrase? HintOn(ReferenceCase c)
    {
        if (c.Profile is not null || !MethodSection.IsPublished(c))
            return null;
        string profiles = Publications.KindOf(c) == SourceKind.Dns ? "the DNS's profiles" : "the measured profile of U";
        return $"This report was made without {profiles}.";
    }

    /// <summary>The landmarks that lie on a profile, as points of it in SI.</summary>
    private static ProfileSet LandmarksOf(FlowCurves measured)
    {
        if (measured.Scale is not { } scale)
            return ProfileSet.None;

        Curve? PointsOf(ProfileQuantity quantity)
        {
            double unit = quantity.WallUnit(scale.UTau, scale.Nu);
            CurvePoint InSi(CurvePoint point) => new(point.Y * scale.Nu / scale.UTau, point.Value * unit);
            IEnumerable<CurvePoint> points = LandmarkGuide
                .PointsOf(quantity, measured.Values, scale)
                .Concat(LandmarkGuide.StressesOf(quantity, measured.Values, scale));
            IEnumerable<CurvePoint> shape =
                quantity == ProfileQuantity.U ? RotationLandmarks.VelocitiesIn(measured.Values, scale.Gap) : [];
            Curve curve = Curve.Sorted(points.Select(InSi).Concat(shape));
            return curve.Y.Count == 0 ? null : curve;
        }

        return ProfileSet.From(PointsOf);
    }
}
