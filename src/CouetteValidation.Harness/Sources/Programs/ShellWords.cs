using System.Buffers;
using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>
/// Splits a command as a POSIX shell does, by its spaces, quotes and backslashes. Only a leading ~/ is expanded. On
/// Windows a backslash belongs to a path, and escapes nothing.
/// </summary>
internal sealed partial class ShellWords
{
    private static readonly SearchValues<char> SpecialToShell = SearchValues.Create("|&;<>$`*");

    private readonly List<string> words = [];

    /// <exception cref="InputException">A quote is left open.</exception>
    public ShellWords(string command)
    {
        Regex pieces = OperatingSystem.IsWindows() ? PieceOnWindows() : Piece();
        string? word = null;
        foreach (Match piece in pieces.Matches(command + " "))
        {
            if (piece.Groups["open"].Success)
                throw new InputException($"The command {command} has a {piece.Value} that is never closed. Close it.");
            if (!piece.Groups["space"].Success)
            {
                word += TextOf(piece, startsWord: word is null);
            }
            else if (word is not null)
            {
                words.Add(word);
                word = null;
            }
        }

        // A last backslash has escaped the space that was added.
        if (word is not null)
            throw new InputException($"The command {command} ends in a backslash. Remove it, or put it in quotes.");
    }

    public IReadOnlyList<string> Words => words;

    /// <summary>The first character outside quotes that a shell would act on. Null if there is none.</summary>
    public char? SpecialCharacter { get; private set; }

    private string TextOf(Match piece, bool startsWord)
    {
        if (piece.Groups["literal"] is { Success: true } literal)
            return literal.Value;
        if (piece.Groups["quoted"] is { Success: true } quoted)
            return EscapeInQuotes().Replace(quoted.Value, "$1");

        string plain = piece.Value;
        int special = plain.AsSpan().IndexOfAny(SpecialToShell);
        if (special >= 0)
            SpecialCharacter ??= plain[special];
        if (startsWord && plain.StartsWith("~/", StringComparison.Ordinal))
            return Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + plain[1..];
        return plain;
    }

    [GeneratedRegex(
        """
            (?<space> [ \t\r\n]+ | \\\n )
            | ' (?<literal> [^']* ) '
            | " (?<quoted> (?: [^"\\] | \\. )* ) "
            | \\ (?<literal> . )
            | [^ \t\r\n'"\\]+
            | (?<open> . )
            """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Piece();

    [GeneratedRegex("""(?<space>\s+)|'(?<literal>[^']*)'|"(?<literal>[^"]*)"|[^\s'"]+|(?<open>.)""")]
    private static partial Regex PieceOnWindows();

    [GeneratedRegex("""\\([\\"$`])""")]
    private static partial Regex EscapeInQuotes();
}
