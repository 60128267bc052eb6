using System.Globalization;
using System.Text;
using CouetteValidation.Reports.Paper;

namespace CouetteValidation.Reports;

/// <summary>The three files of a report: what they are called, and what they would replace.</summary>
public sealed class ReportFiles
{
    private const int MostLetters = 80;

    // File systems allow 255 bytes in a name, the extension included.
    private const int MostBytes = 240;

    // What Windows forbids, so that a script works everywhere.
    private const string Forbidden = "/\\:*?\"<>|";

    private readonly bool isChosen;

    private ReportFiles(string folder, string name, bool isChosen)
    {
        Folder = folder;
        Name = name;
        this.isChosen = isChosen;
    }

    /// <summary>Where they go.</summary>
    public string Folder { get; }

    /// <summary>What they are called, without an extension.</summary>
    public string Name { get; }

    /// <summary>Their paths, the PDF's first. Later releases may add to them.</summary>
    public IReadOnlyList<string> Paths => [Pdf, Json, Csv];

    internal string Pdf => Path.Join(Folder, Name + ".pdf");

    internal string Json => Path.Join(Folder, Name + ".json");

    internal string Csv => Path.Join(Folder, Name + ".csv");

    /// <summary>Named after what was run. Any text will do: it keeps its letters, and never picks a path.</summary>
    public static ReportFiles After(string folder, string run) => new(folder, NameFor(run), isChosen: false);

    /// <summary>Under a name of your own. Saving them replaces only an earlier report.</summary>
    /// <exception cref="InputException">The name is not that of a file.</exception>
    public static ReportFiles Named(string folder, string name) => new(folder, ChosenName(name), isChosen: true);

    private static string NameFor(string run)
    {
        var name = new StringBuilder();
        int bytes = 0;
        foreach (Rune letter in run.EnumerateRunes().Take(MostLetters))
        {
            bytes += letter.Utf8SequenceLength;
            if (bytes > MostBytes)
                break;
            name.Append(IsKept(letter) ? letter.ToString() : "-");
        }

        return name.ToString();
    }

    /// <summary>Taken as it is, less a report's extension.</summary>
    private static string ChosenName(string text)
    {
        bool hasExtension = Path.GetExtension(text).ToLowerInvariant() is ".pdf" or ".json" or ".csv";
        string name = hasExtension ? text[..text.LastIndexOf('.')] : text;
        if (name.Trim('.', ' ').Length == 0 || name.Any(c => char.IsControl(c) || Forbidden.Contains(c)))
            throw new InputException(
                $"ReportFiles.Name is '{text}': give a name without {Forbidden}. The folder goes in ReportFiles.Folder."
            );
        if (Encoding.UTF8.GetByteCount(name) > MostBytes)
            throw new InputException("ReportFiles.Name is too long for the name of a file. Give a shorter one.");
        return name;
    }

    /// <summary>A name that the user chose may well be that of a baseline, a case file or a paper.</summary>
    internal void RefuseOtherFiles()
    {
        string? existing = Paths.FirstOrDefault(File.Exists);
        if (isChosen && existing is not null && !PdfStamp.IsOnReport(ContentOf(Pdf)))
            throw new InputException(
                $"ReportFiles.Name {Name} would replace {existing}, which is not part of a report. "
                    + "Choose another name or ReportFiles.Folder."
            );
    }

    /// <summary>What to say once the files are replaced. Null if there are none, or this run repeats theirs.</summary>
    internal string? ReplacementNotice(string? command, byte[] json)
    {
        if (!File.Exists(Pdf))
            return null;

        // Two commands with the same results differ only in spelling, as when one names a default.
        string? earlier = PdfStamp.CommandOf(ContentOf(Pdf));
        if ((earlier is not null && earlier == command) || json.AsSpan().SequenceEqual(ContentOf(Json)))
            return null;

        string run = earlier is null ? "an earlier run" : $"another run, `{earlier}`";
        return $"Replaced the report of {run}. Use ReportFiles.Name to keep both.";
    }

    private static bool IsKept(Rune letter)
    {
        if (letter.IsAscii)
            return Rune.IsLetterOrDigit(letter);
        bool isInvisible = Rune.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format;
        return !isInvisible && !Rune.IsWhiteSpace(letter);
    }

    /// <summary>Empty if the file is missing or cannot be read.</summary>
    private static byte[] ContentOf(string path)
    {
        try
        {
            // A pipe or a device has no length, and reading it might never end.
            return new FileInfo(path) is { Exists: true, Length: > 0 } ? Harness.Files.InputFile.ReadBytes(path) : [];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
