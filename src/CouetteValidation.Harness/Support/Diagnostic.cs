namespace CouetteValidation.Harness;

/// <summary>How much a <see cref="Diagnostic"/> matters.</summary>
public enum Severity
{
    /// <summary>How an input was understood, or why something is left out.</summary>
    Note,

    /// <summary>There is an answer, but it should be read with care.</summary>
    Warning,

    /// <summary>There is no answer, or the answer is no.</summary>
    Error,
}

/// <summary>Something that a job has to say besides its numbers. Immutable.</summary>
/// <param name="code">What kind of thing it is.</param>
/// <param name="severity">How much it matters.</param>
/// <param name="message">What a person reads.</param>
public sealed class Diagnostic(string code, Severity severity, Phrase message)
{
    /// <summary>Its kind, such as "not-converged". A code keeps its meaning in later releases.</summary>
    public string Code => code;

    /// <summary>How much it matters.</summary>
    public Severity Severity => severity;

    /// <summary>What a person reads. Its wording may change.</summary>
    public Phrase Message => message;

    /// <summary>The ids of the cases that it is about. Empty if it is about the run as a whole.</summary>
    public IReadOnlyList<string> Cases { get; private init; } = [];

    /// <inheritdoc/>
    public override string ToString() => message.ToString();

    /// <summary>The messages of the warnings among them, for the released lists of plain text.</summary>
    internal static IReadOnlyList<string> WarningsIn(IEnumerable<Diagnostic> all) =>
        [.. all.Where(each => each.Severity == Severity.Warning).Select(each => each.ToString())];

    internal Diagnostic About(params IEnumerable<string> caseIds) =>
        new(code, severity, message) { Cases = [.. caseIds] };

    internal Diagnostic Reworded(Phrase other) => new(code, severity, other) { Cases = Cases };
}
