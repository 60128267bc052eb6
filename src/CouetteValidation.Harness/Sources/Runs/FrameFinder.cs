namespace CouetteValidation.Harness;

/// <summary>Finds the speeds of the walls from the ends of a profile, and compares them with those given.</summary>
internal sealed class FrameFinder
{
    // How far U on a wall may be from that wall's speed, as a share of the largest speed.
    private const double SpeedSlack = 0.02;

    private static readonly Phrase OtherUnits =
        $"If y or U is in another unit, set {Member("ProfileOptions.YUnit")} or {Member("ProfileOptions.UUnit")}";

    private readonly string path;
    private readonly ProfilePlacement placement;
    private readonly RunInput input;
    private readonly RunNotes notes;

    // From wall 1.
    private readonly ProfileOutline outline;
    private readonly double unit;
    private readonly double size;
    private readonly End first;
    private readonly End last;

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
        size = outline.Size * Abs(unit);
        double wall1 = Sign(placement.Span) * placement.Wall1;
        first = EndAt(outline.First, outline.First.Y - wall1, outline.FirstStep);
        last = EndAt(outline.Last, wall1 + Abs(placement.Span) - outline.Last.Y, outline.LastStep);
    }

    public WallFrame Find()
    {
        WallFrame frame = placement.IsHalf ? OfHalf() : OfWhole();
        if (frame.Wall1Speed != 0)
            NoteShift(frame);
        if (input.WallSpeed is null && frame.WallSpeed != 0)
            notes.Add($"The wall speed is taken from the profile: {Symbols.Uw} = {frame.WallSpeed:G6}.");
        if (frame.WallSpeed > 0 || outline.Points.Mean * unit >= frame.Wall1Speed)
            return frame;
        notes.Add("The flow runs towards negative x, so x is reversed.");
        return frame with { Direction = -1, WallSpeed = Abs(frame.WallSpeed) };
    }

    private End EndAt(CurvePoint point, double distance, double step)
    {
        // A cell centre is a quarter of a step from its wall, or more.
        const double ShareOfStep = 0.05;
        // A row that is printed on a wall may lie just off it.
        double slack = SpeedSlack * size + outline.BlurAt(point.Y) * Abs(unit);
        return new End(point.Value * unit, distance, IsOnWall: distance <= ShareOfStep * step, slack);
    }

    /// <summary>The upper half of Couette flow is seen from wall 2, which is no sign of another frame.</summary>
    private void NoteShift(WallFrame frame)
    {
        Phrase note = $"Speeds are relative to wall 1, which moves at {frame.Wall1Speed:G6} in the file.";
        if (placement.IsHalf)
            notes.Add(note);
        else
            notes.Warn(note);
    }

    private bool Matches(double speed, double wall) => Abs(speed - wall) <= SpeedSlack * size;

    private WallFrame OfHalf()
    {
        bool isDriven = input.Dpdx is not (null or 0) || input.BulkVelocity is not null;
        if (input.WallSpeed is { } speed and not 0)
        {
            if ((input.Dpdx ?? input.Case?.Dpdx) is not (null or 0))
                throw Refusal(
                    $"it covers half the gap, and with both a moving wall and a pressure gradient one half does not "
                        + $"give the other. Export all of it. If it is whole, check {Member("RunInput.Gap")}"
                );
            return OfHalfCouette(Abs(speed));
        }

        if (input.WallSpeed is null && (input.Dpdx == 0 || outline.InflectsAtCentre))
        {
            if (isDriven)
                throw Refusal(
                    $"it covers half the gap and still rises at the centre, as Couette flow does. If it is that, "
                        + $"give no pressure gradient, bulk velocity or {Member("RunInput.AtReTau")}. "
                        + $"If it is a channel, "
                        + $"give {Member("RunInput.WallSpeed")} 0"
                );
            return OfHalfCouette(speed: null);
        }

        if (first.Contradicts(0))
            throw Slips(first.Speed);
        if (input.IsPipe)
            notes.Add(
                placement.Span > 0
                    ? "The profile runs from the wall to the axis."
                    : "The profile runs from the axis to the wall."
            );
        else
            notes.Add("The profile is half a channel. The other half is its mirror image.");
        if (input.WallSpeed is null && !isDriven && outline.SlopesAtCentre)
            notes.Add(
                $"It still slopes at the centre. If it is half of Couette flow, give {Member("RunInput.WallSpeed")}."
            );
        return new WallFrame(placement, Wall1Speed: 0, Direction: 1, WallSpeed: 0);
    }

    /// <summary>The centre moves at the mean of the walls' speeds.</summary>
    private WallFrame OfHalfCouette(double? speed)
    {
        const double CentreSlack = 0.05;
        double toCentre = last.Distance - Abs(placement.Span) / 2;
        double centre = last.Speed + unit * outline.LastSlope * toCentre;
        int direction = Sign(last.Speed - first.Speed);
        double wall1 = first.IsOnWall && !Matches(first.Speed, 0) ? first.Speed : 0;
        double wallSpeed = speed ?? 2 * Abs(centre - wall1);
        if (speed is null && !first.IsOnWall && Abs(first.Speed) > Abs(last.Speed))
            throw MissingWallSpeed();
        if (speed is not null)
        {
            // One wall is at rest, or the centre is.
            double half = wallSpeed / 2;
            wall1 = (Clamp(Round(centre / half), -1, 1) - direction) * half;
            bool fits = Abs(centre - wall1 - direction * half) <= CentreSlack * wallSpeed;
            if (!fits || first.Contradicts(wall1))
                throw Refusal(
                    $"U runs from {first.Speed:G4} to {last.Speed:G4} over half the gap, which is not "
                        + $"half of Couette flow with walls {wallSpeed:G4} apart in speed. "
                        + $"Check {Member("RunInput.WallSpeed")} and {Member("RunInput.Gap")}. {OtherUnits}"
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
        bool fitsNone = frames.TrueForAll(frame => first.Contradicts(AtStart(frame)));
        if (input.WallSpeed is not null && last.IsOnWall && fitsNone)
            frames.Add(usual with { Wall1Speed = first.Speed });
        WallFrame best = frames.MinBy(Miss)!;

        bool isOpposedCouette =
            input.Dpdx is null or 0 && Abs(first.Speed + last.Speed) < Balanced * Abs(last.Speed - first.Speed);
        if (isOpposedCouette || Miss(best) <= CloseFit * Abs(speed))
            return best;
        if (Miss(best) >= ClearlyBetter * Miss(usual))
            return usual;
        if (best.Wall1Speed == 0)
            return best;
        notes.Add("Wall 1 is taken to be at rest. If it moves, add a row for each wall to the file.");
        return usual;
    }

    private double Miss(WallFrame frame) => Abs(first.Speed - AtStart(frame)) + Abs(last.Speed - AtEnd(frame));

    private double AtStart(WallFrame frame) => frame.Wall1Speed + (frame.Placement == placement ? 0 : frame.WallSpeed);

    private double AtEnd(WallFrame frame) => frame.Wall1Speed + (frame.Placement == placement ? frame.WallSpeed : 0);

    private void CheckEnds(WallFrame frame)
    {
        bool startFits = !first.Contradicts(AtStart(frame));
        bool endFits = !last.Contradicts(AtEnd(frame));
        // Rounding can give a point very near to a wall that wall's speed.
        const double VeryNear = 2e-3;
        if (last.Distance > VeryNear * Abs(placement.Span) && outline.IsZero((last.Speed - AtEnd(frame)) / unit))
            throw Refusal("U reaches the wall's speed before y reaches the wall. Check the gap, and the unit of y");
        if (startFits && endFits)
            return;
        if (Matches(first.Speed, last.Speed) || input.WallSpeed is null || input.IsPipe || input.Rotates)
            throw Slips(startFits ? last.Speed : first.Speed);
        throw Refusal(
            $"U is {first.Speed:G6} at one end and {last.Speed:G6} at the other, but the walls' speeds "
                + $"are to differ by {frame.WallSpeed:G6}. Check {Member("RunInput.WallSpeed")}, which is relative "
                + $"to wall 1, and {Member("RunInput.Gap")}, which is the whole gap. {OtherUnits}"
        );
    }

    private double ShownWallSpeed()
    {
        if (outline.AreSame(outline.First.Value, outline.Last.Value))
            return 0;
        if (!first.IsOnWall || !last.IsOnWall)
        {
            double atWall1 = first.Speed - unit * outline.FirstSlope * first.Distance;
            double atWall2 = last.Speed + unit * outline.LastSlope * last.Distance;
            return Matches(atWall1, 0) && Matches(atWall2, 0) ? 0 : throw MissingWallSpeed();
        }

        if (!outline.IsSteepAtBothEnds)
            throw Refusal(
                $"the profile is nearly level at one end. If that is the centre, {Member("RunInput.Gap")} must be the "
                    + $"whole gap, twice the profile's length. If it is a wall, give {Member("RunInput.WallSpeed")}"
            );
        if (Matches(first.Speed, 0))
            return last.Speed;
        return Matches(last.Speed, 0) ? first.Speed : last.Speed - first.Speed;
    }

    private InputException MissingWallSpeed() =>
        Refusal(
            $"it needs a point on each wall to show their speeds. Give {Member("RunInput.WallSpeed")}, "
                + $"which is 0 in a channel"
        );

    private InputException Slips(double speed)
    {
        Phrase andSpeed = input.IsPipe || input.Rotates ? "" : Phrased($" and {Member("RunInput.WallSpeed")}");
        return Refusal(
            $"U is {speed:G4} on a wall, which is not that wall's speed. Export the mesh's own points, "
                + $"or check {Member("ProfileOptions.Origin")} and the units. "
                + $"Check {Member("RunInput.Gap")}{andSpeed} too"
        );
    }

    private InputException Refusal(Phrase why) => new($"{path}: {why}.");

    /// <summary>A profile's point nearest to one wall. The slack is how far its speed may be from the wall's.</summary>
    private sealed record End(double Speed, double Distance, bool IsOnWall, double Slack)
    {
        public bool Contradicts(double wallSpeed) => IsOnWall && !(Abs(Speed - wallSpeed) <= Slack);
    }
}
