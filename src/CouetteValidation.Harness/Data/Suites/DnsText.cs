using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>A simulation's published file: tables of numbers, each below a line that names it.</summary>
internal sealed class DnsText(string path, string text)
{
    private static readonly char[] Separators = [' ', '\t', ','];

    private readonly string[] lines = text.Split('\n');

    public DnsText(string path)
        : this(path, InputFile.ReadText(path)) { }

    public static DnsText WithDecimalCommas(string path) => new(path, InputFile.ReadText(path).Replace(',', '.'));

    /// <summary>A table whose cells may be empty, below a first line that starts with this header.</summary>
    public static DnsTable CommaSeparated(string path, string header)
    {
        string[] all = InputFile.ReadText(path).TrimEnd().Split('\n');
        if (all.Length < 2 || !all[0].StartsWith(header, StringComparison.Ordinal))
            throw Fault(path, $"it has no table headed '{header}'");
        return new DnsTable(path, firstLine: 2, [.. all.Skip(1).Select(line => line.Split(','))]);
    }

    /// <summary>The first run of rows.</summary>
    public DnsTable First() => From(line: 0) ?? throw Fault(path, "it has no table");

    public bool Has(params string[] words) => LineWith(words) >= 0;

    /// <summary>The first run of rows below the first line that has all these words.</summary>
    public DnsTable Below(params string[] words)
    {
        int heading = LineWith(words);
        DnsTable? table = heading < 0 ? null : From(heading + 1);
        return table ?? throw Fault(path, $"it has no table headed '{string.Join(' ', words)}'");
    }

    public static InputException Fault(string path, string why) =>
        new($"{path} is not laid out as the published file of that name: {why}. Get an unchanged copy, or remove it.");

    public static bool TryParse(string cell, out double value) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static string[] CellsOf(string line) => line.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsRow(string[] cells) => cells.Length > 1 && TryParse(cells[0], out _);

    private DnsTable? From(int line)
    {
        int first = Array.FindIndex(lines, line, each => IsRow(CellsOf(each)));
        if (first < 0)
            return null;
        return new DnsTable(path, first + 1, [.. lines.Skip(first).Select(CellsOf).TakeWhile(IsRow)]);
    }

    private int LineWith(string[] words) =>
        Array.FindIndex(lines, line =>
            line.Contains(words[0], StringComparison.Ordinal) && words.All(CellsOf(line).Contains)
        );
}

/// <summary>One table of a <see cref="DnsText"/>. Only the columns that are asked for are parsed.</summary>
internal sealed class DnsTable(string path, int firstLine, List<string[]> rows)
{
    /// <summary>The unit of <see cref="Positions"/>, and so the position of mid-gap.</summary>
    public const double HalfGap = 1;

    public const double OnWall = 1e-9;

    // Lee and Moser's grids have no point at mid-gap, and the coarsest stops 0.013 short of it.
    private const double ShortOfMidGap = 0.02;

    public DnsTable WithoutLastRow() => new(path, firstLine, rows.Count > 1 ? rows[..^1] : rows);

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

    /// <summary>
    /// From half gaps to metres. A table that was cut short is refused, as it would still look right.
    /// </summary>
    public double[] Positions(double[] inHalfGaps, double end, double gap)
    {
        double shortfall = end - inHalfGaps[^1];
        double allowed = end == HalfGap ? ShortOfMidGap : OnWall;
        if (Abs(inHalfGaps[0]) > OnWall || shortfall > allowed || shortfall < -OnWall)
            throw Misplaced($"does not run from the wall to {(end == HalfGap ? "mid-gap" : "the other wall")}");
        for (int i = 1; i < inHalfGaps.Length; i++)
        {
            if (inHalfGaps[i] <= inHalfGaps[i - 1])
                throw Misplaced("has rows out of order");
        }

        double[] y = Array.ConvertAll(inHalfGaps, position => position * gap / 2);
        y[0] = 0;
        return y;
    }

    public InputException Misplaced(string why) => Fault(Invariant($"the table at line {firstLine} {why}"));

    private InputException Fault(string why) => DnsText.Fault(path, why);
}
