using System.Text;

namespace CouetteValidation.Harness;

/// <summary>The one place that opens a user's file and decodes its text.</summary>
internal static class InputFile
{
    public const long Largest = 256L << 20;

    public static byte[] ReadBytes(string path)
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
            long known = stream.CanSeek ? stream.Length : 0;
            if (known > Largest)
                throw TooLarge(path);
            // A pipe has no length, so the limit is kept while reading too.
            using var bytes = new MemoryStream((int)known);
            byte[] chunk = new byte[1 << 16];
            for (int count = stream.Read(chunk); count > 0; count = stream.Read(chunk))
            {
                if (bytes.Length + count > Largest)
                    throw TooLarge(path);
                bytes.Write(chunk, 0, count);
            }

            return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"There is no file '{path}'. Check the path.", e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Cannot read {path}: {e.Message} Check its permissions, and that no other program holds it.",
                e
            );
        }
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
        new($"{path} holds more than 256 MB. Thin it out or split it.");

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

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
