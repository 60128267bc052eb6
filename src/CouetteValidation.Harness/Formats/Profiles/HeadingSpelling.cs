using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>Brings the many ways of typing one heading to a single way, without changing what it means.</summary>
internal static partial class HeadingSpelling
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string ProbeMark = ": ";

    private static readonly Dictionary<char, string> Typed = new()
    {
        ['−'] = "-",
        ['–'] = "-",
        ['‐'] = "-",
        ['⁻'] = "^-",
        ['⁺'] = "+",
        ['¹'] = "1",
        ['²'] = "^2",
        ['³'] = "^3",
        ['₀'] = "0",
        ['₁'] = "1",
        ['₂'] = "2",
        ['（'] = "(",
        ['）'] = ")",
        ['［'] = "[",
        ['］'] = "]",
        ['×'] = "*",
        ['·'] = "*",
        ['′'] = "'",
        ['’'] = "'",
        ['″'] = "''",
        ['δ'] = "delta",
        ['τ'] = "tau",
        ['ν'] = "nu",
        ['η'] = "eta",
        ['∞'] = "inf",
        ['Ū'] = "U",
        ['ū'] = "u",
    };

    public static string Simplified(string written)
    {
        string text = WithoutProbe(written).Split('@')[0].Trim(' ', ',', ';');
        text = Quoted().Replace(text, "$1");
        text = string.Concat(text.Select(letter => Typed.GetValueOrDefault(letter) ?? letter.ToString()));
        text = Fraction().Replace(text, "$1/$2");
        text = Typesetting().Replace(text, "");
        text = Station().Replace(text, "");
        // Of "eta = y/h", the formula says more than the name.
        text = NameOfFormula().Replace(text, "");
        text = Over().Replace(text, "/");
        text = WallDistance().Replace(text, "y+");
        text = OverHalfGap().Replace(text, "y/delta");
        text = TwiceHalfGap().Replace(text, "/2$1");
        return text.Trim();
    }

    /// <summary>
    /// STAR-CCM+ puts a probe's name before a quantity, and a component after it, with the same mark.
    /// </summary>
    public static string WithoutProbe(string heading)
    {
        string[] parts = heading.Split(ProbeMark);
        bool endsInComponent = parts.Length > 1 && Component().IsMatch(parts[^1]);
        bool followsVector = endsInComponent && Vector().IsMatch(parts[^2]);
        return followsVector ? $"{parts[^2]} {parts[^1]}" : parts[^1];
    }

    [GeneratedRegex(@"^(magnitude|[ijkxyz])\s*($|[(\[])", AnyCase)]
    private static partial Regex Component();

    [GeneratedRegex("(velocity|vorticity|stress|position|centroid|^u)$", AnyCase)]
    private static partial Regex Vector();

    [GeneratedRegex("^'(.*)'$")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\\frac\{([^{}]*)\}\{([^{}]*)\}")]
    private static partial Regex Fraction();

    // TeX, Tecplot's tags, and the bars and angle brackets of a mean.
    [GeneratedRegex(
        @"\\(bar|overline|langle|rangle|mathrm|text|rm|left|right)(?![a-z])|</?(sub|sup|greek|i|b)>"
            + @"|\^(?=\{?\+)|[$\\{}<>⟨⟩〈〉""\u0304\u0305]"
    )]
    private static partial Regex Typesetting();

    // Where or when the profile was taken: "at x/h = 10".
    [GeneratedRegex(
        @"(\bat\s+)?(?<![a-z])[a-z]+(_[a-z]{2,})?(/[a-z]+)?\s*=\s*-?[0-9.]+(e[-+]?[0-9]+)?( ?(m|mm|s|h))?(?![-+*/\w.])",
        AnyCase
    )]
    private static partial Regex Station();

    [GeneratedRegex(@"^[^=(\[]*=")]
    private static partial Regex NameOfFormula();

    [GeneratedRegex("[_ ](over|by|div)[_ ]", AnyCase)]
    private static partial Regex Over();

    [GeneratedRegex(@"\by[ *]*u_?(tau|\*)\s*/\s*nu\b", AnyCase)]
    private static partial Regex WallDistance();

    [GeneratedRegex(@"^2\s*\*?\s*y\s*/\s*h\b|\by\s*/\s*\(\s*(h\s*/\s*2|0?\.5\s*\*?\s*h)\s*\)", AnyCase)]
    private static partial Regex OverHalfGap();

    [GeneratedRegex(@"/\s*\(\s*2\s*\*?\s*(h|delta)\s*\)", AnyCase)]
    private static partial Regex TwiceHalfGap();
}
