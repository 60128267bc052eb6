namespace CouetteValidation.Harness;

/// <summary>A profile file as it is read, before it is given any scale.</summary>
public sealed class ProfileInspection
{
    private ProfileInspection(ProfileFile file)
    {
        File = file;
        Temperatures = TemperatureColumn.CandidatesIn(file);
        file.Notes.AddRange(file.OpenScales.Select(open => Phrased($"To be scored, the file needs a scale: {open}")));
        IEnumerable<Diagnostic> notes = file.Notes.Select(note => Codes.HowRead.With(note));
        Phrase? idle = IdleOptions.In([file], file.Options, file.Path, hasHeat: true);
        Diagnostics = idle is null ? [.. notes] : [Codes.UnusedOption.With(idle), .. notes];
    }

    /// <summary>What wrote the file, as far as its content shows.</summary>
    public string Format => File.Contents.Format;

    /// <summary>The positions, in the file's order and units.</summary>
    public IReadOnlyList<double> Y => File.Y.AsReadOnly();

    /// <summary>The velocities, likewise.</summary>
    public IReadOnlyList<double> U => File.U.AsReadOnly();

    /// <summary>What was done to the file's numbers, or assumed about them.</summary>
    public IReadOnlyList<string> Notes => NotePhrases.Texts();

    internal IReadOnlyList<Phrase> NotePhrases => File.Notes.AsReadOnly();

    /// <summary>Names the options that have no effect on this file.</summary>
    public IReadOnlyList<string> Warnings => Diagnostic.WarningsIn(Diagnostics);

    /// <summary>The warnings and the notes, with their codes.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal ProfileFile File { get; }

    /// <summary>The columns that a run with heat transfer could take for its temperature.</summary>
    internal IReadOnlyList<TemperatureColumn> Temperatures { get; }

    /// <summary>Reads one curve of a file. Its content decides the format, not its name.</summary>
    /// <exception cref="InputException">It holds no profile, or could be read in two ways.</exception>
    public static ProfileInspection Read(string path, ProfileOptions? options = null) =>
        new(ProfileFile.ReadUnscaled(path, options ?? new ProfileOptions()));
}
