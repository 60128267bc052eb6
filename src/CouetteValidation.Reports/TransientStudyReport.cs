using CouetteValidation.Reports.Numerics;

namespace CouetteValidation.Reports;

/// <summary>The outputs of a transient study.</summary>
public static class TransientStudyReport
{
    /// <summary>The first run in full, and the others beside it.</summary>
    public static Report Of(TransientStudyResult study) =>
        new(new TransientView(study), new TransientDocument(study).Blocks)
        {
            Curves = JobCurves.Of(study),
            Diagnostics = study.Diagnostics,
        };
}
