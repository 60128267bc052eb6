using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>Every simulation's scores and landmark errors, and the friction law.</summary>
internal static class LandmarkSection
{
    private static readonly Phrase ProfileRule =
        $"A profile error is the RMS difference over the largest measured value, at points evenly spaced in "
        + $"ln(d + 10 ν/{Symbols.UTau1}) from each wall.";

    public static readonly Phrase MethodOfHeat =
        "An error is the computed value minus the measured one. A landmark is a single value from a profile, in the units of its own "
        + "flow's wall 1. It is called good if its mean error is at most 2 %, or if it is within the data's 95 % limit "
        + "in three cases of four. "
        + ProfileRule;

    /// <summary>Their landmarks are not those of the other flows.</summary>
    public static readonly Phrase OfRotation =
        $"A rotating channel's mean flow has five landmarks: {Symbols.Uavg} over the mean {Symbols.UTau}, "
        + $"U/{Symbols.Uavg} at 25, 50 and 75 % of the gap, and {Symbols.StressRatio}, whose error is absolute.";

    private static readonly Phrase MethodOfRotation =
        $"A landmark is a single value from a profile. {OfRotation} The score of the mean flow is 100 × the mean, over "
        + $"the cases, of the mean magnitude of their errors. A landmark is called good if its mean error is at most 2 % "
        + $"(0.02 if absolute), or if it is within the data's 95 % limit in three cases of four. {ProfileRule}";

    // Two rows of plots fill what the table of the anisotropy leaves of a page or, without it, most of the page.
    private const double FrictionHeight = 190;
    private const double FrictionHeightAlone = 300;

    private const int FewestToFillPages = 15;

    public static Phrase FrictionCaption(IEnumerable<FrictionFamily> families) =>
        $"{Joined(", and ", families.Select(FrictionFigures.Definition).Distinct())}. Each point stands at its own "
        + $"Reynolds number, so a computed one may lie to the side of its case's.";

    public static Phrase Method(Assessment assessment)
    {
        if (assessment.HasOnly(FlowFamily.Rotating))
            return MethodOfRotation;
        bool arePipes = assessment.HasOnly(FlowFamily.Pipe);
        string wall = arePipes ? "wall" : "wall 1";
        string middle = arePipes ? "on the axis" : "at mid-gap";
        string ratio = arePipes ? "" : "the stress ratio and ";
        Phrase rotation = assessment.Has(FlowFamily.Rotating) ? Phrased($" {OfRotation}") : "";
        return $"A landmark is a single value from a profile, in the units of its own flow's {wall}: U⁺(30) is U⁺ at y⁺ = 30, and "
            + $"uu/2k(mid) is uu's share of 2k {middle}. The errors of U⁺ and k⁺ are relative, and those of "
            + $"{ratio}the shares are absolute. Each of the three scores is 100 × the mean, over the cases, of "
            + $"the mean magnitude of its landmarks' errors; they are never added up. A landmark is called good if its mean "
            + $"error is at most 2 % (0.02 if absolute) and four times the scatter between independent simulations, or if it "
            + $"is within that scatter in three cases of four. {ProfileRule}{rotation}";
    }

    /// <summary>The sections on a few simulations are short, and run on.</summary>
    public static bool FillsPages(Assessment assessment) =>
        assessment.Cases.Count(LandmarkFindings.HasLandmarks) >= FewestToFillPages;

    public static IEnumerable<Block> Of(Assessment assessment, List<CaseResult> cases)
    {
        bool addsToHeat = LandmarkTables.AreShownOfFlow(assessment) || LandmarkTables.Profiled(cases).Any();
        if (!LandmarkTables.AreShown(assessment) || !addsToHeat)
            yield break;
        yield return new Heading("Landmarks and profiles");
        foreach (Block block in LandmarkTables.ScoresWithLegend(assessment, cases))
            yield return block;

        // The errors that count in the heat score have their table in the section on heat.
        List<CaseResult> simulations = cases.FindAll(c => LandmarkFindings.HasLandmarks(c) && !c.TestsHeatAlone);
        IEnumerable<Observable> landmarks = LandmarkSummary.Of(assessment.OfFlow).Select(summary => summary.Landmark);
        Observable[] judged = [.. landmarks.Where(landmark => landmark.CountsIn != ScoreKind.Heat)];
        foreach (var group in judged.GroupBy(landmark => landmark.CountsIn == ScoreKind.Anisotropy))
        {
            if (simulations.Count == 0)
                break;
            IEnumerable<string> scores = group.Select(each => each.CountsIn!.Value.Label()).Distinct();
            yield return new Heading($"Errors in the {string.Join(" and the ", scores)}", 2);
            yield return new Paragraph(
                $"Blue is too low and orange too high. {LandmarkTables.Legend(isScatter: !assessment.Has(FlowFamily.Rotating))}"
            );
            yield return LandmarkTables.Errors(simulations, group);
        }

        if (RotationFigures.Of(assessment) is { Count: > 0 } responses)
        {
            yield return new Heading(RotationFigures.Title);
            yield return FigureGrid.Of(responses, 2, FrictionHeight, RotationFigures.Caption);
        }

        List<FrictionFamily> families = FrictionFamily.Of(assessment.OfFlow);
        if (families.Count == 0)
            yield break;
        var figures = families.SelectMany(family =>
            new[] { FrictionFigures.SkinFriction(family), FrictionFigures.BulkVelocity(family) }
        );
        bool isAlone = FillsPages(assessment) && !judged.Any(landmark => landmark.CountsIn == ScoreKind.Anisotropy);
        yield return new Heading("The friction law");
        yield return FigureGrid.Of(
            figures,
            2,
            isAlone ? FrictionHeightAlone : FrictionHeight,
            FrictionCaption(families)
        );
    }
}
