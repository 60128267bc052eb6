using System.Text;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Html;

/// <summary>A report's words as HTML, with its symbols set as on paper.</summary>
internal static class Prose
{
    public static string Equations(string text) =>
        string.Join("<br>", text.Split('\n').Select(line => ToHtml(Formula.Set(line))));

    public static string ToHtml(Phrase text) => ToHtml(Typesetter.SetForScreen(text));

    /// <summary>With its line breaks kept.</summary>
    public static string Lines(Phrase text) => string.Join("<br>", text.Lines().Select(ToHtml));

    private static string ToHtml(SetText text)
    {
        var html = new StringBuilder();
        foreach (TextRun run in text.Runs)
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
