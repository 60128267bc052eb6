namespace CouetteValidation.Harness;

/// <summary>
/// Where a case comes from, and how sure its values are. A built-in case is known by its numbers, under any id.
/// The free text in a case's source alone decides nothing.
/// </summary>
internal static class Publications
{
    private static readonly Accuracy TypicalExperiment = new(
        Velocity: new Limit(0.02, IsAssumed: true),
        Friction: new Limit(0.05, IsAssumed: true),
        ConditionValues.None.With(Condition.WallSpeed, 0.01).With(Condition.Dpdx, 0.1).With(Condition.Nu, 0.015)
    );

    private static readonly Accuracy GilliotOttavy = new(
        Velocity: new Limit(0.013, IsAssumed: false),
        Friction: new Limit(0.05, IsAssumed: false),
        TypicalExperiment.OfConditions.With(Condition.Nu, 0.03)
    );

    private static readonly Accuracy Simulation = new(
        Velocity: new Limit(0.005, IsAssumed: true),
        Friction: new Limit(0.005, IsAssumed: true),
        ConditionValues.None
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
        ["Lee & Moser 2015"] = Simulated("M. Lee and R. D. Moser, J. Fluid Mech. 774 (2015) 395-415."),
        ["Lee & Moser 2018"] = Simulated("M. Lee and R. D. Moser, J. Fluid Mech. 842 (2018) 128-145."),
        ["Iwamoto, Suzuki & Kasagi 2002"] = Simulated(
            "K. Iwamoto, Y. Suzuki and N. Kasagi (2002), data base CH12__PG.WL6."
        ),
        ["Moser, Kim & Mansour 1999"] = Simulated("R. D. Moser, J. Kim and N. N. Mansour, Phys. Fluids 11 (1999) 943."),
        ["Coleman et al. 2017"] = Simulated(
            "G. N. Coleman, S. Pirozzoli, M. Quadrio and P. R. Spalart (2017), cases C3000a, C6000a and C12000a."
        ),
        ["Kuroda & Kasagi 1993"] = Simulated(
            "A. Kuroda, N. Kasagi and M. Hirata, 9th Symposium on Turbulent Shear Flows (1993)."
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

    /// <summary>The absolute 95 % limit of a condition: as the case gives it, or else as assumed for its source.</summary>
    public static Limit LimitOf(ReferenceCase c, Condition condition)
    {
        if (c.Limits?.OfConditions[condition] is { } given)
            return new Limit(given, IsAssumed: false);
        double assumed = Abs(AccuracyOf(c).OfConditions[condition] * c.Conditions[condition] ?? 0);
        return new Limit(assumed, IsAssumed: assumed != 0);
    }

    private static Accuracy AccuracyOf(ReferenceCase c)
    {
        SourceKind kind = KindOf(c);
        if (PublicationOf(c) is { } publication && publication.Kind == kind)
            return publication.Accuracy;
        return kind == SourceKind.Dns ? Simulation : TypicalExperiment;
    }

    private static Publication? PublicationOf(ReferenceCase c) =>
        ReferenceCases.Find(known => IsCopy(c, known)) is { } original ? BySource[original.Source] : null;

    /// <summary>
    /// The same conditions are not enough: someone else may have measured or simulated that flow again.
    /// </summary>
    private static bool IsCopy(ReferenceCase c, ReferenceCase known)
    {
        SameInputs same = SameInputs.AsCopied;
        foreach (Condition condition in Condition.All)
        {
            // A copy may leave G out.
            if (c.Conditions[condition] is { } value && !same.Agree(known.Conditions[condition], value))
                return false;
        }

        return known.Source == c.Source
            || Observables.Scored.All(each => same.Agree(known.Measurements[each], c.Measurements[each]));
    }

    private static Publication Simulated(string citation) => new(citation, SourceKind.Dns, Simulation);

    private sealed record Publication(string Citation, SourceKind Kind, Accuracy Accuracy);
}
