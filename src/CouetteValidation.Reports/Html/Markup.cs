using System.Net;

namespace CouetteValidation.Reports.Html;

/// <summary>How text and addresses are written in a page.</summary>
internal static class Markup
{
    /// <summary>Fit to stand between tags, or between the quotes of an attribute.</summary>
    public static string Escaped(string text) => WebUtility.HtmlEncode(Printable(text));

    /// <summary>The same, with its line breaks kept.</summary>
    public static string Lines(string text) => string.Join("<br>", text.Split('\n').Select(Escaped));

    /// <summary>A link to a view of the explorer. Script/address.js reads it.</summary>
    public static string Link(string? caseId, string? model, string html)
    {
        List<string> parts = [];
        if (caseId is not null)
            parts.Add($"case={Uri.EscapeDataString(Printable(caseId))}");
        if (model is not null)
            parts.Add($"closure={Uri.EscapeDataString(Printable(model))}");
        return parts.Count == 0 ? html : $"<a href=\"#{string.Join("&amp;", parts)}\">{html}</a>";
    }
}
