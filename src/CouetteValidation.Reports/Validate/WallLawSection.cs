using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>u⁺ against y⁺ at both walls, with the cases of a regime drawn together.</summary>
internal static class WallLawSection
{
    // As many as there are colours.
    private const double CurvesPerPlot = 7;

    // Three tall rows or four short ones fill a page.
    private const int MostTallFigures = 6;
    private const double TallHeight = 215;
    private const double ShortHeight = 168;

    private static readonly Phrase Caption =
        $"u⁺ against y⁺ at both walls, by regime and case. Lines are computed; symbols, if any, are measured and "
        + $"scaled by the measured {Symbols.UTau}. {WallDirections.Convention} "
        + $"Wall units lose their meaning as a wall's stress nears zero, and such curves leave the frame.";

    public static IEnumerable<Block> Of(List<CaseResult> cases)
    {
        IEnumerable<CaseResult> drawn = cases.Where(result => result.Curves.Velocity is not null);

        List<Figure> figures = [];
        foreach (var regime in drawn.GroupBy(each => Regimes.Of(each.Case)).OrderBy(regime => regime.Key))
        {
            string name = regime.Key is null ? "Cases" : Sentence(Regimes.Name(regime.Key));
            double plots = Ceiling(regime.Count() / CurvesPerPlot);
            foreach (CaseResult[] members in regime.Chunk((int)Ceiling(regime.Count() / plots)))
            {
                figures.Add(FigureOf($"{name}, wall 1", members, Wall.Lower));
                figures.Add(FigureOf($"{name}, wall 2", members, Wall.Upper));
            }
        }

        if (figures.Count == 0)
            return [];
        double height = figures.Count <= MostTallFigures ? TallHeight : ShortHeight;
        string dense = cases.Exists(c => Thinning.IsDense(c.Case))
            ? " Dense data is a dashed line in its case's colour."
            : "";
        return [new Heading("The law of the wall"), FigureGrid.Of(figures, 2, height, Caption + dense)];
    }

    private static Figure FigureOf(string title, CaseResult[] members, Wall wall)
    {
        IEnumerable<Trace> Traces(CaseResult each, int i) =>
            CasePage
                .InWallUnits(each, each.Curves.Velocity!, wall, each.Case.Id, Ink.Series(i))
                .Select(trace => trace.Named($"case {trace.Name}"));
        return ProfileFigures.WallUnits(title, members.SelectMany(Traces));
    }
}
