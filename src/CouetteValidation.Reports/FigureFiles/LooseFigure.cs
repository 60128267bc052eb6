using System.Text.RegularExpressions;
using CouetteValidation.Reports.Plotting;

namespace CouetteValidation.Reports.FigureFiles;

/// <summary>A figure of a report, made to stand alone in a journal's column.</summary>
/// <param name="Name">Of its files, without an extension.</param>
/// <param name="Figure">With a legend of its own.</param>
/// <param name="Size">The room in which it is drawn.</param>
internal sealed partial record LooseFigure(string Name, Figure Figure, FigureSize Size)
{
    // In points: 88 mm, and 180 mm across two columns.
    private const double Column = 88 / 25.4 * 72;
    private const double TwoColumns = 180 / 25.4 * 72;
    private const double LeastHeight = 180;

    // A report's type is 6.5 points, and journals ask for 7 or more.
    private const double Enlargement = 1.1;

    // A figure with more than these needs two columns.
    private const int MostNamesInColumn = 20;
    private const int MostEntriesInColumn = 10;

    private const int LongestSlug = 40;

    /// <summary>Each is named by its number in the PDF, its place in that figure, its section and its title.</summary>
    public static List<LooseFigure> In(IEnumerable<Block> blocks)
    {
        List<LooseFigure> found = [];
        string section = "";
        int number = 0;
        foreach (Block block in blocks)
        {
            if (block is Heading heading)
                section = heading.Level == 0 ? "" : heading.Text.ToString().Split(':')[0];
            if (block is not FigureGrid { Rows.Count: > 0 } grid)
                continue;

            number++;
            foreach (var (i, figure) in grid.Figures.Index())
            {
                string[] parts = [Invariant($"fig{number:00}-{i + 1}"), Slug(section), Slug(figure.Title.ToString())];
                string name = string.Join('-', parts.Where(part => part.Length > 0).Distinct());
                Figure alone = figure.WithOwnLegend();
                found.Add(new LooseFigure(name, alone, SizeOf(alone, grid)));
            }
        }

        return found;
    }

    private static FigureSize SizeOf(Figure figure, FigureGrid grid)
    {
        bool isWide = figure.X.Categories?.Count > MostNamesInColumn || figure.Labels.Count() > MostEntriesInColumn;
        double width = isWide ? TwoColumns : Column;
        return new FigureSize(width / Enlargement, Max(LeastHeight, grid.Height))
        {
            IsForGreyscale = true,
            Enlargement = Enlargement,
        };
    }

    /// <summary>Plain letters and digits, which every file system and LaTeX take.</summary>
    private static string Slug(string text)
    {
        string spelt = text.Replace("τ", "tau", StringComparison.Ordinal)
            .Replace("ν", "nu", StringComparison.Ordinal)
            .Replace("ε", "epsilon", StringComparison.Ordinal)
            .Replace("⁺", "plus", StringComparison.Ordinal);
        string slug = NotPlain().Replace(spelt.ToLowerInvariant(), "-");
        return slug[..Min(slug.Length, LongestSlug)].Trim('-');
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotPlain();
}
