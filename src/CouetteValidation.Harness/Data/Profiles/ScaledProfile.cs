using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>Puts a measured profile into its case's frame and SI, and refuses it if it does not fit the case.</summary>
internal sealed class ScaledProfile
{
    // What arithmetic leaves of a position that is on the wall, as a share of the gap.
    private const double OnWall = 1e-10;

    // The largest speed of a turbulent flow is at least about this many times its Uτ.
    private const double LeastSpeedInWallUnits = 15;

    private readonly ProfileFile file;
    private readonly ReferenceCase c;
    private readonly ProfileUnits units;
    private readonly double length;
    private readonly PrintedResolution yResolution;
    private readonly PrintedResolution uResolution;

    public ScaledProfile(ProfileFile file, ReferenceCase c)
    {
        ProfileOptions options = file.Options;
        this.file = file;
        this.c = c;
        units = new ProfileUnits(file, c, options);
        yResolution = new PrintedResolution(file.Y);
        uResolution = new PrintedResolution(file.U);
        double caseReTau = c.Gap / 2 / units.Length;
        double? ownReTau = units.Y == YUnit.Wall ? FrictionReynolds.FromExtent(file, c, caseReTau) : null;
        length = c.Gap / 2 / ownReTau ?? units.Length;

        ProfileOrigin origin = options.Origin ?? LikelyOrigin();
        Across = [.. file.Y.Select(y => AcrossFrom(origin, y * length / c.Gap))];
        Speeds = [.. file.U.Select(u => u * units.Speed)];
        Points = Curve.Sorted(
            Enumerable.Range(0, Across.Length).Select(row => new CurvePoint(Position(row), Speeds[row]))
        );
        if (WholeGap.IsHalf(Points, c.Conditions))
            OnlyHalfAt = Points.Y[0] < (0.5 - WholeGap.CentreSlack) * c.Gap ? Wall.Lower : Wall.Upper;

        Fit = new ProfileFit(this, file, c);
        Fit.CheckWalls();
        Fit.CheckDirection();
        if (options.UUnit is null)
            ProfileFit.CheckSize(file, c, Speeds.Max(Abs));
    }

    public ProfileFit Fit { get; }

    /// <summary>y/H of each row of the file.</summary>
    public double[] Across { get; }

    public double[] Speeds { get; }

    public Curve Points { get; }

    /// <summary>The wall whose half of the gap holds all the points. Null if they reach into both halves.</summary>
    public Wall? OnlyHalfAt { get; }

    /// <summary>The most that printing can have changed the largest speed, in m/s.</summary>
    public double SpeedRounding => uResolution.ErrorOf(file.U.Max(Abs)) * Abs(units.Speed);

    /// <summary>The same for the largest y, in m.</summary>
    public double PositionRounding => yResolution.ErrorOf(file.Y.Max(Abs)) * length;

    /// <summary>The most that printing can have changed a row's y, in m.</summary>
    public double YError(int row) => yResolution.ErrorOf(file.Y[row]) * length;

    /// <summary>The same for its U, in m/s.</summary>
    public double UError(int row) => uResolution.ErrorOf(file.U[row]) * Abs(units.Speed);

    /// <summary>
    /// The points between the walls as one wall sees them. The bare wall of half a profile sees their mirror image.
    /// </summary>
    public List<WallPoint> SeenFrom(Wall wall)
    {
        if (OnlyHalfAt is not { } covered || covered == wall)
            return WallPoints(wall);
        List<WallPoint> other = WallPoints(covered);
        return c.WallSpeed == 0 ? other : other.ConvertAll(point => point with { Speed = -point.Speed });
    }

    /// <summary>The distance of each row from wall 1, in m.</summary>
    public double[] Positions() => [.. Enumerable.Range(0, Across.Length).Select(Position)];

    /// <summary>Null if it leaves too much of the gap out.</summary>
    public PlacedVelocity? Placed() =>
        WholeGap.Of(Points, c.Conditions) is { } whole
            ? new(c.Conditions, whole, new(SeenFrom(Wall.Lower), SeenFrom(Wall.Upper)), IsHalf: OnlyHalfAt is not null)
            : null;

    /// <summary>Null if there is none, or if too much of the gap is left out to read it.</summary>
    public ProfileTemperature? Temperature(PlacedVelocity? velocity) =>
        velocity is null ? null : ProfileTemperature.Read(file, Positions(), velocity);

    /// <summary>The file's k, stresses and ε.</summary>
    /// <param name="known">The case, with whatever values the profile has supplied.</param>
    public ScaledStatistics Statistics(ReferenceCase known)
    {
        double? uTau1 = CaseWalls.KnownFriction(known, Wall.Lower);
        double? uTau2 = CaseWalls.MeasuredFriction(known, Wall.Upper)
            ?? (WholeGap.IsSymmetric(c.Conditions) ? uTau1 : null);
        double rough =
            uTau1 is { } one && uTau2 is { } other ? Max(one, other) : Speeds.Max(Abs) / LeastSpeedInWallUnits;
        double? SizeOf(UUnit unit) =>
            unit switch
            {
                _ when unit == units.U => units.Speed,
                UUnit.Uw => c.WallSpeed,
                UUnit.Utau when c.Rotation != 0 => CaseWalls.MeanFriction(known),
                UUnit.Utau => units.Wall == Wall.Lower ? uTau1 : uTau2,
                _ => known.Measurements[ProfileUnits.ObservableOf(unit)],
            };

        var scales = new StatisticScales(units.U, SizeOf, c.Nu, rough, units.Wall == Wall.Upper)
        {
            HasUsualSizes = c.Conditions.VariableProperties is null,
        };
        return new ScaledStatistics(file, Positions(), scales);
    }

    public InputException Misfit(Phrase why, int? row = null) => file.Misfit(c, why, row);

    private static double AcrossFrom(ProfileOrigin origin, double share) =>
        origin switch
        {
            ProfileOrigin.Wall1 => share,
            ProfileOrigin.Wall2 => 1 - share,
            _ => 0.5 + share,
        };

    /// <summary>
    /// Negative positions can only be measured from the centre, and so can a radius along which U falls.
    /// </summary>
    private ProfileOrigin LikelyOrigin()
    {
        double SpeedAt(double y) => Abs(file.U[file.Y.IndexOf(y)]);
        double lowest = file.Y.Min();
        double highest = file.Y.Max();
        bool spansZero = lowest * length < -c.Gap / 4 && highest * length > c.Gap / 4;
        bool isWithinRadius = c.Conditions.IsPipe && highest * length <= (0.5 + WholeGap.CentreSlack) * c.Gap;
        bool isRadius = isWithinRadius && (lowest * length < -c.Gap / 4 || SpeedAt(highest) < SpeedAt(lowest));
        return spansZero || isRadius ? ProfileOrigin.Centre : ProfileOrigin.Wall1;
    }

    private double Position(int row) =>
        Across[row] switch
        {
            < OnWall => 0,
            > 1 - OnWall => c.Gap,
            _ => Across[row] * c.Gap,
        };

    private List<WallPoint> WallPoints(Wall wall) =>
        [
            .. Enumerable
                .Range(0, Across.Length)
                .GroupBy(Position)
                .Where(rows => rows.Key > 0 && rows.Key < c.Gap)
                .Select(rows => new WallPoint(
                    wall == Wall.Lower ? rows.Key : c.Gap - rows.Key,
                    rows.Average(row => Speeds[row]) - CaseWalls.Speed(c, wall),
                    rows.Max(YError),
                    rows.Max(UError)
                ))
                .OrderBy(point => point.Distance),
        ];
}
