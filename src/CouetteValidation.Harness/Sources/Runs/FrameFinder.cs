namespace CouetteValidation.Harness;

/// <summary>Finds the speeds of the walls from the ends of a profile, and holds them against those given.</summary>
internal sealed class FrameFinder
{
    // How far U on a wall may be from that wall's speed, as a share of the largest speed.
    private const double SpeedSlack = 0.02;

    private const string OtherUnits = "If y or U is in another unit, set ProfileOptions.YUnit or ProfileOptions.UUnit";

    private readonly string path;
    private readonly ProfilePlacement placement;
    private readonly RunInput input;
    private readonly RunNotes notes;

    // From wall 1.
    private readonly ProfileOutline outline;
    private readonly double unit;
    private readonly double first;
    private readonly double last;
    private readonly double size;
    private readonly double firstDistance;
    private readonly double lastDistance;

    public FrameFinder(
        string path,
        ProfileOutline inFile,
        ProfilePlacement placement,
        double unit,
        RunInput input,
        RunNotes notes
    )
    {
        this.path = path;
        this.placement = placement;
        this.unit = unit;
        this.input = input;
        this.notes = notes;
        outline = placement.Span > 0 ? inFile : inFile.Turned();
        first = outline.First.Value * unit;
        last = outline.Last.Value * unit;
        size = outline.Size * Abs(unit);
        double wall1 = Sign(placement.Span) * placement.Wall1;
        firstDistance = outline.First.Y - wall1;
        lastDistance = wall1 + Abs(placement.Span) - outline.Last.Y;
    }

    private bool StartsOnWall => IsOnWall(firstDistance, outline.FirstStep);

    private bool EndsOnWall => IsOnWall(lastDistance, outline.LastStep);

    public WallFrame Find()
    {
        WallFrame frame = placement.IsHalf ? OfHalf() : OfWhole();
        if (frame.Wall1Speed != 0)
            NoteShift(frame);
        if (input.WallSpeed is null && frame.WallSpeed != 0)
            notes.Add(Invariant($"The wall speed is taken from the profile: Uw = {frame.WallSpeed:G6}."));
        if (frame.WallSpeed > 0 || outline.Points.Mean * unit >= frame.Wall1Speed)
            return frame;
        notes.Add("The flow runs towards negative x, so x is reversed.");
        return frame with { Direction = -1, WallSpeed = Abs(frame.WallSpeed) };
    }

    /// <summary>A cell centre is a quarter of a step from its wall, or more.</summary>
    private static bool IsOnWall(double distance, double step)
    {
        const double ShareOfStep = 0.05;
        return distance <= ShareOfStep * step;
    }

    /// <summary>The upper half of Couette flow is seen from wall 2, which is no sign of another frame.</summary>
    private void NoteShift(WallFrame frame)
    {
        string note = Invariant($"Speeds are relative to wall 1, which moves at {frame.Wall1Speed:G6} in the file.");
        if (placement.IsHalf)
            notes.Add(note);
        else
            notes.Warn(note);
    }

    private bool Matches(double speed, double wall) => Abs(speed - wall) <= SpeedSlack * size;

    private bool FirstMatches(double wall) => Abs(first - wall) <= SpeedSlack * size + Blur(outline.First);

    private bool LastMatches(double wall) => Abs(last - wall) <= SpeedSlack * size + Blur(outline.Last);

    /// <summary>A row that is printed on a wall may lie just off it.</summary>
    private double Blur(CurvePoint end) => outline.BlurAt(end.Y) * Abs(unit);

    private WallFrame OfHalf()
    {
        bool isDriven = input.Dpdx is not (null or 0) || input.BulkVelocity is not null;
        if (input.WallSpeed is { } speed and not 0)
        {
            if ((input.Dpdx ?? input.Case?.Dpdx) is not (null or 0))
                throw Refusal(
                    "it covers half the gap, and with both a moving wall and a pressure gradient one half does not "
                        + "give the other. Export all of it. If it is whole, check RunInput.Gap"
                );
            return OfHalfCouette(Abs(speed));
        }

        if (input.WallSpeed is null && (input.Dpdx == 0 || outline.InflectsAtCentre))
        {
            if (isDriven)
                throw Refusal(
                    "it covers half the gap and still rises at the centre, as Couette flow does. If it is that, "
                        + "leave out the drive, or RunInput.AtReTau. If it is a channel, give RunInput.WallSpeed 0"
                );
            return OfHalfCouette(speed: null);
        }

        if (StartsOnWall && !FirstMatches(0))
            throw Slips(first);
        notes.Add("The profile is half a channel. The other half is its mirror image.");
        if (input.WallSpeed is null && !isDriven && outline.SlopesAtCentre)
            notes.Add("It still slopes at the centre. If it is half of Couette flow, give RunInput.WallSpeed.");
        return new WallFrame(placement, Wall1Speed: 0, Direction: 1, WallSpeed: 0);
    }

    /// <summary>The centre moves at the mean of the walls' speeds.</summary>
    private WallFrame OfHalfCouette(double? speed)
    {
        const double CentreSlack = 0.05;
        double toCentre = lastDistance - Abs(placement.Span) / 2;
        double centre = last + unit * outline.LastSlope * toCentre;
        int direction = Sign(last - first);
        double wall1 = StartsOnWall && !Matches(first, 0) ? first : 0;
        double wallSpeed = speed ?? 2 * Abs(centre - wall1);
        if (speed is null && !StartsOnWall && Abs(first) > Abs(last))
            throw MissingWallSpeed();
        if (speed is not null)
        {
            // One wall is at rest, or the centre is.
            double half = wallSpeed / 2;
            wall1 = (Clamp(Round(centre / half), -1, 1) - direction) * half;
            bool fits = Abs(centre - wall1 - direction * half) <= CentreSlack * wallSpeed;
            if (!fits || (StartsOnWall && !FirstMatches(wall1)))
                throw Refusal(
                    Invariant($"U runs from {first:G4} to {last:G4} over half the gap, which is not half of Couette ")
                        + Invariant($"flow with walls {wallSpeed:G4} apart in speed. ")
                        + $"Check RunInput.WallSpeed and RunInput.Gap. {OtherUnits}"
                );
        }

        notes.Add("The profile is half of Couette flow. The other half is its image through the centre.");
        return new WallFrame(placement, wall1, direction, wallSpeed);
    }

    private WallFrame OfWhole()
    {
        double speed = input.WallSpeed ?? ShownWallSpeed();
        WallFrame usual = new(placement, Wall1Speed: 0, Direction: 1, speed);
        WallFrame frame = speed == 0 ? usual : Likeliest(usual);
        CheckEnds(frame);
        if (frame.Placement != placement)
            notes.Warn("y runs from wall 2 in the file, and is turned round.");
        return frame;
    }

    /// <summary>With wall functions the ends are far from their walls' speeds, so they must speak clearly.</summary>
    private WallFrame Likeliest(WallFrame usual)
    {
        const double ClearlyBetter = 0.6;
        const double Balanced = 0.1;
        const double CloseFit = 0.2;
        double speed = usual.WallSpeed;
        List<WallFrame> frames = [usual, usual with { Wall1Speed = -speed / 2 }, usual with { Wall1Speed = -speed }];
        frames.AddRange(frames.ConvertAll(frame => frame with { Placement = placement.Turned() }));
        // Any other frame needs the wall speed to confirm it: a sampler may write a cell's value on the wall.
        if (input.WallSpeed is not null && StartsOnWall && EndsOnWall && !frames.Exists(MatchesStart))
            frames.Add(usual with { Wall1Speed = first });
        WallFrame best = frames.MinBy(Miss)!;

        bool isOpposedCouette = input.Dpdx is null or 0 && Abs(first + last) < Balanced * Abs(last - first);
        if (isOpposedCouette || Miss(best) <= CloseFit * Abs(speed))
            return best;
        if (Miss(best) >= ClearlyBetter * Miss(usual))
            return usual;
        if (best.Wall1Speed == 0)
            return best;
        notes.Add("Wall 1 is taken to be at rest. If it moves, add a row for each wall to the file.");
        return usual;
    }

    private bool MatchesStart(WallFrame frame) => FirstMatches(AtStart(frame));

    private double Miss(WallFrame frame) => Abs(first - AtStart(frame)) + Abs(last - AtEnd(frame));

    private double AtStart(WallFrame frame) => frame.Wall1Speed + (frame.Placement == placement ? 0 : frame.WallSpeed);

    private double AtEnd(WallFrame frame) => frame.Wall1Speed + (frame.Placement == placement ? frame.WallSpeed : 0);

    private void CheckEnds(WallFrame frame)
    {
        bool startFits = !StartsOnWall || MatchesStart(frame);
        bool endFits = !EndsOnWall || LastMatches(AtEnd(frame));
        // Rounding can give a point very near to a wall that wall's speed.
        const double VeryNear = 2e-3;
        if (lastDistance > VeryNear * Abs(placement.Span) && outline.IsZero((last - AtEnd(frame)) / unit))
            throw Refusal("U reaches the wall's speed before y reaches the wall. Check the gap, and the unit of y");
        if (startFits && endFits)
            return;
        if (Matches(first, last) || input.WallSpeed is null)
            throw Slips(startFits ? last : first);
        throw Refusal(
            Invariant($"U is {first:G6} at one end and {last:G6} at the other, but the walls' speeds are to differ ")
                + Invariant($"by {frame.WallSpeed:G6}. Check RunInput.WallSpeed, which is relative to wall 1, ")
                + $"and RunInput.Gap, which is the whole gap. {OtherUnits}"
        );
    }

    private double ShownWallSpeed()
    {
        if (outline.AreSame(outline.First.Value, outline.Last.Value))
            return 0;
        if (!StartsOnWall || !EndsOnWall)
        {
            double atWall1 = first - unit * outline.FirstSlope * firstDistance;
            double atWall2 = last + unit * outline.LastSlope * lastDistance;
            return Matches(atWall1, 0) && Matches(atWall2, 0) ? 0 : throw MissingWallSpeed();
        }

        if (!outline.IsSteepAtBothEnds)
            throw Refusal(
                "the profile is nearly level at one end. If that is the centre, RunInput.Gap must be the whole gap, "
                    + "twice the profile's length. If it is a wall, give RunInput.WallSpeed"
            );
        if (Matches(first, 0))
            return last;
        return Matches(last, 0) ? first : last - first;
    }

    private InputException MissingWallSpeed() =>
        Refusal("it needs a point on each wall to show their speeds. Give RunInput.WallSpeed, which is 0 in a channel");

    private InputException Slips(double speed) =>
        Refusal(
            Invariant($"U is {speed:G4} on a wall, which is not that wall's speed. Export the mesh's own points, ")
                + "or check ProfileOptions.Origin and the units. Check RunInput.Gap and RunInput.WallSpeed too"
        );

    private InputException Refusal(string why) => new($"{path}: {why}.");
}
