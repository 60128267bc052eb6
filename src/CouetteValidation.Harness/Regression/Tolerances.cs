using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>One tolerance for each quantity, and one for the velocity profile.</summary>
internal sealed record Tolerances(IReadOnlyList<Tolerance> ByKey)
{
    public static string[] Keys { get; } = ["umax", "uavg", "utau1", "utau2", "profile"];

    /// <summary>
    /// A hundredth of what A⁺ = 26.1 does, and far above the solver's 1e-10.
    /// Uτ2 is the root of a stress, so near zero it needs the root of that for a floor.
    /// </summary>
    public static Tolerances Default { get; } =
        new([new(1e-5, 1e-9), new(1e-5, 1e-9), new(1e-5, 1e-9), new(1e-5, 1e-5), new(1e-5, 1e-7)]);

    public Tolerance Profile => ByKey[^1];

    public Tolerance this[Observable quantity] => ByKey[quantity.Place];

    public static Tolerances Read(StoredJson json) =>
        new([.. Keys.Select(key => new Tolerance(Size(json[key]["relative"]), Size(json[key]["absolute"])))]);

    public Json ToJson() =>
        Json.Of(
            Keys.Zip(ByKey),
            each => each.First,
            each => new Json { ["relative"] = each.Second.Relative, ["absolute"] = each.Second.Absolute }
        );

    /// <summary>Changes one tolerance, or all if the key is null.</summary>
    public Tolerances With(string? key, double relative, double? absolute)
    {
        if (key is not null && !Keys.Contains(key))
            throw Require.Unknown("quantity in Tolerances.With", key, Keys);
        if (!(relative is >= 0 and < 1 && absolute is null or (>= 0 and <= 1e30)))
            throw new InputException(
                "Tolerances.With must be a fraction from 0 to below 1, with a floor that is not negative, as in utau2=1e-3,1e-4."
            );
        return new([
            .. ByKey.Select(
                (old, i) => key is null || key == Keys[i] ? new Tolerance(relative, absolute ?? old.Absolute) : old
            ),
        ]);
    }

    private static double Size(StoredJson json) => json.Number >= 0 ? json.Number : throw json.Wrong("is negative");
}
