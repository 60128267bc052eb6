using System.Globalization;
using System.Text;
using CouetteValidation.Reports.Html;
using CouetteValidation.Reports.Paper;

namespace CouetteValidation.Reports;

/// <summary>The files of a report: what they are called, and what they would replace.</summary>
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

    /// <summary>The paths of those that every report has, the PDF's first. Later releases may add to them.</summary>
    public IReadOnlyList<string> Paths => [Pdf, Json, Csv];

    /// <summary>The path of the HTML page, which is written if <see cref="Report.HasHtml"/>.</summary>
    public string Html => Path.Join(Folder, Name + ".html");

    /// <summary>The folder beside them for <see cref="Report.WriteFigures"/>.</summary>
    public string Figures => Path.Join(Folder, Name + "-figures");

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

    /// <summary>Taken as it is, without a report's extension.</summary>
    private static string ChosenName(string text)
    {
        bool hasExtension = Path.GetExtension(text).ToLowerInvariant() is ".pdf" or ".json" or ".csv" or ".html";
        string name = hasExtension ? text[..text.LastIndexOf('.')] : text;
        if (name.Trim('.', ' ').Length == 0 || name.Any(c => char.IsControl(c) || Forbidden.Contains(c)))
            throw new InputException(
                $"{Member("ReportFiles.Name")} is '{text}': give a name without {Forbidden}. "
                    + $"The folder goes in {Member("ReportFiles.Folder")}."
            );
        if (Encoding.UTF8.GetByteCount(name) > MostBytes)
            throw new InputException(
                $"{Member("ReportFiles.Name")} is too long for the name of a file. Give a shorter one."
            );
        return name;
    }

    /// <summary>
    /// Under a name that the user chose, JSON or CSV without a report's PDF may be output that was saved to be kept.
    /// </summary>
    internal void RefuseOtherFiles()
    {
        if (isChosen && Paths.FirstOrDefault(File.Exists) is { } existing && !PdfStamp.IsOnReport(ContentOf(Pdf)))
            throw new InputException(
                $"{Member("ReportFiles.Name")} {Name} would replace {existing}, which is not part of a report. "
                    + $"Choose another name or {Member("ReportFiles.Folder")}."
            );
    }

    /// <summary>What to say once the files are replaced. Null if there are none, or this run repeats theirs.</summary>
    internal Phrase? ReplacementNotice(string? command, byte[] json, bool withHtml)
    {
        if (!File.Exists(Pdf))
            return null;

        // Two commands with the same results differ only in spelling, as when one names a default.
        string? earlier = PdfStamp.CommandOf(ContentOf(Pdf));
        if ((earlier is not null && earlier == command) || ResultsIn(json).SequenceEqual(ResultsIn(ContentOf(Json))))
            return null;

        string run = earlier is null ? "an earlier run" : $"another run, `{earlier}`";
        bool leavesPage = !withHtml && HtmlWriter.IsReport(ContentOf(Html));
        string page = leavesPage ? $" {Html} is still the earlier one's." : "";
        return $"Replaced the report of {run}. Use {Member("ReportFiles.Name")} to keep both.{page}";
    }

    /// <summary>A report's JSON up to its provenance, which comes last, or up to its end if it has none.</summary>
    private static ReadOnlySpan<byte> ResultsIn(ReadOnlySpan<byte> json)
    {
        int provenance = json.LastIndexOf(",\n  \"provenance\": {"u8);
        int end = provenance >= 0 ? provenance : json.LastIndexOf("\n}"u8);
        return end >= 0 ? json[..end] : json;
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
            return new FileInfo(path) is { Exists: true, Length: > 0 } ? InputFile.ReadUnlogged(path) : [];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
