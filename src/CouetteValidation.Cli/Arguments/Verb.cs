namespace CouetteValidation.Cli.Arguments;

/// <summary>A word that chooses what to do, and its line in the help.</summary>
internal abstract class CommandWord(string name, string summary)
{
    public string Name => name;

    public string Summary => summary;
}

/// <summary>Chooses a command. That is built on demand, so that a run loads only its own.</summary>
internal sealed class Verb(string name, string summary, Func<Command> create) : CommandWord(name, summary)
{
    public Command Create() => create();
}

/// <summary>Needs a further word, as <c>data</c> does, and <c>couette</c> itself.</summary>
internal sealed class VerbGroup(string name, string summary, string example, CommandWord[] members)
    : CommandWord(name, summary)
{
    public string Example => example;

    public IReadOnlyList<CommandWord> Members => members;

    /// <summary>Every command below this group, as it is typed: "validate", "data fetch".</summary>
    public IEnumerable<string> CommandNames()
    {
        foreach (CommandWord member in members)
        {
            if (member is VerbGroup group)
            {
                foreach (string inner in group.CommandNames())
                    yield return $"{group.Name} {inner}";
            }
            else
            {
                yield return member.Name;
            }
        }
    }
}
