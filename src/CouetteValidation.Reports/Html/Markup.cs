using System.Net;

namespace CouetteValidation.Reports.Html;

/// <summary>How text is written in a page.</summary>
internal static class Markup
{
    /// <summary>Fit to stand between tags, or between the quotes of an attribute.</summary>
    public static string Escaped(string text) => WebUtility.HtmlEncode(Printable(text));

    /// <summary>The same, with its line breaks kept.</summary>
    public static string Lines(string text) => string.Join("<br>", text.Split('\n').Select(Escaped));
}
