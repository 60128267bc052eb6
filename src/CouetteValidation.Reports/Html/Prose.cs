using System.Text;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Html;

/// <summary>A report's words as HTML, with its symbols set as on paper.</summary>
internal sealed class Prose(Typesetter typesetter)
{
    public static string Equations(string text) =>
        string.Join("<br>", text.Split('\n').Select(line => ToHtml(RunsOf(line, Typesetter.Equation))));

    public string ToHtml(string text) => ToHtml(RunsOf(text));

    /// <summary>With its line breaks kept.</summary>
    public string Lines(string text) => string.Join("<br>", text.Split('\n').Select(ToHtml));

    public TextRun[] RunsOf(string text) => RunsOf(text, typesetter.Set);

    /// <summary>The typesetter spells out letters that the PDF's font lacks. A browser can show them.</summary>
    private static TextRun[] RunsOf(string text, Func<string, SetText> set)
    {
        string printable = Printable(text);
        return Lettering.Drawable(text) == printable ? set(text).Runs : SetText.Plain(printable).Runs;
    }

    private static string ToHtml(TextRun[] runs)
    {
        var html = new StringBuilder();
        foreach (TextRun run in runs)
        {
            string letters = Markup.Escaped(run.Letters);
            html.Append(
                run.Level switch
                {
                    Level.Subscript => $"<sub>{letters}</sub>",
                    Level.Superscript => $"<sup>{letters}</sup>",
                    _ => letters,
                }
            );
        }

        return html.ToString();
    }
}
