namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The points at which a <see cref="Profile"/> has values: all or some of the grid's nodes or, with wall functions, of
/// the stations. Both walls, or the wall and the axis, and the point next to each are always among them. Every array
/// that it returns has one value for each, in the user's order.
/// </summary>
internal sealed class ProfilePoints
{
    /// <summary>The two walls, and the point next to each.</summary>
    public const int Fewest = 4;

    private readonly State state;
    private readonly SolverFrame frame;

    /// <summary>Their numbers in the solver's frame, rising.</summary>
    private readonly int[] points;

    private ProfilePoints(State state, SolverFrame frame, IEnumerable<int> points)
    {
        this.state = state;
        this.frame = frame;
        this.points = [.. points];
    }

    public int Count => points.Length;

    public static ProfilePoints All(State state, SolverFrame frame) =>
        new(state, frame, Enumerable.Range(0, LastPoint(state) + 1));

    /// <summary>
    /// Half are evenly spaced in y and half in ln(y/(H − y)), so that curves through them look whole both across the
    /// gap and in wall units, whatever the grid.
    /// </summary>
    public static ProfilePoints AtMost(int most, State state, SolverFrame frame)
    {
        int last = LastPoint(state);
        if (last < most)
            return All(state, frame);

        int ofEachKind = (most - Fewest) / 2;
        double reach = -Log(Across(state, 1));
        List<int> kept = [0, 1, last - 1, last];
        for (int i = 0; i < ofEachKind; i++)
        {
            double share = (i + 0.5) / ofEachKind;
            kept.Add(PointNear(state, share));
            kept.Add(PointNear(state, 1 / (1 + Exp(reach * (1 - 2 * share)))));
        }

        kept.Sort();
        return new ProfilePoints(state, frame, kept.Distinct());
    }

    /// <summary>y/H of the point at some place in the arrays.</summary>
    public double Across(int place) => Across(state, UserPoint(place)) * state.Grid.Reach;

    public double WallDistance(int place)
    {
        int point = UserPoint(place);
        return state.HasWallFunctions ? state.Distance[point] : state.Grid.NodeWallDistance(point) * state.Span;
    }

    public bool IsNearWall1(int place) => state.IsPipe || 2 * UserPoint(place) <= LastPoint(state);

    /// <summary>The place in the arrays of a point of the solver's frame. Null if it is not among them.</summary>
    public int? PlaceOf(int point)
    {
        int index = Array.BinarySearch(points, point);
        return index >= 0 ? Turned(index) : null;
    }

    /// <summary>U = ∫ U′ dy in the user's frame, with the walls' own speeds exact.</summary>
    public double[] Velocities(double wallSpeed)
    {
        double[] values = new double[Count];
        double u = 0;
        for (int index = 1; index < Count; index++)
        {
            for (int point = points[index - 1] + 1; point <= points[index]; point++)
                u += state.Momentum.RiseTo(state, point);
            values[Turned(index)] = frame.UserVelocity(u, wallSpeed);
        }

        if (state.IsPipe)
            return values;
        values[0] = 0;
        values[^1] = wallSpeed;
        return values;
    }

    /// <summary>Values at the stations, carried to these points.</summary>
    public double[] FromStations(Func<int, double> atStation)
    {
        double[] values = new double[Count];
        double above = 0;
        for (int index = 0; index < Count; index++)
        {
            int point = points[index];
            if (state.HasWallFunctions)
            {
                values[Turned(index)] = atStation(point);
                continue;
            }

            // The station below a node is the one above the node before it.
            bool followsLast = index > 0 && points[index - 1] == point - 1;
            double below = followsLast ? above : atStation(point);
            above = atStation(point + 1);
            double weightAbove = state.WeightOfNext(point);
            values[Turned(index)] = (1 - weightAbove) * below + weightAbove * above;
        }

        return values;
    }

    /// <summary>Values at the grid's nodes, which are counted from the user's wall 1.</summary>
    public double[] FromUserNodes(Func<int, double> atNode) =>
        [.. Enumerable.Range(0, Count).Select(place => atNode(UserPoint(place)))];

    /// <summary>Those that <see cref="FromStations"/> reads, rising.</summary>
    public List<int> Stations()
    {
        List<int> stations = [];
        foreach (int point in points)
        {
            if (stations.Count == 0 || stations[^1] != point)
                stations.Add(point);
            if (!state.HasWallFunctions)
                stations.Add(point + 1);
        }

        return stations;
    }

    private static int LastPoint(State state) => state.HasWallFunctions ? state.UpperWall : state.Grid.Cells;

    private static double Across(State state, int point) =>
        state.HasWallFunctions ? state.Position[point] : state.Grid.Node(point);

    /// <summary>The node above a y/H or, with wall functions, the centre of its cell. Both have one number.</summary>
    private static int PointNear(State state, double across) => state.Grid.CellAt(across) + 1;

    /// <summary>From an index in the solver's order to one in the user's, or back.</summary>
    private int Turned(int index) => frame.IsMirrored ? Count - 1 - index : index;

    /// <summary>Counted from the user's wall 1. The grid is symmetric, so it serves both frames.</summary>
    private int UserPoint(int place) => frame.IsMirrored ? LastPoint(state) - points[Turned(place)] : points[place];
}
