using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>Whether a <see cref="ProfileStore"/> holds something, from best to worst.</summary>
public enum StoredState
{
    /// <summary>It is there, as it was published.</summary>
    Stored,

    /// <summary>A file is not there.</summary>
    Missing,

    /// <summary>A file is there, and its SHA-256 is not the published one.</summary>
    Damaged,
}

/// <summary>What a <see cref="ProfileStore"/> holds of one set of published files.</summary>
public sealed class StoredProfiles
{
    internal StoredProfiles(PublishedSet set, IReadOnlyDictionary<PinnedFile, StoredState> states)
    {
        StoredCase CaseOf(string id)
        {
            PinnedFile[] own = [.. set.Files.Where(file => file.Cases.Contains(id))];
            return new StoredCase(id, own.Max(file => states[file]), [.. own.Select(file => file.Name)]);
        }

        Name = set.Name;
        Title = set.Title;
        Folder = set.Folder;
        Credit = set.Credit;
        Files = [.. set.Files.Where(file => states[file] == StoredState.Stored).Select(set.PathOf)];
        Cases = [.. set.Cases.Select(CaseOf)];
    }

    /// <summary>The suite that the files belong to, such as "experiments" or "heat".</summary>
    public string Name { get; }

    /// <summary>Its name in a sentence, after "the".</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string Title { get; }

    /// <summary>The folder that holds the files.</summary>
    public string Folder { get; }

    /// <summary>The path of each file that is stored undamaged.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>Each case of the set, stored or not.</summary>
    public IReadOnlyList<StoredCase> Cases { get; }

    /// <summary>The worst state of its cases.</summary>
    public StoredState State => Cases.Max(c => c.State);

    /// <summary>Who published the files, and on which terms. Show it wherever you show them.</summary>
    public string Credit { get; }
}

/// <summary>What a <see cref="ProfileStore"/> holds for one case.</summary>
public sealed class StoredCase
{
    internal StoredCase(string id, StoredState state, IReadOnlyList<string> fileNames)
    {
        Id = id;
        State = state;
        FileNames = fileNames;
    }

    /// <summary>The case's name.</summary>
    public string Id { get; }

    /// <summary>The worst state of its files.</summary>
    public StoredState State { get; }

    /// <summary>The files that it needs.</summary>
    public IReadOnlyList<string> FileNames { get; }
}

/// <summary>The published files of one suite, and the folder that they are stored in.</summary>
internal sealed record PublishedSet(
    string Name,
    string Folder,
    IReadOnlyList<PinnedFile> Files,
    IReadOnlyList<string> Cases,
    string Credit
)
{
    /// <summary>Its name in a sentence, after "the".</summary>
    public string Title { get; init; } = Name;

    /// <summary>Files from one source come together, so a folder with only some of them is the wrong one.</summary>
    public bool HasOneSource => Files.DistinctBy(file => file.Source).Count() == 1;

    public string PathOf(PinnedFile file) => Path.Join(Folder, file.Name);
}
