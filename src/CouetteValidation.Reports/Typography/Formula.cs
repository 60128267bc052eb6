using System.Text.RegularExpressions;

namespace CouetteValidation.Reports.Typography;

/// <summary>
/// Reads the notation of a built-in closure's <see cref="Closure.Equations"/>, which a terminal shows as it is. It is
/// never given a sentence, or anything that a user wrote.
/// </summary>
internal static partial class Formula
{
    // A superscript may follow a symbol, but no other letter or digit.
    private const string Start = @"(?<![\w.])";
    private const string End = @"(?!\w)";

    // A word of one letter and a digit, or of a Greek letter and more, can only be a symbol.
    private const string Symbol =
        @"(?<base>v)(?<square>2)|(?<base>\p{L})(?:_(?<index>\w+)|(?<index>\d))"
        + @"|(?<base>C)(?<index>μ,kε|μ|[εη]\d?|[TL]|lim)|(?<base>[νσ])(?<index>[twkdωε]\d?)"
        + @"|(?<base>[cf])(?<index>[brtvw]\d?|μ)|(?<base>[RSr])(?<index>t)|(?<base>P)(?<index>ω)"
        + "|(?<base>u)(?<index>k)|(?<base>U)(?<index>wall|τ[12]?|w)|(?<base>τ)(?<index>w)"
        + "|(?<base>Pr)(?<index>[t0])|(?<base>α)(?<index>t)|(?<base>C)(?<index>θ)";

    private const string Raised = @"\^\((?<raised>[^()]+)\)";

    public static SetText Set(string line)
    {
        string text = Lettering.Drawable(line);
        List<TextRun> runs = [];
        int done = 0;
        foreach (Match match in Token().Matches(text))
        {
            runs.Add(new TextRun(text[done..match.Index], Level.Baseline));
            runs.AddRange(RunsOf(match.Groups));
            done = match.Index + match.Length;
        }

        runs.Add(new TextRun(text[done..], Level.Baseline));
        return SetText.Of(runs);
    }

    private static TextRun[] RunsOf(GroupCollection parts)
    {
        if (parts["raised"].Success)
            return [new TextRun(parts["raised"].Value, Level.Superscript)];
        if (parts["square"].Success)
            return [new TextRun(parts["base"].Value + "²", Level.Baseline)];
        return [new TextRun(parts["base"].Value, Level.Baseline), new TextRun(parts["index"].Value, Level.Subscript)];
    }

    [GeneratedRegex($"{Raised}|{Start}(?:{Symbol}){End}")]
    private static partial Regex Token();
}
