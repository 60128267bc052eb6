namespace CouetteValidation.Harness;

/// <summary>What there is to say of how a profile was read. A report on many runs repeats only the warnings.</summary>
internal sealed class RunNotes
{
    private readonly List<string> all = [];
    private readonly List<string> warnings = [];
    private readonly List<string> ofStatistics = [];

    public IReadOnlyList<string> All => all;

    /// <summary>What was guessed, withheld, or found to contradict the conditions.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The warnings that concern only k, the stresses and ε.</summary>
    public IReadOnlyList<string> OfStatistics => ofStatistics;

    /// <summary>For what follows from the file and the conditions.</summary>
    public void Add(string note) => all.Add(note);

    public void Warn(string note)
    {
        all.Add(note);
        warnings.Add(note);
    }

    public void WarnOfStatistics(string note)
    {
        all.Add(note);
        ofStatistics.Add(note);
    }
}
