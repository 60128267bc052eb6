using System.Text;

namespace CouetteValidation.Reports.Paper;

/// <summary>PDFsharp draws font-subset tags and XMP ids at random, so that no two files would be the same.</summary>
internal static class RandomNames
{
    private const int SubsetTagLength = 6;
    private const int IdLength = 36;
    private const int Alphabet = 26;

    /// <summary>
    /// Numbers them in the order in which they appear. The stand-ins are as long, so no offset moves.
    /// </summary>
    public static void ReplaceIn(byte[] pdf)
    {
        List<string> seen = [];
        Replace(pdf, "/FontName/"u8, SubsetTagLength, seen, SubsetTag);
        Replace(pdf, "/BaseFont/"u8, SubsetTagLength, seen, SubsetTag);
        Replace(pdf, "<xmpMM:DocumentID>uuid:"u8, IdLength, seen, Id);
        Replace(pdf, "<xmpMM:InstanceID>uuid:"u8, IdLength, seen, Id);
    }

    private static void Replace(
        Span<byte> rest,
        ReadOnlySpan<byte> key,
        int length,
        List<string> seen,
        Func<int, string> standIn
    )
    {
        for (int at = rest.IndexOf(key); at >= 0; at = rest.IndexOf(key))
        {
            rest = rest[(at + key.Length)..];

            // A title may happen to hold a key, but not what follows a name.
            bool isName = rest[length..].StartsWith("+DejaVu#20Sans"u8) || rest[length..].StartsWith("</xmpMM:"u8);
            if (!isName)
                continue;
            string name = Encoding.Latin1.GetString(rest[..length]);
            if (!seen.Contains(name))
                seen.Add(name);
            Encoding.Latin1.GetBytes(standIn(seen.IndexOf(name)), rest);
        }
    }

    private static string SubsetTag(int number) =>
        $"COUE{(char)('A' + number / Alphabet)}{(char)('A' + number % Alphabet)}";

    private static string Id(int number) => new Guid(number, 0, 0, new byte[8]).ToString();
}
