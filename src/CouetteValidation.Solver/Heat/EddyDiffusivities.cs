using CouetteValidation.Solver.Numerics;
using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>Asks the heat closure for αt across a state, and gives each cell's resistance from it.</summary>
internal sealed class EddyDiffusivities
{
    /// <summary>On either side of the zero of stress. The midpoint rule's error falls as the distance to the −5/2.</summary>
    private const int CuspCells = 4;

    /// <summary>The parts into which each of those cells is cut, on each side of the zero.</summary>
    private const int CuspParts = 12;

    private readonly State state;
    private readonly TurbulenceModel model;
    private readonly HeatClosure heatClosure;
    private readonly ClosureEvaluator closure;
    private readonly PointSampler sampler;
    private readonly double prandtl;
    private readonly double conduction;
    private readonly bool readsStatistics;

    /// <summary>
    /// Where the stress is zero, counted in stations. Null unless the closure's νt may vanish there, within the gap.
    /// </summary>
    private readonly double? turn;

    /// <exception cref="ClosureFault">The heat closure throws, or gives a number that no diffusivity can be.</exception>
    public EddyDiffusivities(State state, TurbulenceModel model, Flow flow)
    {
        this.state = state;
        this.model = model;
        heatClosure = model.HeatClosure!;
        closure = new ClosureEvaluator(model, flow);
        sampler = PointSampler.OfSolved(state, closure);
        prandtl = flow.Heating!.Prandtl;
        conduction = state.Nu / prandtl;
        readsStatistics = heatClosure.Inputs != HeatClosureInputs.EddyViscosity;
        turn = model.IsAlgebraic && !state.IsLaminarWithin(0) ? ZeroOfStress(state) : null;

        AtStations = new double[state.StationCount];
        bool isTurbulent = !flow.IsAtRest && !(state.HasFields && state.IsCollapsed);
        for (int station = 1; station < state.UpperWall && isTurbulent; station++)
            AtStations[station] = InCell(station);
    }

    /// <summary>αt ρ/ρ1, in the solver's frame.</summary>
    public double[] AtStations { get; }

    /// <summary>In the solver's frame.</summary>
    public Resistance ResistanceOf(int station)
    {
        double plain = state.Width[station] / (ConductionAt(station) + AtStations[station]);

        // The finer rule fades out over one cell, so that nothing jumps as the zero moves.
        double share = turn is { } zero ? Min(1, CuspCells + 1 - Abs(station - zero)) : 0;
        if (share <= 0)
            return new Resistance(plain);
        Resistance fine = AcrossCusp(station);
        return new Resistance(plain + share * (fine.Value - plain), share * fine.Offset);
    }

    private static double? ZeroOfStress(State state)
    {
        if (TurningCell.Of(state) is not { Station: int station })
            return null;
        double across = state.Tau1 / (state.Tau1 - state.Tau2);
        return station + (across - state.Position[station]) * state.Gap / state.Width[station];
    }

    private double ConductionAt(int station) => state.Properties?.Conduction[station] ?? conduction;

    private double InCell(int station)
    {
        double eddyViscosity = state.SuppliesStress ? double.NaN : state[station, Unknown.EddyViscosity];
        if (readsStatistics)
            sampler.LoadSolvedCell(station);
        return Ask(station, state.Distance[station], eddyViscosity);
    }

    // A mixing length's νt goes as the root of the distance from the zero of stress, and where heat crosses that plane
    // most of the resistance lies in a layer far thinner than a cell. Parts that are equal in that root resolve it.
    private Resistance AcrossCusp(int station)
    {
        double width = state.Width[station];
        double centre = state.Position[station] * state.Gap;
        double zero = state.Gap * state.Tau1 / (state.Tau1 - state.Tau2);
        double total = 0;
        double moment = 0;
        foreach (int side in (ReadOnlySpan<int>)[-1, 1])
        {
            double nearRoot = Sqrt(Max(0, side * (centre - zero) - width / 2));
            double farRoot = Sqrt(Max(0, side * (centre - zero) + width / 2));
            for (int part = 0; part < CuspParts && farRoot > nearRoot; part++)
            {
                double root = nearRoot + (farRoot - nearRoot) * (part + 0.5) / CuspParts;
                double y = zero + side * root * root;
                double resistance =
                    2 * root * (farRoot - nearRoot) / CuspParts / (ConductionAt(station) + Within(station, y));
                total += resistance;
                moment += resistance * (y - centre);
            }
        }

        return new Resistance(total, Offset: moment / (total * width));
    }

    private double Within(int station, double y)
    {
        double across = y / state.Gap;
        double distance = Min(y, state.Gap - y);
        sampler.PrepareAround(station);
        sampler.Load(station, Stencil.AtHere, sampler.CentralGradient(station), distance);
        double stress = state.Tau1 * (1 - across) + state.Tau2 * across;
        double eddyViscosity = NodeViscosity.Balanced(state, closure, sampler, station, stress);
        return Ask(station, distance, eddyViscosity);
    }

    /// <summary>A heat closure that reads statistics gets those of the point that the sampler last loaded.</summary>
    private double Ask(int station, double distance, double eddyViscosity)
    {
        double density = state.DensityAt(station);
        HeatPoint point = state.Properties is { } fluid
            ? new(
                fluid.Viscosity[station] / density,
                fluid.Viscosity[station] / fluid.Conduction[station],
                distance,
                eddyViscosity / density
            )
            : new(state.Nu, prandtl, distance, eddyViscosity);
        if (readsStatistics && StationStatistics.Call(model, closure.Point) is { } statistics)
            point = point with
            {
                K = statistics.K.Value * state.ToPhysical(station, SemiLocalPowers.Energy),
                Epsilon =
                    statistics.Dissipation?.Value * state.ToPhysical(station, SemiLocalPowers.Dissipation)
                    ?? double.NaN,
                Vv = statistics.Vv?.Value ?? double.NaN,
            };
        if (eddyViscosity == 0 || point.K == 0)
            return 0;

        double diffusivity;
        try
        {
            diffusivity = heatClosure.EddyDiffusivity(point);
        }
        catch (Exception cause)
        {
            throw ClosureFault.Threw(cause, distance, state.IsInLowerHalf(station));
        }

        if (diffusivity is >= 0 and <= double.MaxValue)
            return density * diffusivity;
        string what = Invariant($"gave {diffusivity:G3} for the eddy diffusivity");
        throw new ClosureFault(what, distance, state.IsInLowerHalf(station));
    }
}
