using System.Text.RegularExpressions;
using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>What a heading says about a column of k, a stress or ε.</summary>
internal sealed partial record StatisticHeading
{
    // Anything longer is prose.
    private const int LongestHeading = 100;

    /// <summary>Null if the name is not known.</summary>
    public StatisticName? Name { get; private init; }

    public bool HasMinus { get; private init; }

    /// <summary>The speed of which its unit is a power. Null if it states none, and so follows the velocity.</summary>
    public UUnit? Unit { get; private init; }

    /// <summary>Which power of that speed, if it says: 1 for an RMS value, 2 for a variance.</summary>
    public int? Power { get; private init; }

    /// <summary>True if it has a unit, scale or mark that is not understood.</summary>
    public bool HasUnknownUnit { get; private init; }

    public static StatisticHeading Parse(string written)
    {
        if (written.Length > LongestHeading)
            return new StatisticHeading();
        string text = HeadingSpelling.Simplified(written).ToLowerInvariant();
        var heading = new StatisticHeading { HasMinus = text.StartsWith('-') };
        text = text.TrimStart('-');

        Match unit = TrailingUnit().Match(text);
        // The bracket of rms(u) is part of the name.
        if (unit.Success && !IsNameWithBracket(text))
        {
            heading = heading.WithUnit(Names.Squash(unit.Value));
            text = text[..unit.Index];
        }

        string[] fraction = text.Split('/', 2);
        if (fraction.Length == 2)
            heading = heading.Over(Names.Squash(fraction[1].Replace("u*", "utau", StringComparison.Ordinal)));
        if (Plus().IsMatch(fraction[0]))
            heading = heading.In(UUnit.Utau, power: null);
        return heading with
        {
            Name = NameIn(fraction[0]),
            HasUnknownUnit = heading.HasUnknownUnit || StrayMark().IsMatch(fraction[0]),
        };
    }

    private static bool IsNameWithBracket(string text) => NameIn(text) is not null && Function().IsMatch(text);

    private static StatisticName? NameIn(string text) =>
        StatisticNames.Find(string.Concat(Plus().Replace(text, "").Where(c => char.IsLetterOrDigit(c) || c == '\'')));

    private StatisticHeading WithUnit(string unit) =>
        unit switch
        {
            "+" or "plus" or "wallunits" => In(UUnit.Utau, power: null),
            "ms" or "ms1" => In(UUnit.MS, 1),
            "mms" or "mms1" => In(UUnit.MmS, 1),
            "cms" or "cms1" => In(UUnit.CmS, 1),
            "m2s2" or "jkg" or "jkg1" => In(UUnit.MS, 2),
            "mm2s2" => In(UUnit.MmS, 2),
            "cm2s2" => In(UUnit.CmS, 2),
            "m2s3" or "wkg" => In(UUnit.MS, 3),
            "mm2s3" => In(UUnit.MmS, 3),
            "cm2s3" => In(UUnit.CmS, 3),
            // [-] agrees with any scale, and names none.
            "" => this,
            _ => this with { HasUnknownUnit = true },
        };

    private StatisticHeading Over(string divisor)
    {
        int power = divisor.EndsWith('2') ? 2 : 1;
        return divisor.TrimEnd('2') switch
        {
            "utau" or "ustar" or "ut" => In(UUnit.Utau, power),
            "uw" or "uwall" or "vw" => In(UUnit.Uw, power),
            "uavg" or "ubulk" => In(UUnit.Uavg, power),
            "umax" => In(UUnit.Umax, power),
            _ => this with { HasUnknownUnit = true },
        };
    }

    private StatisticHeading In(UUnit unit, int? power) =>
        this with
        {
            Unit = unit,
            Power = power ?? Power,
            HasUnknownUnit = HasUnknownUnit || (Unit is not null && Unit != unit),
        };

    [GeneratedRegex(@"(?<=[^/\s])\s*[(\[][^()\[\]]*[)\]]$|[\s_,]+([mc]?m(\^?2)?[\s_/]*s(\^?-?[123])?|j[_/]kg)$")]
    private static partial Regex TrailingUnit();

    [GeneratedRegex(@"[(\[][^()\[\]]*[a-z][^()\[\]]*[)\]]$")]
    private static partial Regex Function();

    [GeneratedRegex(@"\+|plus")]
    private static partial Regex Plus();

    [GeneratedRegex(@"[^\p{L}\p{Nd}\s_.,:;'^+()\[\]-]")]
    private static partial Regex StrayMark();
}
