using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>
/// The stretch of a channel over which fields are averaged: all of a periodic one. Between an inlet and an outlet it
/// is far down, where the flow is most developed, but short of the outlet.
/// </summary>
internal sealed class Station
{
    private const double From = 0.75;
    private const double To = 0.9;

    // Of the short stations at either end, which are compared to show whether the flow still changes.
    private const double EndLength = 0.05;

    private readonly ChannelMesh mesh;
    private readonly SpaceVector meanVelocity;
    private readonly SpaceVector along;
    private readonly double start = double.NegativeInfinity;
    private readonly double end = double.PositiveInfinity;

    /// <param name="mesh">The channel.</param>
    /// <param name="meanVelocity">Over all of it, which tells the inlet from the outlet.</param>
    /// <param name="from">Where the stretch begins, as a share of the channel's length.</param>
    /// <param name="to">Where it ends.</param>
    public Station(ChannelMesh mesh, SpaceVector meanVelocity, double from = From, double to = To)
    {
        this.mesh = mesh;
        this.meanVelocity = meanVelocity;
        if (mesh.IsPeriodic)
            return;
        along = mesh.OpenEnds.MaxBy(piece => Abs(piece.Shape.Area.Unit.Dot(meanVelocity)))!.Shape.Area.Unit;
        if (along.Dot(meanVelocity) < 0)
            along = -1 * along;
        double inlet = mesh.OpenEnds.Min(piece => along.Dot(piece.Shape.Centre));
        double length = mesh.OpenEnds.Max(piece => along.Dot(piece.Shape.Centre)) - inlet;
        double[] centres = [.. mesh.Cells.Select(cell => along.Dot(cell.Centre))];

        // It is widened to cells' centres, so that it is never empty, and a little more for their rounding.
        const double Slack = 1e-6;
        start = centres.Where(at => at <= inlet + from * length).DefaultIfEmpty(inlet).Max() - Slack * length;
        end = centres.Where(at => at >= inlet + to * length).DefaultIfEmpty(inlet + length).Min() + Slack * length;
    }

    public static Phrase Note =>
        $"The channel has an inlet and an outlet, so it is read from {From * 100:0} to {To * 100:0} % "
        + $"of its length.";

    /// <summary>Along the flow.</summary>
    public double Middle => (start + end) / 2;

    public Station UpstreamEnd => new(mesh, meanVelocity, From - EndLength, From);

    public Station DownstreamEnd => new(mesh, meanVelocity, To - EndLength, To);

    public bool Holds(SpaceVector position) => along.Dot(position) >= start && along.Dot(position) <= end;

    /// <summary>The gradient along the channel of a scalar in the cells. Null if the stretch has too few.</summary>
    public SpaceVector? Gradient(Func<int, double> value)
    {
        // A line is fitted in one layer, since the pressure varies across the gap with the turbulence.
        int layer = mesh.Levels.Count / 2 - 1;
        const double SameColumn = 1e-4;
        const int FewestColumns = 3;
        CurvePoint[] columns =
        [
            .. Enumerable
                .Range(0, mesh.Cells.Length)
                .Where(cell => mesh.LayerOf[cell] == layer && Holds(mesh.Cells[cell].Centre))
                .Select(cell => new CurvePoint(along.Dot(mesh.Cells[cell].Centre), value(cell)))
                .GroupBy(point => Round((point.Y - start) / (end - start) / SameColumn))
                .Select(column => new CurvePoint(column.First().Y, column.Average(point => point.Value)))
                .OrderBy(column => column.Y),
        ];
        if (columns.Length < FewestColumns)
            return null;

        // On long cells the pressure zigzags from one to the next, which the mean of each two cancels.
        double[] positions = [.. columns.Zip(columns.Skip(1), (a, b) => (a.Y + b.Y) / 2)];
        double[] values = [.. columns.Zip(columns.Skip(1), (a, b) => (a.Value + b.Value) / 2)];
        return MathNet.Numerics.Fit.Line(positions, values).B * along;
    }
}
