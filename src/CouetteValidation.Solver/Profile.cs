using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>A solution at the grid's nodes, from wall 1 to wall 2.</summary>
public sealed class Profile
{
    internal Profile(Solution solution, Field[] fields)
    {
        State state = solution.State;
        Grid grid = state.Grid;
        double[] u = Velocities(solution);
        double[] y = new double[grid.Points];
        double[] stress = new double[grid.Points];
        double[] yPlus = new double[grid.Points];
        double[] uPlus = new double[grid.Points];
        for (int node = 0; node < grid.Points; node++)
        {
            double across = grid.Node(node);
            bool isNearWall1 = 2 * node <= grid.Cells;
            double uTau = isNearWall1 ? solution.UTau1 : solution.UTau2;
            double wallSpeed = isNearWall1 ? 0 : solution.WallSpeed;
            y[node] = across * state.Gap;
            stress[node] = solution.Tau1 * (1 - across) + solution.Tau2 * across;
            yPlus[node] = grid.NodeWallDistance(node) * state.Gap * uTau / state.Nu;
            uPlus[node] = uTau > 0 ? Abs(u[node] - wallSpeed) / uTau : double.NaN;
        }

        Y = y;
        U = u;
        Stress = stress;
        YPlus = yPlus;
        UPlus = uPlus;
        EddyViscosity = AtNodes(solution, Unknown.EddyViscosity);

        // What is left of dead turbulence's fields depends on when the iteration stopped.
        if (solution.IsCollapsed || solution.Flow.IsAtRest)
            Fields = [];
        else
            Fields = [.. fields.Select((field, index) => (field, AtNodes(solution, Unknown.FirstField + index)))];
    }

    /// <summary>The distance from wall 1.</summary>
    public IReadOnlyList<double> Y { get; }

    /// <summary>The mean velocity.</summary>
    public IReadOnlyList<double> U { get; }

    /// <summary>νt.</summary>
    public IReadOnlyList<double> EddyViscosity { get; }

    /// <summary>The total stress τ.</summary>
    public IReadOnlyList<double> Stress { get; }

    /// <summary>The distance from the nearer wall, in that wall's units.</summary>
    public IReadOnlyList<double> YPlus { get; }

    /// <summary>The speed relative to the nearer wall, over that wall's Uτ; NaN where that is zero.</summary>
    public IReadOnlyList<double> UPlus { get; }

    /// <summary>The closure's own variables. Empty if there is no turbulence.</summary>
    public IReadOnlyList<(Field Field, IReadOnlyList<double> Values)> Fields { get; }

    /// <summary>U = ∫ U′ dy in the user's frame, with the walls' own speeds exact.</summary>
    private static double[] Velocities(Solution solution)
    {
        State state = solution.State;
        double[] u = new double[state.Grid.Points];
        for (int node = 1; node < u.Length; node++)
            u[node] = u[node - 1] + state.Shear(node) * state.Width[node];
        if (solution.Frame.IsMirrored)
            Array.Reverse(u);
        for (int node = 1; node < u.Length - 1; node++)
            u[node] = solution.Frame.UserVelocity(u[node], solution.WallSpeed);
        u[0] = 0;
        u[^1] = solution.WallSpeed;
        return u;
    }

    private static double[] AtNodes(Solution solution, int unknown) =>
        AtNodes(solution, station => solution.State[station, unknown]);

    /// <summary>Values at the stations, interpolated to the nodes between them, in the user's frame.</summary>
    internal static double[] AtNodes(Solution solution, Func<int, double> atStation)
    {
        State state = solution.State;
        double[] values = new double[state.Grid.Points];
        for (int node = 0; node < values.Length; node++)
        {
            double weightAbove = state.WeightOfNext(node);
            values[node] = (1 - weightAbove) * atStation(node) + weightAbove * atStation(node + 1);
        }

        if (solution.Frame.IsMirrored)
            Array.Reverse(values);
        return values;
    }
}
