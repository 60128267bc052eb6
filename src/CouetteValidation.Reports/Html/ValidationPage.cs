using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Html;

/// <summary>The validation report as a page: the explorer takes the place of the cases' pages.</summary>
internal static class ValidationPage
{
    public static List<Block> Of(Assessment assessment, IEnumerable<Block> document)
    {
        List<Block> blocks = [.. document];
        var model = new ExploredModel(assessment.Name, Ink.ForModel(assessment.Name, []), IsChosen: true);
        ExploredCase CaseAt(int place)
        {
            CaseResult result = assessment.Cases[place];
            return ExploredCase.Of(result.Case, place, () => ContentOf(result, assessment));
        }

        var explorer = new Explorer(
            [model],
            DrawnCases.WorstFirst(assessment).ConvertAll(CaseAt),
            assessment.Cases.Count
        )
        {
            Choice = "those with the largest errors",
            FirstQuantity = assessment.JudgesHeat ? ProfileQuantity.Theta : null,
        };
        blocks.InsertRange(
            blocks.FindIndex(block => block is Tiles { Items: [{ Passes: null }, ..] }) + 1,
            Intervals(assessment, "The scores")
        );
        Sections.Replace(blocks, "The cases", []);
        Sections.Colour(blocks, model.Ink);
        Sections.AddExplorer(blocks, explorer);
        return blocks;
    }

    /// <summary>Nothing if there are too few cases for any.</summary>
    public static IEnumerable<Block> Intervals(Assessment assessment, string whose)
    {
        List<Phrase> intervals = [];
        foreach (ScoreKind kind in assessment.Scope.LandmarkScores.Append(ScoreKind.Score))
        {
            if (assessment.IntervalOf(kind) is { } interval)
                intervals.Add($"{kind.Label()} {Fixed(interval.Low)} to {Fixed(interval.High)}");
        }

        if (intervals.Count > 0)
            yield return new Paragraph(
                $"{whose} on other flows like these, with about 95 % confidence: {Joined("; ", intervals)}."
            );
    }

    private static CaseContent ContentOf(CaseResult result, Assessment assessment)
    {
        List<Block> details = new CasePage(result, assessment).Tables(startsPage: false);
        return new CaseContent([ExploredFlow.Of(result)], ExploredReference.Of(result.Case), details);
    }
}
