using System.Text.RegularExpressions;

namespace CouetteValidation.Reports.Text;

/// <summary>Gathers BibTeX entries, each once, under a comment that says what it is cited for.</summary>
internal sealed partial class BibTexWriter
{
    private const string Tool = "CouetteValidation";
    private const int LongestKey = 40;

    // By their text without a key.
    private readonly OrderedDictionary<string, Entry> entries = [];
    private readonly List<string> uncited = [];

    // BibTeX takes keys that differ only in case for the same.
    private readonly HashSet<string> keys = new(StringComparer.OrdinalIgnoreCase);

    public void AddTool()
    {
        string?[] fields =
        [
            Line("author", $"{{The {Tool} contributors}}"),
            Line("title", $"{{{Tool}}}"),
            Line("note", $"Version {Provenance.Version}"),
        ];
        Add("misc", Tool, fields, "the tool");
    }

    public void Add(CitedWork work, string use)
    {
        var form = Form.Of(work.Kind);
        string?[] fields =
        [
            Line("author", string.Join(" and ", work.Authors.Select(AuthorOf))),
            // The second braces keep a style from changing the case of names and symbols.
            work.Title
                is null
                ? null
                : Line("title", $"{{{LatexText.Of(work.Title)}}}"),
            TextLine(form.VenueField, work.Venue),
            TextLine("volume", work.Volume),
            TextLine("edition", work.Edition),
            Line("pages", LatexText.Of(work.Pages ?? "").Replace("-", "--", StringComparison.Ordinal)),
            Line("year", Whole(work.Year)),
            Line("doi", NotOfDoi().Replace(work.Doi ?? "", letter => Uri.EscapeDataString(letter.Value))),
            TextLine("note", work.Caveat),
        ];
        string family = work.Authors.Count > 0 ? work.Authors[0].Split(',')[0] : "";
        Add(form.Type, KeyOf(family) + Whole(work.Year), fields, use);
    }

    /// <summary>A user's own words, which are not taken apart. The key is made from the name.</summary>
    public void AddText(string text, string name, string use)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            uncited.Add(use);
            return;
        }

        // Without an author, a style sorts by the field key. It may change the case of a note's first letter.
        string key = KeyOf(name);
        Add("misc", key, [Line("key", key), Line("note", $"{{{LatexText.Of(text)}}}")], use);
    }

    public override string ToString()
    {
        List<string> texts = [];
        foreach (var (fields, entry) in entries)
        {
            string comment = Comment($"For {Phrases.List(entry.Uses)}.");
            texts.Add($"{comment}@{entry.Type}{{{entry.Key},\n{fields}\n}}\n");
        }

        texts.AddRange(uncited.Distinct().Select(use => Comment($"No source is given for {use}.")));
        return string.Join('\n', texts);
    }

    /// <summary>BibTeX starts an entry at any @, even in a comment.</summary>
    private static string Comment(string text) =>
        $"% {Printable(text).Replace("@", "(at)", StringComparison.Ordinal)}\n";

    private static string? Line(string field, string latex) => latex.Length == 0 ? null : $"  {field} = {{{latex}}}";

    private static string? TextLine(string field, string? text) => Line(field, LatexText.Of(text ?? ""));

    /// <summary>Any other form than "Family, Initials" is kept whole, as an organisation's name should be.</summary>
    private static string AuthorOf(string author)
    {
        bool isPerson =
            author.Split(',') is [_, [' ', ..]] && !author.Contains(" and ", StringComparison.OrdinalIgnoreCase);
        return isPerson ? LatexText.Of(author) : $"{{{LatexText.Of(author)}}}";
    }

    private static string KeyOf(string name)
    {
        string key = string.Concat(name.Where(char.IsAsciiLetterOrDigit).Take(LongestKey));
        return key.Length > 0 ? key : "source";
    }

    private void Add(string type, string wantedKey, string?[] lines, string use)
    {
        string fields = string.Join(",\n", lines.OfType<string>());
        if (!entries.TryGetValue(fields, out Entry? entry))
        {
            string key = wantedKey;
            for (int number = 2; !keys.Add(key); number++)
                key = Invariant($"{wantedKey}-{number}");
            entry = new Entry(type, key, []);
            entries.Add(fields, entry);
        }

        if (!entry.Uses.Contains(use))
            entry.Uses.Add(use);
    }

    // Styles set a DOI letter for letter, so it cannot be escaped as text is.
    [GeneratedRegex(@"[^A-Za-z0-9./:;()_<>+-]+")]
    private static partial Regex NotOfDoi();

    private sealed record Entry(string Type, string Key, List<string> Uses);

    /// <summary>A kind of entry, and the field that holds its venue.</summary>
    private sealed record Form(string Type, string VenueField)
    {
        public static Form Of(WorkKind kind) =>
            kind switch
            {
                WorkKind.Article => new("article", "journal"),
                WorkKind.Proceedings => new("inproceedings", "booktitle"),
                WorkKind.Book => new("book", "publisher"),
                _ => new("misc", "howpublished"),
            };
    }
}
