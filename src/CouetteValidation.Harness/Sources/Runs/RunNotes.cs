namespace CouetteValidation.Harness;

/// <summary>What there is to say of how a profile was read. A report on many runs repeats only the warnings.</summary>
internal sealed class RunNotes
{
    private readonly List<Phrase> all = [];
    private readonly List<Phrase> warnings = [];
    private readonly List<Phrase> ofStatistics = [];

    public IReadOnlyList<Phrase> All => all;

    /// <summary>What was guessed, withheld, or found to contradict the conditions.</summary>
    public IReadOnlyList<Phrase> Warnings => warnings;

    /// <summary>The warnings that concern only k, the stresses and ε.</summary>
    public IReadOnlyList<Phrase> OfStatistics => ofStatistics;

    /// <summary>For what follows from the file and the conditions.</summary>
    public void Add(Phrase note) => all.Add(note);

    public void Warn(Phrase note)
    {
        all.Add(note);
        warnings.Add(note);
    }

    public void WarnOfStatistics(Phrase note)
    {
        all.Add(note);
        ofStatistics.Add(note);
    }
}
