namespace CouetteValidation.Harness;

/// <summary>Finds the gap in the unit of a profile's y, from the conditions or from where the profile ends.</summary>
internal sealed class GapInFile(ProfileOutline outline, RunUnits units, RunInput input, RunNotes notes)
{
    // Lengths that differ by less than this share are the same, as a case's rounded conditions give them.
    private const double Same = 2 * WholeGap.CentreSlack;

    // This much in Reτ is about 0.5 % in Uavg/Uτ.
    private const double NearbyReTau = 0.035;

    private readonly ProfileCentre centre = new(outline);

    /// <summary>Null if neither settles it.</summary>
    public double? Find()
    {
        if (units.Y == YUnit.Wall)
            return InWallUnits();
        if (units.Length is not { } length)
            return units.Y == YUnit.Gap ? 1 : 2;
        if (input.Gap is { } gap)
            return gap / length;

        double? found = BetweenWalls();
        // Databases in wall units head y/h with a plain y.
        if (found is null && units.U == UUnit.Utau && EndsNearOne())
            found = RunInput.ChannelGap;
        if (found is not null)
            notes.Add($"The gap is taken from the profile: H = {found * length:G6}.");
        return found;
    }

    /// <summary>Warns if a channel's profile shows another gap than the one at which it is read.</summary>
    public void CheckAgainstShape(WallFrame frame)
    {
        if (frame.WallSpeed != 0 || frame.Placement.Wall1 != 0)
            return;
        double gap = frame.Placement.Span;
        double? shown = frame.Placement.IsHalf ? 2 * centre.WhereLevel() : AroundCellCentres();
        // A profile may have a corner at the centre, so that it seems to level off further on.
        bool endsAtCentre = frame.Placement.IsHalf && Abs(2 * outline.Last.Y / gap - 1) <= Same;
        // Both ends of a whole profile show the gap to their digits, and a level end shows it only roughly.
        const double Rounded = 2e-3;
        double allowed = frame.Placement.IsHalf ? Same * gap : Rounded * gap + outline.Rounding(outline.Last.Y);
        if (shown is not { } own || endsAtCentre || Abs(own - gap) <= allowed)
            return;
        string y = units.Y == YUnit.Wall ? "y⁺" : "y";
        notes.Warn(
            $"The profile's shape puts the centre at {y} = {own / 2:G4}, but the conditions put it at "
                + $"{gap / 2:G4}, and that is used. Check the gap, and that the export reaches the centre."
        );
    }

    private bool EndsNearOne()
    {
        const double Near = 0.9;
        return outline.First.Y >= 0 && outline.Last.Y is > Near and <= 1;
    }

    private double? InWallUnits()
    {
        double? ofConditions = input.Gap is { } gap ? units.Friction(gap) * gap / 2 / input.Nu : null;
        if (BetweenWalls() is { } whole)
        {
            // Cell centres give the gap only to their printed digits, and the conditions may have more.
            const double ShareOfFirstCentre = 0.05;
            bool agrees = 2 * ofConditions is { } given && Abs(given - whole) <= ShareOfFirstCentre * outline.First.Y;
            return agrees ? 2 * ofConditions : whole;
        }

        double? own = centre.InWallUnits();
        if (ofConditions is not { } stated)
        {
            if (own is not null)
                notes.Add($"The centre is taken to be at y⁺ = {own:0.#}, from where the profile ends.");
            return 2 * own;
        }

        return 2 * (ReplacementOf(stated, own) ?? stated);
    }

    /// <summary>The profile's own Reτ, where it is to replace that of the conditions.</summary>
    private double? ReplacementOf(double stated, double? own)
    {
        double end = outline.Last.Y;
        double furthest = input.IsByReynoldsNumber ? stated : (1 + Same) * stated;
        if (end > furthest)
        {
            bool isHalfChannel =
                input.WallSpeed is null or 0
                && !outline.IsSteepAtBothEnds
                && outline.AreSame(Abs(outline.Last.Value), outline.Size);
            return end <= (1 + FrictionReynolds.Nominal) * stated || isHalfChannel ? own ?? end : null;
        }

        // A round number is no evidence against conditions that put the centre within the next step. Nor is it
        // against more than a nominal Reτ, unless the profile levels off: an export may stop short.
        double? level = centre.WhereLevel();
        bool trustsEnd = stated - end > outline.LastStep && (input.IsByReynoldsNumber || level is not null);
        double? shown = trustsEnd ? own : level;
        double shortfall = 1 - shown / stated ?? 0;
        if (input.IsByReynoldsNumber)
            return Abs(shortfall) > Same && stated > (1 + Same) * end ? shown : null;
        return shortfall is > NearbyReTau and <= FrictionReynolds.Nominal ? shown : null;
    }

    /// <summary>Null unless the profile shows both walls.</summary>
    private double? BetweenWalls()
    {
        CurvePoint first = outline.First;
        CurvePoint last = outline.Last;
        if (outline.IsZero(first.Value) && outline.IsZero(last.Value))
            return outline.Extent;
        if (!outline.IsSteepAtBothEnds)
            return null;
        bool startsAtRest = outline.IsZero(first.Value) || outline.IsZero(last.Value);
        bool spansWallSpeed =
            input.WallSpeed is { } speed && outline.IsZero(Abs(last.Value - first.Value) - Abs(speed));
        if (spansWallSpeed && input.WallSpeed != 0)
            return outline.Extent;
        if (startsAtRest)
            return input.WallSpeed is null ? outline.Extent : null;
        return AroundCellCentres();
    }

    /// <summary>A mesh that is the same at both walls ends as far from wall 2 as it starts from y = 0.</summary>
    private double? AroundCellCentres()
    {
        const double SameStep = 0.05;
        double start = outline.First.Y;
        double end = outline.Last.Y;
        bool isMirrored = Abs(outline.LastStep / outline.FirstStep - 1) < SameStep;
        bool isWhole = outline.AreSame(outline.First.Value, outline.Last.Value) || input.WallSpeed is not (null or 0);
        if (!isMirrored || !isWhole || start <= 0 || start > outline.FirstStep)
            return null;
        return ProfileOutline.Roundest(start + end, outline.Rounding(start) + outline.Rounding(end));
    }
}
