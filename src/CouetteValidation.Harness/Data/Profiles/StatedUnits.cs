namespace CouetteValidation.Harness;

/// <summary>The units that a profile file's headings state. Null where they state none.</summary>
internal static class StatedUnits
{
    /// <summary>True for y/h, which some authors take over the gap and others over half of it.</summary>
    public static bool IsOverGapOrHalf(ProfileFile file) =>
        ColumnChoice.Bare(file.Series.Headings[file.YIndex]) is "yh" or "yd";

    public static YUnit? OfY(ProfileFile file, bool isPipe, Func<Phrase, InputException> refusal)
    {
        string heading = file.Series.Headings[file.YIndex];
        string bare = ColumnChoice.Bare(heading);
        string unit = UnitIn(heading) is { Length: > 0 } stated ? stated : file.Contents.LengthUnit ?? "";
        return (bare, unit) switch
        {
            ("y+" or "yplus", _) => YUnit.Wall,
            ("ydelta", _) => YUnit.HalfGap,
            ("y2h", _) => YUnit.Gap,
            ("rr" or "yr", _) when isPipe => YUnit.HalfGap,
            ("rr" or "yr", _) => throw refusal(
                $"{InputFile.Quote(heading)} is scaled by a radius, but the flow is not in a pipe. "
                    + $"Check the geometry, or give the unit with {Member("ProfileOptions.YUnit")}."
            ),
            _ when IsOverGapOrHalf(file) => throw refusal(
                $"{InputFile.Quote(heading)} could be scaled by the gap or by half of it. "
                    + $"Choose {Member("ProfileOptions.YUnit")} gap or half-gap."
            ),
            ("ymm", _) or (_, "mm") => YUnit.Mm,
            ("ycm", _) or (_, "cm") => YUnit.Cm,
            (_, "in" or "ft" or "um" or "mum" or "µm") => throw refusal($"y is in {unit}. Convert it to metres."),
            ("ym", _) or (_, "m") => YUnit.M,
            _ => null,
        };
    }

    public static UUnit? OfU(ProfileFile file, Func<Phrase, InputException> refusal)
    {
        string heading = file.Series.Headings[file.UIndex];
        return (ColumnChoice.Bare(heading), UnitIn(heading)) switch
        {
            ("u+" or "uplus" or "uutau", _) => UUnit.Utau,
            ("uuw" or "uuwall" or "uvw", _) => UUnit.Uw,
            ("uuavg" or "uubulk", _) => UUnit.Uavg,
            ("uumax", _) => UUnit.Umax,
            ("umms", _) or (_, "mms") => UUnit.MmS,
            ("ucms", _) or (_, "cms") => UUnit.CmS,
            (['u', 'u', ..], _) => throw refusal(
                $"{InputFile.Quote(heading)} could be scaled by the wall speed or by the bulk velocity. "
                    + $"Choose {Member("ProfileOptions.UUnit")} uw, uavg, umax or utau."
            ),
            (_, "fts" or "kmh") => throw refusal($"U is in {UnitIn(heading)}. Convert it to m/s."),
            ("ums", _) or (_, "ms") => UUnit.MS,
            _ => null,
        };
    }

    private static string UnitIn(string heading)
    {
        int start = heading.AsSpan().LastIndexOfAny('(', '[');
        return start < 0 ? "" : Names.Squash(heading[start..]);
    }
}
