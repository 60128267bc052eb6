using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>A solution at the grid's nodes, from wall 1 to wall 2.</summary>
public sealed class Profile
{
    internal Profile(Solution solution, Drive drive, Field[] fields)
    {
        State state = solution.State;
        int last = state.Grid.Cells;
        double[] y = new double[last + 1];
        double[] u = new double[last + 1];
        double[] stress = new double[last + 1];
        double[] yPlus = new double[last + 1];
        double[] uPlus = new double[last + 1];
        for (int node = 1; node <= last; node++)
            u[node] = u[node - 1] + state.Slope(node) * state.Width[node];
        if (drive.IsMirrored)
            Array.Reverse(u);
        for (int node = 0; node <= last; node++)
        {
            double across = state.Grid.Node(node);
            var (uTau, wallSpeed) = 2 * node <= last ? (solution.UTau1, 0) : (solution.UTau2, solution.WallSpeed);
            y[node] = across * state.Gap;
            u[node] =
                node == 0 ? 0
                : node == last ? solution.WallSpeed
                : solution.InUserFrame(u[node]);
            stress[node] = solution.Tau1 * (1 - across) + solution.Tau2 * across;
            yPlus[node] = state.Grid.NodeWallDistance(node) * state.Gap * uTau / state.Nu;
            uPlus[node] = uTau > 0 ? Abs(u[node] - wallSpeed) / uTau : double.NaN;
        }

        (Y, U, Stress, YPlus, UPlus, EddyViscosity) = (y, u, stress, yPlus, uPlus, AtNodes(0));
        // What is left of dead turbulence's fields depends on when the iteration stopped.
        Fields =
            solution.IsCollapsed || solution.Flow.IsAtRest
                ? []
                : [.. fields.Select((field, j) => (field, (IReadOnlyList<double>)AtNodes(j + 1)))];

        double[] AtNodes(int unknown)
        {
            double[] values = new double[last + 1];
            for (int node = 0; node <= last; node++)
            {
                double ahead = state.Width[node] / (state.Width[node] + state.Width[node + 1]);
                values[drive.IsMirrored ? last - node : node] =
                    (1 - ahead) * state[node, unknown] + ahead * state[node + 1, unknown];
            }

            return values;
        }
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
}
