using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Html;

/// <summary>One flow's curves, and what it takes to put them into the units of either wall.</summary>
internal sealed record ExploredFlow(double Gap, double Nu, double WallSpeed, double? UTau1, double? UTau2)
{
    public ProfileSet Profiles { get; init; } = ProfileSet.None;

    /// <summary>νt/ν, with NaN where it has no meaning.</summary>
    public Curve? Viscosity { get; init; }

    /// <summary>True if its curves are a few points, between which a line would invent values.</summary>
    public bool IsSparse { get; init; }

    /// <summary>Why it has no curves, as the end of a sentence.</summary>
    public string? Failure { get; init; }

    /// <summary>Its score in this case, in per cent.</summary>
    public double? Score { get; init; }

    /// <summary>Its Umax and its landmarks, as far as they are known.</summary>
    public Readings Values { get; init; } = Readings.None;

    /// <summary>A flow at a case's conditions, with the friction velocities of some readings.</summary>
    public static ExploredFlow At(ReferenceCase c, Readings values) =>
        new(c.Gap, c.Nu, c.WallSpeed, values[Observables.Utau1], values[Observables.Utau2]) { Values = values };

    public static ExploredFlow Of(CaseResult result)
    {
        Prediction prediction = result.Prediction;
        ExploredFlow flow = At(result.Case, prediction.Readings);
        if (prediction.Failure is { } failure)
            return flow with { Failure = failure };
        if (prediction.Solve?.Invoke().Solution is { } solution)
            return flow.With(solution);
        return flow.WithGiven(prediction.Profiles());
    }

    public ExploredFlow With(Solution solution)
    {
        IReadOnlyList<double> eddyViscosity = solution.Profile.EddyViscosity;
        double[] ratios = new double[eddyViscosity.Count];
        for (int i = 0; i < ratios.Length; i++)
            ratios[i] = eddyViscosity[i] / Nu;
        return this with { Profiles = ProfileSet.Of(solution), Viscosity = Curve.Of(solution, ratios) };
    }

    /// <summary>With profiles from a file, whose νt follows from their uv and U.</summary>
    public ExploredFlow WithGiven(ProfileSet profiles)
    {
        bool isSparse = profiles[ProfileQuantity.U]?.Y.Count < TurbulenceFigures.FewestForLine;
        return this with { Profiles = profiles, Viscosity = ViscosityOf(profiles), IsSparse = isSparse };
    }

    private Curve? ViscosityOf(ProfileSet profiles)
    {
        if (WallScale.Of(Gap, Nu, UTau1) is not { } scale)
            return null;
        List<double> y = [];
        List<double> ratios = [];
        foreach (Curve piece in new WallProfiles(profiles, scale).EddyViscosity())
        {
            y.AddRange(piece.Y.Select(yPlus => yPlus * Nu / scale.UTau));
            ratios.AddRange(piece.Values);
            y.Add(y[^1]);
            ratios.Add(double.NaN);
        }

        return y.Count == 0 ? null : new Curve(y, ratios);
    }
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
    public string? Hint { get; init; }

    public static ExploredReference Of(ReferenceCase c)
    {
        ExploredFlow flow = ExploredFlow.At(c, c.Measurements);
        var reference = new ExploredReference(ProfileFigures.SourceOf(c), flow) { Type = StressSign.Measured(c) };
        if (c.Profile is not { } profile)
        {
            string profiles =
                Publications.KindOf(c) == SourceKind.Dns ? "the DNS's profiles" : "the measured profile of U";
            return reference with
            {
                Flow = flow with { Profiles = LandmarksOf(c), IsSparse = true },
                IsLandmarks = true,
                Hint = MethodSection.IsPublished(c)
                    ? $"To draw {profiles}, run ProfileStore.Fetch and write the report again."
                    : null,
            };
        }

        flow = flow.WithGiven(profile.OverWholeGap(c)) with { IsSparse = !Thinning.IsDense(c) };
        return reference with { Flow = flow, Doubtful = profile.Doubtful };
    }

    /// <summary>The landmarks that lie on a profile, as points of it in SI.</summary>
    private static ProfileSet LandmarksOf(ReferenceCase c)
    {
        if (WallScale.Of(c.Gap, c.Nu, c.Measured.Utau1) is not { } scale)
            return ProfileSet.None;

        Curve? PointsOf(ProfileQuantity quantity)
        {
            double unit = quantity.WallUnit(scale.UTau, scale.Nu);
            CurvePoint InSi(CurvePoint point) => new(point.Y * scale.Nu / scale.UTau, point.Value * unit);
            IEnumerable<CurvePoint> points = LandmarkGuide
                .PointsOf(quantity, c.Measurements, scale)
                .Concat(LandmarkGuide.StressesOf(quantity, c.Measurements, scale));
            Curve curve = Curve.Sorted(points.Select(InSi));
            return curve.Y.Count == 0 ? null : curve;
        }

        return ProfileSet.From(PointsOf);
    }
}
