using System.CommandLine.Parsing;

namespace CouetteValidation.Cli.Arguments;

/// <summary>
/// Makes an option from its name, what the help calls its value, and its help. One that is not given reads as null.
/// </summary>
internal static class NewOption
{
    public static Option<bool> Flag(string name, string help) =>
        new(name) { Description = help, Arity = ArgumentArity.Zero };

    public static Option<string> Text(string name, string value, string help) =>
        new(name) { HelpName = value, Description = help };

    public static Option<string[]> Repeated(string name, string value, string help) =>
        new(name)
        {
            HelpName = value,
            Description = help,
            Arity = ArgumentArity.OneOrMore,
        };

    public static Option<double?> Number(string name, string value, string help) =>
        Parsed<double?>(name, value, help, text => NumberText.Parse(text, name));

    public static Option<double?> Positive(string name, string value, string help) =>
        Parsed<double?>(name, value, help, text => NumberText.ParsePositive(text, name));

    public static Option<int?> Integer(string name, string value, string help) =>
        Parsed<int?>(name, value, help, text => NumberText.ParseInteger(text, name));

    public static Option<double[]> Numbers(string name, string value, string help) =>
        Parsed(name, value, help, text => NumberText.ParseList(text, name, NumberText.Parse));

    public static Option<int[]> Integers(string name, string value, string help) =>
        Parsed(name, value, help, text => NumberText.ParseList(text, name, NumberText.ParseInteger));

    public static Option<T?> Choice<T>(string name, string value, string help)
        where T : struct, Enum =>
        Parsed<T?>(name, value, help, text => Choices.Parse<T>(text, name)).Offering(() => Choices.NamesOf<T>());

    /// <summary>Items with commas between them.</summary>
    public static Option<T[]> List<T>(string name, string value, string help, Func<string, T> parseItem) =>
        Parsed(name, value, help, text => text.Split(',', StringSplitOptions.TrimEntries).Select(parseItem).ToArray());

    /// <summary>What <paramref name="parse"/> refuses is kept until the option is read.</summary>
    public static Option<T> Parsed<T>(string name, string value, string help, Func<string, T> parse) =>
        new(name)
        {
            HelpName = value,
            Description = help,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => ParseOrAddError(result, parse),
        };

    /// <summary>For a list, which several uses of the option then make up.</summary>
    public static Option<T[]> Repeatable<T>(this Option<T[]> option)
    {
        option.Arity = ArgumentArity.OneOrMore;
        return option;
    }

    public static Option<T> WithHelp<T>(this Option<T> option, string help)
    {
        option.Description = help;
        return option;
    }

    private static T? ParseOrAddError<T>(ArgumentResult result, Func<string, T> parse)
    {
        try
        {
            return parse(string.Join(',', result.Tokens));
        }
        catch (InputException e)
        {
            result.AddError(e.Message);
            return default;
        }
    }
}
