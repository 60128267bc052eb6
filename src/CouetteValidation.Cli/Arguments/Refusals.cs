using System.CommandLine.Parsing;

namespace CouetteValidation.Cli.Arguments;

/// <summary>Words what System.CommandLine finds wrong with a line's form as one line that says what to do.</summary>
internal static class Refusals
{
    public static void Check(LeafCommand command, ParseResult given)
    {
        string verb = command.FullName;
        string? argument = given.Argument();
        IEnumerable<string> looseWords = given.Arguments().Concat(given.UnmatchedTokens);
        if (looseWords.FirstOrDefault(word => word is ['-', ..]) is { } unknown)
            throw UnknownOption(command, unknown.Split('=')[0]);

        // An option without its value takes the next option for it, and so leaves that one's value loose.
        foreach (Option option in given.Options())
            CheckCount(option, given);
        if (given.UnmatchedTokens is [string stray, ..])
            throw new InputException($"{verb} does not expect '{stray}'. {command.SeeHelp}");
        if (command.Arguments is [Argument expected] && string.IsNullOrEmpty(argument))
            throw new InputException($"{verb} needs {expected.Name}, as in `{command.Example}`.");

        // Whatever else the library objects to is refused in its own words.
        if (given.Errors.FirstOrDefault(error => !IsOfValue(error)) is { } other)
            throw new InputException($"{other.Message} {command.SeeHelp}");
    }

    private static void CheckCount(Option option, ParseResult given)
    {
        string[] values = given.All(option);
        int uses = given.GetResult(option)!.IdentifierTokenCount;
        bool lacksValue = values.Length < uses || Array.Exists(values, IsNoValue);
        if (option.TakesValue() && lacksValue)
            throw new InputException($"{option.Name} needs a value: write {option.Name} {option.HelpName}.");
        if (values.Length > option.Arity.MaximumNumberOfValues)
            throw new InputException($"{option.Name} is given more than once. Keep one.");
    }

    private static bool IsNoValue(string word) => word.Length == 0 || word.StartsWith("--", StringComparison.Ordinal);

    private static bool IsOfValue(ParseError error) => error.SymbolResult is OptionResult { Tokens.Count: > 0 };

    private static InputException UnknownOption(LeafCommand command, string name)
    {
        if (command.InPlaceOf(name) is { } advice)
            return new InputException($"{command.FullName} has no {name}. {advice}");
        if (
            command.Takes(Common.Suite) && Condition.OfDuct.Any(condition => name == ConditionOption.Of(condition).Name)
        )
            return new InputException(
                $"{command.FullName} has no {name}, since each case has its own. "
                    + "Use --suite pipe or --suite rotation, or a case file with the column geometry or rotation."
            );
        return InputException.Unknown($"{command.FullName} option", name, command.Options.Select(each => each.Name));
    }
}
