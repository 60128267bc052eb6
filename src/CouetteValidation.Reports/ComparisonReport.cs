using CouetteValidation.Reports.Compare;
using CouetteValidation.Reports.Html;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette compare</c>, for programs.</summary>
public static class ComparisonReport
{
    /// <summary>The report of a ranking.</summary>
    public static Report Of(Ranking ranking) =>
        new(
            new RankingView(ranking),
            provenance => new ComparisonDocument(ranking).Blocks(provenance),
            blocks => new ComparisonPage(ranking).Blocks(blocks)
        )
        {
            Curves = JobCurves.Of(ranking),
            Diagnostics = ranking.Diagnostics,
        };
}
