using System.Text.RegularExpressions;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>
/// Numbers as flow solvers print them: all that <see cref="NumberReader"/> reads, and a few spellings more.
/// </summary>
internal static partial class ProfileNumbers
{
    public static double? Parse(string cell)
    {
        if (NumberReader.Parse(cell) is { } value)
            return value;
        // ParaView writes its mask as a raw byte.
        if (cell is "\0" or "\u0001")
            return cell[0];
        Match fortran = ExponentWithoutE().Match(cell);
        return fortran.Success ? NumberReader.Parse($"{fortran.Groups["digits"]}E{fortran.Groups["power"]}") : null;
    }

    public static bool IsNumber(string cell) => Parse(cell) is not null;

    /// <summary>What stands in for a number that could not be computed or printed: #NUM!, or Fortran's stars.</summary>
    public static bool IsFailedNumber(string cell) => FailedNumber().Match(cell).Length == cell.Length && cell != "";

    public static bool StartsWithFailedNumber(string line) => FailedNumber().IsMatch(line);

    /// <summary>In Fortran's fixed widths, a minus sign may take the place of the space between two numbers.</summary>
    public static string Spaced(string line) => TouchingNumbers().Replace(line, "$0 ");

    // Fortran drops the E to make room for a third digit. A range such as 1.5-20 has too few decimals to pass.
    [GeneratedRegex(@"^(?<digits>[-+]?[0-9]?\.[0-9]{3,})[Qq]?(?<power>[-+][0-9]{2,3})$")]
    private static partial Regex ExponentWithoutE();

    [GeneratedRegex(@"^(#N/A|#DIV/0!|#GETTING_DATA|#[A-Z_]{3,}[!?]|\*{3,})")]
    private static partial Regex FailedNumber();

    [GeneratedRegex(@"[0-9][EeDd][-+][0-9]{2,3}(?=-[0-9]?\.[0-9])")]
    private static partial Regex TouchingNumbers();
}
