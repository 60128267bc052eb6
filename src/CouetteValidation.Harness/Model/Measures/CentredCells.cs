namespace CouetteValidation.Harness;

/// <summary>Lays cells side by side from a wall at y = 0, each centred on the next point of a profile.</summary>
internal sealed class CentredCells
{
    private const double LargestGrowth = 3;
    private const double LargestSmoothGrowth = 1.6;

    // Rounding makes equal cells differ.
    private const double LeastSmoothGrowth = 0.9;

    // How far from a face a point on it may be printed, as a share of the cell's width.
    private const double Misfit = 0.05;

    /// <summary>The far face of the last cell.</summary>
    public double Face { get; private set; }

    /// <summary>Of the last cell.</summary>
    public double Width { get; private set; }

    /// <summary>True while the cells only grow, and gently. Nodes seldom pass for the centres of such.</summary>
    public bool GrowSmoothly { get; private set; } = true;

    /// <summary>False if no mesh has such a cell beside the last, so that the points are not centres.</summary>
    public bool TryAdd(double centre)
    {
        double width = 2 * (centre - Face);
        if (Width > 0 && (width > LargestGrowth * Width || Width > LargestGrowth * width))
            return false;
        GrowSmoothly &= Width == 0 || width / Width is > LeastSmoothGrowth and < LargestSmoothGrowth;
        Width = width;
        Face += width;
        return true;
    }

    public bool EndAt(double y) => Abs(Face - y) <= Misfit * Width;
}
