using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace CouetteValidation.Reports.Typography;

/// <summary>
/// Turns the notation that suits a terminal, such as Uτ1, u_val and -5.0e-4, into mathematics. It knows only our own
/// symbols, and leaves users' text, quotations, commands and the names of files as they are.
/// </summary>
internal sealed partial class Typesetter
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // Quotations, commands, an option with its value, a setting as in --set, and the name of a file.
    private const string AsTyped = @"`[^`]*`|(?<![^\s(])(?:'[^']*'|--[a-z-]+ \S+|[\w-]+=\S+|\S*(?:\\|\w\.[a-z]{2})\S*)";

    // A superscript may follow a symbol, but no other letter, digit or cut.
    private const string Start = @"(?<![\w.…])";
    private const string End = @"(?![\w…])";

    private const string Power = @"(?<mantissa>-?\d+(?:\.\d+)?)[eE](?<exponent>[-+]?\d{1,3})(?<mark>ᵃ)?";
    private const string Negative = @"-\d+(?:\.\d+)?";
    private const string Numbers = $@"(?<![\w.…)\]-])(?<number>{Power}|{Negative})(?![\w…-[ᵃ]]|[.-]\d)";

    private const string SymbolsOfProse =
        "(?<base>U)(?<index>max|avg|τ[12]?|w|0)|(?<base>Re)(?<index>τ)|(?<base>τ)(?<index>[12w])"
        + "|(?<base>ν)(?<index>t)|(?<base>C)(?<index>f|μ)|(?<base>u)_(?<index>val|num|input|data)";

    // In an equation, a word of one letter and a digit, or of a Greek letter and more, can only be a symbol.
    private const string SymbolsOfEquations =
        @"(?<base>v)(?<square>2)|(?<base>\p{L})(?:_(?<index>\w+)|(?<index>\d))"
        + @"|(?<base>C)(?<index>μ,kε|[εη]\d?|[TL]|lim)|(?<base>[νσ])(?<index>[twkdωε]\d?)"
        + @"|(?<base>[cf])(?<index>[btvw]\d?|μ)|(?<base>[RS])(?<index>t)|(?<base>P)(?<index>ω)"
        + "|(?<base>u)(?<index>k)|(?<base>U)(?<index>wall)";

    private const string Raised = @"\^\((?<raised>[^()]+)\)";

    // For each piece of notation that users' text happens to hold, the texts that hold it.
    private readonly Dictionary<string, List<string>> lookalikes = [];

    // Figures are drawn on several threads.
    private readonly ConcurrentDictionary<string, SetText> known = [];

    public Typesetter(IEnumerable<string> usersTexts)
    {
        foreach (string text in usersTexts.Distinct().Select(Lettering.Drawable))
        {
            foreach (Match match in InProse().Matches(text))
            {
                lookalikes.TryAdd(match.Value, []);
                lookalikes[match.Value].Add(text);
            }
        }
    }

    /// <summary>The arguments of a report's command are users' texts too.</summary>
    public static Typesetter For(Provenance provenance, IEnumerable<string> usersTexts) =>
        new([.. provenance.Command?.Split(' ', '\'', '"') ?? [], .. usersTexts]);

    /// <summary>One of our own equations, which has more symbols than prose, and no words of a user's.</summary>
    public static SetText Equation(string text) => Set(Lettering.Drawable(text), InEquation(), _ => false);

    public static string PowerOfTen(int exponent)
    {
        string power = exponent < 0 ? "10⁻" : "10";
        foreach (char digit in Whole(Abs(exponent)))
            power += Superscripts[digit - '0'];
        return power;
    }

    public SetText Set(string text)
    {
        if (known.TryGetValue(text, out SetText? set))
            return set;

        string drawable = Lettering.Drawable(text);
        set = Set(drawable, InProse(), match => IsUsers(match.Value, drawable));
        known[text] = set;
        return set;
    }

    private static SetText Set(string text, Regex notation, Func<Match, bool> isUsers)
    {
        List<TextRun> runs = [];
        int done = 0;
        for (Match match = notation.Match(text); match.Success; match = match.NextMatch())
        {
            if (isUsers(match))
                continue;
            runs.Add(new TextRun(text[done..match.Index], Level.Baseline));
            runs.AddRange(RunsOf(match));
            done = match.Index + match.Length;
        }

        if (done == 0)
            return SetText.Plain(text);
        runs.Add(new TextRun(text[done..], Level.Baseline));
        return SetText.Of(runs);
    }

    private static TextRun[] RunsOf(Match match)
    {
        GroupCollection parts = match.Groups;
        if (parts["number"].Success)
            return [new TextRun(NumberOf(parts), Level.Baseline)];
        if (parts["raised"].Success)
            return [new TextRun(parts["raised"].Value, Level.Superscript)];
        if (parts["square"].Success)
            return [new TextRun(parts["base"].Value + "²", Level.Baseline)];
        if (!parts["base"].Success)
            return [new TextRun(match.Value, Level.Baseline)];
        return [new TextRun(parts["base"].Value, Level.Baseline), new TextRun(parts["index"].Value, Level.Subscript)];
    }

    /// <summary>The exponent is in the font's own raised digits, so that a copy of 10⁵ does not read 105.</summary>
    private static string NumberOf(GroupCollection parts)
    {
        if (!parts["exponent"].Success)
            return parts["number"].Value.Replace('-', '−');

        string power = PowerOfTen(int.Parse(parts["exponent"].ValueSpan, CultureInfo.InvariantCulture));
        string mantissa = parts["mantissa"].Value.Replace('-', '−');

        // A thin space keeps a raised mark from being read as part of the exponent.
        if (parts["mark"].Success)
            power += $"\u2009{parts["mark"].Value}";
        return mantissa == "1" ? power : $"{mantissa}×{power}";
    }

    [GeneratedRegex($"{AsTyped}|{Numbers}|{Start}(?:{SymbolsOfProse}){End}")]
    private static partial Regex InProse();

    [GeneratedRegex($"{Raised}|{Start}(?:{SymbolsOfEquations}|{SymbolsOfProse}){End}")]
    private static partial Regex InEquation();

    /// <summary>
    /// A name that has been cut short cannot be found whole, so there any lookalike counts as a user's.
    /// </summary>
    private bool IsUsers(string piece, string text)
    {
        if (!lookalikes.TryGetValue(piece, out List<string>? holders))
            return false;
        return text.Contains('…') || holders.Exists(holder => text.Contains(holder, StringComparison.Ordinal));
    }
}
