using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

/// <summary>Puts a file's numbers into its case's frame and SI, and refuses them if they do not fit the case.</summary>
internal sealed class ScaledProfile
{
    // Exports round their coordinates, and digitised points scatter.
    private const double AtWall = 1e-7;
    private const double BeyondWall = 2e-3;
    private const double SpeedSlack = 0.02;

    private readonly ProfileFile file;
    private readonly ReferenceCase c;

    public ScaledProfile(ProfileFile file, ReferenceCase c, ProfileOptions options)
    {
        (this.file, this.c) = (file, c);
        YUnit = options.YUnit ?? StatedYUnit();
        UUnit = options.UUnit ?? StatedUUnit();
        bool fromWall2 = options.Origin == Origin.Wall2;
        double uTau = (fromWall2 ? c.Measured.Utau2 : c.Measured.Utau1) ?? double.NaN;
        double length = YUnit switch
        {
            YUnit.M => 1,
            YUnit.Mm => 1e-3,
            YUnit.Cm => 1e-2,
            YUnit.Gap => c.Gap,
            YUnit.HalfGap => c.Gap / 2,
            _ => c.Nu / uTau,
        };
        double speed = UUnit switch
        {
            UUnit.MS => 1,
            UUnit.MmS => 1e-3,
            UUnit.CmS => 1e-2,
            UUnit.Uw => c.WallSpeed,
            UUnit.Uavg => c.Measured.Uavg ?? 0,
            UUnit.Umax => c.Measured.Umax ?? 0,
            _ => uTau,
        };
        if (!double.IsFinite(length * speed) || speed == 0)
            throw Misfit(
                "it is scaled by a quantity that the case lacks, or that is zero there. Give the profile in other units."
            );
        if (fromWall2 && UUnit == UUnit.Utau && c.WallSpeed != 0)
            throw Misfit("u⁺ from a moving wall could lie above or below that wall's speed. Give U in m/s.");

        // Negative positions can only be measured from the centre.
        Origin origin = options.Origin
            ?? (
                file.Y.Min() * length < -0.25 * c.Gap && file.Y.Max() * length > 0.25 * c.Gap
                    ? Origin.Centre
                    : Origin.Wall1
            );
        Across =
        [
            .. file.Y.Select(y =>
                origin switch
                {
                    Origin.Wall1 => y * length / c.Gap,
                    Origin.Wall2 => 1 - y * length / c.Gap,
                    _ => 0.5 + y * length / c.Gap,
                }
            ),
        ];
        Speeds = [.. file.U.Select(u => u * speed)];
        CheckWalls();
        Points = Curve.Sorted(Across.Zip(Speeds, (across, u) => (
                    c.Gap
                        * (
                            across < AtWall / 1e3 ? 0
                            : across > 1 - AtWall / 1e3 ? 1
                            : across
                        ),
                    u
                )));
        CheckDirection();
        if (options.UUnit is null)
            CheckSize();
    }

    public YUnit YUnit { get; }

    public UUnit UUnit { get; }

    /// <summary>y/H of each row of the file.</summary>
    public double[] Across { get; }

    public double[] Speeds { get; }

    public Curve Points { get; }

    /// <summary>The points with the walls added and, in a symmetric flow, one half mirrored. Null if they leave too much of the gap out.</summary>
    public static Curve? Spanning(Curve points, ReferenceCase c)
    {
        const double Reach = 0.15;
        IEnumerable<(double Y, double U)> all = points.Points();
        if (IsHalf(points, c))
        {
            if (
                (c.WallSpeed != 0 && c.Dpdx != 0)
                || Min(Abs(points.Y[0] / c.Gap - 0.5), Abs(points.Y[^1] / c.Gap - 0.5)) > Reach / 2
            )
                return null;
            all = all.Concat(
                all.Select(point => (c.Gap - point.Y, c.WallSpeed == 0 ? point.U : c.WallSpeed - point.U))
            );
        }

        var inside = all.Where(point => point.Y > 0 && point.Y < c.Gap)
            .GroupBy(point => point.Y, point => point.U)
            .Select(same => (Y: same.Key, U: same.Average()))
            .ToList();
        return
            inside.Count < 3
            || inside.Min(point => point.Y) > Reach * c.Gap
            || inside.Max(point => point.Y) < (1 - Reach) * c.Gap
            ? null
            : Curve.Sorted([(0, 0), .. inside, (c.Gap, c.WallSpeed)]);
    }

    public static bool IsHalf(Curve points, ReferenceCase c) =>
        points.Y[^1] <= 0.505 * c.Gap || points.Y[0] >= 0.495 * c.Gap;

    public InputException Misfit(string why, int? row = null) =>
        new(
            $"{file.Path}{(row is { } at ? Invariant($", line {file.Lines[at]}") : "")} does not fit case {c.Id}: {why}"
        );

    private static string UnitIn(string heading) =>
        heading.AsSpan().LastIndexOfAny('(', '[') is >= 0 and var start ? Names.Squash(heading[start..]) : "";

    private YUnit StatedYUnit()
    {
        string heading = file.Series.Headings[file.YIndex];
        string bare = ColumnChoice.Bare(heading);
        string unit = UnitIn(heading) is { Length: > 0 } stated ? stated : file.Contents.LengthUnit ?? "";
        return (bare, unit) switch
        {
            ("y+" or "yplus", _) => YUnit.Wall,
            ("ydelta", _) => YUnit.HalfGap,
            ("y2h", _) => YUnit.Gap,
            ("yh" or "yd", _) => throw Misfit(
                $"{InputFile.Quote(heading)} could be over the gap or over half of it. Choose --y-unit gap or half-gap."
            ),
            ("ymm", _) or (_, "mm") => YUnit.Mm,
            ("ycm", _) or (_, "cm") => YUnit.Cm,
            (_, "in" or "ft" or "um" or "mum" or "µm") => throw Misfit($"y is in {unit}. Convert it to metres."),
            _ => YUnit.M,
        };
    }

    private UUnit StatedUUnit()
    {
        string heading = file.Series.Headings[file.UIndex];
        return (ColumnChoice.Bare(heading), UnitIn(heading)) switch
        {
            ("u+" or "uplus" or "uutau", _) => UUnit.Utau,
            ("uuw" or "uuwall", _) => UUnit.Uw,
            ("uuavg" or "uubulk", _) => UUnit.Uavg,
            ("uumax", _) => UUnit.Umax,
            ("umms", _) or (_, "mms") => UUnit.MmS,
            ("ucms", _) or (_, "cms") => UUnit.CmS,
            (['u', 'u', ..], _) => throw Misfit(
                $"{InputFile.Quote(heading)} could be over the wall speed or over the bulk velocity. Choose --u-unit uw, uavg, umax or utau."
            ),
            (_, "fts" or "kmh") => throw Misfit($"U is in {UnitIn(heading)}. Convert it to m/s."),
            _ => UUnit.MS,
        };
    }

    private void CheckWalls()
    {
        double slack = SpeedSlack * Max(Abs(c.WallSpeed), Speeds.Max(Abs));
        int outside = Array.FindIndex(Across, across => !(across >= -BeyondWall && across <= 1 + BeyondWall));
        if (outside >= 0)
            throw Misfit(
                Invariant(
                    $"y = {file.Y[outside]:G6} is {Across[outside]:G4} of the way across its gap of {c.Gap:G4} m. Set --y-unit or --origin."
                ),
                outside
            );
        for (int row = 0; row < Across.Length; row++)
        {
            double wall = Across[row] < 0.5 ? 0 : c.WallSpeed;
            if (Min(Across[row], 1 - Across[row]) < AtWall && Abs(Speeds[row] - wall) > slack)
                throw Misfit(
                    Invariant(
                        $"U is {Speeds[row]:G4} m/s at wall {(Across[row] < 0.5 ? 1 : 2)}, which moves at {wall:G4} m/s. Set --u-unit, --y-unit or --origin."
                    ),
                    row
                );
        }
    }

    /// <summary>Without points on the walls, the ends of the curve still show which way it runs.</summary>
    private void CheckDirection()
    {
        var (first, last) = (Points.U[0], Points.U[^1]);
        if (!IsHalf(Points, c))
        {
            if (Abs(first - c.WallSpeed) + Abs(last) < 0.6 * (Abs(first) + Abs(last - c.WallSpeed)))
                throw Misfit(
                    "it is faster near the fixed wall than near the moving one. If y runs from the moving wall, use --origin wall2."
                );
            return;
        }

        var (outer, inner, wall) = Points.Y[0] < 0.495 * c.Gap ? (first, last, 0) : (last, first, c.WallSpeed);
        double furthest = Points.U.Max(u => Abs(u - wall));
        if (
            (wall == 0 || c.Dpdx == 0)
            && (
                Abs(inner - wall) < Max(Abs(outer - wall), 0.8 * furthest)
                || (c.Dpdx == 0 && Abs(inner - wall) > 0.6 * Abs(c.WallSpeed))
            )
        )
            throw Misfit(
                "it covers half the gap, but does not run from a wall to the centre. It could be measured from the centre (--origin centre) or span the whole gap in other units (--y-unit gap)."
            );
    }

    private void CheckSize()
    {
        double expected = Abs(c.Measured.Umax ?? c.Measured.Uavg ?? (c.Dpdx == 0 ? c.WallSpeed : 0));
        double largest = Speeds.Max(Abs);
        if (expected > 0 && (largest > 4 * expected || largest < expected / 3))
            throw Misfit(
                Invariant(
                    $"its speeds reach {largest:G4} where about {expected:G4} m/s is expected. Say what they are in with --u-unit, even if it is m/s."
                )
            );
    }
}
