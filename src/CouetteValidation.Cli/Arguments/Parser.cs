using System.CommandLine;
using System.CommandLine.Parsing;

namespace CouetteValidation.Cli.Arguments;

/// <summary>A command, and the values that it is to run with.</summary>
internal sealed record Request(Command Command, OptionValues OptionValues);

/// <summary>
/// Reads a command line. System.CommandLine parses it; the refusals are worded here, since each is one line that says
/// what to do.
/// </summary>
internal static class Parser
{
    /// <summary>Null if the help, the version or completions were asked for, and have been printed.</summary>
    public static Request? Parse(VerbGroup tool, string[] args, TextWriter output)
    {
        if (Completer.IsAskedFor(args))
        {
            Completer.Write(tool, args, output);
            return null;
        }

        if (args is [Help.Word, ..])
            args = [.. args[1..], Help.LongOption];
        var tree = new CommandTree(tool, args);
        if (Help.IsAskedFor(tree, args))
        {
            Help.Write(tree, output);
            return null;
        }

        if (args is [Help.VersionOption])
        {
            Help.WriteVersion(tree, output);
            return null;
        }

        if (tree.Command is not { } command)
        {
            string name = string.Join(' ', args.Take(tree.Path.Count + 1));
            throw InputException.Unknown("command", name, tool.CommandNames());
        }

        return new Request(command, Read(tree, command, tree.Parse(args)));
    }

    private static OptionValues Read(CommandTree tree, Command command, ParseResult parsed)
    {
        string verb = string.Join(' ', tree.Path);
        List<string> loose = LooseWords(parsed);
        if (loose.Find(word => word.StartsWith('-')) is { } unknown)
            throw UnknownOption(verb, command, unknown.Split('=')[0], tree.Accepted);

        // An option without its value takes the next option for it, and so leaves that one's value loose.
        Dictionary<string, string[]> values = [];
        foreach (Option option in tree.Accepted)
        {
            if (parsed.GetResult(option.Name) is OptionResult { Implicit: false } result)
                values[option.Name] = ValuesOf(option, result);
        }

        int expected = command.Argument is null ? 0 : 1;
        if (loose.Count > expected)
            throw new InputException($"{verb} does not expect '{loose[expected]}'. See `couette {verb} --help`.");
        if (command.Argument is { } argument && loose is [] or [""])
            throw new InputException($"{verb} needs {argument.Name}, as in `{command.Example}`.");

        // Whatever else the library objects to is refused in its own words.
        if (parsed.Errors.Count > 0)
            throw new InputException($"{parsed.Errors[0].Message} See `couette {verb} --help`.");
        return new OptionValues(verb, loose.FirstOrDefault(), values);
    }

    /// <summary>
    /// The words that belong to no option. The library takes the first for the argument, whatever it is.
    /// </summary>
    private static List<string> LooseWords(ParseResult parsed)
    {
        List<string> words = [];
        foreach (Argument argument in parsed.CommandResult.Command.Arguments)
        {
            foreach (Token token in parsed.GetResult(argument)?.Tokens ?? [])
                words.Add(token.Value);
        }

        words.AddRange(parsed.UnmatchedTokens);
        return words;
    }

    private static string[] ValuesOf(Option option, OptionResult result)
    {
        string[] values = [.. result.Tokens.Select(token => token.Value)];
        bool lacksValue = values.Length < result.IdentifierTokenCount || Array.Exists(values, IsNoValue);
        if (option.Value is not null && lacksValue)
            throw new InputException($"{option.Name} needs a value: write {option.Name} {option.Value}.");
        if (values.Length > 1 && !option.Repeats)
            throw new InputException($"{option.Name} is given more than once. Keep one.");
        return values;
    }

    private static bool IsNoValue(string word) => word.Length == 0 || word.StartsWith("--", StringComparison.Ordinal);

    private static InputException UnknownOption(string verb, Command command, string name, List<Option> accepted)
    {
        if (command.InPlaceOf(name) is { } advice)
            return new InputException($"{verb} has no {name}. {advice}");
        return InputException.Unknown($"{verb} option", name, accepted.Select(option => option.Name));
    }
}
