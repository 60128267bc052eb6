using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>
/// A solution from wall 1 to wall 2: at the grid's nodes or, with wall functions, at the walls and the cells' centres.
/// In a pipe it runs from the wall to the axis.
/// </summary>
public sealed class Profile
{
    /// <summary>
    /// In Uτ/H. Where U′ is smaller, the ratio of uv to it is that of two zeros that need not coincide.
    /// </summary>
    private const double LeastShear = 1;

    private readonly Solution solution;
    private readonly Field[] fields;

    internal Profile(Solution solution, TurbulenceModel model, ProfilePoints points)
    {
        State state = solution.State;
        this.solution = solution;
        Points = points;
        double[] u = points.Velocities(solution.WallSpeed);
        double[] y = new double[u.Length];
        double[] stress = new double[u.Length];
        double[] yPlus = new double[u.Length];
        double[] uPlus = new double[u.Length];
        double nu2 = solution.Flow.NuAtWall2;
        for (int node = 0; node < u.Length; node++)
        {
            double across = points.Across(node);
            double distance = points.WallDistance(node);
            bool isNearWall1 = points.IsNearWall1(node);
            double uTau = isNearWall1 ? solution.UTau1 : solution.UTau2;
            double wallSpeed = isNearWall1 ? 0 : solution.WallSpeed;
            y[node] = across * state.Gap;
            stress[node] = solution.Tau1 * (1 - across) + solution.Tau2 * across;
            yPlus[node] = distance * uTau / (isNearWall1 ? state.Nu : nu2);
            uPlus[node] = uTau > 0 ? Abs(u[node] - wallSpeed) / uTau : double.NaN;
        }

        Y = y;
        U = u;
        Stress = stress;
        YPlus = yPlus;
        UPlus = uPlus;
        if (state.SuppliesStress)
        {
            ShearStress = SuppliedStress();
            EddyViscosity = EquivalentViscosity();
        }
        else
        {
            EddyViscosity = NodeViscosity.Of(solution, model, points);
            ShearStress = ModelledStress();
            if (state.Properties is not null)
            {
                double[] density = points.FromStations(state.DensityAt);
                EddyViscosity = [.. EddyViscosity.Zip(density, (dynamic, r) => dynamic / r)];
                ShearStress = [.. ShearStress.Zip(density, (dynamic, r) => dynamic / r)];
            }
        }

        // What is left of dead turbulence's fields depends on when the iteration stopped.
        fields = solution.IsCollapsed || solution.Flow.IsAtRest ? [] : model.Fields;
    }

    /// <summary>The distance from wall 1.</summary>
    public IReadOnlyList<double> Y { get; }

    /// <summary>The mean velocity.</summary>
    public IReadOnlyList<double> U { get; }

    /// <summary>
    /// νt. For a <see cref="StressClosure"/> it is −uv/U′, and NaN where that is negative or U′ nearly vanishes.
    /// </summary>
    public IReadOnlyList<double> EddyViscosity { get; }

    /// <summary>The total stress τ, over the density at wall 1.</summary>
    public IReadOnlyList<double> Stress { get; }

    /// <summary>The distance from the nearer wall, in that wall's units.</summary>
    public IReadOnlyList<double> YPlus { get; }

    /// <summary>The speed relative to the nearer wall, over that wall's Uτ; NaN where that is zero.</summary>
    public IReadOnlyList<double> UPlus { get; }

    /// <summary>The closure's own variables, without any semi-local scaling. Empty if there is no turbulence.</summary>
    public IReadOnlyList<(Field Field, IReadOnlyList<double> Values)> Fields =>
        field ??= [.. fields.Select((each, index) => (each, FieldValues(each, index)))];

    /// <summary>θ, in the units of wall 1 across the whole gap. Null without heat transfer.</summary>
    public IReadOnlyList<double>? ThetaPlus =>
        field ??= solution.Heat is { } heat ? Points.FromUserNodes(heat.ThetaAt) : null;

    /// <summary>T/T1. Null without a heat source or a temperature ratio.</summary>
    public IReadOnlyList<double>? Temperature =>
        field ??= solution.Heat is { TemperatureCentre: not null } heat
            ? Points.FromUserNodes(node => heat.TemperatureAt(node)!.Value)
            : null;

    /// <summary>Prt = νt/αt, and NaN where either is zero or undefined. Null without heat transfer.</summary>
    public IReadOnlyList<double>? TurbulentPrandtl => field ??= solution.Heat is { } heat ? PrandtlNumbers(heat) : null;

    /// <summary>uv.</summary>
    internal IReadOnlyList<double> ShearStress { get; }

    internal ProfilePoints Points { get; }

    // uv = ν U′ − τ, which is zero on a wall. Adding zero turns a negative zero into a plain one.
    private double[] SuppliedStress()
    {
        State state = solution.State;
        double At(int station)
        {
            if (state.Width[station] == 0 || solution.IsCollapsed)
                return 0;
            return solution.Frame.Sign * (state.Nu * state[station, Unknown.Shear] - state.Stress(station)) + 0.0;
        }

        return Points.FromStations(At);
    }

    // −uv = νt U′, and U′ = τ/(ν + νt). A wall function's νt on the wall stands for a law, and not for a stress.
    private double[] ModelledStress()
    {
        State state = solution.State;
        double[]? varying = state.Properties is null ? null : Points.FromStations(state.NuAt);
        double[] uv = new double[Stress.Count];
        for (int node = 1; node < uv.Length - 1; node++)
        {
            double nu = varying?[node] ?? state.Nu;
            uv[node] = -Stress[node] * EddyViscosity[node] / (nu + EddyViscosity[node]) + 0.0;
        }

        return uv;
    }

    private double[] EquivalentViscosity()
    {
        double least = LeastShear * Max(solution.UTau1, solution.UTau2) / solution.Flow.Gap;
        double[] shear = Points.FromStations(station => solution.Frame.Sign * solution.State[station, Unknown.Shear]);
        double Ratio(double uv, int node)
        {
            bool isWall = node == 0 || (node == shear.Length - 1 && !solution.Flow.IsPipe);
            if (isWall || solution.IsCollapsed || solution.Flow.IsAtRest)
                return 0;
            return Abs(shear[node]) >= least && uv * shear[node] <= 0 ? Abs(uv / shear[node]) : double.NaN;
        }

        return [.. ShearStress.Select(Ratio)];
    }

    private double[] PrandtlNumbers(HeatSolution heat)
    {
        State state = solution.State;
        IReadOnlyList<double> eddyViscosity = state.SuppliesStress
            ? EddyViscosity
            : Points.FromStations(station => state[station, Unknown.EddyViscosity]);
        double[] diffusivity = Points.FromStations(station => heat.EddyDiffusivity[station]);
        return [.. eddyViscosity.Zip(diffusivity, (nuT, alphaT) => nuT > 0 && alphaT > 0 ? nuT / alphaT : double.NaN)];
    }

    /// <summary>
    /// The solver's mirror image turns x as well as y, so only a reversal of the flow changes a sign.
    /// </summary>
    private double[] FieldValues(Field field, int index)
    {
        int sign = field.FlipsUnderMirroring ? solution.Frame.Sign : 1;
        State state = solution.State;
        double densityPower = SemiLocalPowers.Of(field);
        return Points.FromStations(station =>
            sign * state[station, Unknown.FirstField + index] * state.ToPhysical(station, densityPower) + 0.0
        );
    }
}
