namespace CouetteValidation.Harness;

/// <summary>Refuses a scaled profile that cannot be of its case.</summary>
internal sealed class ProfileFit(ScaledProfile scaled, ProfileFile file, ReferenceCase c)
{
    // Exports round their coordinates, and digitised points scatter.
    private const double AtWall = 1e-7;
    private const double BeyondWall = 2e-3;
    private const double SpeedSlack = 0.02;

    private readonly double largestSpeed = Max(Abs(c.WallSpeed), scaled.Speeds.Max(Abs));

    public void CheckWalls()
    {
        int outside = Array.FindIndex(scaled.Across, across => !(across >= -BeyondWall && across <= 1 + BeyondWall));
        if (outside >= 0)
            throw scaled.Misfit(
                $"y = {file.Y[outside]:G6} is {scaled.Across[outside]:G4} of the way across "
                    + $"its gap of {c.Gap:G4} m. Set {Member("ProfileOptions.YUnit")} or "
                    + $"{Member("ProfileOptions.Origin")}, or {Member("ProfileOptions.Y")} and "
                    + $"{Member("ProfileOptions.U")} if the columns are swapped.",
                outside
            );
        for (int row = 0; row < scaled.Across.Length; row++)
        {
            Wall nearer = scaled.Across[row] < 0.5 ? Wall.Lower : Wall.Upper;
            double wallSpeed = CaseWalls.Speed(c, nearer);
            if (FromWall(row) < AtWall && Abs(scaled.Speeds[row] - wallSpeed) > SpeedSlack * largestSpeed + Blur(row))
                throw scaled.Misfit(
                    $"U is {scaled.Speeds[row]:G4} m/s at {nearer.InWords()}, which moves at {wallSpeed:G4} m/s. "
                        + $"Set {Member("ProfileOptions.UUnit")}, {Member("ProfileOptions.YUnit")} or "
                        + $"{Member("ProfileOptions.Origin")}.",
                    row
                );
        }
    }

    /// <summary>Without points on the walls, the ends of the curve still show which way it runs.</summary>
    public void CheckDirection()
    {
        if (scaled.OnlyHalfAt is { } wall)
        {
            CheckHalf(wall);
            return;
        }

        const double ClearlyBetter = 0.6;
        double first = scaled.Points.Values[0];
        double last = scaled.Points.Values[^1];
        double missAsGiven = Abs(first) + Abs(last - c.WallSpeed);
        double missTurned = Abs(first - c.WallSpeed) + Abs(last);
        if (missTurned < ClearlyBetter * missAsGiven)
            throw scaled.Misfit(
                $"it is faster near the fixed wall than near the moving one. "
                    + $"If y runs from the moving wall, use {Member("ProfileOptions.Origin")} wall2."
            );
    }

    public static void CheckSize(ProfileFile file, ReferenceCase c, double largest)
    {
        double? measured = c.Measurements[Observables.Umax] ?? c.Measurements[Observables.Uavg];
        double expected = Abs(measured ?? (c.Dpdx == 0 ? c.WallSpeed : 0));
        if (expected > 0 && (largest > 4 * expected || largest < expected / 3))
            throw file.Misfit(
                c,
                $"its speeds reach {largest:G4} where about {expected:G4} m/s is expected. "
                    + $"Say what they are in with {Member("ProfileOptions.UUnit")}, even if it is m/s."
            );
    }

    public void CheckSingleValued()
    {
        double slack = SpeedSlack * (scaled.Speeds.Max() - scaled.Speeds.Min());
        int[] rows = [.. Enumerable.Range(0, scaled.Across.Length).OrderBy(row => scaled.Across[row])];
        foreach (var (before, row) in rows.Zip(rows.Skip(1)))
        {
            double one = scaled.Speeds[before];
            double other = scaled.Speeds[row];
            if (scaled.Across[before] == scaled.Across[row] && Abs(one - other) > slack + 2 * Blur(row))
                throw scaled.Misfit(
                    $"it has two velocities, {one:G4} and {other:G4}, "
                        + $"at y = {scaled.Across[row] * c.Gap:G4} m, so it holds more than one curve. "
                        + $"Export one line of points."
                );
        }
    }

    private void CheckHalf(Wall wall)
    {
        const double NearlyFurthest = 0.8;
        const double PastCouetteCentre = 0.6;
        double wallSpeed = CaseWalls.Speed(c, wall);
        if (wallSpeed != 0 && c.Dpdx != 0)
            return;

        double[] pastWall = [.. scaled.Points.Values.Select(u => Abs(u - wallSpeed))];
        if (wall == Wall.Upper)
            Array.Reverse(pastWall);
        double atCentre = pastWall[^1];
        bool fallsShort = atCentre < Max(pastWall[0], NearlyFurthest * pastWall.Max());
        bool overshoots = c.Dpdx == 0 && atCentre > PastCouetteCentre * Abs(c.WallSpeed);
        if (fallsShort || overshoots)
            throw scaled.Misfit(
                $"it covers half the gap, but does not run from a wall to the centre. It could be measured from "
                    + $"the centre ({Member("ProfileOptions.Origin")} centre) "
                    + $"or span the whole gap in other units ({Member("ProfileOptions.YUnit")} gap)."
            );
    }

    private double FromWall(int row) => Min(scaled.Across[row], 1 - scaled.Across[row]);

    /// <summary>How much U can change by its own rounding, and within that of y.</summary>
    private double Blur(int row)
    {
        const double HighestStressOverSpeedSquared = 0.005;
        // Positions such as 0.9 and 1 may be round by choice. Rows crowded into the last digit show rounding.
        const double CoarsestRounding = 5e-3;
        double yError = scaled.YError(row);
        bool isCrowded = IsWithin(row, row - 1, 5 * yError) || IsWithin(row, row + 1, 5 * yError);
        if (yError == 0 || yError > CoarsestRounding * c.Gap || !isCrowded)
            return 0;
        double wallSlope = HighestStressOverSpeedSquared * largestSpeed * largestSpeed / c.Nu;
        double chord = largestSpeed / Max(FromWall(row) * c.Gap, yError);
        return Min(wallSlope, chord) * yError + scaled.UError(row);
    }

    private bool IsWithin(int row, int other, double distance) =>
        other >= 0 && other < scaled.Across.Length && Abs(scaled.Across[other] - scaled.Across[row]) * c.Gap < distance;
}
