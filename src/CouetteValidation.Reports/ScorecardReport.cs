using CouetteValidation.Reports.Scorecards;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette scorecard</c>, for programs.</summary>
public static class ScorecardReport
{
    /// <summary>One page, with the coloured table and what a newcomer needs to read it.</summary>
    public static Report Of(Scorecard scorecard)
    {
        var view = new ScorecardView(scorecard);
        return new Report(view, view.Document, blocks => [.. blocks])
        {
            Diagnostics = scorecard.Diagnostics,
            ExtraFigures = ScorecardMap.Of(scorecard),
        };
    }
}
