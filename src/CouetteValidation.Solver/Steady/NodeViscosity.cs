using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// νt at the nodes of a converged state. It is interpolated between the cells, except across the zero of stress: an
/// algebraic closure's νt may vanish there, and interpolation would only repeat the values on either side.
/// </summary>
internal static class NodeViscosity
{
    /// <summary>If each pass halves the error, these reach round-off. A mixing length needs two.</summary>
    private const int MostPasses = 60;

    private const double RoundOff = 1e-14;

    /// <summary>In the user's frame.</summary>
    public static double[] Of(Solution solution, TurbulenceModel model, ProfilePoints points)
    {
        State state = solution.State;
        double[] values = points.FromStations(station => state[station, Unknown.EddyViscosity]);
        if (state.IsPipe)
            values[^1] = state[state.UpperWall - 1, Unknown.EddyViscosity];
        if (!model.IsAlgebraic || NodeOfNoStress(state) is not { } node || points.PlaceOf(node) is not { } place)
            return values;

        try
        {
            values[place] = AtNode(state, new ClosureEvaluator(model, solution.Flow), node);
        }
        catch (ClosureFault)
        {
            // A closure need not be defined at zero shear. The interpolated value then stands.
        }

        return values;
    }

    /// <summary>
    /// The νt that an algebraic closure gives at the shear with which it carries a stress, at the point near a station
    /// that the sampler has loaded.
    /// </summary>
    public static double Balanced(
        State state,
        ClosureEvaluator closure,
        PointSampler sampler,
        int station,
        double stress
    )
    {
        double nu = state.NuAt(station);
        double viscosity = state.Viscosity(station);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            sampler.LoadShear(stress / viscosity, eddyViscosity: viscosity - nu);
            closure.Evaluate(ClosureTerms.EddyViscosity, state.IsInLowerHalf(station));
            double wanted = nu + closure.Value(Unknown.EddyViscosity);
            if (Abs(wanted - viscosity) < RoundOff * wanted)
                break;

            // If νt = growth S, the viscosity V solves V² − ν V − growth |τ| = 0.
            double load = closure.Derivative(Unknown.EddyViscosity, ClosureInput.Strain) * Abs(stress);
            bool isProportional = Abs(wanted - nu - load / viscosity) < RoundOff * wanted;
            viscosity = isProportional ? (nu + Sqrt(nu * nu + 4 * load)) / 2 : Sqrt(viscosity * wanted);
        }

        return closure.Value(Unknown.EddyViscosity);
    }

    /// <summary>The node nearest to the zero of stress. Null if there is none, or it is on a wall.</summary>
    private static int? NodeOfNoStress(State state)
    {
        if (state.IsPipe)
            return state.Grid.Cells;
        if (TurningCell.Of(state) is not { Station: int cell })
            return null;
        bool turnsAboveCentre = Sign(state.Stress(cell)) == Sign(state.Tau1);
        int node = turnsAboveCentre ? cell : cell - 1;
        return node == 0 || node == state.Grid.Cells ? null : node;
    }

    private static double AtNode(State state, ClosureEvaluator closure, int node)
    {
        var sampler = PointSampler.OfSolved(state, closure);
        sampler.PrepareAround(node);
        var gradient = new Stencil(Before: 0, Here: -1 / state.Spacing(node), After: 1 / state.Spacing(node));
        sampler.Load(node, Stencil.AtHere, gradient, state.Span * state.Grid.NodeWallDistance(node));
        return Balanced(state, closure, sampler, node, state.StressAtNode(node));
    }
}
