using System.Text.RegularExpressions;
using CouetteValidation.Harness.Formats.Profiles;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Tecplot;

/// <summary>A word, a number or a quoted string. A key is a word that an equals sign follows.</summary>
internal sealed record TecplotToken(string Text, int Line, bool IsQuoted, bool IsKey)
{
    private static readonly string[] Records =
    [
        "TITLE",
        "FILETYPE",
        "VARIABLES",
        "ZONE",
        "TEXT",
        "GEOMETRY",
        "CUSTOMLABELS",
        "DATASETAUXDATA",
        "VARAUXDATA",
    ];

    public bool StartsRecord => Text is [>= 'A', ..] && Array.Exists(Records, Is);

    public bool Is(string keyword) => !IsQuoted && Text.Equals(keyword, StringComparison.OrdinalIgnoreCase);
}

/// <summary>The tokens of a Tecplot file, in which a line break is just a space.</summary>
internal sealed partial class TecplotTokens : IDisposable
{
    private readonly IEnumerator<TecplotToken> rest;

    public TecplotTokens(string text, ProfileContents contents)
    {
        rest = Split(text, contents).GetEnumerator();
        Next = rest.MoveNext() ? rest.Current : null;
    }

    /// <summary>Null at the end of the file.</summary>
    public TecplotToken? Next { get; private set; }

    /// <summary>The line of the token that was taken last.</summary>
    public int Line { get; private set; }

    /// <summary>Moves on by one token, and gives its text: empty at the end of the file.</summary>
    public string Take()
    {
        if (Next is not { } taken)
            return "";
        Line = taken.Line;
        Next = rest.MoveNext() ? rest.Current : null;
        return taken.Text;
    }

    public void Dispose() => rest.Dispose();

    private static IEnumerable<TecplotToken> Split(string text, ProfileContents contents)
    {
        foreach (Line line in Rows.Lines(text))
        {
            string trimmed = line.Text.Trim();
            if (trimmed is "" or ['#', ..])
            {
                contents.Skip(line.Number, trimmed == "" ? "empty" : "a comment");
                continue;
            }

            foreach (Match token in Token().Matches(ProfileNumbers.Spaced(trimmed)))
            {
                Group quoted = token.Groups["quoted"];
                Group word = token.Groups["word"];
                if (quoted.Success)
                    yield return new TecplotToken(quoted.Value, line.Number, IsQuoted: true, IsKey: false);
                else if (word.Value.StartsWith('#') && !ProfileNumbers.IsFailedNumber(word.Value))
                    break;
                else
                    yield return new TecplotToken(
                        word.Value,
                        line.Number,
                        IsQuoted: false,
                        token.Groups["key"].Success
                    );
            }
        }
    }

    [GeneratedRegex(
        """
            "(?<quoted>(?:\\"|[^"])*)"|'(?<quoted>[^']*)'(?=[\s,]|$)|(?<word>[^\s,="]+)(?<key>\s*=)?
            """
    )]
    private static partial Regex Token();
}
