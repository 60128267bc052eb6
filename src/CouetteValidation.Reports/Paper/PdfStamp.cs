using System.Text;
using System.Text.RegularExpressions;

namespace CouetteValidation.Reports.Paper;

/// <summary>What a report's properties say of its making, so that a later run knows what it replaces.</summary>
internal static partial class PdfStamp
{
    public const string CommandKey = "/CouetteCommand";

    public static string Creator => $"couette {Provenance.Version}";

    /// <summary>In hexadecimal, which can be read back without parsing the PDF.</summary>
    public static string Encode(string command) => Convert.ToHexString(Encoding.UTF8.GetBytes(command));

    public static bool IsOnReport(byte[] pdf) => pdf.AsSpan().IndexOf("/Creator(couette "u8) >= 0;

    /// <summary>Null if the file does not say.</summary>
    public static string? CommandOf(byte[] pdf)
    {
        Match match = StampedCommand().Match(Encoding.Latin1.GetString(pdf));
        return match.Success ? Encoding.UTF8.GetString(Convert.FromHexString(match.Groups[1].Value)) : null;
    }

    [GeneratedRegex(CommandKey + @"\(((?:[0-9A-F]{2})+)\)")]
    private static partial Regex StampedCommand();
}
