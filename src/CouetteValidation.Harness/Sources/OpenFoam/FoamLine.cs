namespace CouetteValidation.Harness;

/// <summary>The stress at a face between cells, or on a wall.</summary>
/// <param name="Y">Where the face is.</param>
/// <param name="Total">(ν + νt) dU/dy, as the solver takes it.</param>
/// <param name="Turbulent">νt dU/dy.</param>
/// <param name="Error">The most that printing U can have changed the total.</param>
internal readonly record struct FaceStress(double Y, double Total, double Turbulent, double Error);

/// <summary>A result in our frame, over as much of the gap as was computed.</summary>
internal sealed class FoamLine
{
    private readonly ChannelMesh mesh;
    private readonly double[] levels;

    public FoamLine(IFoamResult result, ChannelMesh mesh, FoamFrame frame, FlowConditions conditions)
    {
        this.mesh = mesh;
        Result = result;
        Frame = frame;
        Conditions = conditions;
        levels = frame.Ordered(mesh.Levels.Select(frame.Y));
        Y = frame.Ordered(result.Heights.Select(frame.Y));
        U = frame.Ordered(result.Velocities().Select(velocity => velocity.Dot(frame.Along) - frame.Speed1));
        bool endsAtCentre = Y[^1] <= (0.5 + WholeGap.CentreSlack) * Gap;
        IsHalf = frame.IsHalf || endsAtCentre;
    }

    public IFoamResult Result { get; }

    public FoamFrame Frame { get; }

    public FlowConditions Conditions { get; }

    public double[] Y { get; }

    public double[] U { get; }

    /// <summary>True if the mesh, or a profile that was folded at the centre, covers half the gap.</summary>
    public bool IsHalf { get; }

    public double Gap => Conditions.Gap;

    public double Nu => Conditions.Nu;

    public double WallSpeed => Conditions.WallSpeed;

    /// <summary>From each wall to the centre of its cell.</summary>
    public WallPair<double> FirstDistances => new(levels[1] / 2, (Frame.IsHalf ? levels[1] : Gap - levels[^2]) / 2);

    /// <summary>The flow rate that the solver conserves, for a result at the cells.</summary>
    public double MeanOfCells => U.Select((u, i) => u * (levels[i + 1] - levels[i])).Sum() / levels[U.Length];

    /// <summary>Another result of the same case.</summary>
    public FoamLine With(IFoamResult other) => new(other, mesh, Frame, Conditions);

    /// <summary>Null if it is not written, and is not known to be zero.</summary>
    public double[]? EddyViscosity(FoamModel model) => model.IsLaminar ? new double[U.Length] : Scalars("nut");

    public double[]? Scalars(string field) => Result.Scalars(field) is { } values ? Frame.Ordered(values) : null;

    /// <summary>The most that printing can have changed a speed.</summary>
    public double RoundingOf(double speed)
    {
        double written = Abs(speed + Frame.Speed1);
        return written > 0 ? Result.Rounding * Pow(10, Floor(Log10(written))) : 0;
    }

    /// <summary>At the faces between the cells, for a result at the cells.</summary>
    public FaceStress[] InnerStresses(double[] nut) =>
        [
            .. Enumerable
                .Range(1, U.Length - 1)
                .Select(i =>
                {
                    double distance = Y[i] - Y[i - 1];
                    double eddy = double.Lerp(nut[i - 1], nut[i], (levels[i] - Y[i - 1]) / distance);
                    return Stress(levels[i], eddy, U[i - 1], U[i], distance);
                }),
        ];

    /// <summary>From the cell beside a wall, with νt on that wall.</summary>
    public FaceStress WallStress(Wall wall, double nut) =>
        wall == Wall.Lower ? Stress(0, nut, 0, U[0], Y[0]) : Stress(Gap, nut, U[^1], WallSpeed, Gap - Y[^1]);

    /// <summary>From wall to wall. Only the dissipation has no known value on a wall.</summary>
    public Curve Whole(ProfileQuantity quantity, IEnumerable<double> y, IEnumerable<double> values)
    {
        List<CurvePoint> points = [.. y.Zip(values, (at, value) => new CurvePoint(at, value))];
        if (IsHalf)
        {
            // A point on the centre plane is its own image.
            const double Apart = 1e-9;
            points.RemoveAll(point => point.Y > (0.5 + Apart) * Gap);
            CurvePoint[] below = [.. points.Where(point => point.Y < (0.5 - Apart) * Gap)];
            points.AddRange(below.Select(p => new CurvePoint(Gap - p.Y, quantity.Mirrored(p.Value, WallSpeed))));
        }

        if (quantity != ProfileQuantity.Epsilon)
            points.AddRange(new CurvePoint(0, 0), new CurvePoint(Gap, quantity == ProfileQuantity.U ? WallSpeed : 0));
        return Curve.Sorted(points);
    }

    private FaceStress Stress(double y, double nut, double from, double to, double distance)
    {
        double slope = (to - from) / distance;
        double viscosity = Nu + nut;
        return new(y, viscosity * slope, nut * slope, viscosity * (RoundingOf(from) + RoundingOf(to)) / distance);
    }
}
