namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The wall stresses by a friction law: a smooth, log-law eddy viscosity on a handful of cells.
/// It has one solution and knows no closure, so a change of coefficients never moves the grid that it sizes.
/// </summary>
internal static class FrictionEstimate
{
    private const double Kappa = 0.41;

    public static (double Tau1, double Tau2) Stresses(Flow flow, Drive drive)
    {
        double speed = Abs(flow.WallSpeed ?? 0) + Abs(flow.BulkVelocity ?? 0);
        double uTau = speed / 25 + Sqrt(Abs(flow.Dpdx ?? 0) * flow.Gap + Abs(flow.WallStress ?? 0));
        double depth = Clamp(Log(1 + uTau * flow.Gap / flow.Nu / 10), 1, 20);
        var state = new State(flow, new Grid(33, depth / 16), 0) { Tau1 = uTau * uTau, Tau2 = uTau * uTau };
        // The stress goes as the root of the one assumed, so each sweep halves the error.
        for (int sweep = 0; sweep < 7; sweep++)
        {
            for (int s = 1; s < state.Last; s++)
                state[s, 0] = At(state, s) is var guess ? guess.EddyViscosity * guess.Damping : 0;
            (state.Tau1, state.Tau2) = drive.FrozenStresses(state);
        }

        return (state.Tau1, state.Tau2);
    }

    /// <summary>Fills a state that has its stresses with a first guess of everything else.</summary>
    public static void Start(State state, Evaluator closure)
    {
        for (int s = 1; s < state.Last; s++)
        {
            Guess guess = At(state, s);
            state[s, 0] = guess.EddyViscosity * guess.Damping;
            if (state.Size > 1)
                closure.Start(
                    guess,
                    state.Distance[s],
                    state.IsLower(s),
                    state.Values.AsSpan(s * state.Size + 1, state.Size - 1)
                );
        }
    }

    private static Guess At(State state, int station)
    {
        double d = state.Distance[station];
        double across = d / state.Gap;
        double nu = state.Nu;
        var (near, far) = state.IsLower(station) ? (state.Tau1, state.Tau2) : (state.Tau2, state.Tau1);
        // Turbulence from the other wall keeps a stress-free one stirred.
        double u = Sqrt(Abs(near) * (1 - across) + Abs(far) * across);
        double plus = d * u / nu;
        double length = Kappa * d / (1 + 2.5 * across);
        double k = u * u / 0.3 * plus * plus / (plus * plus + 30);
        return new Guess(
            K: k,
            Epsilon: u * u * u / (length + 5 * nu / u),
            Omega: u / (0.3 * length) + 80 * nu / (d * d),
            EddyViscosity: u * length,
            Damping: plus * plus / (plus * plus + 400)
        );
    }
}
