namespace CouetteValidation.Harness;

/// <summary>Finds the centre of the gap from half a profile whose wall is at y = 0.</summary>
internal sealed class ProfileCentre(ProfileOutline outline)
{
    // Where the slope reaches zero, in last steps beyond the end: 0 for a point on the centre, 0.5 for a cell's centre.
    private const double OnCentre = 0.25;
    private const double TooFar = 1.5;

    // Shares of the half gap. Steps beyond the first show that only roughly, and beyond the second not at all.
    private const double Coarse = 0.11;
    private const double TooCoarse = 0.3;

    private const double SamePlace = 0.01;

    private double End => outline.Last.Y;

    private bool StartsAtWall => outline.First.Y >= 0 && !outline.RunsTowardsWall;

    /// <summary>Where a channel's profile becomes level: at its last point, or at that cell's far face.</summary>
    public double? WhereLevel()
    {
        if (!StartsAtWall)
            return null;
        // A plane of symmetry repeats the value of the cell beside it.
        if (outline.LastSlope == 0 && FarFace(outline.Count - 1) is { } plane && Abs(plane / End - 1) < SamePlace)
            return End;
        double beyond = StepsToLevel();
        if (outline.LastStep > TooCoarse * End || !(Abs(beyond) < TooFar))
            return null;
        if (beyond < OnCentre)
            return End;
        return FarFace(outline.Count) ?? (outline.LastStep > Coarse * End ? null : End + outline.LastStep / 2);
    }

    /// <summary>Its Reτ, if y is y⁺. Null if the profile leaves that in doubt.</summary>
    public double? InWallUnits() => StartsAtWall && EndsAtRoundNumber() ? End : WhereLevel();

    /// <summary>People choose a whole Reτ, but a cell's centre may be whole too, or be printed so.</summary>
    private bool EndsAtRoundNumber()
    {
        // With two decimals, one end in a hundred is whole by chance.
        const double TwoDecimals = 0.0051;
        if (!double.IsInteger(End))
            return false;
        if (outline.Rounding(End) is > 0 and < TwoDecimals || CellsOn(outline.Count) is not { } cells)
            return true;
        // A row on the wall suggests nodes.
        return outline.First.Y == 0 && !cells.GrowSmoothly;
    }

    private double StepsToLevel()
    {
        IReadOnlyList<double> y = outline.Points.Y;
        double bend = (outline.LastSlope - outline.Slope(y[^3], y[^2])) / ((y[^1] - y[^3]) / 2);
        return -outline.LastSlope / bend / outline.LastStep - 0.5;
    }

    /// <summary>Of the cells that are centred on so many points. Null unless they plainly are cells' centres.</summary>
    private double? FarFace(int points)
    {
        if (CellsOn(points) is not { GrowSmoothly: true, Face: > 0 } cells)
            return null;
        // Each centre's rounding counts twice in the face, and their sum may stray twice as far as is usual.
        double squaredRounding = outline.Points.Y.Take(points).Sum(y => Pow(outline.Rounding(y), 2));
        return ProfileOutline.Roundest(cells.Face, 4 * Sqrt(squaredRounding));
    }

    private CentredCells? CellsOn(int points)
    {
        var cells = new CentredCells();
        return outline.Points.Y.Take(points).Where(y => y > 0).All(cells.TryAdd) ? cells : null;
    }
}
