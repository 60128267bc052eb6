using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>A simulation's published file: tables of numbers, each below a line that names it.</summary>
internal sealed class DnsText(string path)
{
    private static readonly char[] Separators = [' ', '\t', ','];

    private readonly string[] lines = InputFile.ReadText(path).Split('\n');

    public bool Has(params string[] words) => LineWith(words) >= 0;

    /// <summary>The first run of rows below the first line that has all these words.</summary>
    public DnsTable Below(params string[] words)
    {
        int heading = LineWith(words);
        int first = heading < 0 ? -1 : Array.FindIndex(lines, heading + 1, line => IsRow(CellsOf(line)));
        if (first < 0)
            throw Fault(path, $"it has no table headed '{string.Join(' ', words)}'");
        List<string[]> rows = [.. lines.Skip(first).Select(CellsOf).TakeWhile(IsRow)];
        return new DnsTable(path, first + 1, rows);
    }

    public static InputException Fault(string path, string why) =>
        new($"{path} is not laid out as the published file of that name: {why}. Get an unchanged copy, or remove it.");

    public static bool TryParse(string cell, out double value) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static string[] CellsOf(string line) => line.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsRow(string[] cells) => cells.Length > 1 && TryParse(cells[0], out _);

    private int LineWith(string[] words) =>
        Array.FindIndex(lines, line =>
            line.Contains(words[0], StringComparison.Ordinal) && words.All(CellsOf(line).Contains)
        );
}

/// <summary>One table of a <see cref="DnsText"/>. Only the columns that are asked for are parsed.</summary>
internal sealed class DnsTable(string path, int firstLine, List<string[]> rows)
{
    /// <param name="number">Counts from 1.</param>
    public double[] Column(int number)
    {
        int width = Max(number, rows[0].Length);
        double[] values = new double[rows.Count];
        for (int i = 0; i < values.Length; i++)
        {
            if (rows[i].Length != width)
                throw Fault(Invariant($"line {firstLine + i} has {rows[i].Length} columns, and not {width}"));
            if (!DnsText.TryParse(rows[i][number - 1], out values[i]))
                throw Fault(Invariant($"line {firstLine + i} has no number in column {number}"));
        }

        return values;
    }

    public InputException Misplaced(string why) => Fault(Invariant($"the table at line {firstLine} {why}"));

    private InputException Fault(string why) => DnsText.Fault(path, why);
}
