namespace CouetteValidation.Cli;

/// <summary>The files and folders that a run was told to read.</summary>
internal sealed class InputPaths
{
    private readonly List<string> paths = [];

    /// <summary>From the argument, and from each option whose value is a path and that is no output.</summary>
    public InputPaths(LeafCommand command, ParseResult given)
    {
        if (!command.WritesArgument)
            paths.AddRange(given.Arguments());
        foreach (Option option in given.Options())
        {
            if (!option.TakesPath() || option.IsOfOutput())
                continue;
            foreach (string text in given.All(option))
            {
                // A path may follow a name, as in --results mine=PATH.
                Add(Path.Exists(text) ? text : text[(text.IndexOf('=', StringComparison.Ordinal) + 1)..]);
            }
        }
    }

    public IEnumerable<string> Existing => paths.Distinct().Where(Path.Exists);

    public void Add(string? path)
    {
        if (path is not null)
            paths.Add(path);
    }

    /// <summary>The library spares files of other kinds, but an input may be of the output's own.</summary>
    public void RefuseAsOutput(string output)
    {
        if (Existing.Any(input => UserFile.AreSame(input, output)))
            throw new InputException(
                $"Writing {output} would replace a file that this run reads. Choose another place for the output."
            );
    }
}
