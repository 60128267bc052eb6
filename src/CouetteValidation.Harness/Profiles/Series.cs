namespace CouetteValidation.Harness.Profiles;

/// <summary>Lines or rows that were passed over for one reason.</summary>
internal sealed record Skipped(string Reason, int Count, int FirstLine);

/// <summary>One block of numbers in a profile file, before any column is chosen. A cell without a number holds NaN.</summary>
internal sealed class Series(string name, string[] headings)
{
    public string Name { get; } = name;

    /// <summary>Empty strings where the file has no header.</summary>
    public string[] Headings { get; } = headings;

    public List<double>[] Columns { get; } = Array.ConvertAll(headings, _ => new List<double>());

    public List<int> Lines { get; } = [];

    /// <summary>For each column, where it first holds something that is neither a number nor a blank, and what is wrong with it.</summary>
    public (int Line, string Complaint)?[] Faults { get; } = new (int, string)?[headings.Length];

    /// <summary>Where the columns are only part of the file's: the number of the first, from 0.</summary>
    public int FirstColumn { get; init; }

    public string Label(int column) =>
        Headings[column].Length > 0 ? Headings[column] : Invariant($"{FirstColumn + column + 1}");
}

/// <summary>All the numbers in a profile file.</summary>
internal sealed class ProfileContents(string format)
{
    private readonly Dictionary<string, Skipped> skipped = [];

    public string Format { get; set; } = format;

    public List<Series> Series { get; } = [];

    /// <summary>The unit of length, if a line above the data states one.</summary>
    public string? LengthUnit { get; set; }

    /// <summary>If the columns are pairs of X and Y, as WebPlotDigitizer exports them: the name of each pair.</summary>
    public string[]? DatasetNames { get; set; }

    public IEnumerable<Skipped> Skipped => skipped.Values;

    public void Skip(int line, string reason) =>
        skipped[reason] = skipped.TryGetValue(reason, out Skipped? known)
            ? known with
            {
                Count = known.Count + 1,
            }
            : new(reason, 1, line);
}
