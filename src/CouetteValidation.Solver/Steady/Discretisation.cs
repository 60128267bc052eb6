using CouetteValidation.Solver.Numerics;
using static CouetteValidation.Solver.Point;
using static CouetteValidation.Solver.Steady.Evaluator;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The finite-volume equations and their exact Jacobian. A station's first equation says that its νt is the closure's;
/// the others balance each field's source against its diffusive fluxes.
/// The right-hand sides are −R, −∂R/∂τ1 and −∂R/∂τ2.
/// </summary>
internal sealed class Discretisation(State state, Evaluator closure)
{
    // Diffusivities are taken this fraction of the first cell off the wall, where formulas in 1/d are finite.
    private const double OffWall = 1e-6;

    private readonly int m = state.Size;
    private readonly Sampler sampler = new(state, closure);
    private readonly double[] flux = new double[3 * state.Size + BlockTridiagonal.RightHandSides];

    public BlockTridiagonal System { get; } = new(state.Last + 1, state.Size);

    /// <summary>The size of the terms in each equation of a field, against which its residual is judged.</summary>
    public double[] Magnitude { get; } = new double[state.Size > 1 ? state.Values.Length : 0];

    /// <summary>The net source of each field in each cell where that is negative, with its sign dropped.</summary>
    public double[] Sink { get; } = new double[state.Size > 1 ? state.Values.Length : 0];

    /// <summary>The largest departure of a cell's stress from the linear one, over the larger wall stress.</summary>
    public double StressResidual { get; private set; }

    /// <summary>Evaluates the closure once, to see whether it asks for the wall's Uτ.</summary>
    public bool ReadsUTau()
    {
        Assemble();
        return closure.ReadsUTau;
    }

    public void Assemble()
    {
        sampler.Prepare();
        System.Clear();
        Array.Clear(Magnitude);
        double worst = 0;
        for (int s = 1; s < state.Last; s++)
            worst = Max(worst, AddCell(s));
        StressResidual = worst / state.PeakStress;
        AddWall(0, 1);
        AddWall(state.Last, state.Last - 1);
        for (int s = 0; m > 1 && s < state.Last; s++)
            AddFlux(s);
        // An algebraic closure has just asked for U″ for the first time, and was given zero.
        if (!sampler.HasGradients && closure.Reads(CurvatureInput))
            Assemble();
    }

    /// <summary>
    /// Gives each cell of an algebraic closure the νt that carries its stress, if νt is linear in S.
    /// That is exact for a mixing length, and close to a Newton step for anything else.
    /// </summary>
    public void BalanceCells()
    {
        sampler.Prepare();
        for (int s = 1; s < state.Last; s++)
        {
            sampler.Load(s, sampler.Central(s));
            closure.Evaluate(Terms.EddyViscosity, state.IsLower(s));
            double growth = closure.Derivative(0, StrainInput);
            double offset = closure.Value(0) - growth * Abs(sampler.Slope[s]);
            double rest = state.Nu + offset;
            if (growth >= 0 && rest > 0 && !closure.Reads(CurvatureInput))
                state[s, 0] = Max(0, offset + Root(rest, growth * Abs(state.Stress(s))));
        }

        static double Root(double rest, double load) => 2 * load / (rest + Sqrt(rest * rest + 4 * load));
    }

    /// <summary>The closure's νt in each cell, and with it <see cref="StressResidual"/>, without any Jacobian.</summary>
    public void ClosureViscosities(double[] wanted)
    {
        sampler.Prepare();
        double worst = 0;
        for (int s = 1; s < state.Last; s++)
        {
            sampler.Load(s, sampler.Central(s));
            closure.Evaluate(Terms.EddyViscosity, state.IsLower(s));
            wanted[s] = closure.Value(0);
            worst = Max(worst, Abs((wanted[s] - state[s, 0]) * sampler.Slope[s]));
        }

        StressResidual = worst / state.PeakStress;
    }

    public void SetWallValues()
    {
        sampler.Prepare();
        foreach (var (wall, first) in (ReadOnlySpan<(int, int)>)[(0, 1), (state.Last, state.Last - 1)])
        {
            sampler.Load(first, default);
            closure.Evaluate(Terms.WallValues, wall == 0);
            for (int j = 1; j < m; j++)
                state[wall, j] = closure.Value(j);
        }
    }

    private double AddCell(int s)
    {
        Stencil gradient = sampler.Central(s);
        Stencil value = new(0, 1, 0);
        sampler.Load(s, gradient);
        if (m > 1)
            sampler.LoadRootGradients(s, gradient);
        closure.Evaluate(Terms.EddyViscosityAndSources, state.IsLower(s));

        double wanted = state.Nu + closure.Value(0);
        double excess = (closure.Value(0) - state[s, 0]) * sampler.Fluidity[s];
        Span<double> row = System.Row(s, 0);
        sampler.Chain(row, s, 0, 1 / wanted, value, gradient);
        row[m] -= sampler.Fluidity[s];
        row[3 * m] = Abs(excess) < 1e-6 ? -excess * (1 - excess / 2) : -Log(wanted * sampler.Fluidity[s]);

        for (int j = 1; j < m; j++)
        {
            row = System.Row(s, j);
            sampler.Chain(row, s, j, state.Width[s], value, gradient);
            row[3 * m] = -closure.Value(j) * state.Width[s];
            double magnitude = Abs(row[3 * m]);
            for (int k = 1; k < m; k++)
                magnitude += Abs(closure.Derivative(j, FirstField + k - 1) * state[s, k]) * state.Width[s];
            (Magnitude[s * m + j], Sink[s * m + j]) = (magnitude, Max(0, row[3 * m]));
        }

        return Abs(excess * state.Stress(s));
    }

    private void AddWall(int wall, int first)
    {
        System.Row(wall, 0)[m] = -1;
        if (m == 1)
            return;
        sampler.Load(first, default);
        closure.Evaluate(Terms.WallValues, wall == 0);
        for (int j = 1; j < m; j++)
        {
            Span<double> row = System.Row(wall, j);
            sampler.Chain(row, wall, j, 1, wall == 0 ? new(0, 0, 1) : new(1, 0, 0), default);
            row[m + j] -= 1;
            row[3 * m] = state[wall, j] - closure.Value(j);
            Magnitude[wall * m + j] = Abs(closure.Value(j)) + Abs(state[first, j]);
        }
    }

    /// <summary>The flux between stations a and a + 1.</summary>
    private void AddFlux(int a)
    {
        bool atLower = a == 0;
        bool atUpper = a + 1 == state.Last;
        int s = atLower ? 1 : a;
        double ahead = state.Width[a] / (state.Width[a] + state.Width[a + 1]);
        double inverse = 1 / state.Spacing(a);
        Stencil value =
            atLower ? new(1 - OffWall, OffWall, 0)
            : atUpper ? new(0, OffWall, 1 - OffWall)
            : new(0, 1 - ahead, ahead);
        // k grows as d² from a wall, and only a parabola gets its vanishing flux right.
        Stencil gradient =
            atLower ? sampler.Parabola(s, -state.Spacing(0))
            : atUpper ? sampler.Parabola(s, state.Spacing(s))
            : new(0, -inverse, inverse);
        sampler.LoadBetween(
            s,
            value,
            gradient,
            atLower || atUpper ? OffWall * state.Distance[s] : state.Gap * state.Grid.NodeWallDistance(a)
        );
        closure.Evaluate(Terms.Diffusivities, state.IsLower(s));

        for (int j = 1; j < m; j++)
        {
            double diffusivity = closure.Value(j);
            double steepness = sampler.Gradient(j);
            Span<double> terms = flux;
            terms.Clear();
            sampler.Chain(terms, s, j, steepness, value, gradient);
            sampler.Add(terms, j, diffusivity, gradient);
            terms[3 * m] = -diffusivity * steepness;
            // The second part is the round-off in a difference, which rules on very fine grids.
            double magnitude =
                Abs(terms[3 * m]) * Min(1, state.Width[s] / state.Distance[s])
                + 1e-4 * diffusivity * inverse * Abs(state[s, j]);
            Magnitude[s * m + j] += magnitude;
            Span<double> row = System.Row(s, j);
            for (int i = 0; i < terms.Length; i++)
                row[i] += atLower ? -terms[i] : terms[i];
            if (atLower || atUpper)
                continue;
            Magnitude[(s + 1) * m + j] += magnitude;
            row = System.Row(s + 1, j);
            for (int i = 0; i < 2 * m; i++)
                row[i] -= terms[i + m];
            for (int i = 3 * m; i < terms.Length; i++)
                row[i] -= terms[i];
        }
    }
}
