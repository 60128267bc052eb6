namespace CouetteValidation.Harness;

internal readonly record struct CurvePoint(double Y, double Value);

/// <summary>U, or another quantity, at rising distances from wall 1, in SI.</summary>
internal sealed record Curve(IReadOnlyList<double> Y, IReadOnlyList<double> Values)
{
    /// <summary>Null unless its points are all the centres of a closure with wall functions.</summary>
    public EqualCells? Cells { get; init; }

    /// <summary>The mean from the first point to the last, by the trapezoidal rule.</summary>
    public double Mean
    {
        get
        {
            double sum = 0;
            for (int i = 1; i < Y.Count; i++)
                sum += (Y[i] - Y[i - 1]) * (Values[i] + Values[i - 1]) / 2;
            return sum / (Y[^1] - Y[0]);
        }
    }

    /// <summary>The largest value, on a parabola through the highest point and its neighbours.</summary>
    public double Peak
    {
        get
        {
            int top = Enumerable.Range(0, Values.Count).MaxBy(i => Values[i]);
            if (top == 0 || top == Values.Count - 1)
                return Values[top];
            double behind = Y[top] - Y[top - 1];
            double ahead = Y[top + 1] - Y[top];
            double rise = Values[top] - Values[top - 1];
            double fall = Values[top] - Values[top + 1];
            double bend = (rise / behind + fall / ahead) / (behind + ahead);
            double slope = rise / behind - bend * behind;
            if (bend <= 0)
                return Values[top];

            // The bound keeps unevenly spaced, noisy points from inventing a peak.
            const double LargestShare = 0.01;
            double bound = Min(Max(rise, fall) / 4, LargestShare * Abs(Values[top]));
            return Values[top] + Min(slope * slope / (4 * bend), bound);
        }
    }

    /// <summary>The mean over a duct's area, of a curve that runs from wall to wall and is straight between its points.</summary>
    public double MeanOver(CrossSection section)
    {
        if (!section.IsPipe)
            return Mean;
        double sum = 0;
        for (int i = 1; i < Y.Count; i++)
        {
            // A ring's mean is the value at its centroid, which lies towards its outer edge.
            double before = section.WeightAt(Y[i - 1]);
            double after = section.WeightAt(Y[i]);
            double centroid = (before + 2 * after) / (3 * (before + after));
            sum += section.ShareBetween(Y[i - 1], Y[i]) * double.Lerp(Values[i - 1], Values[i], centroid);
        }

        return sum;
    }

    public static Curve Of(Solution solution) => Of(solution, solution.Profile.U);

    /// <summary>
    /// From a value for each point of the profile. Wall functions join no point to those on the walls.
    /// </summary>
    public static Curve Of(Solution solution, IReadOnlyList<double> values)
    {
        IReadOnlyList<double> y = solution.Profile.Y;
        if (EqualCells.Of(solution) is not { } cells)
            return new Curve(y, values);
        int farWalls = solution.Flow.Geometry == FlowGeometry.Pipe ? 0 : 1;
        var centres = new Curve([.. y.Skip(1).SkipLast(farWalls)], [.. values.Skip(1).SkipLast(farWalls)]);
        bool isThinned = y.Count - 2 < solution.Cells;
        return isThinned ? centres : centres with { Cells = cells };
    }

    public static Curve Sorted(IEnumerable<CurvePoint> points)
    {
        CurvePoint[] sorted = [.. points.OrderBy(point => point.Y)];
        return new(Array.ConvertAll(sorted, point => point.Y), Array.ConvertAll(sorted, point => point.Value));
    }

    public IEnumerable<CurvePoint> Points() => Y.Zip(Values, (y, u) => new CurvePoint(y, u));

    /// <summary>True inside a wall function's cell, where it has no value.</summary>
    public bool IsHiddenAt(double y) => Cells?.IsInWallCell(y) == true;

    /// <summary>Null beyond its ends, and where it is hidden.</summary>
    public double? Inside(double y) => y >= Y[0] && y <= Y[^1] && !IsHiddenAt(y) ? At(y) : null;

    /// <summary>By linear interpolation, and beyond its ends as at them.</summary>
    public double Within(double y) => At(Clamp(y, Y[0], Y[^1]));

    /// <summary>By linear interpolation, but for the wide <see cref="Cells"/> of wall functions.</summary>
    public double At(double y)
    {
        if (Cells is not null)
            return Cells.Between(this, y);

        int low = 0;
        int high = Y.Count - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (Y[middle] <= y)
                low = middle;
            else
                high = middle;
        }

        return Y[high] == Y[low]
            ? Values[low]
            : Values[low] + (Values[high] - Values[low]) * (y - Y[low]) / (Y[high] - Y[low]);
    }
}
