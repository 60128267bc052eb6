using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace CouetteValidation.Reports.Paper;

/// <summary>
/// PDFsharp 6.2.4 leaves out the Adler-32 checksum that ends a zlib stream (RFC 1950), and strict readers refuse that.
/// It compresses fonts as it saves, so the checksums can only be added to the saved file, whose offsets then move.
/// </summary>
internal static partial class StreamChecksums
{
    private const int ZlibHeader = 2;

    public static byte[] AddTo(byte[] pdf)
    {
        // In Latin-1 a byte is a character, so offsets in the file are offsets in the text.
        string file = Encoding.Latin1.GetString(pdf);
        Group tableOffset = TableOffset().Match(file).Groups[1];
        int tableStart = Integer(tableOffset);
        string table = file[tableStart..tableOffset.Index];
        int[] starts = [.. ObjectOffset().Matches(table).Select(Integer).Order(), tableStart];

        var mended = new StringBuilder(file[..starts[0]], file.Length);
        Dictionary<int, int> movedTo = [];
        for (int i = 0; i < starts.Length - 1; i++)
        {
            movedTo[starts[i]] = mended.Length;
            mended.Append(WithChecksum(file[starts[i]..starts[i + 1]]));
        }

        int movedTableStart = mended.Length;
        mended.Append(ObjectOffset().Replace(table, offset => Invariant($"{movedTo[Integer(offset)]:D10}")));
        mended.Append(Invariant($"{movedTableStart}\n%%EOF\n"));
        return Encoding.Latin1.GetBytes(mended.ToString());
    }

    private static string WithChecksum(string pdfObject)
    {
        Match opening = StreamOpening().Match(pdfObject);
        string dictionary = pdfObject[..(opening.Index + opening.Length)];
        if (!opening.Success || !dictionary.Contains("/FlateDecode", StringComparison.Ordinal))
            return pdfObject;

        int length = Integer(Length().Match(dictionary));
        string stream = pdfObject.Substring(dictionary.Length, length);
        string checksum = ChecksumOf(stream);
        string lengthened = Length().Replace(dictionary, Invariant($"{length + checksum.Length}"), count: 1);
        return lengthened + stream + checksum + pdfObject[(dictionary.Length + length)..];
    }

    private static string ChecksumOf(string stream)
    {
        var deflated = new MemoryStream(Encoding.Latin1.GetBytes(stream[ZlibHeader..]));
        using var inflater = new DeflateStream(deflated, CompressionMode.Decompress);

        // .NET has no Adler-32 of its own, but ends a zlib stream with it. Storing costs no more than a copy.
        var stored = new MemoryStream();
        using (var zlib = new ZLibStream(stored, CompressionLevel.NoCompression, leaveOpen: true))
            inflater.CopyTo(zlib);
        return Encoding.Latin1.GetString(stored.GetBuffer(), (int)stored.Length - sizeof(uint), sizeof(uint));
    }

    private static int Integer(Capture digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"startxref\s+(\d+)", RegexOptions.RightToLeft)]
    private static partial Regex TableOffset();

    [GeneratedRegex(@"^\d{10}(?= \d{5} n)", RegexOptions.Multiline)]
    private static partial Regex ObjectOffset();

    [GeneratedRegex(@">>\s*stream\r?\n")]
    private static partial Regex StreamOpening();

    [GeneratedRegex(@"(?<=/Length )\d+")]
    private static partial Regex Length();
}
