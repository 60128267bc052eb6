using System.Runtime.Versioning;

namespace CouetteValidation.Harness;

/// <summary>
/// A file to write, whole or not at all. It goes to a temporary name beside its place, and is renamed once its whole
/// set is safe on disk. If one cannot be renamed, as when Excel has it open, those before it are put back.
/// </summary>
/// <param name="Path">Where it goes. A link is followed.</param>
/// <param name="Fill">Writes what it holds, which thus need not fit in memory.</param>
/// <param name="Kind">What it may replace, besides an empty file.</param>
internal sealed record OutputFile(string Path, Action<Stream> Fill, FileKind Kind)
{
    public OutputFile(string path, byte[] content, FileKind kind)
        : this(path, stream => stream.Write(content), kind) { }

    public static void Write(string path, byte[] content, FileKind kind) => WriteAll([new(path, content, kind)]);

    public static void WriteAll(IReadOnlyList<OutputFile> files)
    {
        List<Replacement> replacements = [.. files.Select(file => new Replacement(file))];
        List<FolderLock> locks = [];
        try
        {
            // Every run locks in the same order, so that no two wait for each other.
            ILookup<string, OutputPlace> byFolder = replacements
                .Select(each => each.Place)
                .ToLookup(place => place.Folder, RealPath.Comparer);
            foreach (IGrouping<string, OutputPlace> places in byFolder.OrderBy(each => each.Key, RealPath.Comparer))
            {
                locks.Add(places.First().Attempt(() => new FolderLock(places.Key)));
                Temporaries.ClearStale(places.Key, places.Select(place => place.Target));
            }

            replacements.ForEach(each => each.RefuseLoss());
            PutInPlace(replacements);
        }
        finally
        {
            locks.ForEach(held => held.Dispose());
        }
    }

    private static void PutInPlace(List<Replacement> replacements)
    {
        try
        {
            foreach (Replacement each in replacements)
                each.Place.Attempt(each.Stage);
            foreach (Replacement each in replacements)
                each.Place.Attempt(() => each.Commit(keepsEarlier: each != replacements[^1]));
        }
        catch
        {
            replacements.ForEach(each => each.Undo());
            throw;
        }

        replacements.ForEach(each => each.Finish());
    }

    /// <summary>One file on its way into place.</summary>
    private sealed class Replacement
    {
        private readonly OutputFile file;
        private readonly string staged;
        private readonly string earlier;
        private bool isCommitted;

        public Replacement(OutputFile file)
        {
            this.file = file;
            Place = new OutputPlace(file.Path);
            staged = Temporaries.For(Target);
            earlier = Temporaries.For(Target);
        }

        public OutputPlace Place { get; }

        private string Target => Place.Target;

        public void RefuseLoss()
        {
            byte[] present = Place.Content();
            WriteGuard.RefuseIfChanged(Place, present);
            if (present.Length > 0 && !file.Kind.Recognises(present))
                throw OutputPlace.OtherKind(file.Path, file.Kind.Name);
        }

        public void Stage()
        {
            using var stream = new FileStream(staged, FileMode.CreateNew, FileAccess.Write);
            // Before the content, which may be private.
            if (!OperatingSystem.IsWindows() && File.Exists(Target))
                KeepMode(stream);
            file.Fill(stream);
            stream.Flush(flushToDisk: true);
        }

        public void Commit(bool keepsEarlier)
        {
            if (keepsEarlier && File.Exists(Target))
                File.Replace(staged, Target, earlier, ignoreMetadataErrors: true);
            else
                File.Move(staged, Target, overwrite: true);
            isCommitted = true;
        }

        public void Undo()
        {
            // A replacement that fails half-way may have moved the earlier file aside already.
            bool isDisplaced = isCommitted || !File.Exists(Target);
            if (isDisplaced && File.Exists(earlier))
                File.Move(earlier, Target, overwrite: true);
            else if (isCommitted)
                File.Delete(Target);

            Temporaries.Delete(staged);
            Temporaries.Delete(earlier);
        }

        public void Finish()
        {
            WriteGuard.NoteOwnWrite(Place);
            Temporaries.Delete(earlier);
        }

        /// <summary>Some file systems refuse any change of mode, and give every file the same.</summary>
        [UnsupportedOSPlatform("windows")]
        private void KeepMode(FileStream stream)
        {
            UnixFileMode mode = File.GetUnixFileMode(Target);
            if (File.GetUnixFileMode(stream.SafeFileHandle) != mode)
                File.SetUnixFileMode(stream.SafeFileHandle, mode);
        }
    }
}
