using CouetteValidation.Reports.Numerics;

namespace CouetteValidation.Reports;

/// <summary>The outputs of a grid convergence index.</summary>
public static class GridConvergenceReport
{
    /// <summary>A listing, which has no PDF.</summary>
    public static Report Of(GridConvergenceIndex index) => new(new GciView(index));
}
