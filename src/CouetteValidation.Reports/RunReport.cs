using CouetteValidation.Reports.Assess;
using CouetteValidation.Reports.Html;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette assess</c>, for programs.</summary>
public static class RunReport
{
    /// <summary>The report of one run of your own code.</summary>
    public static Report Of(RunAssessment assessment) =>
        new(
            new RunView(assessment),
            provenance => new RunDocument(assessment).Blocks(provenance),
            blocks => RunPage.Of(assessment, blocks)
        )
        {
            Curves = JobCurves.Of(assessment),
            Diagnostics = assessment.Diagnostics,
        };
}
