using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>
/// Compares a case's files with the checksums that Allrun took of them when it ran. Dates would not do: copying a
/// folder changes them.
/// </summary>
internal sealed class InputRecord
{
    private const string RecordName = "inputs.cksum";

    // The CRC of POSIX's cksum, which every system that runs the script has.
    private const uint Polynomial = 0x04C11DB7;
    private const uint TopBit = 0x80000000;
    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(Remainder)];

    // Every case lists the same large libraries.
    private readonly Dictionary<string, uint> checksums = [];

    public static uint Checksum(byte[] bytes)
    {
        static uint Add(uint sum, byte next) => (sum << 8) ^ Remainders[(sum >> 24) ^ next];

        uint checksum = 0;
        foreach (byte next in bytes)
            checksum = Add(checksum, next);
        for (int length = bytes.Length; length > 0; length >>= 8)
            checksum = Add(checksum, (byte)length);
        return ~checksum;
    }

    /// <summary>A file of the case that has been changed or removed since it ran, or null.</summary>
    public string? ChangedInput(string folder) =>
        Entries(folder)
            .Where(entry => !Path.IsPathRooted(entry.Path))
            .FirstOrDefault(entry => !Matches(Path.Join(folder, entry.Path), entry))
            ?.Path;

    /// <summary>A library that has been rebuilt since, or null. On another machine there is none to look at.</summary>
    public string? ChangedLibrary(string folder) =>
        Entries(folder)
            .Where(entry => Path.IsPathRooted(entry.Path) && File.Exists(entry.Path))
            .FirstOrDefault(entry => !Matches(entry.Path, entry))
            ?.Path;

    private static uint Remainder(int leadingByte)
    {
        uint remainder = (uint)leadingByte << 24;
        for (int bit = 0; bit < 8; bit++)
            remainder = remainder >= TopBit ? (remainder << 1) ^ Polynomial : remainder << 1;
        return remainder;
    }

    private static IEnumerable<Entry> Entries(string folder)
    {
        string path = Path.Join(folder, RecordName);
        if (!File.Exists(path))
            yield break;
        foreach (string line in InputFile.ReadText(path).Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            if (
                line.Split(' ', 3) is not [var first, var second, var file]
                || !uint.TryParse(first, CultureInfo.InvariantCulture, out uint checksum)
                || !long.TryParse(second, CultureInfo.InvariantCulture, out long size)
            )
                throw new InputException($"{path} is damaged. Run {ExportLayout.ScriptName} again.");
            yield return new Entry(checksum, size, file);
        }
    }

    private bool Matches(string path, Entry entry)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null)
            file = (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        if (!file.Exists || file.Length != entry.Size)
            return false;
        // A pipe or a device has no length either, and must not be opened.
        if (file.Length is 0 or > InputFile.Largest)
            return true;
        if (!checksums.TryGetValue(path, out uint checksum))
        {
            checksum = Checksum(InputFile.ReadBytes(path));
            checksums.Add(path, checksum);
        }

        return checksum == entry.Checksum;
    }

    private sealed record Entry(uint Checksum, long Size, string Path);
}
