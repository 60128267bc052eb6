namespace CouetteValidation.Harness;

/// <summary>
/// The units of a run's profile: as told, as its headings state them, or as the law of the wall shows them.
/// </summary>
internal sealed class RunUnits
{
    private const double SublayerEdge = 2;

    private readonly ProfileOutline outline;
    private readonly RunInput input;
    private readonly bool hasOwnUnits;
    private readonly double? caseFriction;

    public RunUnits(ProfileFile file, ProfileOutline outline, RunInput input, RunNotes notes)
    {
        InputException Refusal(Phrase why) => new($"{file.Path}: {why}");
        this.outline = outline;
        this.input = input;
        hasOwnUnits = input.Nu is not null && !input.IsByReynoldsNumber;

        YUnit? y = input.Reading.YUnit;
        if (y is null && StatedUnits.IsOverGapOrHalf(file))
        {
            y = GapOrHalf(outline);
            notes.Add(
                $"{file.Series.Label(file.YIndex)} is taken to be scaled by {(y == YUnit.Gap ? "" : "half ")}the gap."
            );
        }

        y ??= StatedUnits.OfY(file, input.IsPipe, Refusal);
        if (y is null && LooksLikeYPlus())
        {
            y = YUnit.Wall;
            notes.Warn("y is taken to be y⁺, from its size.");
        }

        Y = y ?? YUnit.M;
        YPlusPerUnit = Y == YUnit.Wall ? 1 : FromColumnOfYPlus(file);

        UUnit? u = input.Reading.UUnit ?? StatedUnits.OfU(file, Refusal);
        if (u is null && !IsOwnWallUnit() && YPlusPerUnit is { } perUnit && FollowsWallLaw(perUnit))
        {
            u = UUnit.Utau;
            notes.Warn("U is taken to be U⁺, since it follows the law of the wall.");
        }

        U = u ?? UUnit.MS;
        Speed = U switch
        {
            UUnit.Uw => input.WallSpeed,
            UUnit.Uavg => input.BulkVelocity,
            _ => ProfileUnits.MetricSize(U),
        };
        if (input.Case is not { } c)
            return;

        var inCase = new ProfileUnits(file, c, input.Reading with { YUnit = Y, UUnit = U });
        Speed = inCase.Speed;
        caseFriction = IsOfWall ? inCase.Friction() : null;
    }

    public YUnit Y { get; }

    public UUnit U { get; }

    /// <summary>The y⁺ of one unit of y. Null if the file has no y⁺.</summary>
    public double? YPlusPerUnit { get; }

    /// <summary>The unit of y in the run's unit of length. Null if it is a scale of the flow.</summary>
    public double? Length => ProfileUnits.MetricSize(Y);

    /// <summary>Likewise for U. Null if the conditions do not give it.</summary>
    public double? Speed { get; }

    /// <summary>True if y or U is in wall units.</summary>
    public bool IsOfWall => Y == YUnit.Wall || U == UUnit.Utau;

    /// <summary>The Uτ that the conditions give to wall units, in such a gap. Null if they give none.</summary>
    public double? Friction(double gap)
    {
        if (caseFriction is not null)
            return caseFriction;
        // The walls of a rotating channel differ, so its wall units are those of their mean stress.
        double? imposed = (input with { Gap = gap, Nu = 1, WallSpeed = 0 }).ToConditions().MeanFriction;
        if (input.Rotates)
            return imposed > 0 ? imposed : null;
        bool hasTwoSpeeds = outline.SteepensAtBothEnds && !outline.AreSame(outline.First.Value, outline.Last.Value);
        bool isChannel = input.WallSpeed is { } speed ? speed == 0 : !hasTwoSpeeds;
        if (input is { WallStress: { } stress and not 0 } && (isChannel || input.StressWall == Wall.Lower))
            return Sqrt(Abs(stress));
        bool isFixed = isChannel && input.Dpdx != 0;
        return isFixed ? imposed : null;
    }

    /// <summary>True if Uτ is about 1 in the run's own units, so that U is U⁺ without being scaled.</summary>
    private bool IsOwnWallUnit()
    {
        const double AboutOne = 0.02;
        double? friction = input.Gap is { } gap ? Friction(gap) : null;
        return hasOwnUnits
            && (friction ?? input.Case?.Measurements[Observables.Utau1]) - 1 is > -AboutOne and < AboutOne;
    }

    private static YUnit GapOrHalf(ProfileOutline outline)
    {
        const double ClearlyHalf = 0.75;
        bool fitsInOne = outline.Extent <= 1 + 2 * WholeGap.CentreSlack;
        return fitsInOne && (outline.Extent < ClearlyHalf || outline.IsSteepAtBothEnds) ? YUnit.Gap : YUnit.HalfGap;
    }

    /// <summary>In the half nearer to y's start, since y⁺ may run from the nearer wall.</summary>
    private static double? FromColumnOfYPlus(ProfileFile file)
    {
        const double Proportional = 0.01;
        const double NearHalf = 0.45;
        int column = Array.FindIndex(file.Series.Headings, heading => ColumnChoice.Bare(heading) is "y+" or "yplus");
        if (column < 0)
            return null;
        Curve yPlus = MergedCurve.Of(file.Y, file.ValuesOf(column));
        double reach = NearHalf * (yPlus.Y[^1] - yPlus.Y[0]);
        double Ratio(double distance) => Abs(yPlus.At(yPlus.Y[0] + distance) - yPlus.Values[0]) / distance;
        // A mesh's field of that name has values only at the walls.
        return Abs(Ratio(reach / 2) / Ratio(reach) - 1) < Proportional ? Ratio(reach) : null;
    }

    private bool LooksLikeYPlus()
    {
        // No turbulent flow has a half gap of fewer wall units.
        const double FewestWallUnits = 30;
        const double FarBeyondGap = 10;
        bool isTooLong = outline.Extent > FarBeyondGap * input.Gap;
        bool isFree = input.Gap is null ? input.Nu is null : isTooLong;
        return isFree && outline.Extent > FewestWallUnits && (input.IsByReynoldsNumber || FollowsWallLaw(1));
    }

    /// <summary>At the first point off a wall at y = 0.</summary>
    private bool FollowsWallLaw(double yPlusPerUnit)
    {
        // A run in its own units may have Uτ near 1 by chance, so only an exact match counts there.
        const double Exactly = 0.005;
        const double InSublayer = 0.05;
        const double FurtherOut = 0.3;
        const double OffWall = 1e-6;
        CurvePoint point = outline.Points.Points().FirstOrDefault(each => each.Y * yPlusPerUnit > OffWall);
        double yPlus = point.Y * yPlusPerUnit;
        if (outline.First.Y < 0 || yPlus == 0)
            return false;
        double miss = Abs(point.Value / LawOfTheWall.UPlus(yPlus) - 1);
        if (hasOwnUnits)
            return yPlus < SublayerEdge && miss < Exactly;
        return miss < (yPlus < SublayerEdge ? InSublayer : FurtherOut);
    }
}
