namespace CouetteValidation.Cli.Arguments;

/// <summary>A command that can be run: what it takes, and what it does.</summary>
internal abstract class LeafCommand(string name, string description) : ToolCommand(name, description)
{
    /// <summary>True if the argument names an output, and not an input.</summary>
    public virtual bool WritesArgument => false;

    /// <summary>The one argument that it takes, if any. That may be a list of words.</summary>
    protected virtual Argument? Argument => null;

    protected virtual Option[] Accepts => [];

    /// <summary>Only the chosen command gets its options, because those of all would slow each run's start.</summary>
    public sealed override ToolCommand Choose(string[] words)
    {
        if (Argument is { } argument)
            Add(argument);
        foreach (Option option in Accepts)
            Add(option);

        // A script may pass these to every command.
        Tolerate(Common.Out);
        Tolerate(Common.NoReport);
        return this;
    }

    /// <summary>True if its help lists an option of that name.</summary>
    public bool Takes(Option option) => Options.Named(option.Name) is { Hidden: false };

    /// <summary>What to do in place of an option that it lacks, where the nearest spelling would mislead.</summary>
    public virtual string? InPlaceOf(string option) => null;

    /// <summary>Returns the exit status.</summary>
    public abstract int Run(Session session);

    private void Tolerate(Option option)
    {
        option.Hidden = true;
        if (!Takes(option))
            Add(option);
    }
}
