using System.Text;

namespace CouetteValidation.Reports.Html;

/// <summary>A report as one HTML file that needs no network.</summary>
internal static class HtmlWriter
{
    // Under 4 MB, with something to spare for the page's frame.
    private const int MostBytes = 3_950_000;

    // Nothing may be fetched or sent. Plotly makes a PNG by way of an image in memory.
    private const string Policy =
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:; "
        + "base-uri 'none'; form-action 'none'";

    public static bool IsReport(byte[] page) => page.AsSpan().IndexOf("name=\"generator\" content=\"couette "u8) >= 0;

    public static byte[] Write(
        IReadOnlyList<Block> blocks,
        Provenance provenance,
        Respelling respelling,
        CancellationToken cancellation
    )
    {
        Explorer? explorer = blocks.OfType<Explorer>().FirstOrDefault();
        var body = new StringBuilder();
        var writer = new BlockWriter(body, explorer);
        int placeOfExplorer = 0;
        foreach (Block block in blocks)
        {
            if (block is Explorer)
                placeOfExplorer = body.Length;
            else
                writer.Write(block);
        }

        string title = blocks.OfType<Heading>().First().Text.ToString();
        string opening = Opening(title, writer.SectionLinks);
        string closing = Closing(provenance);
        string script = $"</script>\n<script type=\"module\">\n{PageAssets.Script()}</script>\n</body>\n</html>\n";
        using Stream plotly = PageAssets.Open("plotly.js");
        if (explorer is not null)
        {
            int used = Encoding.UTF8.GetByteCount(opening + body + closing + script) + (int)plotly.Length;
            string html = new ExplorerWriter(explorer, respelling).ToHtml(MostBytes - used, cancellation);
            body.Insert(placeOfExplorer, html);
        }

        using var page = new MemoryStream();
        page.Write(Encoding.UTF8.GetBytes(opening + body + closing));
        plotly.CopyTo(page);
        page.Write(Encoding.UTF8.GetBytes(script));
        return page.ToArray();
    }

    private static string Opening(string title, IReadOnlyList<string> sectionLinks) =>
        $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="couette {Provenance.Version}">
            <title>{Markup.Escaped(title)}</title>
            <link rel="icon" href="data:,">
            <style>
            {PageAssets.Text("page.css")}</style>
            </head>
            <body>
            <header>
            <nav aria-label="Sections"><a href="#summary">Summary</a>{string.Concat(sectionLinks)}</nav>
            <button type="button" id="theme">Dark</button>
            </header>
            <main id="summary" tabindex="-1">
            <noscript><p class="notice">Scripts are off, so no figure is drawn. The PDF has them.</p></noscript>

            """;

    private static string Closing(Provenance provenance)
    {
        string date = Invariant($"{provenance.Date.UtcDateTime:yyyy-MM-dd}");
        return $"</main>\n<footer>couette {Provenance.Version} · {date} · plots by plotly.js</footer>\n<script>\n";
    }
}
