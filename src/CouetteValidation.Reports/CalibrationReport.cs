using CouetteValidation.Reports.Calibration;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette calibrate</c>, for programs.</summary>
public static class CalibrationReport
{
    /// <summary>The report of a calibration that converged.</summary>
    /// <exception cref="ArgumentException">It did not converge, so there is nothing to report.</exception>
    public static Report Of(CalibrationResult result)
    {
        if (!result.Converged)
            throw new ArgumentException(result.Failure, nameof(result));
        PosteriorView? posterior = result.Posterior is { } sampled ? new PosteriorView(result.Fit, sampled) : null;
        var document = new FitDocument(result.Before, result.Fit, posterior);
        return new Report(new FitView(result.Before, result.Fit, posterior), document.Blocks)
        {
            Curves = JobCurves.Of(result.Before, result.Fit),
            Diagnostics = result.Diagnostics,
        };
    }
}
