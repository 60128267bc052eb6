namespace CouetteValidation.Solver;

/// <summary>What a part of a <see cref="Phrase"/> is.</summary>
public enum PhraseRole
{
    /// <summary>Text that is shown exactly as it is, whoever wrote it.</summary>
    Words,

    /// <summary>
    /// A public member of the libraries, such as SolverOptions.Points, which a program may spell its own way.
    /// </summary>
    Member,

    /// <summary>The index of a symbol, such as the "max" of Umax.</summary>
    Subscript,

    /// <summary>A number as a terminal shows it, such as -5.0e-4.</summary>
    Number,
}

/// <summary>A piece of a <see cref="Phrase"/>.</summary>
public readonly struct PhrasePart(string text, PhraseRole role)
{
    /// <summary>Its letters.</summary>
    public string Text => text;

    /// <summary>What they are.</summary>
    public PhraseRole Role => role;
}
