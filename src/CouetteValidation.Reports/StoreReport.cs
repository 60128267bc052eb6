using CouetteValidation.Reports.Listings;

namespace CouetteValidation.Reports;

/// <summary>The listing of a <see cref="ProfileStore"/>.</summary>
public static class StoreReport
{
    /// <summary>For each set and case, whether its files are stored, missing or damaged.</summary>
    public static Report Of(IReadOnlyList<StoredProfiles> sets) => new(new StoreView(sets));
}
