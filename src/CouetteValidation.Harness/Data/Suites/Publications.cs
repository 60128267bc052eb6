namespace CouetteValidation.Harness;

/// <summary>
/// Where a case comes from, and the uncertainty of its values. A built-in case is known by its numbers, under any id.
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

    private static readonly Accuracy SimulatedPipe = Simulation with { Velocity = new Limit(0.01, IsAssumed: true) };

    // A limit of 0.05 on the stress ratio moves Uτ1 by up to 2 %, and Uτ2 by up to 3.4 % of Uτ1.
    private static readonly Accuracy SimulatedRotation = Simulation with
    {
        Velocity = new Limit(0.05, IsAssumed: true),
        Friction = new Limit(0.02, IsAssumed: true),
    };

    /// <summary>By the source column of the built-in tables.</summary>
    private static readonly Dictionary<string, Publication> BySource = new()
    {
        ["El Telbany & Reynolds 1980"] = new(Literature.ElTelbany1980, SourceKind.Experiment, TypicalExperiment)
        {
            Part = "Table 1",
        },
        ["Gilliot-Ottavy 1997"] = new(Literature.GilliotOttavy1997, SourceKind.Experiment, GilliotOttavy)
        {
            Part = "Tables 4.1 and 4.3",
        },
        ["Lee & Moser 2015"] = Simulated(Literature.Lee2015),
        ["Lee & Moser 2018"] = Simulated(Literature.Lee2018),
        ["Iwamoto, Suzuki & Kasagi 2002"] = Simulated(Literature.Iwamoto2002) with
        {
            Part = "data base CH12__PG.WL6",
            Terms = DnsFiles.KasagiTerms,
        },
        ["Moser, Kim & Mansour 1999"] = Simulated(Literature.Moser1999),
        ["Coleman et al. 2017"] = Simulated(Literature.Coleman2017) with
        {
            Part = "cases C3000a, C6000a and C12000a",
            Terms = DnsFiles.ZeroStressTerms,
        },
        ["Kuroda & Kasagi 1993"] = Simulated(Literature.Kuroda1993) with
        {
            Part = "data base PC12__PG.WL1-3",
            Terms = DnsFiles.KasagiTerms,
        },
        ["Kasagi & Ohtsubo 1993"] = Simulated(Literature.Kasagi1993) with { Terms = HeatFiles.KasagiTerms },
        ["Flageul et al. 2015"] = Simulated(Literature.Flageul2015) with { Terms = HeatFiles.FlageulTerms },
        ["Kawamura, Abe & Matsuo 1999"] = Simulated(Literature.Kawamura1999) with
        {
            Part = "or a later run of that laboratory",
            Terms = HeatFiles.KawamuraTerms,
        },
        ["Kozuka, Seki & Kawamura 2009"] = Simulated(Literature.Kozuka2009) with { Terms = HeatFiles.KawamuraTerms },
        ["Abe, Kawamura & Matsuo 2004"] = Simulated(Literature.Abe2004) with { Terms = HeatFiles.KawamuraTerms },
        ["Patel, Boersma & Pecnik 2017"] = Simulated(Literature.Patel2017) with
        {
            Companion = Literature.Pecnik2017,
            Terms = HeatFiles.UnstatedTerms,
        },
        ["Iida & Kasagi"] = FromMemory("O. Iida and N. Kasagi, data base CH122_PG.WL4", HeatFiles.KasagiTerms),
        ["Kotturshettar, Costa & Pecnik"] = FromMemory(
            "S. Kotturshettar, P. Costa and R. Pecnik, the neutral run of their stably stratified channels",
            HeatFiles.UnstatedTerms
        ),
        ["Zonta, Hadi Sichani & Soldati 2022"] = Simulated(Literature.Zonta2022) with
        {
            Part = "the neutral run",
            Terms = HeatFiles.UnstatedTerms,
        },
        ["El Khoury et al. 2013"] = InDuct(Literature.ElKhoury2013, SimulatedPipe),
        ["Pirozzoli et al. 2021"] = InDuct(Literature.Pirozzoli2021, SimulatedPipe),
        ["Yao et al. 2022"] = InDuct(Literature.Yao2022, SimulatedPipe),
        ["Kristoffersen & Andersson 1993"] = InDuct(Literature.Kristoffersen1993, SimulatedRotation) with
        {
            Part = "AGARD data base, case PCH22",
        },
    };

    /// <summary>As the case's file states it, or else that of the built-in case that it is a copy of.</summary>
    public static SourceKind KindOf(ReferenceCase c) => c.StatedKind ?? PublicationOf(c)?.Kind ?? SourceKind.Experiment;

    /// <summary>True where G and both friction velocities come from one measured line of shear stress.</summary>
    public static bool HasCorrelatedGradient(ReferenceCase c) => PublicationOf(c)?.Kind == SourceKind.Experiment;

    public static string Citation(ReferenceCase c) => PublicationOf(c)?.Citation ?? c.Source;

    /// <summary>None for a case of the user's own, and for data that no known paper describes.</summary>
    public static IEnumerable<CitedWork> WorksOf(ReferenceCase c) => PublicationOf(c)?.Works ?? [];

    /// <summary>The works behind the semi-local form, if the model takes it in a flow with one of these heatings.</summary>
    public static IReadOnlyList<CitedWork> OfScaling(TurbulenceModel model, IEnumerable<Heating?> heatings)
    {
        bool hasTurbulence = model.Id != "laminar";
        bool isSemiLocal = hasTurbulence && model.Scaling == PropertyScaling.SemiLocal;
        bool varies = heatings.Any(heating => heating is { HasVariableProperties: true });
        return isSemiLocal && varies ? [Literature.Otero2018, Literature.Catris2000] : [];
    }

    /// <summary>The same for a report.</summary>
    public static string OfSemiLocalFormInWords =>
        $"The semi-local form is that of {Literature.Otero2018}, which is close to that of {Literature.Catris2000}.";

    /// <summary>True if nothing confirms who made the case.</summary>
    public static bool IsFromMemory(ReferenceCase c) => c.IsSourceFromMemory || PublicationOf(c)?.IsFromMemory == true;

    /// <summary>
    /// The sentences that say which attributions and which limits of heat are unconfirmed. None for other cases.
    /// </summary>
    public static IEnumerable<string> Caveats(IReadOnlyList<ReferenceCase> cases)
    {
        string? Naming(Func<ReferenceCase, bool> isMeant) =>
            cases.Any(isMeant) ? Phrases.Cases(cases.Where(isMeant).Select(c => c.Id)) : null;

        if (Naming(IsFromMemory) is { } unconfirmed)
            yield return $"The attribution of {unconfirmed} is from memory, and is unconfirmed.";
        if (Naming(c => c.Conditions.VariableProperties is null && AssumesHeatLimit(c)) is { } passive)
            yield return $"The 95 % limit of 2 % on Nu and θ⁺ is the scatter between independent simulations at "
                + $"Pr 0.71. It is only assumed for {passive}.";
        if (Naming(c => c.Conditions.VariableProperties is not null && AssumesHeatLimit(c)) is { } variable)
            yield return $"The 95 % limit of 3 % on the landmarks of {variable} is assumed, since no second "
                + "simulation with variable properties was available.";
    }

    /// <summary>How far the data on rotation can be trusted. Nothing unless a case is of that family.</summary>
    public static IEnumerable<Phrase> TrustInRotation(IEnumerable<ReferenceCase> cases)
    {
        ILookup<bool, ReferenceCase> arePublished = cases
            .Where(c => c.Family == FlowFamily.Rotating)
            .ToLookup(c => PublicationOf(c) is not null);
        if (arePublished[true].Any())
            yield return $"The rotation data come from one simulation of 1993, and no second was available to check it. "
                + $"At Ro 0 its {RotationLandmarks.Bulk.Notation} is 4.9 % below the benchmark's channels, and at Ro 0.5 "
                + $"its wall stresses miss the momentum balance by 4.3 %. Errors within 5 % in that ratio, 1 % in "
                + $"U/{Symbols.Uavg} or 0.05 in {Symbols.StressRatio} may therefore come from the data.";
        string[] own =
        [
            .. arePublished[false]
                .Where(c => KindOf(c) == SourceKind.Dns || RotationLandmarks.AreIn(c.Measurements))
                .Select(c => c.Id),
        ];
        if (own.Length > 0)
            yield return $"Any 95 % limit that is not given for {Phrases.Cases(own)} is assumed. For a simulation or a "
                + $"landmark, it is estimated from the known defects of the one built-in simulation with rotation.";
    }

    /// <summary>
    /// True if the case has a profile, and the published one is in <see cref="PublishedProfiles.Work"/>.
    /// </summary>
    public static bool HasRepublishedProfile(ReferenceCase c) => c.Profile is not null && HasCorrelatedGradient(c);

    /// <summary>To the makers of a built-in case's profiles.</summary>
    public static string ProfileCredit(ReferenceCase c) => string.Join(' ', ProfileCredits([c]));

    /// <summary>For the profiles that these cases have, and for no others.</summary>
    public static IEnumerable<string> ProfileCredits(IReadOnlyList<ReferenceCase> cases)
    {
        if (cases.Any(HasRepublishedProfile))
            yield return PublishedProfiles.Credit;
        IEnumerable<Publication> profiled = cases
            .Where(c => c.Profile is not null)
            .Select(PublicationOf)
            .OfType<Publication>();
        Publication[] simulations = [.. profiled.Where(each => each.Kind == SourceKind.Dns).Distinct()];
        if (simulations.Length == 0)
            yield break;
        IEnumerable<string> terms = simulations.Select(each => each.Terms).OfType<string>().Distinct();
        yield return string.Join(' ', [DnsFiles.Request, .. terms]);
    }

    public static MeasuredData DataOf(ReferenceCase c) =>
        new(c.Measurements, c.Limits?.Measured ?? Readings.None, AccuracyOf(c))
        {
            Family = c.Family,
            OfLandmarks = c.Conditions.VariableProperties is null ? null : HeatLimits.WithVariableProperties,
            KnowsHeatScatter = c.Heating is not null && HeatLimits.AreEstablished(c.Conditions, KindOf(c)),
        };

    /// <summary>
    /// The absolute 95 % limit of a condition: as the case gives it, or else as assumed for its source.
    /// </summary>
    public static Limit LimitOf(ReferenceCase c, Condition condition)
    {
        if (c.Limits?.OfConditions[condition] is { } given)
            return new Limit(given, IsAssumed: false);
        double assumed = Abs(AccuracyOf(c).OfConditions[condition] * c.Conditions[condition] ?? 0);
        return new Limit(assumed, IsAssumed: assumed != 0);
    }

    private static bool AssumesHeatLimit(ReferenceCase c) =>
        c.DependsOnHeat
        && Observables.CountedBy(ScoreKind.Heat, c.Conditions).Any(each => DataOf(c).LimitOf(each)?.IsAssumed == true);

    private static Accuracy AccuracyOf(ReferenceCase c)
    {
        SourceKind kind = KindOf(c);
        if (PublicationOf(c) is { } publication && publication.Kind == kind)
            return publication.Accuracy;
        if (kind != SourceKind.Dns)
            return TypicalExperiment;
        return c.Family switch
        {
            FlowFamily.Pipe => SimulatedPipe,
            FlowFamily.Rotating => SimulatedRotation,
            _ => Simulation,
        };
    }

    private static Publication? PublicationOf(ReferenceCase c) =>
        ReferenceCases.Find(c, known => IsCopy(c, known)) is { } original ? BySource[original.Source] : null;

    /// <summary>
    /// The same conditions are not enough: someone else may have measured or simulated that flow again.
    /// </summary>
    private static bool IsCopy(ReferenceCase c, ReferenceCase known)
    {
        SameInputs same = SameInputs.AsCopied;
        foreach (Condition condition in Condition.OfFlow.Concat(Condition.OfDuct))
        {
            // A copy may leave G out.
            if (c.Conditions[condition] is { } value && !same.Agree(known.Conditions[condition], value))
                return false;
        }

        // A heated case has landmarks alone.
        IEnumerable<Observable> telling = known.Heating is null ? Observables.Scored : known.Measurements.Present;
        return known.Source == c.Source
            || telling.All(each => same.Agree(known.Measurements[each], c.Measurements[each]));
    }

    private static Publication Simulated(CitedWork work) => new(work, SourceKind.Dns, Simulation);

    private static Publication InDuct(CitedWork work, Accuracy accuracy) =>
        new(work, SourceKind.Dns, accuracy) { Terms = DuctFiles.Terms };

    /// <summary>Data of which no paper is known.</summary>
    private static Publication FromMemory(string description, string terms) =>
        new(Work: null, SourceKind.Dns, Simulation)
        {
            Part = $"{description} ({Literature.FromMemory})",
            Terms = terms,
        };

    private sealed record Publication(CitedWork? Work, SourceKind Kind, Accuracy Accuracy)
    {
        /// <summary>Where in the work the cases are or, without a work, what they are.</summary>
        public string? Part { get; init; }

        /// <summary>A second work that the authors ask to have cited.</summary>
        public CitedWork? Companion { get; init; }

        public IEnumerable<CitedWork> Works => new[] { Work, Companion }.OfType<CitedWork>();

        public bool IsFromMemory => Work is null or { Caveat: Literature.FromMemory };

        /// <summary>On which its profiles may be used, besides being cited.</summary>
        public string? Terms { get; init; }

        public string Citation => field ??= string.Join(", ", Parts.Where(part => part is { Length: > 0 })) + ".";

        private string?[] Parts => [string.Join("; ", Works), Part];
    }
}
