using System.Globalization;
using System.IO.Compression;

namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>A folder that is named after a time.</summary>
internal sealed record TimeFolder(double Time, string Path)
{
    public string Name => System.IO.Path.GetFileName(Path);

    public bool Has(string field) => CaseFolder.Existing(System.IO.Path.Join(Path, field)) is not null;
}

/// <summary>Finds and reads the files of an OpenFOAM case, gzipped or not.</summary>
internal sealed class CaseFolder(string root)
{
    private readonly Dictionary<string, FoamDictionary> read = [];

    public string Root => root;

    /// <summary>Empty if the case has none.</summary>
    public FoamDictionary Control => Read("system/controlDict") ?? new FoamDictionary(In("system/controlDict"));

    /// <summary>The folders in one that are named after times, earliest first.</summary>
    public static TimeFolder[] TimesIn(string folder) =>
        [.. FoldersIn(folder).Select(AsTime).OfType<TimeFolder>().OrderBy(time => time.Time)];

    public static string[] FoldersIn(string folder) =>
        Directory.Exists(folder)
            ? [.. Directory.EnumerateDirectories(folder, "*", new EnumerationOptions()).Order(StringComparer.Ordinal)]
            : [];

    /// <summary>The file, or its gzipped form. Null if there is neither.</summary>
    public static string? Existing(string path) => Array.Find([path, path + ".gz"], File.Exists);

    /// <summary>True for a pipe or a device too, which has no length, and whose reading might never end.</summary>
    public static bool IsEmpty(string path)
    {
        try
        {
            var target = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
            return !target.Exists || target.Length == 0;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot read {path}: {e.Message} Check what it links to.", e);
        }
    }

    public static byte[] Bytes(string path)
    {
        byte[] bytes = IsEmpty(path) ? [] : InputFile.ReadBytes(path);
        return bytes is [0x1F, 0x8B, ..] ? Unzipped(path, bytes) : bytes;
    }

    public string In(string name) => Path.Join(root, name);

    public bool Has(string name) => Existing(In(name)) is not null;

    /// <summary>A file's path within the case, for a reader.</summary>
    public string NameOf(string path) => Path.GetRelativePath(root, path).Replace('\\', '/');

    /// <summary>The first of these files of the case that there is.</summary>
    public FoamDictionary? Read(params IEnumerable<string> names) =>
        names.Select(name => ReadAt(In(name))).FirstOrDefault(file => file is not null);

    public FoamDictionary? ReadAt(string path)
    {
        if (Existing(path) is not { } found)
            return null;
        if (!read.TryGetValue(found, out FoamDictionary? file))
            read[found] = file = FoamParser.Read(this, found);
        return file;
    }

    /// <summary>A field as the run began.</summary>
    public FoamDictionary? Initial(string field) =>
        Read($"0/{field}", $"0/{field}.orig", $"0.orig/{field}", $"0.org/{field}");

    /// <summary>The file that an #include names. Null if it is not there.</summary>
    public string? Included(string name, string from)
    {
        string whole = Path.GetFullPath(root);
        string expanded = name.Replace("${FOAM_CASE}", whole, StringComparison.Ordinal)
            .Replace("$FOAM_CASE", whole, StringComparison.Ordinal)
            .Replace("<case>", whole, StringComparison.Ordinal)
            .Replace("<constant>", Path.Join(whole, "constant"), StringComparison.Ordinal)
            .Replace("<system>", Path.Join(whole, "system"), StringComparison.Ordinal);
        return Existing(Path.Combine(Path.GetDirectoryName(from)!, expanded));
    }

    /// <summary>What the files that were read leave open, which may have changed their entries.</summary>
    public IEnumerable<string> Gaps() =>
        read
            .Values.Where(file => file.Gaps.Count > 0)
            .Select(file => $"{NameOf(file.Place)} may also depend on {file.Gaps[0]}.");

    private static TimeFolder? AsTime(string path) =>
        double.TryParse(Path.GetFileName(path), NumberStyles.Float, CultureInfo.InvariantCulture, out double time)
        && double.IsFinite(time)
            ? new TimeFolder(time, path)
            : null;

    private static byte[] Unzipped(string path, byte[] zipped)
    {
        try
        {
            using var source = new GZipStream(new MemoryStream(zipped), CompressionMode.Decompress);
            using var bytes = new MemoryStream();
            byte[] chunk = new byte[1 << 16];
            for (int count = source.Read(chunk); count > 0; count = source.Read(chunk))
            {
                if (bytes.Length + count > InputFile.Largest)
                    throw InputFile.TooLarge(path);
                bytes.Write(chunk, 0, count);
            }

            return bytes.ToArray();
        }
        catch (InvalidDataException e)
        {
            throw new InputException($"{path} is a damaged gzip file. Copy or write it again.", e);
        }
    }
}
