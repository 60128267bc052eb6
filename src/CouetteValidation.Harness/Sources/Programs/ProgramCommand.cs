namespace CouetteValidation.Harness;

/// <summary>A command that starts a user's program, as in "python3 model.py". Nothing here runs it.</summary>
internal sealed class ProgramCommand
{
    private static readonly string[] ScriptExtensions = [".py", ".jl", ".m", ".r", ".sh", ".js", ".lua", ".pl", ".rb"];

    private readonly ShellWords split;

    /// <exception cref="InputException">It is empty, or cannot be split into words.</exception>
    public ProgramCommand(string text)
    {
        Text = text.Trim();
        split = new ShellWords(text);
        if (split.Words is [] or ["", ..] || text.Contains('\0', StringComparison.Ordinal))
            throw new InputException($"The command '{text}' names no program. Write one such as \"python3 model.py\".");
    }

    /// <summary>As it was typed.</summary>
    public string Text { get; }

    /// <summary>That of its script or, without one, of the program itself. No file need exist.</summary>
    public string Name => Path.GetFileNameWithoutExtension(Script ?? Program);

    public IEnumerable<string> Arguments => split.Words.Skip(1);

    /// <summary>For a command that may have been written for a shell. Otherwise null.</summary>
    public Phrase? WarningOnShell =>
        split.SpecialCharacter is { } special
            ? Phrased(
                $"No shell runs the command {Text}, so the program gets the {special} as an argument. "
                    + $"If you need a shell, write sh -c 'COMMAND'."
            )
            : null;

    private string Program => split.Words[0];

    private bool IsGivenByPath => Path.GetFileName(Program) != Program;

    /// <summary>What follows -c or -e is code, even if it ends in the name of a script.</summary>
    private string? Script => Arguments.TakeWhile(word => word is not ("-c" or "-e")).FirstOrDefault(IsScript);

    public static bool IsScript(string word) =>
        ScriptExtensions.Contains(Path.GetExtension(word), StringComparer.OrdinalIgnoreCase) && !word.StartsWith('-');

    /// <summary>
    /// The files that make up the model, as far as the command shows them: those that its arguments name, and the
    /// program itself unless it is installed or only interprets a script.
    /// </summary>
    public IReadOnlyList<string> Files()
    {
        // As in -input=model.nml.
        static string ValueOf(string word) => File.Exists(word) ? word : word.Split('=', 2)[^1];

        List<string> named = [.. Arguments.Select(ValueOf)];
        if (IsGivenByPath && Script is null && SearchPath.ProgramAt(Program) is { } own)
            named.Insert(0, own);
        return [.. named.Where(HasContent).Distinct()];
    }

    /// <summary>The full path of the program.</summary>
    /// <exception cref="InputException">There is none that may be run.</exception>
    public string Locate()
    {
        string? found = IsGivenByPath ? SearchPath.ProgramAt(Program) : SearchPath.Find(Program).FirstOrDefault();
        return Path.GetFullPath(found ?? throw new InputException(WhyNotFound()));
    }

    /// <summary>
    /// For a run that has failed. Before that nothing is refused, since a program may look for its script elsewhere.
    /// </summary>
    /// <exception cref="InputException">The first argument is a script that does not exist.</exception>
    public void RequireScript()
    {
        if (Arguments.FirstOrDefault() is { } first && IsScript(first) && !Path.Exists(first))
            throw new InputException($"The command {Text} failed, and there is no file '{first}'. Check the path.");
    }

    /// <summary>A device or a named pipe has no length, and reading it might never end.</summary>
    private static bool HasContent(string path) =>
        File.Exists(path) && new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 };

    private string WhyNotFound()
    {
        if (Directory.Exists(Program))
            return $"{Program} is a folder. Give the program in it.";
        if (SearchPath.ProgramAt(Program) is not null)
            return $"There is no program '{Program}' on the PATH. For the one in this folder, write ./{Program}.";
        if (File.Exists(Program))
            return $"{Program} is not executable. Put its interpreter before it, as in \"python3 model.py\", "
                + "or compile it and give the result.";
        if (Program.Contains('=', StringComparison.Ordinal))
            return $"There is no program '{Program}'. To set a variable, start the command with env. "
                + "Only a comparison takes a name before the command.";
        return IsGivenByPath
            ? $"There is no program '{Program}'. Check the path, and put it in quotes if it has a space."
            : $"There is no program '{Program}' on the PATH. Install it, or give its path.";
    }
}
