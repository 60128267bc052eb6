using System.Globalization;
using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>
/// A column is known by its heading's letters and digits. This accounts for everything else in the heading: each symbol
/// is punctuation, a sign, or part of the name or unit. Any other may change the meaning, as in |dp/dx|, ½H or Uτ².
/// </summary>
internal sealed partial class HeadingSymbols
{
    private const string Punctuation = "_.,:;=$\\`₀\u0304\u0305";
    private const string Slashes = "/∕⁄／";
    private const string Products = "*·⋅∙•×";
    private const string Minuses = "−⁻₋˗➖\u00AD";

    private readonly string text;
    private readonly string name;
    private readonly string squashed;

    /// <param name="heading">As written.</param>
    /// <param name="column">The column that it names.</param>
    /// <param name="name">The start of the squashed heading that is the name. The rest is the unit.</param>
    public HeadingSymbols(string heading, Column column, string name)
    {
        this.name = name;
        text = Unwrapped(heading);
        if (column.IsLimit)
            text = text.Replace('±', ' ');
        if (!column.IsNumeric)
            text = LabelMarks().Replace(text, " ");
        squashed = Names.Squash(text);
        if (squashed.Length == name.Length && NoUnit().IsMatch(text))
        {
            SaysDimensionless = true;
            text = NoUnit().Replace(text, "");
        }

        int position = 0;
        for (int i = 0; i < text.Length && Unexplained is null; i++)
        {
            if (!Explain(i, position))
                Unexplained = char.IsSurrogatePair(text, i) ? text.Substring(i, 2) : text.Substring(i, 1);
            position += Names.Squash(text.Substring(i, 1)).Length;
        }
    }

    /// <summary>People tabulate −dp/dx, to have positive numbers.</summary>
    public bool IsNegated { get; private set; }

    /// <summary>The heading ends in [-].</summary>
    public bool SaysDimensionless { get; }

    /// <summary>The first symbol that cannot be passed over.</summary>
    public string? Unexplained { get; }

    /// <summary>
    /// Without the apostrophe that guards a sign in CSV, and without quotes, emphasis or ⟨mean⟩ brackets.
    /// </summary>
    private static string Unwrapped(string heading)
    {
        string bare = Wrapped().Replace(heading, "${inner}");
        return bare is ['\'', '-', ..] ? bare[1..] : bare;
    }

    private static bool IsMinus(char symbol) =>
        Minuses.Contains(symbol, StringComparison.Ordinal)
        || char.GetUnicodeCategory(symbol) == UnicodeCategory.DashPunctuation;

    private static bool IsLayout(char symbol) =>
        char.IsWhiteSpace(symbol)
        || Punctuation.Contains(symbol, StringComparison.Ordinal)
        || char.GetUnicodeCategory(symbol)
            is UnicodeCategory.OpenPunctuation
                or UnicodeCategory.ClosePunctuation
                or UnicodeCategory.Format;

    [GeneratedRegex("""^(?<mark>\*{1,2}|['"])(?<inner>.+)\k<mark>$|<(?<inner>[^<>]+)>|^[“‘](?<inner>.+)[”’]$""")]
    private static partial Regex Wrapped();

    [GeneratedRegex("[#?*№°/]")]
    private static partial Regex LabelMarks();

    [GeneratedRegex(@"[(\[]\s*[-−–—]\s*[)\]]\s*$")]
    private static partial Regex NoUnit();

    /// <param name="index">Of a character in the text.</param>
    /// <param name="position">The number of squashed characters before it.</param>
    private bool Explain(int index, int position)
    {
        char symbol = text[index];
        string before = squashed[..position];
        string after = squashed[position..];
        bool isInUnit = position > name.Length;
        // Uτ² is not Uτ2.
        if (symbol is '¹' or '²' or '³')
            return isInUnit;
        if (char.IsLetterOrDigit(symbol) || symbol is '%' or '+' or '⁺' or '₁' or '₂')
            return true;
        // m/m is not mm.
        if (position == name.Length + 1 && squashed[name.Length..] is ['m' or 'c' or 'k', 'm' or 'p', ..])
            return false;
        if (IsMinus(symbol))
            return ExplainMinus(index, position);
        if (symbol == '^')
            return isInUnit || (position < name.Length && char.IsLetter(after[0]));
        if (Slashes.Contains(symbol, StringComparison.Ordinal))
        {
            bool dividesName =
                after.StartsWith("dx", StringComparison.Ordinal) || after.StartsWith("rho", StringComparison.Ordinal);
            return position > 0 && after.Length > 0 && (position >= name.Length || dividesName);
        }

        if (Products.Contains(symbol, StringComparison.Ordinal))
            return after.Length > 0 && (isInUnit || before is "2" or "1rho");
        return IsLayout(symbol);
    }

    /// <summary>A dash is a sign, a hyphen, or part of an exponent in the unit.</summary>
    private bool ExplainMinus(int index, int position)
    {
        if (position == squashed.Length)
            return false;
        if (position > name.Length)
            return true;
        char previous = index > 0 ? text[index - 1] : ' ';
        char next = text[index + 1];
        bool joinsWords = char.IsLetterOrDigit(previous) && char.IsLetterOrDigit(next);
        bool standsApart = char.IsWhiteSpace(previous) && char.IsWhiteSpace(next);
        bool startsFactor = position == 0 || squashed[..position] is "1" or "1rho";
        if (!startsFactor)
        {
            bool isExponent = position == name.Length && char.IsDigit(squashed[position]);
            return (joinsWords || standsApart) && !isExponent;
        }

        if (IsNegated || (position > 0 && (joinsWords || standsApart)))
            return false;
        IsNegated = true;
        return true;
    }
}
