using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>
/// Reads a file that may hold several tables, each under headings of its own, as the DNS databases' files do.
/// </summary>
internal static class TableBlocks
{
    public static void Read(ProfileContents contents, string name, IEnumerable<Line> lines, string separators)
    {
        List<Block> blocks = Find(lines, separators);
        if (blocks.Where(block => block.HasHeadings).DistinctBy(block => string.Join(' ', block.Names)).Count() < 2)
        {
            ColumnarReader.Read(contents, name, lines, separators);
            return;
        }

        contents.HasUnlikeTables = true;
        // What stands above the first table is read with it.
        int[] starts = [.. blocks.Skip(1).Select(block => block.FirstLine)];
        foreach (IGrouping<int, Line> table in lines.GroupBy(line => TableOf(line, starts)))
            ColumnarReader.Read(contents, $"{name} {blocks[table.Key].Title}".Trim(), table, separators);
    }

    /// <summary>True if a heading names the mean velocity along the flow.</summary>
    public static bool HasVelocity(IEnumerable<string> headings) =>
        headings
            .Select(HeadingParser.Parse)
            .Any(each => each is { IsVelocity: true, IsCrossFlow: false, IsDirect: true });

    private static int TableOf(Line line, int[] starts)
    {
        int found = Array.BinarySearch(starts, line.Number);
        return found < 0 ? ~found : found + 1;
    }

    private static List<Block> Find(IEnumerable<Line> lines, string separators)
    {
        List<Block> blocks = [];
        // The lines of text since the last row of numbers.
        List<Line> text = [];
        foreach (Line line in lines)
        {
            if (!StartsWithNumber(line.Text))
            {
                if (line.Text.Any(char.IsLetter))
                    text.Add(line);
                continue;
            }

            if (text.Count == 0 && !HasWord(line.Text))
                continue;
            if (RowLayout.Find([line], separators) is not { } layout)
            {
                // A numbered title.
                text.Add(line);
                continue;
            }

            if (text.Count == 0)
                continue;
            Block block = BlockUnder(text, layout);
            if (blocks.Count == 0 || StartsTable(block, blocks[^1]))
                blocks.Add(block);
            text.Clear();
        }

        return blocks;
    }

    private static bool StartsWithNumber(string line) => line.AsSpan().TrimStart(" \t\"+-.") is [>= '0' and <= '9', ..];

    /// <summary>A number has no letter but that of its exponent.</summary>
    private static bool HasWord(string line) =>
        line.Any(letter => char.IsLetter(letter) && letter is not ('e' or 'E' or 'd' or 'D'));

    /// <summary>The table of U ends only where another plainly starts, so that a remark in it loses no rows.</summary>
    private static bool StartsTable(Block next, Block last)
    {
        if (HasVelocity(last.Names))
            return next.HasHeadings && !next.Names.SequenceEqual(last.Names);
        return next.HasHeadings || next.Width != last.Width || next.Names.Any(name => name.Length > 0);
    }

    private static Block BlockUnder(List<Line> text, RowLayout layout)
    {
        // Headings, and perhaps a line of units under them.
        const int HeadingLines = 2;
        // Long names in fixed widths may touch or hold a space, so that there are more or fewer than columns.
        const int MostMiscounted = 2;
        string[] above = [.. text.TakeLast(HeadingLines).Select(line => RowLayout.WithoutCommentMark(line.Text))];
        string[] names = Headings.Find(above, layout.Separator, layout.Width);
        string[] words = Rows.Split(above[^1], layout.Separator);
        bool isWide = layout.Width > 2 * MostMiscounted;
        if (names.All(name => name.Length == 0) && isWide && Abs(words.Length - layout.Width) <= MostMiscounted)
            names = words;
        int heading = text.FindLastIndex(line => line.Text.Contains(names[0].Split(' ')[0], StringComparison.Ordinal));
        string title = heading > 0 ? RowLayout.WithoutCommentMark(text[heading - 1].Text).Trim() : "";
        return new Block(text[0].Number, title, names, layout.Width);
    }

    private static bool IsAbscissa(string name) =>
        name.Length > 0
        && HeadingParser.Parse(name) is { IsWallNormal: true } or { IsOtherPosition: true } or { IsCounter: true };

    /// <param name="FirstLine">Of the text above its rows.</param>
    /// <param name="Title">The line above its headings.</param>
    /// <param name="Names">What may be its headings.</param>
    /// <param name="Width">Of its first row.</param>
    private sealed record Block(int FirstLine, string Title, string[] Names, int Width)
    {
        /// <summary>A table starts with a position or a row's number, and a remark between two rows does not.</summary>
        public bool HasHeadings { get; } = Names.Take(2).Any(IsAbscissa);
    }
}
