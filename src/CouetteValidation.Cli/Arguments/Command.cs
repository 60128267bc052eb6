namespace CouetteValidation.Cli.Arguments;

/// <summary>An option. Without a name for its value, it is a flag.</summary>
internal sealed record Option(string Name, string? Value, string Help, bool Repeats = false)
{
    /// <summary>What a shell offers for the value. Without any that fits, it offers file names.</summary>
    public Suggestions? Suggests { get; init; }

    public bool TakesPath => Value is "FILE" or "DIR" or "PATH" or "[NAME=]PATH";
}

/// <summary>What a command takes, and what it does. <see cref="App"/> gives it its name.</summary>
internal abstract class Command
{
    public abstract string Example { get; }

    /// <summary>The one argument that it takes, if any.</summary>
    public virtual Option? Argument => null;

    public abstract Option[] Accepts { get; }

    /// <summary>By name, since a command may word an option's help in its own way.</summary>
    public bool Takes(Option option) => Array.Exists(Accepts, each => each.Name == option.Name);

    /// <summary>What to do in place of an option that it lacks, where the nearest spelling would mislead.</summary>
    public virtual string? InPlaceOf(string option) => null;

    /// <summary>True if the argument names an output, and not an input.</summary>
    public virtual bool WritesArgument => false;

    /// <summary>Returns the exit status.</summary>
    public abstract int Run(Session session);
}
