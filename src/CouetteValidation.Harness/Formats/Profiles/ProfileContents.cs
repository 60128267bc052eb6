namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>Lines or rows that were passed over for one reason.</summary>
internal sealed record Skipped(string Reason, int Count, int FirstLine);

/// <summary>All the numbers in a profile file.</summary>
internal sealed class ProfileContents(string path, string format)
{
    private readonly Dictionary<string, Skipped> skipped = [];

    public string Path { get; } = path;

    public string Format { get; set; } = format;

    public List<Series> Series { get; } = [];

    /// <summary>True if the series are tables of different quantities, not curves of the same ones.</summary>
    public bool HasUnlikeTables { get; set; }

    /// <summary>The unit of length, if a line above the data states one.</summary>
    public string? LengthUnit { get; set; }

    public IEnumerable<Skipped> Skipped => skipped.Values;

    public void Skip(int line, string reason)
    {
        Skipped soFar = skipped.GetValueOrDefault(reason) ?? new Skipped(reason, 0, line);
        skipped[reason] = soFar with { Count = soFar.Count + 1 };
    }
}
