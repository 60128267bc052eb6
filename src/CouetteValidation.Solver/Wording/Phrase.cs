using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver;

/// <summary>
/// A message or a label, in its parts. Text is made from it last, so a program can spell members as its own options
/// and a report can set symbols as mathematics, and neither has to search finished text.
/// </summary>
/// <remarks>
/// An interpolated string makes one, the same in every culture. A phrase in it keeps its parts, a double becomes a
/// number, and everything else becomes words.
/// </remarks>
[InterpolatedStringHandler]
public sealed class Phrase : IEquatable<Phrase>
{
    private readonly List<PhrasePart> parts;
    private bool isFinished;

    /// <summary>Joins the parts.</summary>
    public Phrase(params IEnumerable<PhrasePart> parts)
    {
        this.parts = [.. parts];
        isFinished = true;
    }

    /// <summary>For the compiler, which starts an interpolated string with it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Phrase(int literalLength, int formattedCount) => parts = new(2 * formattedCount + 1);

    /// <summary>Its parts, in order.</summary>
    public IReadOnlyList<PhrasePart> Parts
    {
        get
        {
            isFinished = true;
            return parts;
        }
    }

    /// <summary>Plain words.</summary>
    [return: NotNullIfNotNull(nameof(words))]
    public static implicit operator Phrase?(string? words) =>
        words is null ? null : new Phrase(new PhrasePart(words, PhraseRole.Words));

    /// <summary>One phrase after the other.</summary>
    public static Phrase operator +(Phrase first, Phrase second) => new([.. first.Parts, .. second.Parts]);

    /// <summary>True if both have the same letters.</summary>
    public static bool operator ==(Phrase? first, Phrase? second) => Equals(first, second);

    /// <summary>True if their letters differ.</summary>
    public static bool operator !=(Phrase? first, Phrase? second) => !Equals(first, second);

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string words) => Append(new PhrasePart(words, PhraseRole.Words));

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(object? value, string? format = null)
    {
        if (value is Phrase inner)
        {
            foreach (PhrasePart part in inner.Parts)
                Append(part);
            return;
        }

        string? text = (value as IFormattable)?.ToString(format, CultureInfo.InvariantCulture) ?? value?.ToString();
        Append(new PhrasePart(text ?? "", value is double ? PhraseRole.Number : PhraseRole.Words));
    }

    /// <summary>The same, with each member as <paramref name="spellMember"/> spells it.</summary>
    public Phrase Spelled(Func<string, string> spellMember)
    {
        PhrasePart Spell(PhrasePart part) =>
            part.Role == PhraseRole.Member ? new PhrasePart(spellMember(part.Text), part.Role) : part;
        return parts.Exists(part => part.Role == PhraseRole.Member) ? new Phrase(Parts.Select(Spell)) : this;
    }

    /// <summary>As a terminal shows it.</summary>
    public override string ToString() =>
        Parts is [{ } only] ? only.Text : string.Concat(parts.Select(part => part.Text));

    /// <summary>True if both have the same letters.</summary>
    public bool Equals(Phrase? other) => ToString() == other?.ToString();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Phrase);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    private void Append(PhrasePart part)
    {
        if (isFinished)
            throw new InvalidOperationException("A phrase cannot change once it has been read.");
        parts.Add(part);
    }
}
