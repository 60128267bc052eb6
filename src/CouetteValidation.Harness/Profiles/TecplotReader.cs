using System.Globalization;
using System.Text.RegularExpressions;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

/// <summary>Tecplot's ASCII format: VARIABLES, then zones of numbers in point or block order, with line breaks anywhere.</summary>
internal sealed partial class TecplotReader(string path)
{
    private readonly ProfileContents contents = new("Tecplot");
    private readonly List<(double Value, int Line)> numbers = [];
    private readonly List<string> variables = [];
    private readonly System.Text.StringBuilder zone = new();

    public static bool Recognises(string text) =>
        Rows.Lines(text).Take(100).Any(line => Variables().IsMatch(line.Text));

    public ProfileContents Read(string text)
    {
        bool inVariables = false;
        foreach (var (number, raw) in Rows.Lines(text))
        {
            string line = raw.Trim();
            string[] cells = line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
            if (cells.Length == 0 || line[0] == '#')
                contents.Skip(number, cells.Length == 0 ? "empty" : "a comment");
            else if (NumberReader.Parse(cells[0]) is not null)
            {
                inVariables = false;
                numbers.AddRange(
                    cells.Select(
                        (cell, i) =>
                            (
                                NumberReader.Parse(cell)
                                    ?? throw Wrong(
                                        number,
                                        Invariant($"value {i + 1}, {InputFile.Quote(cell)}, is not a number")
                                    ),
                                number
                            )
                    )
                );
            }
            else if (Variables().Match(line) is { Success: true } start)
            {
                EndZone();
                variables.Clear();
                AddVariables(line[start.Length..]);
                inVariables = true;
            }
            else if (inVariables && line[0] == '"')
                AddVariables(line);
            else if (line.StartsWith("ZONE", StringComparison.OrdinalIgnoreCase))
            {
                EndZone();
                zone.Clear().Append(line);
                inVariables = false;
            }
            else if (numbers.Count == 0 || line.Contains('=', StringComparison.Ordinal))
                zone.Append(' ').Append(numbers.Count == 0 ? line : "");
            else
                throw Wrong(number, $"{InputFile.Quote(line)} is neither numbers nor a Tecplot record");
        }

        EndZone();
        return contents;
    }

    [GeneratedRegex("""^\s*VARIABLES\s*=""", RegexOptions.IgnoreCase)]
    private static partial Regex Variables();

    [GeneratedRegex(
        """\b(?<key>[A-Z]{1,12})\s{0,9}=\s{0,9}(?:"(?<value>[^"]{0,200})"|(?<value>[^\s,]{1,200}))""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Setting();

    private void AddVariables(string list) =>
        variables.AddRange(
            list.Contains('"', StringComparison.Ordinal)
                ? list.Split('"').Where((_, i) => i % 2 == 1)
                : list.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries)
        );

    private void EndZone()
    {
        if (numbers.Count == 0)
            return;
        Dictionary<string, string> settings = new(StringComparer.OrdinalIgnoreCase);
        foreach (Match setting in Setting().Matches(zone.ToString()))
            settings[setting.Groups["key"].Value] = setting.Groups["value"].Value;
        int width = variables.Count;
        int rows = numbers.Count / Max(1, width);
        double Size(string key) =>
            double.TryParse(
                settings.GetValueOrDefault(key),
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out double size
            )
                ? size
                : 1;
        double declared = Size("I") * Size("J") * Size("K");
        if (width < 2 || rows * width != numbers.Count || (declared > 1 && declared != rows))
            throw Wrong(
                numbers[^1].Line,
                Invariant(
                    $"the zone ends after {numbers.Count} numbers, which does not fit its {width} variables and its size"
                )
            );

        bool isBlock = (settings.GetValueOrDefault("DATAPACKING") ?? settings.GetValueOrDefault("F") ?? "").Equals(
            "BLOCK",
            StringComparison.OrdinalIgnoreCase
        );
        var series = new Series(settings.GetValueOrDefault("T") ?? "", [.. variables]);
        for (int i = 0; i < numbers.Count; i++)
        {
            int column = isBlock ? i / rows : i % width;
            series.Columns[column].Add(numbers[i].Value);
            if (column == 0)
                series.Lines.Add(numbers[i].Line);
        }

        contents.Series.Add(series);
        numbers.Clear();
    }

    private InputException Wrong(int line, string why) =>
        new(Invariant($"{path}, line {line}: {why}. Export one ordered line of points again."));
}
