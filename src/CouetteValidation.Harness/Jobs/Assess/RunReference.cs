namespace CouetteValidation.Harness;

/// <summary>The landmarks that a flow truly has at a run's conditions, as far as anyone knows.</summary>
public sealed record RunReference
{
    internal RunReference(Phrase source, Readings landmarks, Readings uncertainty, ReferenceCase nearest)
    {
        SourcePhrase = source;
        Landmarks = landmarks;
        Uncertainty = uncertainty;
        Nearest = nearest;
    }

    /// <summary>What it is, in a sentence.</summary>
    public string Source => SourcePhrase.ToString();

    internal Phrase SourcePhrase { get; init; }

    /// <summary>The landmarks, in the units of the wall with the larger stress.</summary>
    public Readings Landmarks { get; private init; }

    /// <summary>The 95 % limit of each: the data's own, and that of carrying it to the run's conditions.</summary>
    public Readings Uncertainty { get; private init; }

    /// <summary>The built-in case that is most like the run.</summary>
    public ReferenceCase Nearest { get; private init; }

    /// <summary>The simulation that gives Nu and θ⁺. Null if there is none, or no heat transfer.</summary>
    public ReferenceCase? Heated { get; internal init; }

    /// <summary>The nearest case, and the heated one if that is another.</summary>
    internal ReferenceCase[] Cases => Heated is null || Heated.Id == Nearest.Id ? [Nearest] : [Nearest, Heated];

    /// <summary>"the DNS" or "the experiment".</summary>
    internal string InWords => IsSimulation ? "the DNS" : "the experiment";

    internal bool IsSimulation => Publications.KindOf(Nearest) == SourceKind.Dns;

    /// <param name="heated">Null if no simulation has the run's heat transfer.</param>
    internal RunReference WithHeatOf(RunReference? heated) =>
        heated is null
            ? this with
            {
                SourcePhrase = $"{SourcePhrase} {HeatedSimulations.WhyNone}",
            }
            : CompletedBy(heated) with
            {
                Heated = heated.Heated,
            };

    /// <summary>With the landmarks that only the other has.</summary>
    internal RunReference CompletedBy(RunReference other) =>
        this with
        {
            SourcePhrase = $"{SourcePhrase} {other.SourcePhrase}",
            Landmarks = Readings.From(each => Landmarks[each] ?? other.Landmarks[each]),
            Uncertainty = Readings.From(each => Uncertainty[each] ?? other.Uncertainty[each]),
        };

    internal RunReference WithProfilesFrom(string? folder)
    {
        if (!Directory.Exists(folder))
            return this;
        ReferenceCase WithProfiles(ReferenceCase c) => PublishedProfiles.AttachStored([c], folder)[0];
        return this with { Nearest = WithProfiles(Nearest), Heated = Heated is null ? null : WithProfiles(Heated) };
    }
}
