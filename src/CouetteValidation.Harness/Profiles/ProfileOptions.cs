using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>The unit of a profile's positions.</summary>
public enum YUnit
{
    /// <summary>Metres.</summary>
    M,

    /// <summary>Millimetres.</summary>
    Mm,

    /// <summary>Centimetres.</summary>
    Cm,

    /// <summary>The whole gap.</summary>
    Gap,

    /// <summary>Half of it.</summary>
    HalfGap,

    /// <summary>ν/Uτ, so that the positions are y⁺.</summary>
    Wall,
}

/// <summary>The unit of a profile's velocities.</summary>
public enum UUnit
{
    /// <summary>m/s.</summary>
    MS,

    /// <summary>mm/s.</summary>
    MmS,

    /// <summary>cm/s.</summary>
    CmS,

    /// <summary>The speed of the moving wall.</summary>
    Uw,

    /// <summary>The mean velocity.</summary>
    Uavg,

    /// <summary>The largest velocity.</summary>
    Umax,

    /// <summary>The friction velocity, so that the velocities are U⁺.</summary>
    Utau,
}

/// <summary>Where a profile's y is zero.</summary>
public enum ProfileOrigin
{
    /// <summary>At the wall at rest.</summary>
    Wall1,

    /// <summary>At the moving wall, from which y runs towards wall 1.</summary>
    Wall2,

    /// <summary>At mid-gap.</summary>
    Centre,
}

/// <summary>
/// How to read a profile file. What is null is worked out from the file, if only one reading is plausible.
/// </summary>
public sealed record ProfileOptions
{
    /// <summary>The column of y: its name, its number from 1, or its letter.</summary>
    public string? Y { get; init; }

    /// <summary>The column of U, likewise.</summary>
    public string? U { get; init; }

    /// <summary>The curve, zone or sheet: its name, or its number from 1.</summary>
    public string? Series { get; init; }

    /// <summary>The unit of y.</summary>
    public YUnit? YUnit { get; init; }

    /// <summary>The unit of U.</summary>
    public UUnit? UUnit { get; init; }

    /// <summary>Where y is zero.</summary>
    public ProfileOrigin? Origin { get; init; }

    /// <summary>Reads the options from text, as people write it.</summary>
    /// <param name="text">Gives that of "y", "u", "series", "y-unit", "u-unit" and "origin", or null.</param>
    /// <exception cref="InputException">A unit or the origin is unknown.</exception>
    public static ProfileOptions Parse(Func<string, string?> text) =>
        new()
        {
            Y = text("y"),
            U = text("u"),
            Series = text("series"),
            YUnit = text("y-unit") is { } length ? ParseLength(length) : null,
            UUnit = text("u-unit") is { } speed ? ParseSpeed(speed) : null,
            Origin = text("origin") is { } origin ? ParseOrigin(origin) : null,
        };

    /// <summary>What <see cref="Parse"/> reads back as these options.</summary>
    internal List<KeyValuePair<string, string?>> Spelled() =>
        [
            new("y", Y),
            new("u", U),
            new("series", Series),
            new("y-unit", Spelled(YUnit)),
            new("u-unit", Spelled(UUnit)?.Replace("-s", "/s", StringComparison.Ordinal)),
            new("origin", Spelled(Origin)),
        ];

    /// <summary>These options, with any that are given now laid over them.</summary>
    internal ProfileOptions With(ProfileOptions now) =>
        new()
        {
            Y = now.Y ?? Y,
            U = now.U ?? U,
            Series = now.Series ?? Series,
            YUnit = now.YUnit ?? YUnit,
            UUnit = now.UUnit ?? UUnit,
            Origin = now.Origin ?? Origin,
        };

    private static YUnit ParseLength(string text) =>
        Names.Squash(text) switch
        {
            "metres" or "meters" => Harness.YUnit.M,
            "y+" or "wallunits" => Harness.YUnit.Wall,
            _ => Names.Parse<YUnit>(text, "ProfileOptions.YUnit"),
        };

    private static UUnit ParseSpeed(string text)
    {
        if (Enum.TryParse(Names.Squash(text), ignoreCase: true, out UUnit unit) && char.IsLetter(text[0]))
            return unit;
        throw Require.Unknown("ProfileOptions.UUnit", text, ["m/s", "mm/s", "cm/s", "uw", "uavg", "umax", "utau"]);
    }

    private static ProfileOrigin ParseOrigin(string text) =>
        Names.Squash(text) == "center"
            ? ProfileOrigin.Centre
            : Names.Parse<ProfileOrigin>(text, "ProfileOptions.Origin");

    private static string? Spelled(Enum? choice) => choice is null ? null : Names.Of(choice);
}
