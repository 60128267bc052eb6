using System.ComponentModel;
using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>
/// Where a user's closure is, as in "My.cs", "My.dll@Sst", "model/" or "My.cs+shared/". A plus sign joins paths, a
/// folder ends in a slash, and a class may follow an at sign. Nothing here loads or runs the code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ClosureCode
{
    private const string Source = ".cs";
    private const string Assembly = ".dll";

    // A project's build leaves generated sources in these.
    private static readonly string[] BuildFolders = ["bin", "obj"];

    private readonly string[] paths;

    private ClosureCode(IEnumerable<string> paths, string? className)
    {
        this.paths = [.. paths];
        ClassName = className;
    }

    /// <summary>The class that was chosen, with or without its namespace.</summary>
    public string? ClassName { get; }

    /// <summary>The paths, without the class.</summary>
    public string Place => string.Join('+', paths);

    /// <summary>True if it is one .cs or .dll file.</summary>
    public bool IsOneFile => paths is [string only] && !IsFolder(only);

    /// <summary>True if it is compiled already.</summary>
    public bool IsAssembly => paths is [string only] && Ends(only, Assembly);

    /// <summary>What it is known by, in whichever folder it lies and in whichever order its paths are given.</summary>
    internal string Name
    {
        get
        {
            static string NameOf(string path) =>
                Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            return new ClosureCode(paths.Select(NameOf).Order(StringComparer.OrdinalIgnoreCase), ClassName).ToString();
        }
    }

    /// <summary>
    /// A short name for a reader, where the code is not loaded: its class, or its first file or folder.
    /// </summary>
    internal string Label =>
        ClassName ?? Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(paths[0])));

    internal bool Exists => Array.TrueForAll(paths, path => IsFolder(path) ? HoldsSources(path) : File.Exists(path));

    /// <summary>Null if the text is not code, as a built-in id is not.</summary>
    public static ClosureCode? Parse(string closure) => Parse(closure, isBareFolder: _ => false);

    /// <summary>The text as a set-up needs it: a folder that was typed without its last slash gains one.</summary>
    public static string Completed(string closure)
    {
        // A folder of results may well have a model's name, so a single word counts only if sources are in it.
        static bool IsBareFolder(string path) =>
            HoldsSources(path) || (Directory.Exists(path) && Path.GetFileName(path) != path);

        bool isBuiltIn = TurbulenceModel
            .BuiltInIds.Concat(HeatModel.BuiltInIds)
            .Contains(closure, StringComparer.OrdinalIgnoreCase);
        return isBuiltIn ? closure : Parse(closure, IsBareFolder)?.ToString() ?? closure;
    }

    /// <summary>Each file once. A folder gives the .cs files in and below it, but not those in bin and obj.</summary>
    /// <exception cref="InputException">A folder is missing or has no source, or an assembly is not alone.</exception>
    public IReadOnlyList<string> Files()
    {
        if (!IsAssembly && Array.Find(paths, path => Ends(path, Assembly)) is { } assembly)
            throw new InputException(
                $"{Place} joins {assembly} to other paths. Give either .cs files and folders, or one .dll."
            );
        return [.. paths.SelectMany(FilesOf).DistinctBy(RealPath.Of, RealPath.Comparer)];
    }

    /// <summary>The text that <see cref="Parse(string)"/> reads.</summary>
    public override string ToString() => ClassName is null ? Place : $"{Place}@{ClassName}";

    /// <summary>For text that was meant as code, to which a list of built-in closures is no help.</summary>
    internal static void RefuseIfMistyped(string closure, string noun = "closure")
    {
        bool isMistyped = Parse(closure) is { } code
            ? !code.Exists && closure.Contains($"{Source},", StringComparison.OrdinalIgnoreCase)
            : closure.IndexOfAny(['/', '\\', '+', '@', ':']) >= 0;
        if (isMistyped)
            throw new InputException(
                $"Unknown {noun} '{closure}': it is not a built-in id, .cs file, .dll or folder. Check the path. "
                    + "Join several paths as in A.cs+B.cs, and choose a class as in Models.cs@Name."
            );
    }

    /// <summary>A built-in id is known in either case, and code by its name, in whichever folder it lies.</summary>
    internal static bool AreSame(string? first, string? second)
    {
        static string? NameOf(string? closure) => closure is null ? null : Parse(closure)?.Name ?? closure;
        return string.Equals(NameOf(first), NameOf(second), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The text with each path rewritten. A built-in id stays as it is.</summary>
    internal static string? WithPaths(string? closure, Func<string, string> rewrite) =>
        closure is null ? null : Parse(closure)?.WithPaths(rewrite).ToString() ?? closure;

    /// <summary>With each path rewritten, as from another folder.</summary>
    internal ClosureCode WithPaths(Func<string, string> rewrite) =>
        new(paths.Select(path => IsFolder(path) ? AsFolder(rewrite(path)) : rewrite(path)), ClassName);

    private static ClosureCode? Parse(string closure, Func<string, bool> isBareFolder)
    {
        // A name may itself hold either sign, so a sign separates only what is a whole path.
        bool IsPath(string text) => IsFile(text) || IsFolder(text) || isBareFolder(text);
        if (IsFile(closure) && File.Exists(closure))
            return new ClosureCode([closure], className: null);

        Match choice = ClassAtEnd().Match(closure);
        bool hasClass = choice.Success && !IsPath(closure);
        List<string> paths = [];
        string? pending = null;
        foreach (string piece in (hasClass ? closure[..choice.Index] : closure).Split('+'))
        {
            pending = pending is null ? piece : $"{pending}+{piece}";
            if (!IsPath(pending))
                continue;
            paths.Add(IsFile(pending) ? pending : AsFolder(pending));
            pending = null;
        }

        string? className = hasClass ? choice.Groups["name"].Value : null;
        return pending is null ? new ClosureCode(paths, className) : null;
    }

    private static bool Ends(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static bool IsFile(string path) => Ends(path, Source) || Ends(path, Assembly);

    private static bool IsFolder(string path) => Path.EndsInDirectorySeparator(path);

    private static string AsFolder(string path) => IsFolder(path) ? path : path + "/";

    private static bool HoldsSources(string folder) => Directory.Exists(folder) && SourcesIn(folder).Any();

    private static IEnumerable<string> FilesOf(string path)
    {
        if (!IsFolder(path))
            return [path];
        string[] sources = [.. SourcesIn(path)];
        if (sources.Length == 0)
            throw new InputException($"{path} holds no .cs file. Give the folder with the closure's source.");
        return sources;
    }

    private static IEnumerable<string> SourcesIn(string folder)
    {
        foreach (string file in InputFile.FilesIn(folder).Where(file => Ends(file, Source)))
            yield return file;

        // A link to a folder is not followed, since it may lead in a circle.
        var visible = new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };
        IEnumerable<string> below = Directory
            .EnumerateDirectories(folder, "*", visible)
            .Where(each => !BuildFolders.Contains(Path.GetFileName(each)))
            .Order(StringComparer.Ordinal);
        foreach (string file in below.SelectMany(SourcesIn))
            yield return file;
    }

    [GeneratedRegex(@"@(?<name>[\w.]+)$")]
    private static partial Regex ClassAtEnd();
}
