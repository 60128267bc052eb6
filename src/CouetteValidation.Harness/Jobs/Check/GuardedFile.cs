namespace CouetteValidation.Harness;

/// <summary>The baseline that a test names.</summary>
/// <param name="Location">Where it is, or where it will be recorded.</param>
/// <param name="IsCopy">True if it lies among the build's output, where an accepted change would be lost.</param>
internal sealed record GuardedFile(string Location, bool IsCopy)
{
    /// <summary>
    /// Beside the test's source or, where the tests run without their sources, in their output folder.
    /// </summary>
    public static GuardedFile Find(string path, string sourceFile, string outputFolder)
    {
        string? sourceFolder = SourceFolder(sourceFile, outputFolder);
        string found = Path.GetFullPath(path, sourceFolder ?? outputFolder);
        bool buildsInPlace = sourceFolder is not null && IsInside(sourceFolder, outputFolder);
        bool lacksSource = sourceFolder is null && !Path.IsPathRooted(path);
        return new GuardedFile(found, IsCopy: lacksSource || (IsInside(found, outputFolder) && !buildsInPlace));
    }

    private static string? SourceFolder(string sourceFile, string outputFolder)
    {
        // A deterministic build writes this in place of the repository's root, which lies above the output.
        const string MappedRoot = "/_/";
        IEnumerable<string> candidates = sourceFile.StartsWith(MappedRoot, StringComparison.Ordinal)
            ? AndParents(outputFolder).Select(root => Path.Join(root, sourceFile[MappedRoot.Length..]))
            : [sourceFile];
        return candidates.FirstOrDefault(File.Exists) is { } source ? BaselineFile.FolderOf(source) : null;
    }

    private static bool IsInside(string path, string folder) =>
        AndParents(path).Contains(Path.TrimEndingDirectorySeparator(folder), RealPath.Comparer);

    private static IEnumerable<string> AndParents(string path)
    {
        for (string? each = path; each is not null; each = Path.GetDirectoryName(each))
            yield return each;
    }
}
