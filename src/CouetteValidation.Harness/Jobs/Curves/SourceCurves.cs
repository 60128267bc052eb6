namespace CouetteValidation.Harness;

/// <summary>The profiles that one source gives for one case. Without any, it stands for a missing answer.</summary>
internal sealed record SourceCurves(string CaseId, string Source)
{
    public const string Measured = "measured";

    // As in the JSON and CSV of one flow.
    private const string ViscosityKey = "nuT";
    private const string PrandtlKey = "turbulentPrandtl";

    public ProfileSet Profiles { get; init; } = ProfileSet.None;

    public Curve? EddyViscosity { get; init; }

    public Curve? TurbulentPrandtl { get; init; }

    /// <summary>That of its own wall 1. Null if the stress there is unknown or zero.</summary>
    public WallScale? Scale { get; init; }

    public static SourceCurves Of(string caseId, string source, FlowCurves flow) =>
        new(caseId, source)
        {
            Profiles = flow.Profiles,
            EddyViscosity = flow.EddyViscosity,
            TurbulentPrandtl = flow.TurbulentPrandtl,
            Scale = flow.Scale,
        };

    public static SourceCurves Of(string caseId, string source, Solution? solution) =>
        solution is null ? new SourceCurves(caseId, source) : Of(caseId, source, FlowCurves.Of(solution));

    /// <summary>One for each point that has a value.</summary>
    public IEnumerable<CurveRow> Rows()
    {
        IEnumerable<CurveRow> rows = Profiles.Present.SelectMany(quantity =>
            RowsOf(quantity.Key, Profiles[quantity]!, Scale is { } wall ? quantity.WallUnit(wall.UTau, wall.Nu) : null)
        );
        if (EddyViscosity is not null)
            rows = rows.Concat(RowsOf(ViscosityKey, EddyViscosity, Scale?.Nu));
        return TurbulentPrandtl is null ? rows : rows.Concat(RowsOf(PrandtlKey, TurbulentPrandtl, wallUnit: 1));
    }

    private IEnumerable<CurveRow> RowsOf(string quantity, Curve curve, double? wallUnit) =>
        curve
            .Points()
            .Where(point => double.IsFinite(point.Value))
            .Select(point => new CurveRow(this, quantity, point, Scale?.YPlus(point.Y), point.Value / wallUnit));
}

/// <summary>One point of one profile.</summary>
internal sealed record CurveRow(SourceCurves Flow, string Quantity, CurvePoint Point, double? YPlus, double? ValuePlus);
