using System.CommandLine.Parsing;

namespace CouetteValidation.Cli.Arguments;

/// <summary>Reads a command line. Options are found by name, since each command has instances of its own.</summary>
internal static class ParseResultExtensions
{
    public static bool Has(this ParseResult given, Option option) => given.ResultOf(option.Name) is not null;

    /// <summary>A bad value is refused only now, so that the command decides which fault is named first.</summary>
    public static T? Value<T>(this ParseResult given, Option<T> option)
    {
        if (given.ResultOf(option.Name) is not { } result)
            return default;
        if (result.Errors.FirstOrDefault() is { } error)
            throw new InputException(error.Message);
        return result.GetValueOrDefault<T>();
    }

    /// <summary>The value of each use of an option, as it was typed.</summary>
    public static string[] All(this ParseResult given, Option option) =>
        given.ResultOf(option.Name) is { } result ? [.. result.Tokens.Select(token => token.Value)] : [];

    public static string? Text(this ParseResult given, Option option) => given.All(option).FirstOrDefault();

    /// <summary>Null unless it is on the line. GetResult would throw for a name that the command lacks.</summary>
    public static OptionResult? ResultOf(this ParseResult given, string name)
    {
        Option? own = given.CommandResult.Command.Options.Named(name);
        return own is not null && given.GetResult(own) is { Implicit: false } result ? result : null;
    }

    /// <summary>Those on the line, in the order in which the command accepts them.</summary>
    public static IEnumerable<Option> Options(this ParseResult given) =>
        given.CommandResult.Command.Options.Where(given.Has);

    /// <summary>The library takes the first word that belongs to no option, whatever it is.</summary>
    public static string? Argument(this ParseResult given) => given.Arguments().FirstOrDefault();

    /// <summary>Every word of an argument that is a list.</summary>
    public static string[] Arguments(this ParseResult given)
    {
        if (given.CommandResult.Command.Arguments is not [Argument argument])
            return [];
        return [.. given.GetResult(argument)?.Tokens.Select(token => token.Value) ?? []];
    }

    /// <summary>Refuses options that would be ignored beside another.</summary>
    public static void Exclude(this ParseResult given, Option option, params Option[] others)
    {
        if (given.Has(option) && Array.Find(others, given.Has) is { } other)
            throw new InputException($"{option.Name} and {other.Name} do not go together. Leave one of them out.");
    }

    /// <summary>The refusal of a line without an option that its command needs.</summary>
    public static InputException Lacks(this ParseResult given, Option option)
    {
        ToolCommand command = given.Command();
        return new InputException($"{command.FullName} needs {option.Name} {option.HelpName}. {command.SeeHelp}");
    }

    /// <summary>The command line, without the options that only say where the output goes.</summary>
    public static string Reproduction(this ParseResult given)
    {
        List<string> words = ["couette", given.Command().FullName];
        words.AddRange(given.Arguments().Select(Shell.Quote));
        words.AddRange(given.Retyped(given.Options().Where(option => !option.IsOfOutput())));
        return string.Join(' ', words);
    }

    /// <summary>Each use of the options, quoted for a shell.</summary>
    public static IEnumerable<string> Retyped(this ParseResult given, IEnumerable<Option> options)
    {
        foreach (Option option in options.Where(given.Has))
        {
            string[] texts = given.All(option);
            if (texts.Length == 0)
                yield return option.Name;
            foreach (string text in texts)
                yield return $"{option.Name} {Shell.Quote(text)}";
        }
    }

    private static ToolCommand Command(this ParseResult given) => (ToolCommand)given.CommandResult.Command;
}
