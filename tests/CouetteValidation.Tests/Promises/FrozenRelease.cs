using System.Globalization;

namespace CouetteValidation.Tests.Promises;

/// <summary>
/// What one release stored and printed. Its own tool wrote the files, and they are never written again.
/// </summary>
internal sealed record FrozenRelease(string Version)
{
    public static FrozenRelease First { get; } = new("1.0");

    /// <summary>The releases whose outputs were frozen with their values.</summary>
    public static FrozenRelease[] WithValues { get; } = [new("1.1"), new("1.2")];

    public static FrozenRelease[] All { get; } = [First, .. WithValues];

    public string In(string name) => Path.GetFullPath(Repository.Fixture($"stored/release-{Version}/{name}"));

    public IEnumerable<FrozenFile> Files(string folder) =>
        Directory.GetFiles(In(folder)).Order().Select(path => new FrozenFile(this, path));

    public IEnumerable<FrozenCommand> Commands()
    {
        var statuses = Lines("outputs/statuses.txt")
            .ToDictionary(words => words[0], words => int.Parse(words[1], CultureInfo.InvariantCulture));
        return Lines("prints.txt").Select(words => new FrozenCommand(this, words[0], words[1..], statuses[words[0]]));
    }

    /// <summary>The patterns of the values in an output file that were wrong, and have been corrected.</summary>
    public string[] CorrectionsOf(string output) =>
        [.. Lines("corrections.txt").Where(words => words[0] == output).Select(words => words[1])];

    /// <summary>The commands ran in the release's folder, with "~" for a scratch folder.</summary>
    public string[] Located(IEnumerable<string> words, string scratch)
    {
        string Locate(string word)
        {
            if (word.StartsWith("~/", StringComparison.Ordinal))
                return Path.Join(scratch, word[2..]);
            return word.Contains('/', StringComparison.Ordinal) ? In(word) : word;
        }

        return [.. words.Select(Locate)];
    }

    private IEnumerable<string[]> Lines(string name) =>
        File.ReadLines(In(name))
            .Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}

internal sealed record FrozenFile(FrozenRelease Release, string Location)
{
    public override string ToString() => $"{Release.Version} {Path.GetFileName(Location)}";
}

internal sealed record FrozenCommand(FrozenRelease Release, string Name, string[] Words, int Status)
{
    public override string ToString() => $"{Release.Version} {Name}";
}
