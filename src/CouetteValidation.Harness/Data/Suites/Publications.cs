namespace CouetteValidation.Harness;

/// <summary>The 95 % limits of a case's conditions.</summary>
internal sealed record InputLimits(Limit WallSpeed, Limit Dpdx, Limit Nu);

/// <summary>
/// Where a case comes from, and how sure its values are. A built-in case is known by its numbers, under any id.
/// The free text in a case's source alone decides nothing.
/// </summary>
internal static class Publications
{
    // A copy that went through a spreadsheet, or into other units, keeps at least five digits.
    private const double SameNumber = 1e-4;

    private static readonly Accuracy TypicalExperiment = new(
        Velocity: new Limit(0.02, IsAssumed: true),
        Friction: new Limit(0.05, IsAssumed: true),
        WallSpeed: 0.01,
        Dpdx: 0.1,
        Nu: 0.015
    );

    private static readonly Accuracy GilliotOttavy = new(
        Velocity: new Limit(0.013, IsAssumed: false),
        Friction: new Limit(0.05, IsAssumed: false),
        WallSpeed: 0.01,
        Dpdx: 0.1,
        Nu: 0.03
    );

    private static readonly Accuracy Simulation = new(
        Velocity: new Limit(0.005, IsAssumed: true),
        Friction: new Limit(0.005, IsAssumed: true),
        WallSpeed: 0,
        Dpdx: 0,
        Nu: 0
    );

    /// <summary>By the source column of the built-in tables.</summary>
    private static readonly Dictionary<string, Publication> BySource = new()
    {
        ["El Telbany & Reynolds 1980"] = new(
            "M. M. M. El Telbany and A. J. Reynolds, J. Fluid Mech. 100 (1980) 1-29, Table 1.",
            SourceKind.Experiment,
            TypicalExperiment
        ),
        ["Gilliot-Ottavy 1997"] = new(
            "A. Gilliot-Ottavy, PhD thesis, Lille 1 (1997), Tables 4.1 and 4.3.",
            SourceKind.Experiment,
            GilliotOttavy
        ),
        ["Lee & Moser 2015"] = new(
            "M. Lee and R. D. Moser, J. Fluid Mech. 774 (2015) 395-415.",
            SourceKind.Dns,
            Simulation
        ),
        ["Lee & Moser 2018"] = new(
            "M. Lee and R. D. Moser, J. Fluid Mech. 842 (2018) 128-145.",
            SourceKind.Dns,
            Simulation
        ),
        ["Iwamoto, Suzuki & Kasagi 2002"] = new(
            "K. Iwamoto, Y. Suzuki and N. Kasagi (2002), data base CH12__PG.WL6.",
            SourceKind.Dns,
            Simulation
        ),
        ["Moser, Kim & Mansour 1999"] = new(
            "R. D. Moser, J. Kim and N. N. Mansour, Phys. Fluids 11 (1999) 943.",
            SourceKind.Dns,
            Simulation
        ),
        ["Coleman et al. 2017"] = new(
            "G. N. Coleman, S. Pirozzoli, M. Quadrio and P. R. Spalart (2017), cases C3000a, C6000a and C12000a.",
            SourceKind.Dns,
            Simulation
        ),
        ["Kuroda & Kasagi 1993"] = new(
            "A. Kuroda, N. Kasagi and M. Hirata, 9th Symposium on Turbulent Shear Flows (1993).",
            SourceKind.Dns,
            Simulation
        ),
    };

    /// <summary>As the case's file states it, or else that of the built-in case that it is a copy of.</summary>
    public static SourceKind KindOf(ReferenceCase c) => c.StatedKind ?? PublicationOf(c)?.Kind ?? SourceKind.Experiment;

    /// <summary>True where G and both friction velocities come from one measured line of shear stress.</summary>
    public static bool HasCorrelatedGradient(ReferenceCase c) => PublicationOf(c)?.Kind == SourceKind.Experiment;

    public static string Citation(ReferenceCase c) => PublicationOf(c)?.Citation ?? c.Source;

    /// <summary>To the makers of a built-in case's profiles.</summary>
    public static string ProfileCredit(ReferenceCase c) =>
        KindOf(c) == SourceKind.Dns ? DnsFiles.Credit : PublishedProfiles.Credit;

    public static MeasuredData DataOf(ReferenceCase c) =>
        new(c.Measurements, c.Limits?.Measured ?? Readings.None, AccuracyOf(c));

    public static InputLimits OfInputs(ReferenceCase c)
    {
        Accuracy accuracy = AccuracyOf(c);
        return new InputLimits(
            GivenOr(c.Limits?.WallSpeed, accuracy.WallSpeed * c.WallSpeed),
            GivenOr(c.Limits?.Dpdx, accuracy.Dpdx * (c.Dpdx ?? 0)),
            GivenOr(c.Limits?.Nu, accuracy.Nu * c.Nu)
        );
    }

    private static Limit GivenOr(double? given, double assumed) =>
        given is { } stated ? new Limit(stated, IsAssumed: false) : new Limit(Abs(assumed), IsAssumed: assumed != 0);

    private static Accuracy AccuracyOf(ReferenceCase c)
    {
        SourceKind kind = KindOf(c);
        if (PublicationOf(c) is { } publication && publication.Kind == kind)
            return publication.Accuracy;
        return kind == SourceKind.Dns ? Simulation : TypicalExperiment;
    }

    private static Publication? PublicationOf(ReferenceCase c)
    {
        ReferenceCase? original = OriginalIn(ReferenceCases.Experiments, c) ?? OriginalIn(ReferenceCases.Benchmark, c);
        return original is null ? null : BySource[original.Source];
    }

    /// <summary>
    /// The same conditions are not enough: someone else may have measured or simulated that flow again.
    /// </summary>
    private static ReferenceCase? OriginalIn(IReadOnlyList<ReferenceCase> suite, ReferenceCase c)
    {
        foreach (ReferenceCase known in suite)
        {
            bool isSameFlow =
                IsSame(known.Gap, c.Gap)
                && IsSame(known.WallSpeed, c.WallSpeed)
                && IsSame(known.Nu, c.Nu)
                && (c.Dpdx is null || IsSame(known.Dpdx, c.Dpdx));
            if (isSameFlow && (known.Source == c.Source || HasSameMeasurements(known, c)))
                return known;
        }

        return null;
    }

    private static bool HasSameMeasurements(ReferenceCase known, ReferenceCase c) =>
        Observables.Scored.All(q => IsSame(known.Measurements[q], c.Measurements[q]));

    private static bool IsSame(double? known, double? value) =>
        known is { } a && value is { } b && Abs(a - b) <= SameNumber * Abs(a);

    private sealed record Publication(string Citation, SourceKind Kind, Accuracy Accuracy);
}
