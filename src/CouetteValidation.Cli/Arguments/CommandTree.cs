using System.CommandLine;
using Library = System.CommandLine;

namespace CouetteValidation.Cli.Arguments;

/// <summary>
/// The grammar that System.CommandLine parses and writes the help from. It is built only along the words that start a
/// command line, because the options of every command would slow each run's start.
/// </summary>
internal sealed class CommandTree
{
    private readonly List<string> path = [];

    public CommandTree(VerbGroup tool, IReadOnlyList<string> args)
    {
        // A RootCommand would take its name from the process, and a file called [draft] for a directive.
        Root = new Library.Command(tool.Name, tool.Summary);
        Chosen = Root;
        CommandWord word = tool;
        while (word is VerbGroup group)
        {
            Example = group.Example;
            if (Descend(group, args) is not { } member)
                return;
            word = member;
        }

        Command = ((Verb)word).Create();
        Example = Command.Example;
        AddSymbolsOf(Command);
    }

    public Library.Command Root { get; }

    /// <summary>The deepest group or command that the words name.</summary>
    public Library.Command Chosen { get; private set; }

    /// <summary>The words that lead to <see cref="Chosen"/>.</summary>
    public IReadOnlyList<string> Path => path;

    /// <summary>Null if the words stop at a group.</summary>
    public Command? Command { get; }

    public string Example { get; } = "";

    /// <summary>The command's options, and those that a script may pass to every command.</summary>
    public List<Option> Accepted { get; } = [];

    /// <summary>Takes each argument as it stands: @ names no response file, and -ab is not -a -b.</summary>
    public ParseResult Parse(IReadOnlyList<string> args) =>
        Root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });

    private static Library.Option SymbolOf(Option option)
    {
        if (option.Value is null)
            return new Option<bool>(option.Name) { Arity = ArgumentArity.Zero };
        if (option.Repeats)
            return new Option<string[]>(option.Name) { Arity = ArgumentArity.OneOrMore };
        return new Option<string>(option.Name) { Arity = ArgumentArity.ExactlyOne };
    }

    /// <summary>Adds the group's members, and chooses the one that the next word names, if any.</summary>
    private CommandWord? Descend(VerbGroup group, IReadOnlyList<string> args)
    {
        Library.Command parent = Chosen;
        string? next = path.Count < args.Count ? args[path.Count] : null;
        CommandWord? named = null;
        foreach (CommandWord member in group.Members)
        {
            var subcommand = new Library.Command(member.Name, member.Summary);
            parent.Subcommands.Add(subcommand);
            if (member.Name != next)
                continue;
            named = member;
            Chosen = subcommand;
            path.Add(member.Name);
        }

        return named;
    }

    private void AddSymbolsOf(Command command)
    {
        if (command.Argument is { } argument)
            Chosen.Arguments.Add(new Argument<string>(argument.Name) { Description = argument.Help });
        foreach (Option option in command.Accepts)
            Accept(option, isHidden: false);
        Accept(Options.Out, isHidden: true);
        Accept(Options.NoReport, isHidden: true);
    }

    private void Accept(Option option, bool isHidden)
    {
        if (Accepted.Exists(earlier => earlier.Name == option.Name))
            return;
        Library.Option symbol = SymbolOf(option);
        symbol.Description = option.Help;
        symbol.HelpName = option.Value;
        symbol.Hidden = isHidden;
        Chosen.Options.Add(symbol);
        Accepted.Add(option);
    }
}
