using MathNet.Numerics;

namespace CouetteValidation.Harness;

/// <summary>
/// The grid of a closure with wall functions. A wall's cell stands for a law, and holds no profile: nothing is taken
/// from inside it.
/// </summary>
/// <param name="Gap">H.</param>
/// <param name="Count">How many cells lie across it, or across a pipe's diameter: at least four.</param>
internal sealed record EqualCells(double Gap, int Count)
{
    // A place on the face of a wall's cell counts as outside it, whichever way it was rounded.
    private const double Slack = 1e-9;

    // Two centres on each side of a place.
    private const int CentresOfCubic = 4;

    private double Width => Gap / Count;

    /// <summary>Null for a closure that resolves the walls.</summary>
    public static EqualCells? Of(Solution solution) =>
        CountAcross(solution) is { } count ? new EqualCells(solution.Flow.Gap, count) : null;

    /// <summary>A pipe's rings count twice.</summary>
    public static int? CountAcross(Solution solution) =>
        solution.Flow.Geometry == FlowGeometry.Pipe ? 2 * solution.Cells : solution.Cells;

    public bool IsInWallCell(double y) => Min(y, Gap - y) < (1 - Slack) * Width;

    /// <summary>
    /// On a cubic in ln(y/(H − y)), which follows the log law at both walls. A straight line between the first two
    /// centres would miss U⁺ by 1 %.
    /// </summary>
    public double Between(Curve centres, double y)
    {
        // A pipe's curve ends on the axis, and may have only three points.
        int count = Min(CentresOfCubic, centres.Y.Count);
        int first = Clamp((int)Round(y / Width) - CentresOfCubic / 2, 0, centres.Y.Count - count);
        IEnumerable<int> nearest = Enumerable.Range(first, count);
        var cubic = Interpolate.Polynomial(
            nearest.Select(i => Map(centres.Y[i])),
            nearest.Select(i => centres.Values[i])
        );
        return cubic.Interpolate(Map(y));
    }

    private double Map(double y) => Log(y / (Gap - y));
}
