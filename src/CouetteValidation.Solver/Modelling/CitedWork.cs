namespace CouetteValidation.Solver;

/// <summary>How a <see cref="CitedWork"/> was published.</summary>
public enum WorkKind
{
    /// <summary>In a journal.</summary>
    Article,

    /// <summary>In the proceedings of a conference.</summary>
    Proceedings,

    /// <summary>As a book.</summary>
    Book,

    /// <summary>In any other way, as a data set is.</summary>
    Other,
}

/// <summary>
/// A publication, from which both a report's reference and its BibTeX entry are made. All is plain text.
/// </summary>
/// <param name="Kind">How it was published.</param>
/// <param name="Authors">Each as "Family, Initials".</param>
/// <param name="Year">When it was published.</param>
public sealed record CitedWork(WorkKind Kind, IReadOnlyList<string> Authors, int Year)
{
    /// <summary>Null if it is not known.</summary>
    public Phrase? Title { get; init; }

    /// <summary>The journal, the proceedings, a book's publisher, or how else it was published.</summary>
    public string? Venue { get; init; }

    /// <summary>Of the journal.</summary>
    public string? Volume { get; init; }

    /// <summary>Of a book, as in "3rd".</summary>
    public string? Edition { get; init; }

    /// <summary>As in "395-415".</summary>
    public string? Pages { get; init; }

    /// <summary>As in "10.1017/jfm.2015.268". Null if it is not known.</summary>
    public string? Doi { get; init; }

    /// <summary>What about it is unconfirmed, which the reference and the BibTeX entry then say. Usually null.</summary>
    public string? Caveat { get; init; }

    /// <summary>The short reference, as in "M. Lee and R. D. Moser, J. Fluid Mech. 774 (2015) 395-415".</summary>
    public override string ToString()
    {
        string? title = Title?.ToString();
        string? place = Kind == WorkKind.Book ? title : Venue ?? title;
        string edition = Edition is null ? "" : $", {Edition} edition";
        string?[] details = [place + edition, Volume, Invariant($"({Year})"), Pages];
        string reference = $"{AuthorsInWords()}, {string.Join(' ', details.Where(each => each is { Length: > 0 }))}";

        // A volume and a page lead to any other kind of work.
        if (Kind == WorkKind.Other && Doi is not null)
            reference += $", doi:{Doi}";
        return Caveat is null ? reference : $"{reference} ({Caveat})";
    }

    private string AuthorsInWords()
    {
        static string InitialsFirst(string author) =>
            author.Split(", ", 2) is [string family, string initials] ? $"{initials} {family}" : author;

        string[] names = [.. Authors.Select(InitialsFirst)];
        return names.Length < 2 ? string.Concat(names) : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }
}
