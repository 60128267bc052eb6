namespace CouetteValidation.Harness;

/// <summary>The largest error at each size of cell or step, coarsest first.</summary>
/// <param name="SizeName">What the sizes are.</param>
/// <param name="Sizes">The sizes.</param>
/// <param name="Errors">NaN where the solve failed.</param>
internal sealed record ErrorSeries(string SizeName, double[] Sizes, double[] Errors)
{
    /// <summary>Enough cells to show an order, where the solution is smooth.</summary>
    public static int[] UsualCells => [20, 40, 80, 160];

    /// <summary>The slope of a line through all the errors, in logarithms. Null unless all are positive.</summary>
    public double? Slope
    {
        get
        {
            if (!Array.TrueForAll(Errors, error => error > 0))
                return null;
            return MathNet.Numerics.Fit.Line(Array.ConvertAll(Sizes, Log), Array.ConvertAll(Errors, Log)).B;
        }
    }

    public static ErrorSeries OverCells(int[] cells, Func<int, double> error) =>
        new("1 / cells", [.. cells.Select(count => 1.0 / count)], [.. cells.Select(error)]);

    public static ErrorSeries OverTimeSteps(double[] timeSteps, Func<double, double> error) =>
        new("Δt", timeSteps, [.. timeSteps.Select(error)]);
}

/// <summary>What a series of errors must do to pass.</summary>
/// <param name="LeastOrder">Null where the answer should be exact at any size.</param>
/// <param name="LargestError">The bound on the last error or, without an order, on all of them.</param>
internal sealed record PassMark(double? LeastOrder, double LargestError)
{
    public static PassMark RoundOff { get; } = new(LeastOrder: null, LargestError: 1e-12);

    /// <summary>A little under 2, since the coarsest sizes are not yet asymptotic.</summary>
    public static PassMark SecondOrder { get; } = new(LeastOrder: 1.9, LargestError: 1e-3);
}
