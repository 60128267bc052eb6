using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver;

/// <summary>Takes a closure's sources term by term. A solve adds the terms up, and a budget keeps them apart.</summary>
public readonly ref struct SourceTerms
{
    private readonly Span<Dual> sums;
    private readonly List<NamedTerm>? kept;

    /// <param name="sums">One for each field. They are set to zero.</param>
    /// <param name="kept">Receives each term, or is null in a solve.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SourceTerms(Span<Dual> sums, List<NamedTerm>? kept = null)
    {
        // For so few, this loop is faster than a call of Clear.
        foreach (ref Dual sum in sums)
            sum = default;
        this.sums = sums;
        this.kept = kept;
    }

    internal bool IsForBudget => kept is not null;

    /// <summary>Adds a term to a field's source. Terms of the same name count as one.</summary>
    /// <param name="field">Its place in <see cref="Closure.Fields"/>.</param>
    /// <param name="name">The term's name in a budget, such as "production".</param>
    /// <param name="term">Its value, which is negative for a sink.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int field, string name, in Dual term)
    {
        sums[field] += term;
        if (kept is not null)
            Keep(kept, field, name, term.Value);
    }

    // Out of line, so that a closure's code holds little that a solve does not run.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Keep(List<NamedTerm> kept, int field, string name, double value) =>
        kept.Add(new NamedTerm(field, name, value));
}

/// <summary>One term of a field's source, at one point.</summary>
internal readonly record struct NamedTerm(int Field, string Name, double Value);
