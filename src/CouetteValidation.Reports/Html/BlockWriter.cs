using System.Text;

namespace CouetteValidation.Reports.Html;

/// <summary>Blocks as HTML. Text and tables can be read without the script, which draws the figures.</summary>
internal sealed class BlockWriter(StringBuilder html, Explorer? explorer)
{
    private readonly TableWriter tables = new(html, explorer);
    private readonly List<string> sectionLinks = [];

    /// <summary>A link to each heading of level 1 that was written.</summary>
    public IReadOnlyList<string> SectionLinks => sectionLinks;

    public void Write(Block block)
    {
        switch (block)
        {
            case Heading heading:
                WriteHeading(heading);
                break;
            case Paragraph paragraph:
                WriteLine(paragraph.IsNote ? "<p class=\"note\">" : "<p>", Prose.ToHtml(paragraph.Text), "</p>");
                break;
            case Display { IsMathematics: true } equations:
                WriteLine("<pre class=\"equations\">", Prose.Equations(equations.Text), "</pre>");
                break;
            case Display display:
                WriteLine("<pre>", Markup.Lines(display.Text), "</pre>");
                break;
            case Bullets bullets:
                WriteLine(
                    "<ul>",
                    string.Concat(bullets.Items.Select(item => $"<li>{Prose.ToHtml(item)}</li>")),
                    "</ul>"
                );
                break;
            case Tiles tiles:
                WriteLine("<div class=\"tiles\">", string.Concat(tiles.Items.Select(TileOf)), "</div>");
                break;
            case Table table:
                tables.Write(table);
                break;
            case Signatures signatures:
                tables.Write(TableOf(signatures));
                break;
            case FigureGrid figures:
                WriteFigures(figures);
                break;
            default:
                throw new ArgumentException($"A page cannot show a {block.GetType().Name}.", nameof(block));
        }
    }

    private static string TileOf(Tile tile)
    {
        string start = tile.Passes switch
        {
            true => "<p class=\"pass\">",
            false => "<p class=\"fail\">",
            null => "<p>",
        };
        return $"{start}<strong>{Prose.ToHtml(tile.Value)}</strong> {Prose.Lines(tile.Label)}</p>";
    }

    /// <summary>It is the PDF that is signed.</summary>
    private static Table TableOf(Signatures signatures)
    {
        var table = new TableBuilder<Signatory>(signatures.People);
        table.AddProse("Role", person => person.Role);
        table.AddProse("Name", person => person.Name);
        return table.Build();
    }

    private void WriteHeading(Heading heading)
    {
        string text = Prose.ToHtml(heading.Text);
        if (heading.Level != 1)
        {
            string tag = Invariant($"h{heading.Level + 1}");
            WriteLine($"<{tag}>", text, $"</{tag}>");
            return;
        }

        string id = Invariant($"section-{sectionLinks.Count + 1}");
        sectionLinks.Add($"<a href=\"#{id}\">{text}</a>");
        WriteLine($"<h2 id=\"{id}\" tabindex=\"-1\">", text, "</h2>");
    }

    private void WriteFigures(FigureGrid grid)
    {
        html.Append("<figure><div class=\"charts\">\n");
        foreach (Figure figure in grid.Rows.SelectMany(row => row))
            WriteLine("<div class=\"chart\">", DataIsland.Of(json => new FigureJson(json).Write(figure)), "</div>");
        WriteLine("</div><figcaption>", Prose.ToHtml(grid.Caption), "</figcaption></figure>");
    }

    private void WriteLine(string start, string content, string end) =>
        html.Append(start).Append(content).Append(end).Append('\n');
}
