using System.Collections.Immutable;

namespace CouetteValidation.Harness;

/// <summary>A curve for each of some quantities, in SI and in the frame of their case. Immutable.</summary>
internal sealed class ProfileSet
{
    private readonly ImmutableDictionary<ProfileQuantity, Curve> curves;

    private ProfileSet(ImmutableDictionary<ProfileQuantity, Curve> curves) => this.curves = curves;

    public static ProfileSet None { get; } = new(ImmutableDictionary<ProfileQuantity, Curve>.Empty);

    public IEnumerable<ProfileQuantity> Present => ProfileQuantity.All.Where(curves.ContainsKey);

    public Curve? this[ProfileQuantity quantity] => curves.GetValueOrDefault(quantity);

    public static ProfileSet Of(Solution solution) => From(quantity => quantity.Of(solution));

    public static ProfileSet From(Func<ProfileQuantity, Curve?> curve) =>
        ProfileQuantity.All.Aggregate(None, (set, quantity) => set.With(quantity, curve(quantity)));

    /// <summary>A copy with one curve set or, with null, removed.</summary>
    public ProfileSet With(ProfileQuantity quantity, Curve? curve) =>
        new(curve is null ? curves.Remove(quantity) : curves.SetItem(quantity, curve));
}
