namespace CouetteValidation.Harness;

/// <summary>A profile file as it is read, before it is given any scale.</summary>
public sealed class ProfileInspection
{
    private ProfileInspection(ProfileFile file)
    {
        File = file;
        file.Notes.AddRange(file.OpenScales.Select(open => $"To be scored, the file needs a scale: {open}"));
        Warnings = IdleOptions.In([file], file.Options, file.Path) is { } idle ? [idle] : [];
    }

    /// <summary>What wrote the file, as far as its content shows.</summary>
    public string Format => File.Contents.Format;

    /// <summary>The positions, in the file's order and units.</summary>
    public IReadOnlyList<double> Y => File.Y.AsReadOnly();

    /// <summary>The velocities, likewise.</summary>
    public IReadOnlyList<double> U => File.U.AsReadOnly();

    /// <summary>What was done to the file's numbers, or assumed about them.</summary>
    public IReadOnlyList<string> Notes => File.Notes.AsReadOnly();

    /// <summary>Names the options that have no effect on this file.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal ProfileFile File { get; }

    /// <summary>Reads one curve of a file. Its content decides the format, not its name.</summary>
    /// <exception cref="InputException">It holds no profile, or could be read in two ways.</exception>
    public static ProfileInspection Read(string path, ProfileOptions? options = null) =>
        new(ProfileFile.ReadUnscaled(path, options ?? new ProfileOptions()));
}
