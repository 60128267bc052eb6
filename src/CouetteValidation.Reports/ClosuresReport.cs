using CouetteValidation.Reports.Listings;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette closures</c>, for programs.</summary>
public static class ClosuresReport
{
    /// <summary>Lists closures and their coefficients; a single one with its equations. It has no PDF.</summary>
    public static Report Of(IReadOnlyList<TurbulenceModel> models) => new(ClosuresView.Of(models));

    /// <summary>The same for heat closures.</summary>
    public static Report OfHeat(IReadOnlyList<HeatModel> models) => new(ClosuresView.OfHeat(models));
}
