using System.Globalization;
using System.Text.RegularExpressions;

namespace CouetteValidation.Solver.Analysis;

/// <summary>The powers of length and time in a field's unit, from which its wall unit follows.</summary>
internal readonly partial record struct FieldDimension(double Length, double Time)
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻−";
    private const string Level = "0123456789--";

    /// <summary>Reads "m²/s³", "m^2/s^3", "m2 s-3", "1/s" and "1". Null for a unit of any other kind.</summary>
    public static FieldDimension? Parse(string? unit)
    {
        string plain = string.Concat((unit ?? "").Select(OnTheLine).Where(letter => !" ^*·".Contains(letter)));
        if (plain is "" or "1" or "-")
            return new FieldDimension(Length: 0, Time: 0);

        Match match = Powers().Match(plain);
        if (!match.Success)
            return null;

        var dimension = new FieldDimension(Length: 0, Time: 0);
        foreach (string factor in match.Groups["factor"].Captures.Select(capture => capture.Value))
        {
            string digits = factor.TrimStart('/')[1..];
            double size = digits.Length == 0 ? 1 : double.Parse(digits, CultureInfo.InvariantCulture);
            double power = factor[0] == '/' ? -size : size;
            dimension = factor.Contains('m')
                ? new FieldDimension(dimension.Length + power, dimension.Time)
                : new FieldDimension(dimension.Length, dimension.Time + power);
        }

        return dimension;
    }

    /// <summary>Made of the viscous length ν/Uτ and the viscous time ν/Uτ².</summary>
    public double WallUnit(double uTau, double nu) => Pow(nu / uTau, Length) * Pow(nu / (uTau * uTau), Time);

    private static char OnTheLine(char letter) => Raised.Contains(letter) ? Level[Raised.IndexOf(letter)] : letter;

    [GeneratedRegex(@"^1?(?<factor>/?[ms](-?[0-9]+(\.[0-9]+)?)?)+$")]
    private static partial Regex Powers();
}
