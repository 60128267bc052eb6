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

    private static readonly Phrase CaptionOfDucts =
        $"u⁺ against y⁺, case by case. Lines are computed; symbols, if any, are measured and scaled by the measured "
        + $"{Symbols.UTau} of their own wall.";

    public static IEnumerable<Block> Of(List<CaseResult> cases)
    {
        IEnumerable<CaseResult> drawn = cases.Where(result => result.Curves.Velocity is not null);

        List<Figure> figures = [];
        ILookup<CaseGroup?, CaseResult> byGroup = drawn.ToLookup(each => CaseGroup.Of(each.Case));
        foreach (CaseGroup? group in CaseGroup.All.Append(null).Where(byGroup.Contains))
        {
            IEnumerable<CaseResult> regime = byGroup[group];
            string name = Sentence(group?.Name ?? "cases");
            double plots = Ceiling(regime.Count() / CurvesPerPlot);
            foreach (CaseResult[] members in regime.Chunk((int)Ceiling(regime.Count() / plots)))
            {
                bool hasOneWall = members[0].Case.Conditions.IsPipe;
                figures.Add(FigureOf(hasOneWall ? name : $"{name}, wall 1", members, Wall.Lower));
                if (!hasOneWall)
                    figures.Add(FigureOf($"{name}, wall 2", members, Wall.Upper));
            }
        }

        if (figures.Count == 0)
            return [];
        double height = figures.Count <= MostTallFigures ? TallHeight : ShortHeight;
        string dense = cases.Exists(c => Thinning.IsDense(c.Case))
            ? " Dense data is a dashed line in its case's colour."
            : "";
        Phrase caption = cases.Exists(c => c.Case.IsPlain) ? Caption : CaptionOfDucts;
        return
        [
            new Heading("The law of the wall"),
            FigureGrid.Of(figures, Min(2, figures.Count), height, caption + dense),
        ];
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
