namespace CouetteValidation.Reports.Html;

/// <summary>Turns the blocks of a PDF into those of a page, a section at a time.</summary>
internal static class Sections
{
    /// <summary>Puts other blocks, or none, in place of the section under a heading of level 1.</summary>
    public static void Replace(List<Block> blocks, string title, IEnumerable<Block> others)
    {
        int start = blocks.FindIndex(block => block is Heading { Level: 1 } heading && heading.Text == title);
        if (start < 0)
            return;
        blocks.RemoveRange(start, NextSection(blocks, start + 1) - start);
        blocks.InsertRange(start, others);
    }

    /// <summary>The explorer follows the answer, which is all that precedes the first section.</summary>
    public static void AddExplorer(List<Block> blocks, Explorer explorer)
    {
        if (explorer.Cases.Count > 0)
            blocks.InsertRange(NextSection(blocks, 0), [new Heading("Explore the profiles"), explorer]);
    }

    /// <summary>Draws a report's only model in its own colour, in the figures that set no series apart.</summary>
    public static void Colour(List<Block> blocks, Ink ink)
    {
        Figure Coloured(Figure figure)
        {
            if (figure.Traces.Any(trace => trace.Ink is { Kind: InkKind.Series, Index: > 0 }))
                return figure;
            return figure with
            {
                Traces = [.. figure.Traces.Select(trace => trace.Ink == default ? trace with { Ink = ink } : trace)],
            };
        }

        for (int i = 0; i < blocks.Count; i++)
        {
            if (blocks[i] is FigureGrid grid)
                blocks[i] = grid with { Rows = [.. grid.Rows.Select(row => row.Select(Coloured).ToList())] };
        }
    }

    private static int NextSection(List<Block> blocks, int from)
    {
        int next = blocks.FindIndex(from, block => block is Heading { Level: 1 });
        return next < 0 ? blocks.Count : next;
    }
}
