using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace CouetteValidation.Tests.Support;

/// <summary>Turns an output into text that is the same on every machine and in every release.</summary>
internal static partial class SnapshotText
{
    // A number this small is round-off. The tightest limit that the tool prints is 1e-12.
    private const double RoundOff = 5e-13;

    public static string OfFile(string path) =>
        Path.GetExtension(path) switch
        {
            ".pdf" => OfPdf(path),
            ".html" => OfPage(File.ReadAllText(path)),
            _ => File.ReadAllText(path),
        };

    public static string Scrubbed(string text, string folder)
    {
        string version = typeof(Flow).Assembly.GetName().Version.ToString(fieldCount: 3);
        text = text.ReplaceLineEndings("\n");
        text = text.Replace(folder, "{folder}", StringComparison.Ordinal);
        text = text.Replace(version, "{version}", StringComparison.Ordinal);
        text = TypesetRoundOff().Replace(text, "0");
        text = Hash().Replace(text, "{sha256}");
        return Number().Replace(text, Rounded).TrimEnd() + "\n";
    }

    private static string Rounded(Match number)
    {
        // Tables print fewer decimals than this, and keep theirs.
        const int FullPrecision = 9;
        double value = double.Parse(number.Value, CultureInfo.InvariantCulture);
        bool isLong = number.Groups["decimals"].Length >= FullPrecision;
        if (Abs(value) < RoundOff && value != 0)
            return isLong ? "0" : "0".PadLeft(number.Length);
        return isLong ? value.ToString("G5", CultureInfo.InvariantCulture) : number.Value;
    }

    /// <summary>The headings and paragraphs. The tests in Browser read the tables and the plots.</summary>
    private static string OfPage(string html)
    {
        string body = Script().Replace(html, "");
        IEnumerable<string> lines = Prose()
            .Matches(body)
            .Select(element => Tag().Replace(element.Groups["text"].Value, ""))
            .Select(text => Spaces().Replace(text, " ").Trim())
            .Where(text => text.Length > 0);
        return WebUtility.HtmlDecode(string.Join('\n', lines));
    }

    private static string OfPdf(string path)
    {
        using var pdf = PdfDocument.Open(path);
        return string.Join('\n', pdf.GetPages().SelectMany(LinesOutsideFigures));
    }

    /// <summary>The ticks of figures would move with the last digit of a residual. A subscript is in braces.</summary>
    private static IEnumerable<string> LinesOutsideFigures(Page page)
    {
        const double LargestInFigures = 7.1;
        Dictionary<double, string> lines = [];
        Letter onLine = null;
        Letter before = null;
        foreach (Letter letter in page.Letters)
        {
            bool follows = before is not null && Abs(letter.StartBaseLine.X - before.EndBaseLine.X) < 1;
            double drop = follows ? onLine.StartBaseLine.Y - letter.StartBaseLine.Y : 0;
            bool isSubscript = drop is > 1 and < 4 && letter.PointSize < onLine.PointSize;
            onLine = isSubscript ? onLine : letter;
            before = letter;
            if (onLine.PointSize <= LargestInFigures)
                continue;

            double height = Round(onLine.StartBaseLine.Y);
            string gap = lines.TryAdd(height, "") || follows ? "" : "  ";
            lines[height] += gap + (isSubscript ? $"{{{letter.Value}}}" : letter.Value);
        }

        return lines.OrderByDescending(line => line.Key).Select(line => line.Value.Replace("}{", ""));
    }

    [GeneratedRegex(@"\b[0-9a-f]{64}\b")]
    private static partial Regex Hash();

    [GeneratedRegex(@"(?<![\w.])-?\d+(\.(?<decimals>\d+))?([eE][-+]?\d+)?(?!\w)")]
    private static partial Regex Number();

    [GeneratedRegex(@"<(script|style|svg)\b.*?</\1>", RegexOptions.Singleline)]
    private static partial Regex Script();

    [GeneratedRegex(@"<(?<tag>h[1-3]|p|li)\b[^>]*>(?<text>.*?)</\k<tag>>", RegexOptions.Singleline)]
    private static partial Regex Prose();

    [GeneratedRegex(@"−?\d(\.\d+)?×10⁻¹[⁴⁵⁶⁷⁸⁹]")]
    private static partial Regex TypesetRoundOff();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
