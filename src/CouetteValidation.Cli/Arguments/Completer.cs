using System.CommandLine.Completions;
using System.CommandLine.Parsing;
using System.Globalization;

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

    public static void Write(CommandGroup tool, string[] args, TextWriter output)
    {
        string line = UpToCursor(args[0], string.Join(' ', args[1..]));
        int wordStart = line.LastIndexOf(' ') + 1;
        string word = line[wordStart..];
        List<string> earlier = [.. CommandLineParser.SplitCommandLine(line[..wordStart])];
        if (earlier.Count > 0 && Path.GetFileNameWithoutExtension(earlier[0]) == tool.Name)
            earlier.RemoveAt(0);
        if (earlier is [Help.Word, ..])
            earlier.RemoveAt(0);

        foreach (string candidate in Candidates(tool, [.. earlier], word))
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

    private static IEnumerable<string> Candidates(CommandGroup tool, string[] earlier, string word)
    {
        ToolCommand command = tool.Choose(earlier);
        if (command is CommandGroup)
            return earlier.Length == command.Words.Length ? InGroup(command, word) : [];

        if (command.Options.Named(earlier[^1]) is { } awaiting && awaiting.TakesValue())
            return Values(awaiting, word, command);

        string[] nameAndValue = word.Split('=', 2);
        if (nameAndValue.Length == 2 && command.Options.Named(nameAndValue[0]) is { } joined && joined.TakesValue())
            return Values(joined, nameAndValue[1], command).Select(value => $"{joined.Name}={value}");

        ParseResult given = tool.ParseLiterally(earlier);
        if (command.Arguments is [Argument argument] && !word.StartsWith('-') && given.Argument() is null)
            return Labels(argument.CompletionSources, CompletionContext.Empty);
        IEnumerable<Option> open = command.Options.Where(option => IsOpen(option, given));
        return open.Select(option => option.Name).Append(Help.LongOption);
    }

    private static IEnumerable<string> InGroup(Command group, string word)
    {
        if (!word.StartsWith('-'))
            return group.Subcommands.Select(subcommand => subcommand.Name);
        return group.Parents.Any() ? [Help.LongOption] : [Help.LongOption, Help.VersionOption];
    }

    /// <summary>True if it is in the help, and is not on the line yet or may be repeated.</summary>
    private static bool IsOpen(Option option, ParseResult given) =>
        !option.Hidden && (option.Arity.MaximumNumberOfValues > 1 || !given.Has(option));

    private static IEnumerable<string> Values(Option option, string typed, Command command) =>
        Labels(option.CompletionSources, command.Parse([$"{option.Name}={typed}"]).GetCompletionContext());

    /// <summary>In the sources' own order. The library's GetCompletions would sort them.</summary>
    private static IEnumerable<string> Labels(
        IEnumerable<Func<CompletionContext, IEnumerable<CompletionItem>>> sources,
        CompletionContext context
    ) => sources.SelectMany(source => source(context)).Select(item => item.Label);
}
