using CouetteValidation.Reports.Numerics;

namespace CouetteValidation.Reports;

/// <summary>The outputs of a grid study.</summary>
public static class GridStudyReport
{
    /// <summary>Its tables, and a PDF with a page for each of the first cases.</summary>
    public static Report Of(GridStudyResult study) =>
        new(new GridStudyView(study), new GridStudyDocument(study).Blocks) { Curves = JobCurves.Of(study) };
}
