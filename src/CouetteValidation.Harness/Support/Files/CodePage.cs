using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace CouetteValidation.Harness;

/// <summary>Tells when text that was read as Windows-1252 was written in something else.</summary>
internal static partial class CodePage
{
    // Bytes to which Windows-1252 gives no character.
    private const string Unassigned = @"[\u0081\u008D\u008F\u0090\u009D]";

    // Cyrillic, Greek and East Asian words become unbroken runs of accented letters and signs.
    private const string Run = @"[^\x00-\x7F\u00A0–—‘’“”„«»…·×°±²³¹½µ]{3}|[À-ÖØ-öø-ÿ][^\x00-\x7F\u00A0]{3}";

    // Central European, Mac and DOS letters become signs within words, or capitals after small letters.
    private const string SignInWord = @"[£¥¤¦¨¬¯¸¢¾ƒˆ˜†‡‰‚]\p{L}|\p{L}[£¥¤¦¨¬¯¸¢¾ƒˆ˜¿]|[a-ln-rt-z][³¹][a-z]";
    private const string CapitalInWord = @"[a-z][À-ÖØ-ÞŠŒŽŸ]|[A-Z][ŠŽŸ][a-z]";

    // UTF-8 with a damaged byte elsewhere.
    private const string Utf8Pair = @"[ÂÃÎÏ][\u00A1-\u00BF]";

    /// <summary>A warning, or null if the text is Unicode or looks like Western European writing.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="text">What <see cref="InputFile.Decode"/> made of it.</param>
    /// <param name="source">Its name.</param>
    public static string? Doubt(byte[] bytes, string text, string source)
    {
        bool isWide = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, ..] or [_, 0, ..];
        if (isWide || Utf8.IsValid(bytes))
            return null;
        Match garbled = Garbled().Match(text);
        if (!garbled.Success)
            return null;
        int line = text.AsSpan(0, garbled.Index).Count('\n') + 1;
        return Invariant($"{source}, line {line}: its encoding seems to be neither UTF-8 nor Windows-1252, ")
            + "so names may be garbled. Save the file as UTF-8.";
    }

    [GeneratedRegex($"{Unassigned}|{Run}|{SignInWord}|{CapitalInWord}|{Utf8Pair}")]
    private static partial Regex Garbled();
}
