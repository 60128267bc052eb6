using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Reports.Content;

/// <summary>What a report says of its own making.</summary>
/// <param name="Command">The command that reproduces it.</param>
/// <param name="Date">When it was made.</param>
internal sealed record Provenance(string? Command, DateTimeOffset Date)
{
    // About five pages, and enough for an OpenFOAM run of each of the 18 experiments.
    private const int MostListed = 300;

    public static string Version => typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    /// <summary>The files that the run read. Null if nothing recorded them.</summary>
    public IReadOnlyList<FileDigest>? Inputs { get; init; }

    public IEnumerable<Block> Blocks() => [.. Maker(), .. Files()];

    public Json ToJson() =>
        new()
        {
            ["version"] = Version,
            ["command"] = Command,
            ["inputs"] = Inputs?.Select(file => new Json { ["path"] = file.Path, ["sha256"] = file.Sha256 }),
        };

    /// <summary>True if a report would say the same of both.</summary>
    public bool IsSameAs(Provenance other)
    {
        bool hasSameInputs = Inputs is null ? other.Inputs is null : other.Inputs?.SequenceEqual(Inputs) == true;
        return hasSameInputs && Command == other.Command && Date.EqualsExact(other.Date);
    }

    private static Table TableOf(IEnumerable<FileDigest> files)
    {
        var table = new TableBuilder<FileDigest>(files);
        table.AddName("file", file => NameOf(file));

        // As a number it is never broken, so that it can be searched for and copied.
        table.AddCells("SHA-256", file => new TextCell(file.Sha256));
        return table.Build();
    }

    /// <summary>The store's folder differs from one user to the next, and their reports should not.</summary>
    private static string NameOf(FileDigest file)
    {
        if (!Path.IsPathRooted(file.Path))
            return file.Path;
        string name = Path.GetFileName(file.Path);
        bool isPublished = PublishedProfiles.PinnedAs(name)?.Sha256 == file.Sha256;
        return isPublished ? $"{name} (as published)" : file.Path;
    }

    /// <summary>Shallow and small folders come first, so that profiles do not crowd out a plan or a closure.</summary>
    private static IEnumerable<FileDigest> Selection(IReadOnlyList<FileDigest> files)
    {
        var folders = files.GroupBy(file => Path.GetDirectoryName(file.Path));
        var shallowFirst = folders.OrderBy(folder => folder.Key?.Count(letter => letter is '/' or '\\'));
        HashSet<FileDigest> chosen =
        [
            .. shallowFirst.ThenBy(folder => folder.Count()).SelectMany(folder => folder).Take(MostListed),
        ];
        return files.Where(chosen.Contains);
    }

    /// <summary>Ties a report to the files that it has no room to list.</summary>
    private static string HashOfHashes(IEnumerable<FileDigest> files)
    {
        string lines = string.Concat(files.Select(file => file.Sha256 + "\n"));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(lines)));
    }

    private IEnumerable<Block> Maker()
    {
        if (Command is null)
            return [new Paragraph($"Made with the CouetteValidation library {Version}.")];
        return
        [
            new Paragraph($"Made with couette {Version}. This command reproduces it:"),
            new Display(Printable(Command)),
        ];
    }

    private IEnumerable<Block> Files()
    {
        if (Inputs is null)
            return [new Paragraph("No record was kept of the files that the run read.")];
        if (Inputs.Count == 0)
            return [new Paragraph("The run read no files.")];
        string read = $"The run read {Count(Inputs.Count, "file")}.";
        if (Inputs.Count <= MostListed)
            return [new Paragraph(read), TableOf(Inputs)];
        return
        [
            new Paragraph(
                $"{read} The table has {MostListed} of them, and the report's JSON file lists all. "
                    + $"Their hashes, one a line and in the order of that list, have this SHA-256:"
            ),
            new Display(HashOfHashes(Inputs)),
            TableOf(Selection(Inputs)),
        ];
    }
}
