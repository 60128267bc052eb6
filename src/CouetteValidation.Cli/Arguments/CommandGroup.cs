namespace CouetteValidation.Cli.Arguments;

/// <summary>
/// Needs a further word, as <c>data</c> does, and <c>couette</c> itself. A <see cref="RootCommand"/> would take its
/// name from the process, and a file called [draft] for a directive.
/// </summary>
internal sealed class CommandGroup(string name, string description, string example) : ToolCommand(name, description)
{
    public override string Example => example;

    public override ToolCommand Choose(string[] words)
    {
        Command? named = Subcommands.FirstOrDefault(member => member.Name == words.FirstOrDefault());
        return named is ToolCommand command ? command.Choose(words[1..]) : this;
    }

    /// <summary>The full name of every command below this group that can be run.</summary>
    public IEnumerable<string> CommandNames() =>
        Subcommands
            .Cast<ToolCommand>()
            .SelectMany(member => member is CommandGroup group ? group.CommandNames() : [member.FullName]);

    /// <summary>Takes each argument as it stands: @ names no response file, and -ab is not -a -b.</summary>
    public ParseResult ParseLiterally(string[] args) =>
        Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
}
