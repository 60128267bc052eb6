using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>What a row of data looks like in one file, judged from a sample of its lines.</summary>
internal sealed class RowLayout
{
    private const int SampleLines = 3000;

    private RowLayout(char separator, List<string[]> sample)
    {
        Separator = separator;
        Width = Commonest(sample.Select(cells => cells.Length));
        int usualNumbers = Commonest(sample.Where(cells => cells.Length == Width).Select(CountNumbers));
        FewestNumbers = Max(1, (usualNumbers + 1) / 2);
        Numbers = new NumberReader(sample.SelectMany(cells => cells), separator == ';');
    }

    public char Separator { get; }

    public int Width { get; }

    /// <summary>A row of data has about as many numbers as most do; a line of a log has fewer.</summary>
    public int FewestNumbers { get; }

    public NumberReader Numbers { get; }

    /// <summary>With the separator that gives the most rows of numbers. Null if none gives any.</summary>
    public static RowLayout? Find(IEnumerable<Line> lines, string separators)
    {
        string[] candidates =
        [
            .. lines
                .Select(line => line.Text)
                .Where(text => !IsComment(text) && text.AsSpan().ContainsAnyInRange('0', '9'))
                .Take(SampleLines),
        ];
        char bestSeparator = ' ';
        List<string[]> bestSample = [];
        foreach (char separator in separators)
        {
            List<string[]> sample = [.. candidates.Select(text => Split(text, separator)).Where(IsMostlyNumbers)];
            if (sample.Count > bestSample.Count)
            {
                bestSeparator = separator;
                bestSample = sample;
            }
        }

        return bestSample.Count == 0 ? null : new RowLayout(bestSeparator, bestSample);
    }

    public static bool IsComment(string line)
    {
        string start = line.TrimStart(' ', '\t', '"');
        return start is ['#' or '%' or '!', ..] or ['/', '/', ..] && !ProfileNumbers.StartsWithFailedNumber(start);
    }

    public static string WithoutCommentMark(string line) => line.TrimStart().TrimStart('#', '%', '!', '/');

    public string[] Split(string line) => Split(line, Separator);

    private static string[] Split(string line, char separator) =>
        Rows.Split(separator == ' ' ? ProfileNumbers.Spaced(line) : line, separator);

    private static int Commonest(IEnumerable<int> values) =>
        values.CountBy(value => value).MaxBy(count => count.Value).Key;

    private static int CountNumbers(string[] cells) => cells.Count(ProfileNumbers.IsNumber);

    private static bool IsMostlyNumbers(string[] cells)
    {
        int numbers = CountNumbers(cells);
        int filled = cells.Count(cell => !NumberReader.IsBlank(cell));
        return numbers >= 2 && 2 * numbers > filled;
    }
}
