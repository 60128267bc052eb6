using System.Runtime.CompilerServices;
using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>How the properties follow from the temperature, and how the closure takes them.</summary>
/// <param name="Nu">ν at the user's wall 1.</param>
/// <param name="Heating">The exponents, and Pr at that wall.</param>
/// <param name="Scaling">The closure's form.</param>
/// <param name="WeighsDiffusion">True if its diffusion terms are (1/r) [r D f′]′.</param>
internal sealed record FluidLaw(double Nu, Heating Heating, PropertyScaling Scaling, bool WeighsDiffusion)
{
    /// <summary>The largest relative change of a property, for each relative change of the temperature.</summary>
    public double Sensitivity =>
        Max(Abs(Heating.DensityExponent), Max(Abs(Heating.ViscosityExponent), Abs(Heating.ConductivityExponent)));
}

/// <summary>
/// The properties at each station of a grid, at one temperature profile, in the solver's frame. All are divided by the
/// density at the user's wall 1. Newton's method takes them as given. Immutable.
/// </summary>
internal sealed class FluidProperties
{
    private readonly Grid grid;
    private readonly LocalFluid[] local;

    public FluidProperties(FluidLaw law, Grid grid, double[] logTemperature)
    {
        Law = law;
        this.grid = grid;
        LogTemperature = logTemperature;
        Density = PowersOfTemperature(factor: 1, law.Heating.DensityExponent);
        Viscosity = PowersOfTemperature(law.Nu, law.Heating.ViscosityExponent);
        Conduction = PowersOfTemperature(law.Nu / law.Heating.Prandtl, law.Heating.ConductivityExponent);
        local = new LocalFluid[logTemperature.Length];
        for (int station = 0; station < local.Length; station++)
            local[station] = law.Scaling == PropertyScaling.SemiLocal ? SemiLocal(station) : Conventional(station);
    }

    public FluidLaw Law { get; }

    /// <summary>ln t, with t = T/T1.</summary>
    public double[] LogTemperature { get; }

    /// <summary>r = tᵃ.</summary>
    public double[] Density { get; }

    /// <summary>m = ν tᵇ.</summary>
    public double[] Viscosity { get; }

    /// <summary>α tᶜ.</summary>
    public double[] Conduction { get; }

    /// <summary>The largest factor by which the local viscous length, m/√(r τ), is shorter than ν/√τ.</summary>
    public double ReynoldsFactor
    {
        get
        {
            double largest = 0;
            for (int station = 0; station < local.Length; station++)
                largest = Max(largest, Sqrt(Density[station]) / Viscosity[station]);
            return Law.Nu * largest;
        }
    }

    /// <summary>At wall 1's temperature throughout.</summary>
    public static FluidProperties Uniform(FluidLaw law, Grid grid) => new(law, grid, new double[grid.Cells + 2]);

    public ref readonly LocalFluid At(int station) => ref local[station];

    /// <summary>Where a stencil interpolates between a station and one of its neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LocalFluid At(int station, in Stencil value)
    {
        if (value.After != 0)
            return local[station].Towards(local[station + 1], value.After);
        return value.Before == 0 ? local[station] : local[station].Towards(local[station - 1], value.Before);
    }

    /// <summary>What a closure's variable is multiplied by to make it the physical one.</summary>
    /// <param name="station">Where.</param>
    /// <param name="densityPower">The power of r in the semi-local variable.</param>
    public double ToPhysical(int station, double densityPower) =>
        Law.Scaling == PropertyScaling.SemiLocal ? Pow(Density[station], -densityPower) : 1;

    /// <summary>The same temperature, interpolated to another grid.</summary>
    public FluidProperties On(Grid other) => other == grid ? this : On(other, Law);

    /// <summary>The same for another fluid or closure.</summary>
    public FluidProperties On(Grid other, FluidLaw law)
    {
        double[] values = new double[other.Cells + 2];
        int below = 0;
        for (int station = 0; station < values.Length; station++)
        {
            double position = PositionOf(other, station);
            while (below < grid.Cells && PositionOf(grid, below + 1) <= position)
                below++;
            double start = PositionOf(grid, below);
            double share = (position - start) / (PositionOf(grid, below + 1) - start);
            values[station] = (1 - share) * LogTemperature[below] + share * LogTemperature[below + 1];
        }

        return new FluidProperties(law, other, values);
    }

    private static double PositionOf(Grid grid, int station)
    {
        if (station == State.LowerWall)
            return 0;
        return station > grid.Cells ? 1 : grid.Centre(station - 1);
    }

    private double[] PowersOfTemperature(double factor, double exponent)
    {
        double[] values = new double[LogTemperature.Length];
        for (int station = 0; station < values.Length; station++)
            values[station] = exponent == 0 ? factor : factor * Exp(exponent * LogTemperature[station]);
        return values;
    }

    // d⁺ = d √(|τw| r)/m
    private LocalFluid SemiLocal(int station)
    {
        double root = Sqrt(Density[station]);
        return new LocalFluid(Viscosity[station] / root, root, StrainScale: root, FrictionScale: 1, Weight: 1);
    }

    // d⁺ = d √(|τw| rw)/mw
    private LocalFluid Conventional(int station)
    {
        int wall = 2 * station < local.Length - 1 ? State.LowerWall : local.Length - 1;
        double density = Density[station];
        double nu = Viscosity[station] / density;
        double frictionScale = nu * Sqrt(Density[wall]) / Viscosity[wall];
        return new LocalFluid(nu, density, StrainScale: 1, frictionScale, Weight: Law.WeighsDiffusion ? density : 1);
    }
}
