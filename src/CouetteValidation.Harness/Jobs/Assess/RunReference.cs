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

    /// <summary>In the units of the wall with the larger stress.</summary>
    public Readings Landmarks { get; }

    /// <summary>The 95 % limit of each: the data's own, and that of carrying it to the run's conditions.</summary>
    public Readings Uncertainty { get; }

    /// <summary>The built-in case that is most like the run.</summary>
    public ReferenceCase Nearest { get; private init; }

    /// <summary>"the DNS" or "the experiment".</summary>
    internal string InWords => IsSimulation ? "the DNS" : "the experiment";

    internal bool IsSimulation => Publications.KindOf(Nearest) == SourceKind.Dns;

    internal RunReference WithProfilesFrom(string? folder) =>
        Directory.Exists(folder) ? this with { Nearest = PublishedProfiles.AttachStored([Nearest], folder)[0] } : this;
}
