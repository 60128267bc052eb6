using CouetteValidation.Reports.Regression;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Html;

/// <summary>The report of a check as a page, whose explorer shows the new profiles beside the baseline's.</summary>
internal sealed class CheckPage(RegressionResult result)
{
    // More rows would crowd the profiles out of the page's bytes.
    private const int MostMoves = 2000;

    public List<Block> Blocks(IEnumerable<Block> document)
    {
        Assessment assessment = result.Assessment;

        var after = new ExploredModel("after", Ink.ForModel(assessment.Name, []), IsChosen: true);
        var before = new ExploredModel("before", Ink.Grey, IsChosen: true);
        var explorer = new Explorer([after, before], [.. result.FurthestFirst.Select(CaseAt)], assessment.Cases.Count)
        {
            FirstCase = new CheckView(result).Moved is [ValueMove first, ..] ? first.CaseId : null,
            FirstQuantity = HasOnlyHeatMoved(result) ? ProfileQuantity.Theta : null,
            Choice = "first those that moved furthest",
        };

        List<Block> blocks = [.. document];
        int afterScores = blocks.FindLastIndex(block => block is Tiles) + 1;
        blocks.InsertRange(afterScores, ValidationPage.Intervals(assessment, "The new scores"));
        ListMoreMoves(blocks);
        Sections.Colour(blocks, after.Ink);
        Sections.AddExplorer(blocks, explorer);
        return blocks;
    }

    /// <summary>Block for block, since the report's closing lines may follow with no heading of their own.</summary>
    private void ListMoreMoves(List<Block> blocks)
    {
        int start = blocks.FindIndex(block => block is Heading heading && heading.Text == CheckDocument.MovesTitle);
        foreach (var (i, block) in new CheckDocument(result).WhatMoved(MostMoves).Index())
            blocks[start + i] = block;
    }

    private ExploredCase CaseAt(int place)
    {
        CaseResult now = result.Assessment.Cases[place];
        CaseContent Content() =>
            new([After(now), Before(now)], ExploredReference.Of(now.Case), [CaseFacts.Of(now.Case)]);
        return ExploredCase.Of(now.Case, place, Content);
    }

    private ExploredFlow After(CaseResult now) =>
        result.Run.Stored is null ? ExploredFlow.Of(now) : new ExploredFlow(now.Curves) { IsSparse = true };

    private ExploredFlow Before(CaseResult now)
    {
        if (result.RecordOf(now) is not { } recorded)
            return ExploredFlow.Without(now.Case, "the baseline lacks this case");
        return new ExploredFlow(ResultCurves.Of(recorded, result.Baseline.Stations)) { IsSparse = true };
    }

    private static bool HasOnlyHeatMoved(RegressionResult result)
    {
        IReadOnlyList<ValueMove> moved = new CheckView(result).Moved;
        return moved.Count > 0 && moved.All(move => move.IsOfHeat);
    }
}
