using System.Runtime.CompilerServices;

namespace CouetteValidation.Cli.Arguments;

/// <summary>
/// A heading of the help, and perhaps a note below it. An option or command that is given none is listed first.
/// </summary>
internal sealed record HelpGroup(string Heading, string? Note = null)
{
    public static readonly HelpGroup Model = new("Model");
    public static readonly HelpGroup Cases = new("Cases");
    public static readonly HelpGroup Flow = new("Flow");
    public static readonly HelpGroup Output = new("Output");
    public static readonly HelpGroup Limits = new("Acceptance limits");
    public static readonly HelpGroup Heat = new("Heat transfer");
    public static readonly HelpGroup Studies = new("Studying a closure");
    public static readonly HelpGroup OwnCode = new("Results from your own code");
    public static readonly HelpGroup Reading = new(
        "Reading profile files",
        "Most files need none of these. You can give a column by its name, number or letter."
    );
    public static readonly HelpGroup Solver = new("Solver");
    public static readonly HelpGroup Numerics = new("Checking the numerics");
    public static readonly HelpGroup Records = new("Documenting your work");
    public static readonly HelpGroup Catalogue = new("Lists, data and set-up");
    public static readonly HelpGroup About = new("Help");

    /// <summary>In the order of the help, which starts with what is needed most often.</summary>
    public static IReadOnlyList<HelpGroup> All =>
        [
            Model,
            Cases,
            Flow,
            Output,
            Limits,
            Heat,
            Studies,
            OwnCode,
            Reading,
            Solver,
            Numerics,
            Records,
            Catalogue,
            About,
        ];
}

/// <summary>Keeps the group of each option and command, for which System.CommandLine has no place.</summary>
internal static class HelpGroupExtensions
{
    private static readonly ConditionalWeakTable<Symbol, HelpGroup> Groups = [];

    public static TSymbol Under<TSymbol>(this TSymbol symbol, HelpGroup group)
        where TSymbol : Symbol
    {
        Groups.AddOrUpdate(symbol, group);
        return symbol;
    }

    public static HelpGroup? Group(this Symbol symbol) =>
        Groups.TryGetValue(symbol, out HelpGroup? group) ? group : null;
}
