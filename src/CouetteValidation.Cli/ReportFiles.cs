using System.Globalization;
using System.Text;
using CouetteValidation.Reports.Pdf;

namespace CouetteValidation.Cli;

/// <summary>The three files of a report: what they are called, and what they would replace.</summary>
internal sealed class ReportFiles(string folder, string name)
{
    private const int MostLetters = 80;

    // File systems allow 255 bytes in a name, the extension included.
    private const int MostBytes = 240;

    // What Windows forbids, so that a script works everywhere.
    private const string Forbidden = "/\\:*?\"<>|";

    public string Pdf { get; } = Path.Join(folder, name + ".pdf");

    public string Json { get; } = Path.Join(folder, name + ".json");

    public string Csv { get; } = Path.Join(folder, name + ".csv");

    public string[] All => [Pdf, Json, Csv];

    /// <summary>A name made of what was run. It keeps the letters of every script, and never picks a path.</summary>
    public static string NameFor(string run)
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

    /// <summary>The value of --name, which is taken as it is, less a report's extension.</summary>
    public static string ChosenName(string text)
    {
        bool hasExtension = Path.GetExtension(text).ToLowerInvariant() is ".pdf" or ".json" or ".csv";
        string name = hasExtension ? text[..text.LastIndexOf('.')] : text;
        if (name.Trim('.', ' ').Length == 0 || name.Any(c => char.IsControl(c) || Forbidden.Contains(c)))
            throw new InputException($"--name is '{text}': give a name without {Forbidden}. The folder goes in --out.");
        if (Encoding.UTF8.GetByteCount(name) > MostBytes)
            throw new InputException("--name is too long for the name of a file. Give a shorter one.");
        return name;
    }

    /// <summary>A name that the user chose may well be that of a baseline, a case file or a paper.</summary>
    public void RefuseOtherFiles()
    {
        string? existing = Array.Find(All, File.Exists);
        if (existing is not null && !PdfStamp.IsOnReport(ContentOf(Pdf)))
            throw new InputException(
                $"--name {name} would replace {existing}, which is not part of a report. Choose another name or --out."
            );
    }

    /// <summary>What to say once the files are replaced. Null if there are none, or this run repeats theirs.</summary>
    public string? ReplacementNotice(string command, byte[] json)
    {
        if (!File.Exists(Pdf))
            return null;

        // Two commands with the same results differ only in spelling, as when one names a default.
        string? earlier = PdfStamp.CommandOf(ContentOf(Pdf));
        if (earlier == command || json.AsSpan().SequenceEqual(ContentOf(Json)))
            return null;

        string run = earlier is null ? "an earlier run" : $"another run, `{earlier}`";
        return $"Replaced the report of {run}. Use --name to keep both.";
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
