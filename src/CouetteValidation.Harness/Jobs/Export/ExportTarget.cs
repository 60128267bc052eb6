namespace CouetteValidation.Harness;

/// <summary>
/// The folder that an export goes into. Everything is written aside first and then moved into place, so a failure
/// loses nothing, and a link that lies in the way is replaced and not followed.
/// </summary>
internal sealed class ExportTarget
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    private readonly string folder;
    private readonly bool mayOverwrite;

    public ExportTarget(string folder, bool mayOverwrite)
    {
        this.folder = folder;
        this.mayOverwrite = mayOverwrite;
        if (string.IsNullOrWhiteSpace(folder))
            throw new InputException("The folder to export to has no name. Give one.");
        if (File.Exists(folder))
            throw new InputException($"{folder} is a file. Give a folder to export to.");
        RefuseIfInUse();
    }

    /// <summary>Refuses to replace a file that the export or its cases read, or a folder that holds one.</summary>
    public void Protect(IEnumerable<string> inputs, IReadOnlyList<ExportFile> files)
    {
        string realFolder = RealPath.Of(folder);
        foreach (string input in inputs.Where(File.Exists))
        {
            string realInput = RealPath.Of(input);
            if (EntriesOf(files).Find(name => RealPath.IsWithin(realInput, Path.Join(realFolder, name))) is { } entry)
                throw new InputException($"This export would replace {entry}, and with it {input}. Move that first.");
        }
    }

    public string[] EarlierCasesBesides(IEnumerable<string> names) =>
        [.. (ExportLayout.ReadList(folder) ?? []).Except(names).Where(name => Path.Exists(Path.Join(folder, name)))];

    public void Write(IReadOnlyList<ExportFile> files)
    {
        try
        {
            using var held = new FolderLock(folder);
            // Another export may have come first while this one made its meshes.
            RefuseIfInUse();
            EntriesOf(files).ForEach(RefuseLoss);
            string script = Path.Join(folder, ExportLayout.ScriptName);
            Temporaries.ClearStale(folder, [script]);
            PutInPlace(files, aside: Temporaries.For(script));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"Cannot write '{folder}': {e.Message} Choose a place that you can write to.", e);
        }
    }

    /// <summary>The names of what goes straight into the folder.</summary>
    private static List<string> EntriesOf(IReadOnlyList<ExportFile> files) =>
        [.. files.Select(file => file.Path.Split('/')[0]).Distinct()];

    private static bool IsOrdinary(string path) => Path.Exists(path) && new FileInfo(path).LinkTarget is null;

    private static void Stage(ExportFile file, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, file.Text);
        if (file.IsExecutable && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, File.GetUnixFileMode(path) | Executable);
    }

    private void RefuseIfInUse()
    {
        bool IsContent(string entry) => !FolderLock.IsLock(entry) && !Temporaries.IsOne(entry);
        if (!mayOverwrite && Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any(IsContent))
            throw new InputException(
                $"{folder} is not empty. Choose a new folder, or replace its cases and their results "
                    + $"with {Member("OpenFoamOptions.Overwrite")}."
            );
    }

    private void RefuseLoss(string name)
    {
        string place = Path.Join(folder, name);
        if (!IsOrdinary(place))
            return;
        if (!ExportLayout.IsPartOfExport(folder, name))
            throw OutputPlace.OtherKind(place, "part of an export");
        if (OutputPlace.IsReadOnly(place))
            throw OutputPlace.ReadOnly(place);
    }

    private void PutInPlace(IReadOnlyList<ExportFile> files, string aside)
    {
        string staged = Path.Join(aside, "new");
        string earlier = Path.Join(aside, "earlier");
        Stack<Move> done = [];
        try
        {
            Directory.CreateDirectory(earlier);
            foreach (ExportFile file in files)
                Stage(file, Path.Join(staged, file.Path));
            foreach (string name in EntriesOf(files))
            {
                string place = Path.Join(folder, name);
                if (!OperatingSystem.IsWindows() && IsOrdinary(place))
                    File.SetUnixFileMode(Path.Join(staged, name), File.GetUnixFileMode(place));
                if (Path.Exists(place))
                    done.Push(Move.Make(place, Path.Join(earlier, name)));
                done.Push(Move.Make(Path.Join(staged, name), place));
            }
        }
        catch
        {
            foreach (Move move in done)
                Move.Make(move.To, move.From);
            Temporaries.Delete(aside);
            throw;
        }

        Temporaries.Delete(aside);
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
