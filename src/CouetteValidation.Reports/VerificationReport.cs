using CouetteValidation.Reports.Numerics;

namespace CouetteValidation.Reports;

/// <summary>The outputs of the verification of the numerics.</summary>
public static class VerificationReport
{
    /// <summary>The table of tests, and a PDF that plots their errors.</summary>
    public static Report Of(VerificationResult result) =>
        new(new VerificationView(result), new VerificationDocument(result).Blocks);
}
