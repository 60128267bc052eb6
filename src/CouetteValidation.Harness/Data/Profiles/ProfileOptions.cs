using System.ComponentModel;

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

    /// <summary>The whole gap, or a pipe's diameter.</summary>
    Gap,

    /// <summary>Half the gap, or a pipe's radius.</summary>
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

    /// <summary>At mid-gap, or on a pipe's axis.</summary>
    Centre,
}

/// <summary>What a profile's columns of normal stresses hold.</summary>
public enum StressForm
{
    /// <summary>The variances of the velocity.</summary>
    Variance,

    /// <summary>Their square roots.</summary>
    Rms,

    /// <summary>The columns are ignored, and so is that of the shear stress.</summary>
    None,
}

/// <summary>The unit of a profile's k, stresses and ε.</summary>
public enum StatisticsUnit
{
    /// <summary>m²/s², m/s for RMS values, and m²/s³ for ε.</summary>
    Si,

    /// <summary>Uτ², Uτ for RMS values, and Uτ⁴/ν for ε.</summary>
    Wall,

    /// <summary>The matching power of the unit of U.</summary>
    Velocity,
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

    /// <summary>The column of k, given like <see cref="Y"/>, or "none" to leave it out.</summary>
    public string? K
    {
        get => ColumnOf(ProfileQuantity.K);
        init => Statistics = Statistics.With(ProfileQuantity.K, value);
    }

    /// <summary>The column of uu, likewise.</summary>
    public string? Uu
    {
        get => ColumnOf(ProfileQuantity.Uu);
        init => Statistics = Statistics.With(ProfileQuantity.Uu, value);
    }

    /// <summary>The column of vv, likewise.</summary>
    public string? Vv
    {
        get => ColumnOf(ProfileQuantity.Vv);
        init => Statistics = Statistics.With(ProfileQuantity.Vv, value);
    }

    /// <summary>The column of ww, likewise.</summary>
    public string? Ww
    {
        get => ColumnOf(ProfileQuantity.Ww);
        init => Statistics = Statistics.With(ProfileQuantity.Ww, value);
    }

    /// <summary>The column of uv, likewise.</summary>
    public string? Uv
    {
        get => ColumnOf(ProfileQuantity.Uv);
        init => Statistics = Statistics.With(ProfileQuantity.Uv, value);
    }

    /// <summary>The column of ε, likewise.</summary>
    public string? Epsilon
    {
        get => ColumnOf(ProfileQuantity.Epsilon);
        init => Statistics = Statistics.With(ProfileQuantity.Epsilon, value);
    }

    /// <summary>
    /// The column of the temperature, likewise. It is read only for a flow with heat transfer, and may be θ⁺ or have
    /// any unit and offset. With variable properties it must be absolute, or a ratio.
    /// </summary>
    public string? Temperature { get; init; }

    /// <summary>What the columns of the normal stresses hold.</summary>
    public StressForm? Stresses { get; init; }

    /// <summary>The unit of k, the stresses and ε.</summary>
    public StatisticsUnit? StatisticsUnit { get; init; }

    /// <summary>
    /// True if a reference profile is to supply the measured values and landmarks that its case lacks.
    /// </summary>
    public bool? FromProfile { get; init; }

    /// <summary>True if the user has asked for some statistic, and so wants to hear what became of it.</summary>
    internal bool SpeaksOfStatistics =>
        Stresses is StressForm.Variance or StressForm.Rms
        || StatisticsUnit is not null
        || StatisticNames.All.Any(statistic => Reads(statistic) && ColumnOf(statistic) is not null);

    private StatisticOptions Statistics { get; init; } = new(_ => null);

    /// <summary>Reads the options from text, as people write it.</summary>
    /// <param name="text">
    /// Gives that of "y", "u", "series", "y-unit", "u-unit", "origin", "k", "uu", "vv", "ww", "uv", "epsilon",
    /// "stresses", "statistics-unit", "from-profile" and "temperature", or null.
    /// </param>
    /// <exception cref="InputException">A unit or the origin is unknown.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static ProfileOptions Parse(Func<string, string?> text) =>
        new()
        {
            Y = text("y"),
            U = text("u"),
            Series = text("series"),
            YUnit = text("y-unit") is { } length ? ParseLength(length) : null,
            UUnit = text("u-unit") is { } speed ? ParseSpeed(speed) : null,
            Origin = text("origin") is { } origin ? ParseOrigin(origin) : null,
            Statistics = new StatisticOptions(statistic => text(statistic.Key)),
            Stresses = text("stresses") is { } form
                ? Names.Parse<StressForm>(form, Member("ProfileOptions.Stresses"))
                : null,
            StatisticsUnit = text("statistics-unit") is { } unit
                ? Names.Parse<StatisticsUnit>(unit, Member("ProfileOptions.StatisticsUnit"))
                : null,
            FromProfile = text("from-profile") is { } answer ? ParseAnswer(answer) : null,
            Temperature = text("temperature"),
        };

    /// <summary>The member that a key of <see cref="Parse"/> stands for, as a message names it.</summary>
    internal static Phrase MemberOf(string key)
    {
        IEnumerable<string> words = key.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]);
        return Member($"{nameof(ProfileOptions)}.{string.Concat(words)}");
    }

    /// <summary>What <see cref="Parse"/> reads back as these options.</summary>
    internal List<KeyValuePair<string, string?>> Spelled() =>
        [
            new("y", Y),
            new("u", U),
            new("series", Series),
            new("y-unit", Spelled(YUnit)),
            new("u-unit", Spelled(UUnit)?.Replace("-s", "/s", StringComparison.Ordinal)),
            new("origin", Spelled(Origin)),
            .. StatisticNames.All.Select(statistic => KeyValuePair.Create(statistic.Key, ColumnOf(statistic))),
            new("stresses", Spelled(Stresses)),
            new("statistics-unit", Spelled(StatisticsUnit)),
            new("from-profile", FromProfile == true ? "yes" : null),
            new("temperature", Temperature),
        ];

    /// <summary>The column that is named for a statistic, if one is.</summary>
    internal string? ColumnOf(ProfileQuantity statistic) => Statistics[statistic];

    /// <summary>True for a statistic that is not to be left out.</summary>
    internal bool Reads(ProfileQuantity statistic)
    {
        bool isLeftOut = "none".Equals(ColumnOf(statistic), StringComparison.OrdinalIgnoreCase);
        return !isLeftOut && !HidesStress(statistic);
    }

    /// <summary>True for a stress, if <see cref="Stresses"/> leaves them all out.</summary>
    internal bool HidesStress(ProfileQuantity statistic) =>
        Stresses == StressForm.None && StatisticNames.IsStress(statistic);

    /// <summary>These options, with any that are given now laid over them.</summary>
    internal ProfileOptions With(ProfileOptions now)
    {
        Dictionary<string, string?> earlier = new(Spelled());
        Dictionary<string, string?> later = new(now.Spelled());
        ProfileOptions both = Parse(key => later[key] ?? earlier[key]);
        // Its "no" is not spelled, and yet overrides an earlier "yes".
        return both with { FromProfile = now.FromProfile ?? FromProfile };
    }

    private static bool ParseAnswer(string text) =>
        Names.YesOrNo(text) ?? throw Require.Unknown(Member("ProfileOptions.FromProfile"), text, ["yes", "no"]);

    private static YUnit ParseLength(string text) =>
        Names.Squash(text) switch
        {
            "metres" or "meters" => Harness.YUnit.M,
            "y+" or "wallunits" => Harness.YUnit.Wall,
            _ => Names.Parse<YUnit>(text, Member("ProfileOptions.YUnit")),
        };

    private static UUnit ParseSpeed(string text)
    {
        if (Enum.TryParse(Names.Squash(text), ignoreCase: true, out UUnit unit) && char.IsLetter(text[0]))
            return unit;
        throw Require.Unknown(
            Member("ProfileOptions.UUnit"),
            text,
            ["m/s", "mm/s", "cm/s", "uw", "uavg", "umax", "utau"]
        );
    }

    private static ProfileOrigin ParseOrigin(string text) =>
        Names.Squash(text) == "center"
            ? ProfileOrigin.Centre
            : Names.Parse<ProfileOrigin>(text, Member("ProfileOptions.Origin"));

    private static string? Spelled(Enum? choice) => choice is null ? null : Names.Of(choice);

    /// <summary>The column that is named for each statistic. Two are equal if they name the same columns.</summary>
    private sealed record StatisticOptions
    {
        private readonly Dictionary<ProfileQuantity, string?> columns;

        public StatisticOptions(Func<ProfileQuantity, string?> columnOf) =>
            columns = StatisticNames.All.ToDictionary(statistic => statistic, columnOf);

        public string? this[ProfileQuantity statistic] => columns[statistic];

        public StatisticOptions With(ProfileQuantity statistic, string? column) =>
            new(each => each == statistic ? column : this[each]);

        public bool Equals(StatisticOptions? other) => other is not null && columns.SequenceEqual(other.columns);

        public override int GetHashCode() => columns.Values.Aggregate(0, HashCode.Combine);
    }
}
