namespace CouetteValidation.Harness;

/// <summary>Where a path leads, whatever links lie on the way.</summary>
internal static class RealPath
{
    // As many as Linux follows before it calls them a loop.
    private const int MostLinks = 40;

    /// <summary>The usual file systems of Windows and macOS ignore case.</summary>
    public static StringComparer Comparer =>
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
            ? StringComparer.OrdinalIgnoreCase
            : StringComparer.Ordinal;

    /// <summary>The file need not exist. A loop of links ends at one of them.</summary>
    public static string Of(string path)
    {
        int linksLeft = MostLinks;
        return WithoutLinks(path, ref linksLeft);
    }

    public static bool AreSame(string first, string second) => Comparer.Equals(Of(first), Of(second));

    /// <summary>True if a real path is that of a place, or of something inside it.</summary>
    public static bool IsWithin(string path, string place) =>
        Comparer.Equals(path, place) || (Path.GetDirectoryName(path) is { } parent && IsWithin(parent, place));

    private static string WithoutLinks(string path, ref int linksLeft)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;

        string folder = WithoutLinks(parent, ref linksLeft);
        string inFolder = Path.Join(folder, Path.GetFileName(full));
        if (linksLeft == 0 || new FileInfo(inFolder).LinkTarget is not { } link)
            return inFolder;
        linksLeft--;
        return WithoutLinks(Path.Combine(folder, link), ref linksLeft);
    }
}
