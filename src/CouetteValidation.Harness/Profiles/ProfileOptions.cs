using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

internal enum YUnit
{
    M,
    Mm,
    Cm,
    Gap,
    HalfGap,
    Wall,
}

internal enum UUnit
{
    MS,
    MmS,
    CmS,
    Uw,
    Uavg,
    Umax,
    Utau,
}

/// <summary>Where y is zero. From wall 2 it runs towards wall 1.</summary>
internal enum Origin
{
    Wall1,
    Wall2,
    Centre,
}

/// <summary>How to read a profile file. What is null is worked out from the file, if only one reading is plausible.</summary>
internal sealed record ProfileOptions(
    string? Y = null,
    string? U = null,
    string? Series = null,
    YUnit? YUnit = null,
    UUnit? UUnit = null,
    Origin? Origin = null
)
{
    /// <summary>The options' names, in the order of <see cref="From"/> and <see cref="Values"/>.</summary>
    public static string[] Keys { get; } = ["y", "u", "series", "y-unit", "u-unit", "origin"];

    public string?[] Values =>
        [Y, U, Series, Spelled(YUnit), Spelled(UUnit)?.Replace("-s", "/s", StringComparison.Ordinal), Spelled(Origin)];

    public static ProfileOptions From(Func<int, string?> value) =>
        new(
            value(0),
            value(1),
            value(2),
            value(3) is { } y
                ? Names.Parse<YUnit>(
                    Names.Squash(y) switch
                    {
                        "metres" or "meters" => "m",
                        "y+" or "wallunits" => "wall",
                        _ => y,
                    },
                    "ProfileOptions.YUnit"
                )
                : null,
            value(4) is { } u ? Speed(u) : null,
            value(5) is { } origin
                ? Names.Parse<Origin>(Names.Squash(origin) == "center" ? "centre" : origin, "ProfileOptions.Origin")
                : null
        );

    private static UUnit Speed(string text) =>
        Enum.TryParse(Names.Squash(text), ignoreCase: true, out UUnit unit) && char.IsLetter(text[0])
            ? unit
            : throw Require.Unknown(
                "ProfileOptions.UUnit",
                text,
                ["m/s", "mm/s", "cm/s", "uw", "uavg", "umax", "utau"]
            );

    private static string? Spelled(Enum? choice) => choice is null ? null : Names.Of(choice);
}
