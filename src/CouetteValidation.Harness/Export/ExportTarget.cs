namespace CouetteValidation.Harness.Export;

/// <summary>
/// The folder that an export goes into. Everything is written aside first and then moved into place, so a failure
/// loses nothing, and a link that lies in the way is replaced and not followed.
/// </summary>
internal sealed class ExportTarget
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    private readonly string folder;

    public ExportTarget(string folder, bool mayOverwrite)
    {
        this.folder = folder;
        if (string.IsNullOrWhiteSpace(folder))
            throw new InputException("The folder to export to has no name. Give one.");
        if (File.Exists(folder))
            throw new InputException($"{folder} is a file. Give a folder to export to.");
        if (!mayOverwrite && Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
            throw new InputException(
                $"{folder} is not empty. Choose a new folder, or replace its cases and their results "
                    + "with OpenFoamOptions.Overwrite."
            );
    }

    /// <summary>Refuses to replace a folder that holds a file which the export reads.</summary>
    public void Protect(string input, IEnumerable<string> replaced)
    {
        foreach (string name in replaced)
        {
            string inside = Path.GetFullPath(Path.Join(folder, name)) + Path.DirectorySeparatorChar;
            if (Path.GetFullPath(input).StartsWith(inside, StringComparison.OrdinalIgnoreCase))
                throw new InputException($"{input} lies in {name}, which this export would replace. Move it first.");
        }
    }

    public string[] EarlierCasesBesides(IEnumerable<string> names) =>
        [.. (ExportLayout.ReadList(folder) ?? []).Except(names).Where(name => Path.Exists(Path.Join(folder, name)))];

    public void Write(IReadOnlyList<ExportFile> files)
    {
        string aside = Path.Join(folder, $".couette-{Path.GetRandomFileName()}");
        string staged = Path.Join(aside, "new");
        string earlier = Path.Join(aside, "earlier");
        Stack<Move> done = [];
        try
        {
            Directory.CreateDirectory(earlier);
            foreach (ExportFile file in files)
                Stage(file, Path.Join(staged, file.Path));
            foreach (string name in files.Select(file => file.Path.Split('/')[0]).Distinct())
            {
                string place = Path.Join(folder, name);
                if (Path.Exists(place))
                    done.Push(Move.Make(place, Path.Join(earlier, name)));
                done.Push(Move.Make(Path.Join(staged, name), place));
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            foreach (Move move in done)
                Move.Make(move.To, move.From);
            if (Directory.Exists(aside))
                Directory.Delete(aside, recursive: true);
            throw new InputException($"Cannot write '{folder}': {e.Message} Choose a place that you can write to.", e);
        }

        Directory.Delete(aside, recursive: true);
    }

    private static void Stage(ExportFile file, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, file.Text);
        if (file.IsExecutable && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, File.GetUnixFileMode(path) | Executable);
    }

    private sealed record Move(string From, string To)
    {
        public static Move Make(string from, string to)
        {
            if (Directory.Exists(from))
                Directory.Move(from, to);
            else
                File.Move(from, to);
            return new Move(from, to);
        }
    }
}
