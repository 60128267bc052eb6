using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Library = System.CommandLine;

namespace CouetteValidation.Cli.Arguments;

/// <summary>
/// Answers <c>couette [suggest:CURSOR] "LINE"</c>, System.CommandLine's directive, with the whole words that could
/// stand at the cursor. No answer tells a shell to offer file names. The library's own answer cannot serve for that:
/// it matches anywhere in a word, and offers options where a file is due.
/// </summary>
internal static class Completer
{
    private const string Directive = "[suggest]";
    private const string DirectiveWithCursor = "[suggest:";

    public static bool IsAskedFor(string[] args)
    {
        if (args.Length == 0)
            return false;
        return args[0] == Directive || args[0].StartsWith(DirectiveWithCursor, StringComparison.Ordinal);
    }

    public static void Write(VerbGroup tool, string[] args, TextWriter output)
    {
        string line = UpToCursor(args[0], string.Join(' ', args[1..]));
        int wordStart = line.LastIndexOf(' ') + 1;
        string word = line[wordStart..];
        List<string> earlier = [.. CommandLineParser.SplitCommandLine(line[..wordStart])];
        if (earlier.Count > 0 && Path.GetFileNameWithoutExtension(earlier[0]) == tool.Name)
            earlier.RemoveAt(0);
        if (earlier is [Help.Word, ..])
            earlier.RemoveAt(0);

        foreach (string candidate in Candidates(new CommandTree(tool, earlier), earlier, word))
        {
            if (candidate.StartsWith(word, StringComparison.Ordinal))
                output.Write(candidate + "\n");
        }
    }

    private static string UpToCursor(string directive, string line)
    {
        if (directive == Directive)
            return line;
        string number = directive[DirectiveWithCursor.Length..].TrimEnd(']');
        if (!int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out int cursor))
            throw new InputException($"{directive} has no position of a cursor. Write {Directive}, or [suggest:12].");

        // A caller may have trimmed the space before the cursor.
        return cursor > line.Length ? line + " " : line[..cursor];
    }

    private static IEnumerable<string> Candidates(CommandTree tree, List<string> earlier, string word)
    {
        if (tree.Command is not { } command)
            return earlier.Count == tree.Path.Count ? InGroup(tree, word) : [];

        if (TakingValue(tree, earlier[^1]) is { } awaiting)
            return Values(awaiting, word);

        string[] nameAndValue = word.Split('=', 2);
        if (nameAndValue.Length == 2 && TakingValue(tree, nameAndValue[0]) is { } joined)
            return Values(joined, nameAndValue[1]).Select(value => $"{joined.Name}={value}");

        ParseResult parsed = tree.Parse(earlier);
        if (command.Argument is { } argument && !word.StartsWith('-') && LacksArgument(parsed))
            return Values(argument, word);
        return OpenOptions(parsed).Append(Help.LongOption);
    }

    private static IEnumerable<string> InGroup(CommandTree tree, string word)
    {
        if (!word.StartsWith('-'))
            return tree.Chosen.Subcommands.Select(subcommand => subcommand.Name);
        return tree.Chosen == tree.Root ? [Help.LongOption, Help.VersionOption] : [Help.LongOption];
    }

    private static Option? TakingValue(CommandTree tree, string name) =>
        tree.Accepted.Find(option => option.Name == name && option.Value is not null);

    private static bool LacksArgument(ParseResult parsed) =>
        parsed.GetResult(parsed.CommandResult.Command.Arguments[0]) is not { Tokens.Count: > 0 };

    /// <summary>The options in the help that are not on the line yet, or may be repeated.</summary>
    private static IEnumerable<string> OpenOptions(ParseResult parsed)
    {
        foreach (Library.Option option in parsed.CommandResult.Command.Options)
        {
            bool isGiven = parsed.GetResult(option) is { Implicit: false };
            bool repeats = option.Arity.MaximumNumberOfValues > 1;
            if (!option.Hidden && (repeats || !isGiven))
                yield return option.Name;
        }
    }

    private static IEnumerable<string> Values(Option option, string typed)
    {
        if (option.Suggests is not { } suggestions)
            return [];
        if (!suggestions.IsList)
            return suggestions.Values();

        string listSoFar = typed[..(typed.LastIndexOf(',') + 1)];
        return suggestions.Values().Select(value => listSoFar + value);
    }
}
