using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>Puts a measured profile into its case's frame and SI, and refuses it if it does not fit the case.</summary>
internal sealed class ScaledProfile
{
    // What arithmetic leaves of a position that is on the wall, as a share of the gap.
    private const double OnWall = 1e-10;

    private readonly ProfileFile file;
    private readonly ReferenceCase c;
    private readonly double length;
    private readonly bool isFromWall2;
    private readonly PrintedResolution yResolution;
    private readonly PrintedResolution uResolution;

    public ScaledProfile(ProfileFile file, ReferenceCase c, ProfileOptions options)
    {
        this.file = file;
        this.c = c;
        Units = new ProfileUnits(file, c, options);
        yResolution = new PrintedResolution(file.Y);
        uResolution = new PrintedResolution(file.U);
        double caseReTau = c.Gap / 2 / Units.Length;
        double? ownReTau = Units.Y == YUnit.Wall ? FrictionReynolds.FromExtent(file, c, caseReTau) : null;
        length = c.Gap / 2 / ownReTau ?? Units.Length;

        ProfileOrigin origin = options.Origin ?? LikelyOrigin();
        isFromWall2 = origin == ProfileOrigin.Wall2;
        Across = [.. file.Y.Select(y => AcrossFrom(origin, y * length / c.Gap))];
        Speeds = [.. file.U.Select(u => u * Units.Speed)];
        Points = Curve.Sorted(
            Enumerable.Range(0, Across.Length).Select(row => new CurvePoint(Position(row), Speeds[row]))
        );

        Fit = new ProfileFit(this, file, c);
        Fit.CheckWalls();
        Fit.CheckDirection();
        if (options.UUnit is null)
            ProfileFit.CheckSize(file, c, Speeds.Max(Abs));
    }

    public ProfileUnits Units { get; }

    public ProfileFit Fit { get; }

    /// <summary>y/H of each row of the file.</summary>
    public double[] Across { get; }

    public double[] Speeds { get; }

    public Curve Points { get; }

    /// <summary>The most that printing can have changed the largest speed, in m/s.</summary>
    public double SpeedRounding => uResolution.ErrorOf(file.U.Max(Abs)) * Abs(Units.Speed);

    /// <summary>The same for the largest y, in m.</summary>
    public double PositionRounding => yResolution.ErrorOf(file.Y.Max(Abs)) * length;

    /// <summary>The most that printing can have changed a row's y, in m.</summary>
    public double YError(int row) => yResolution.ErrorOf(file.Y[row]) * length;

    /// <summary>The same for its U, in m/s.</summary>
    public double UError(int row) => uResolution.ErrorOf(file.U[row]) * Abs(Units.Speed);

    /// <summary>
    /// The points between the walls as one wall sees them. The bare wall of half a profile sees their mirror image.
    /// </summary>
    public List<WallPoint> SeenFrom(Wall wall)
    {
        bool isFirst = wall == Wall.Lower;
        bool isLower = Points.Y[0] < (0.5 - WholeGap.CentreSlack) * c.Gap;
        if (!WholeGap.IsHalf(Points, c) || isFirst == isLower)
            return WallPoints(isFirst);
        List<WallPoint> other = WallPoints(!isFirst);
        return c.WallSpeed == 0 ? other : other.ConvertAll(point => point with { Speed = -point.Speed });
    }

    /// <summary>The file's k, stresses and ε.</summary>
    /// <param name="speeds">What they may be scaled by, where that is not the unit of U.</param>
    /// <param name="roughFriction">About the larger Uτ.</param>
    public ScaledStatistics Statistics(Quantities speeds, double roughFriction)
    {
        double? SizeOf(UUnit unit) =>
            unit switch
            {
                _ when unit == Units.U => Units.Speed,
                UUnit.Uw => c.WallSpeed,
                UUnit.Uavg => speeds.Uavg,
                UUnit.Umax => speeds.Umax,
                _ => isFromWall2 ? speeds.Utau2 : speeds.Utau1,
            };

        double[] positions = [.. Enumerable.Range(0, Across.Length).Select(Position)];
        var scales = new StatisticScales(Units.U, SizeOf, c.Nu, roughFriction, isFromWall2);
        return new ScaledStatistics(file, positions, scales);
    }

    public InputException Misfit(string why) => ProfileFit.Misfit(file, c, why);

    private static double AcrossFrom(ProfileOrigin origin, double share) =>
        origin switch
        {
            ProfileOrigin.Wall1 => share,
            ProfileOrigin.Wall2 => 1 - share,
            _ => 0.5 + share,
        };

    // Negative positions can only be measured from the centre.
    private ProfileOrigin LikelyOrigin() =>
        file.Y.Min() * length < -c.Gap / 4 && file.Y.Max() * length > c.Gap / 4
            ? ProfileOrigin.Centre
            : ProfileOrigin.Wall1;

    private double Position(int row) =>
        Across[row] switch
        {
            < OnWall => 0,
            > 1 - OnWall => c.Gap,
            _ => Across[row] * c.Gap,
        };

    private List<WallPoint> WallPoints(bool fromWall1) =>
        [
            .. Enumerable
                .Range(0, Across.Length)
                .GroupBy(Position)
                .Where(rows => rows.Key > 0 && rows.Key < c.Gap)
                .Select(rows => new WallPoint(
                    fromWall1 ? rows.Key : c.Gap - rows.Key,
                    rows.Average(row => Speeds[row]) - (fromWall1 ? 0 : c.WallSpeed),
                    rows.Max(YError),
                    rows.Max(UError)
                ))
                .OrderBy(point => point.Distance),
        ];
}
