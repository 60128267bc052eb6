namespace CouetteValidation.Harness;

/// <summary>Uavg of a profile that runs from wall to wall.</summary>
internal static class BulkVelocity
{
    /// <param name="whole">The points, with both walls.</param>
    /// <param name="walls">Its wall stresses.</param>
    /// <param name="between">What it does between the points.</param>
    /// <param name="rounding">The most that printing can have changed its largest speed.</param>
    public static Estimate Of(Curve whole, StressesFromSlopes walls, Interpolant between, double rounding)
    {
        // Where part of the flow runs backwards, the mean itself is no scale for its error.
        double allowed = Estimate.Tolerance * MeanSpeed(whole);
        if (between.Obstacle(allowed) is { } obstacle)
            return Estimate.Withheld(obstacle);

        bool isResolved = walls.Wall1.IsResolved && walls.Wall2.IsResolved;
        bool isStraight = between.Mesh.Y.Count == 2;
        double trapezoidal = whole.MeanOver(between.Section);
        if (isStraight)
            return new Estimate(trapezoidal);
        if (!isResolved && MeanOfCells(whole, between.Section) is { } mean)
            return new Estimate(
                mean,
                $"is the mean of the cells, weighted by their {(between.Section.IsPipe ? "areas" : "widths")}: "
                    + $"the points are the centres of cells "
                    + $"that do not resolve the wall, as in a run with wall functions."
            );

        // The error is only estimated, so it gets a margin. Rounding of either sign largely cancels in a sum.
        const double Margin = 1.4;
        return Margin * between.TrapezoidError + rounding / 2 <= allowed
            ? new Estimate(trapezoidal)
            : Estimate.Withheld(
                "the points are too far apart to integrate U to within 1 %. " + "Export every point of the mesh."
            );
    }

    /// <summary>The mean of |U|.</summary>
    public static double MeanSpeed(Curve whole)
    {
        bool runsForwards = whole.Values.All(speed => speed >= 0);
        return runsForwards ? whole.Mean : new Curve(whole.Y, [.. whole.Values.Select(Abs)]).Mean;
    }

    /// <summary>
    /// The flow rate that a finite-volume code conserves. Null unless cells centred on the points fill the gap.
    /// </summary>
    private static double? MeanOfCells(Curve whole, CrossSection section)
    {
        const int FewestBeforeCentre = 2;
        double gap = whole.Y[^1];
        var cells = new CentredCells();
        double flowRate = 0;
        double area = 0;
        for (int i = 1; i < whole.Y.Count - 1; i++)
        {
            // An export of half a channel may end with a row on the plane of symmetry, which is a face.
            if (i > FewestBeforeCentre && cells.GrowSmoothly && cells.EndAt(gap / 2) && cells.EndAt(whole.Y[i]))
                continue;
            if (!cells.TryAdd(whole.Y[i]))
                return null;
            double ofCell = cells.Width * section.WeightAt(whole.Y[i]);
            flowRate += ofCell * whole.Values[i];
            area += ofCell;
        }

        return cells.EndAt(gap) ? flowRate / area : null;
    }
}
