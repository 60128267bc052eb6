using CouetteValidation.Reports.Listings;

namespace CouetteValidation.Reports;

/// <summary>The listing of a <see cref="ProfileStore"/>.</summary>
public static class StoreReport
{
    /// <summary>
    /// For each set and case, whether its files are stored, missing or damaged. A set of heat transfer is only named,
    /// if none of its files is there.
    /// </summary>
    public static Report Of(IReadOnlyList<StoredProfiles> sets) => new(new StoreView(sets, listsEverySet: false));

    /// <summary>The same, with those sets listed too.</summary>
    public static Report OfEverySet(IReadOnlyList<StoredProfiles> sets) =>
        new(new StoreView(sets, listsEverySet: true));
}
