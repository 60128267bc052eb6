using System.Text;
using System.Text.RegularExpressions;

namespace CouetteValidation.Reports.Paper;

/// <summary>PDFsharp draws font-subset tags and XMP ids at random, so that no two files would be the same.</summary>
internal static partial class RandomNames
{
    private const int SubsetTagLength = 6;
    private const int Alphabet = 26;

    /// <summary>
    /// Numbers them in the order in which they appear. The stand-ins are as long, so no offset moves.
    /// </summary>
    public static void ReplaceIn(byte[] pdf)
    {
        List<string> seen = [];
        foreach (Match match in SubsetTagOrId().Matches(Encoding.Latin1.GetString(pdf)))
        {
            if (!seen.Contains(match.Value))
                seen.Add(match.Value);
            int number = seen.IndexOf(match.Value);
            string standIn = match.Length == SubsetTagLength ? SubsetTag(number) : Id(number);
            Encoding.Latin1.GetBytes(standIn, pdf.AsSpan(match.Index));
        }
    }

    private static string SubsetTag(int number) =>
        $"COUE{(char)('A' + number / Alphabet)}{(char)('A' + number % Alphabet)}";

    private static string Id(int number) => new Guid(number, 0, 0, new byte[8]).ToString();

    [GeneratedRegex(@"(?<=/(?:BaseFont|FontName) ?/)[A-Z]{6}(?=\+)|(?<=>uuid:)[0-9a-f-]{36}")]
    private static partial Regex SubsetTagOrId();
}
