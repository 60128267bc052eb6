using System.Text;
using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>Shortens a program's standard error for a message.</summary>
internal static partial class ErrorExcerpt
{
    private const int MostLetters = 400;

    /// <summary>Its last lines, on one line. Empty if there are none.</summary>
    public static string Of(byte[] error)
    {
        const StringSplitOptions Filled = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] lines = Encoding.UTF8.GetString(error).Split(['\r', '\n'], Filled);
        string text = string.Join(" | ", lines.Where(line => !LineOfBacktrace().IsMatch(line)));
        if (text.Length <= MostLetters)
            return text;
        string end = text[^MostLetters..];
        return "..." + (char.IsLowSurrogate(end[0]) ? end[1..] : end);
    }

    // Fortran and Julia print these after the cause, which they would crowd out. Python underlines with the last kind.
    [GeneratedRegex(@"^(#\d+ +0x|at \S+:\d+$|\[\d+\] \S+\(|@ \S|[~^]+$)")]
    private static partial Regex LineOfBacktrace();
}
