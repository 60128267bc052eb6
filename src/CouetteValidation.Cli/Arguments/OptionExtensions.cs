using System.CommandLine.Completions;

namespace CouetteValidation.Cli.Arguments;

/// <summary>What an option's value is, and what a shell offers for it.</summary>
internal static class OptionExtensions
{
    public static bool TakesValue(this Option option) => option.Arity.MaximumNumberOfValues > 0;

    public static bool TakesPath(this Option option) => option.HelpName is "FILE" or "DIR" or "PATH" or "[NAME=]PATH";

    /// <summary>True if it only says where or how the output goes.</summary>
    public static bool IsOfOutput(this Option option) =>
        option.Name is "--out" or "--name" or "--figures" or "--curves" or "--format" or "--junit" or "--save";

    public static Option? Named(this IEnumerable<Option> options, string name) =>
        options.FirstOrDefault(option => option.Name == name);

    /// <summary>By name, since no two uses of an option are the same instance.</summary>
    public static Option[] Without(this IEnumerable<Option> options, Option unwanted) =>
        [.. options.Where(option => option.Name != unwanted.Name)];

    /// <summary>The values are listed only when a shell asks. Without any that fits, it offers file names.</summary>
    public static TOption Offering<TOption>(this TOption option, Func<IEnumerable<string>> values)
        where TOption : Option
    {
        // The library would offer an enumeration's members as C# spells them.
        option.CompletionSources.Clear();
        option.CompletionSources.Add(_ => values());
        return option;
    }

    /// <summary>Offers the values for the last item of a list.</summary>
    public static Option<T[]> OfferingItems<T>(this Option<T[]> option, Func<IEnumerable<string>> values)
    {
        option.CompletionSources.Add(context => values().Select(value => ListSoFar(context) + value));
        return option;
    }

    private static string ListSoFar(CompletionContext context) =>
        context.WordToComplete[..(context.WordToComplete.LastIndexOf(',') + 1)];
}
