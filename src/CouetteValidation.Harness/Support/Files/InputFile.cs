using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>
/// The one place that opens a user's file, notes it in the <see cref="InputLog"/> and decodes its text.
/// </summary>
internal static class InputFile
{
    public const long Largest = 256L << 20;

    private const int ChunkBytes = 1 << 16;

    public static byte[] ReadBytes(string path)
    {
        byte[] bytes = ReadUnlogged(path);
        if (InputLog.Current is not null)
            Note(path, bytes);
        return bytes;
    }

    /// <summary>For a file that is no input, such as an earlier output that is about to be replaced.</summary>
    public static byte[] ReadUnlogged(string path) => Read(path, stream => Whole(stream, path));

    /// <summary>The start or the end of a file of any size. The hash is still that of the whole file.</summary>
    public static byte[] ReadPart(string path, int mostBytes, bool fromEnd) => Read(path, stream =>
        {
            // A solver may still be adding to its log.
            long length = stream.Length;
            byte[] part = new byte[Min(length, mostBytes)];
            long start = fromEnd ? length - part.Length : 0;
            stream.Position = start;
            stream.ReadExactly(part);
            if (InputLog.Current is not null)
                InputLog.Note(path, HashAround(part, start, stream, length));
            return part;
        });

    /// <summary>Notes a file of any size that another program will read, and returns its SHA-256.</summary>
    public static byte[] NoteAndHash(string path)
    {
        byte[] hash = Read(path, SHA256.HashData);
        InputLog.Note(path, hash);
        return hash;
    }

    public static string ReadText(string path) => Decode(ReadBytes(path));

    /// <summary>The files in a folder, in a fixed order, without hidden ones.</summary>
    public static string[] FilesIn(string folder, int depth = 0)
    {
        if (!Directory.Exists(folder))
            throw new InputException($"There is no folder '{folder}'. Check the path.");
        var options = new EnumerationOptions { RecurseSubdirectories = depth > 0, MaxRecursionDepth = depth };
        return [.. Directory.EnumerateFiles(folder, "*", options).Order(StringComparer.Ordinal)];
    }

    public static InputException TooLarge(string path) =>
        new($"{path} is larger than 256 MB. Thin it out or split it.");

    /// <summary>
    /// By byte-order mark; else UTF-16 if every other byte is zero; else UTF-8 if it is valid; else Windows-1252.
    /// </summary>
    public static string Decode(byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252(),
        };
        string text = encoding.GetString(bytes).Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\x1A', '\0');
        return text.Replace("\r\r\n", "\n", StringComparison.Ordinal)
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
    }

    /// <summary>A piece of a user's file, short enough for a message.</summary>
    public static string Quote(string text) => $"'{(text.Length > 60 ? text[..57] + "..." : text)}'";

    private static byte[] Read(string path, Func<FileStream, byte[]> read)
    {
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder. Give a file.");
        try
        {
            // On Windows, a spreadsheet holds the file that it shows open for writing.
            using FileStream stream = File.Open(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            return read(stream);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"There is no file '{path}'. Check the path.", e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Cannot read {path}: {e.Message} Check its permissions, and that no other program has locked it.",
                e
            );
        }
    }

    private static byte[] Whole(FileStream stream, string path)
    {
        long known = stream.CanSeek ? stream.Length : 0;
        if (known > Largest)
            throw TooLarge(path);
        // A pipe has no length, so the limit is kept while reading too.
        using var bytes = new MemoryStream((int)known);
        byte[] chunk = new byte[ChunkBytes];
        for (int count = stream.Read(chunk); count > 0; count = stream.Read(chunk))
        {
            if (bytes.Length + count > Largest)
                throw TooLarge(path);
            bytes.Write(chunk, 0, count);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    /// <summary>A method of its own, so that a run which keeps no log never loads the code for hashes.</summary>
    private static void Note(string path, byte[] bytes) => InputLog.Note(path, SHA256.HashData(bytes));

    /// <summary>Of a file's first <paramref name="length"/> bytes, with the part as it was read.</summary>
    private static byte[] HashAround(byte[] part, long start, FileStream stream, long length)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] chunk = new byte[ChunkBytes];
        void Append(long from, long to)
        {
            stream.Position = from;
            while (stream.Position < to)
            {
                Span<byte> next = chunk.AsSpan(0, (int)Min(chunk.Length, to - stream.Position));
                stream.ReadExactly(next);
                hash.AppendData(next);
            }
        }

        Append(0, start);
        hash.AppendData(part);
        Append(start + part.Length, length);
        return hash.GetHashAndReset();
    }

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
