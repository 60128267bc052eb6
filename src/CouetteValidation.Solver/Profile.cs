using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>
/// A solution from wall 1 to wall 2: at the grid's nodes or, with wall functions, at the walls and the cells' centres.
/// </summary>
public sealed class Profile
{
    /// <summary>
    /// In Uτ/H. Where U′ is smaller, the ratio of uv to it is that of two zeros that need not coincide.
    /// </summary>
    private const double LeastShear = 1;

    internal Profile(Solution solution, TurbulenceModel model)
    {
        State state = solution.State;
        Grid grid = state.Grid;
        double[] u = Velocities(solution);
        double[] y = new double[u.Length];
        double[] stress = new double[u.Length];
        double[] yPlus = new double[u.Length];
        double[] uPlus = new double[u.Length];
        for (int node = 0; node < u.Length; node++)
        {
            double across = state.HasWallFunctions ? state.Position[node] : grid.Node(node);
            double distance = state.HasWallFunctions ? state.Distance[node] : grid.NodeWallDistance(node) * state.Gap;
            bool isNearWall1 = 2 * node < u.Length;
            double uTau = isNearWall1 ? solution.UTau1 : solution.UTau2;
            double wallSpeed = isNearWall1 ? 0 : solution.WallSpeed;
            y[node] = across * state.Gap;
            stress[node] = solution.Tau1 * (1 - across) + solution.Tau2 * across;
            yPlus[node] = distance * uTau / state.Nu;
            uPlus[node] = uTau > 0 ? Abs(u[node] - wallSpeed) / uTau : double.NaN;
        }

        Y = y;
        U = u;
        Stress = stress;
        YPlus = yPlus;
        UPlus = uPlus;
        if (state.SuppliesStress)
        {
            ShearStress = SuppliedStress(solution);
            EddyViscosity = EquivalentViscosity(solution);
        }
        else
        {
            EddyViscosity = NodeViscosity.Of(solution, model);
            ShearStress = ModelledStress(state.Nu);
        }

        // What is left of dead turbulence's fields depends on when the iteration stopped.
        if (solution.IsCollapsed || solution.Flow.IsAtRest)
            Fields = [];
        else
            Fields = [.. model.Fields.Select((field, index) => (field, FieldValues(solution, field, index)))];
    }

    /// <summary>The distance from wall 1.</summary>
    public IReadOnlyList<double> Y { get; }

    /// <summary>The mean velocity.</summary>
    public IReadOnlyList<double> U { get; }

    /// <summary>
    /// νt. For a <see cref="StressClosure"/> it is −uv/U′, and NaN where that is negative or U′ nearly vanishes.
    /// </summary>
    public IReadOnlyList<double> EddyViscosity { get; }

    /// <summary>The total stress τ.</summary>
    public IReadOnlyList<double> Stress { get; }

    /// <summary>The distance from the nearer wall, in that wall's units.</summary>
    public IReadOnlyList<double> YPlus { get; }

    /// <summary>The speed relative to the nearer wall, over that wall's Uτ; NaN where that is zero.</summary>
    public IReadOnlyList<double> UPlus { get; }

    /// <summary>The closure's own variables. Empty if there is no turbulence.</summary>
    public IReadOnlyList<(Field Field, IReadOnlyList<double> Values)> Fields { get; }

    /// <summary>uv.</summary>
    internal IReadOnlyList<double> ShearStress { get; }

    /// <summary>
    /// The top of a parabola through the fastest point and its neighbours, unless a wall is among them.
    /// </summary>
    internal double LargestVelocity()
    {
        int top = Enumerable.Range(0, U.Count).MaxBy(i => U[i]);
        // Across a wall function's cell U is no parabola, and one through the wall would overshoot by a tenth.
        if (top <= 1 || top >= U.Count - 2)
            return U[top];
        double behind = Y[top] - Y[top - 1];
        double ahead = Y[top + 1] - Y[top];
        double slopeBehind = (U[top] - U[top - 1]) / behind;
        double slopeAhead = (U[top + 1] - U[top]) / ahead;
        double bend = (slopeBehind - slopeAhead) / (behind + ahead);
        double slope = slopeBehind - bend * behind;
        return U[top] + slope * slope / (4 * bend);
    }

    // uv = ν U′ − τ, which is zero on a wall. Adding zero turns a negative zero into a plain one.
    private static double[] SuppliedStress(Solution solution)
    {
        State state = solution.State;
        double At(int station)
        {
            if (state.Width[station] == 0 || solution.IsCollapsed)
                return 0;
            return solution.Frame.Sign * (state.Nu * state[station, Unknown.Shear] - state.Stress(station)) + 0.0;
        }

        return AtNodes(solution, At);
    }

    // −uv = νt U′, and U′ = τ/(ν + νt). A wall function's νt on the wall stands for a law, and not for a stress.
    private double[] ModelledStress(double nu)
    {
        double[] uv = [.. Stress.Zip(EddyViscosity, (tau, nuT) => -tau * nuT / (nu + nuT) + 0.0)];
        uv[0] = 0;
        uv[^1] = 0;
        return uv;
    }

    private double[] EquivalentViscosity(Solution solution)
    {
        double least = LeastShear * Max(solution.UTau1, solution.UTau2) / solution.Flow.Gap;
        double[] shear = AtNodes(solution, station => solution.Frame.Sign * solution.State[station, Unknown.Shear]);
        double Ratio(double uv, int node)
        {
            bool isWall = node == 0 || node == shear.Length - 1;
            if (isWall || solution.IsCollapsed || solution.Flow.IsAtRest)
                return 0;
            return Abs(shear[node]) >= least && uv * shear[node] <= 0 ? Abs(uv / shear[node]) : double.NaN;
        }

        return [.. ShearStress.Select(Ratio)];
    }

    /// <summary>U = ∫ U′ dy in the user's frame, with the walls' own speeds exact.</summary>
    private static double[] Velocities(Solution solution)
    {
        double[] u = solution.State.Momentum.Velocities(solution.State);
        if (solution.Frame.IsMirrored)
            Array.Reverse(u);
        for (int node = 1; node < u.Length - 1; node++)
            u[node] = solution.Frame.UserVelocity(u[node], solution.WallSpeed);
        u[0] = 0;
        u[^1] = solution.WallSpeed;
        return u;
    }

    /// <summary>
    /// The solver's mirror image turns x as well as y, so only a reversal of the flow changes a sign.
    /// </summary>
    private static double[] FieldValues(Solution solution, Field field, int index)
    {
        int sign = field.FlipsUnderMirroring ? solution.Frame.Sign : 1;
        return AtNodes(solution, station => sign * solution.State[station, Unknown.FirstField + index] + 0.0);
    }

    /// <summary>Values at the stations, carried to the profile's points, in the user's frame.</summary>
    internal static double[] AtNodes(Solution solution, Func<int, double> atStation)
    {
        State state = solution.State;
        double AtNode(int node)
        {
            double weightAbove = state.WeightOfNext(node);
            return (1 - weightAbove) * atStation(node) + weightAbove * atStation(node + 1);
        }

        double[] values = new double[state.HasWallFunctions ? state.StationCount : state.Grid.Points];
        for (int point = 0; point < values.Length; point++)
            values[point] = state.HasWallFunctions ? atStation(point) : AtNode(point);
        if (solution.Frame.IsMirrored)
            Array.Reverse(values);
        return values;
    }
}
