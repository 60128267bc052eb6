namespace CouetteValidation.Harness;

/// <summary>Slopes of answers that can jump to another branch, or fail, a small step away.</summary>
internal static class FiniteDifference
{
    // A side whose slope is this many times the other's has crossed a jump.
    private const double JumpRatio = 3;

    /// <summary>A central difference, or a one-sided one where the other side fails or lies across a jump.</summary>
    public static double[]? Slope(double[]? below, double[] here, double[]? above, double step)
    {
        double[]? back = below?.Zip(here, (a, b) => (b - a) / step).ToArray();
        double[]? ahead = above?.Zip(here, (a, b) => (a - b) / step).ToArray();
        if (back is null || ahead is null)
            return back ?? ahead;

        double sizeBack = back.Sum(Abs);
        double sizeAhead = ahead.Sum(Abs);
        if (sizeBack > JumpRatio * sizeAhead)
            return ahead;
        if (sizeAhead > JumpRatio * sizeBack)
            return back;
        return [.. back.Zip(ahead, (a, b) => (a + b) / 2)];
    }
}
