namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The wall stresses by a friction law: a smooth, log-law eddy viscosity on a handful of cells.
/// It has one solution and knows no closure, so a change of coefficients never moves the grid that it sizes.
/// Its constants are round values, but the default grid follows from them, and with it the last digits of each answer.
/// </summary>
internal static class FrictionEstimate
{
    private const double Kappa = 0.41;

    /// <summary>A usual U/Uτ in a turbulent channel.</summary>
    private const double UsualUPlus = 25;

    // The estimate's own grid. Its cells grow by up to e^20 in all, from one of about ten wall units.
    private const int CellsPerHalf = 16;
    private const double SublayerPlus = 10;
    private const double LargestLogGrowth = 20;

    /// <summary>
    /// The stress goes as the root of the one assumed, so each sweep halves the error: seven leave 1 % of it.
    /// </summary>
    private const int Sweeps = 7;

    /// <summary>Levels the length κ d off, to 0.09 H at mid-gap.</summary>
    private const double OuterLengthFactor = 2.5;

    /// <summary>τ/k = √Cμ in a log layer.</summary>
    private const double StressPerEnergy = 0.3;

    // k and νt reach half of their log-layer values at these d⁺².
    private const double EnergyOnset = 30;
    private const double DampingOnset = 400;

    /// <summary>A least length in wall units, which gives ε⁺ its wall value of about 0.2.</summary>
    private const double WallLengthPlus = 5;

    /// <summary>ω = 6ν/(β d²) at a wall, with β = 0.075.</summary>
    private const double WallOmegaFactor = 80;

    public static WallStresses Stresses(Flow flow, DrivingConditions conditions, FluidProperties? properties = null)
    {
        State state = Start(flow, CellsPerHalf, SublayerPlus);
        state.Properties = properties?.On(state.Grid);
        for (int sweep = 0; sweep < Sweeps; sweep++)
            Sweep(state, conditions);
        return state.Stresses;
    }

    /// <summary>A state with stresses of the right order, on a grid whose first cell is about so many wall units.</summary>
    public static State Start(Flow flow, int cellsPerHalf, double firstYPlus)
    {
        double speed = Abs(flow.WallSpeed ?? 0) + Abs(flow.BulkVelocity ?? 0);
        double imposedStress = Abs(flow.Dpdx ?? 0) * flow.Gap + Abs(flow.WallStress ?? 0);
        double uTau = speed / UsualUPlus + Sqrt(imposedStress);
        double logGrowth = Clamp(Log(1 + uTau * flow.Gap / flow.Nu / firstYPlus), 1, LargestLogGrowth);
        var grid = new Grid(2 * cellsPerHalf + 1, logGrowth / cellsPerHalf).For(flow.Geometry);
        return new State(flow, grid, fields: [], Momentum.ByEddyViscosity) { Tau1 = uTau * uTau, Tau2 = uTau * uTau };
    }

    /// <summary>Gives each cell the law's νt, and then the walls the stresses that meet the conditions.</summary>
    public static void Sweep(State state, DrivingConditions conditions)
    {
        for (int station = 1; station < state.UpperWall; station++)
            state[station, Unknown.EddyViscosity] = DampedViscosity(state, station, GuessAt(state, station));
        state.Stresses = conditions.StressesAtFrozenViscosity(state);
    }

    /// <summary>
    /// A state with the given stresses, and a first guess of everything else. The intensity scales the guess's k and
    /// νt, and keeps its time scale.
    /// </summary>
    public static State ColdStart(
        Flow flow,
        Grid grid,
        WallStresses stresses,
        ClosureEvaluator closure,
        double intensity = 1,
        FluidProperties? properties = null
    )
    {
        var state = new State(flow, grid, closure.Fields, closure.Momentum)
        {
            Stresses = stresses,
            Properties = properties,
        };
        for (int station = 1; station < state.UpperWall; station++)
        {
            Guess guess = Scaled(GuessAt(state, station), intensity);
            double eddyViscosity = DampedViscosity(state, station, guess);
            double shear = state.Stress(station) / (state.NuAt(station) + eddyViscosity);
            guess = guess with { ShearStress = -eddyViscosity * shear };
            if (state.SuppliesStress)
                state[station, Unknown.Shear] = shear;
            else
                state[station, Unknown.EddyViscosity] = eddyViscosity;
            if (state.HasFields)
                closure.Start(guess, state.Distance[station], state.IsInLowerHalf(station), state.FieldsAt(station));
        }

        return state;
    }

    /// <summary>A rough νt, for a closure that has none.</summary>
    public static double EddyViscosityAt(State state, int station) =>
        state.Width[station] == 0 || state.PeakStress == 0
            ? 0
            : DampedViscosity(state, station, GuessAt(state, station));

    /// <summary>The share of its log-layer value that the guess's k has at a station. It goes as d² at a wall.</summary>
    public static double EnergyShareAt(State state, int station)
    {
        double dPlus = state.Distance[station] * VelocityAt(state, station) / NuOfClosure(state, station);
        return dPlus * dPlus / (dPlus * dPlus + EnergyOnset);
    }

    private static Guess Scaled(Guess guess, double intensity) =>
        guess with
        {
            K = intensity * guess.K,
            Epsilon = intensity * guess.Epsilon,
            EddyViscosity = intensity * guess.EddyViscosity,
        };

    private static double DampedViscosity(State state, int station, Guess guess) =>
        guess.EddyViscosity * guess.Damping * (state.Properties?.At(station).ViscosityScale ?? 1);

    private static double NuOfClosure(State state, int station) => state.Properties?.At(station).Nu ?? state.Nu;

    private static double VelocityAt(State state, int station)
    {
        double across = state.Distance[station] / state.Gap;
        double nearStress = state.IsInLowerHalf(station) ? state.Tau1 : state.Tau2;
        double farStress = state.IsInLowerHalf(station) && !state.IsPipe ? state.Tau2 : state.Tau1;
        // Turbulence from the other wall keeps a stress-free one stirred.
        double stress = Abs(nearStress) * (1 - across) + Abs(farStress) * across;
        if (state.Properties?.At(station) is not { } fluid)
            return Sqrt(stress);

        // τ = mt U′, and u² is the same product of the closure's own νt and S.
        return Sqrt(stress * fluid.StrainScale / fluid.ViscosityScale);
    }

    /// <summary>A log layer with velocity u and length l: k = u²/√Cμ, ε = u³/l, ω = u/(√Cμ l), νt = u l.</summary>
    public static Guess GuessAt(State state, int station)
    {
        double d = state.Distance[station];
        double across = d / state.Gap;
        double nu = NuOfClosure(state, station);
        double u = VelocityAt(state, station);
        double dPlus = d * u / nu;
        double length = Kappa * d / (1 + OuterLengthFactor * across);
        return new Guess(
            K: u * u / StressPerEnergy * dPlus * dPlus / (dPlus * dPlus + EnergyOnset),
            Epsilon: u * u * u / (length + WallLengthPlus * nu / u),
            Omega: u / (StressPerEnergy * length) + WallOmegaFactor * nu / (d * d),
            EddyViscosity: u * length,
            Damping: dPlus * dPlus / (dPlus * dPlus + DampingOnset)
        );
    }
}
