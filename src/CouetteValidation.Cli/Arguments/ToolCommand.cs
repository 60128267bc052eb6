namespace CouetteValidation.Cli.Arguments;

/// <summary>A command of the tool, whose help ends in an example.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    public abstract string Example { get; }

    /// <summary>The words that lead to it, without the tool's own name.</summary>
    public string[] Words => Parents.FirstOrDefault() is ToolCommand group ? [.. group.Words, Name] : [];

    /// <summary>As it is typed: "validate", "data fetch".</summary>
    public string FullName => string.Join(' ', Words);

    public string SeeHelp => $"See `couette {FullName} --help`.";

    /// <summary>The deepest command that the words start by naming, made ready to parse them.</summary>
    public abstract ToolCommand Choose(string[] words);
}
