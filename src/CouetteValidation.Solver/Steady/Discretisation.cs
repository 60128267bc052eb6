using System.Runtime.CompilerServices;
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
    private readonly double[] inputs = closure.Point.Inputs;
    private readonly double[] slope = new double[state.Last + 1], fluidity = new double[state.Last + 1];
    private readonly double[] flux = new double[3 * state.Size + BlockTridiagonal.RightHandSides];
    private readonly Stencil[] fieldGradient = new Stencil[state.Size];
    private double uTau1, uTau2;
    private bool needsGradients;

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
        Prepare();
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
        if (!needsGradients && closure.Reads(CurvatureInput))
            Assemble();
    }

    /// <summary>
    /// Gives each cell of an algebraic closure the νt that carries its stress, if νt is linear in S.
    /// That is exact for a mixing length, and close to a Newton step for anything else.
    /// </summary>
    public void BalanceCells()
    {
        Prepare();
        for (int s = 1; s < state.Last; s++)
        {
            Load(s, Central(s));
            closure.Evaluate(Terms.EddyViscosity, state.IsLower(s));
            double growth = closure.Derivative(0, StrainInput), offset = closure.Value(0) - growth * Abs(slope[s]), rest = state.Nu + offset;
            if (growth >= 0 && rest > 0 && !closure.Reads(CurvatureInput))
                state[s, 0] = Max(0, offset + Root(rest, growth * Abs(state.Stress(s))));
        }

        static double Root(double rest, double load) => 2 * load / (rest + Sqrt(rest * rest + 4 * load));
    }

    /// <summary>The closure's νt in each cell, and with it <see cref="StressResidual"/>, without any Jacobian.</summary>
    public void ClosureViscosities(double[] wanted)
    {
        Prepare();
        double worst = 0;
        for (int s = 1; s < state.Last; s++)
        {
            Load(s, Central(s));
            closure.Evaluate(Terms.EddyViscosity, state.IsLower(s));
            wanted[s] = closure.Value(0);
            worst = Max(worst, Abs((wanted[s] - state[s, 0]) * slope[s]));
        }

        StressResidual = worst / state.PeakStress;
    }

    public void SetWallValues()
    {
        Prepare();
        foreach (var (wall, first) in (ReadOnlySpan<(int, int)>)[(0, 1), (state.Last, state.Last - 1)])
        {
            Load(first, default);
            closure.Evaluate(Terms.WallValues, wall == 0);
            for (int j = 1; j < m; j++)
                state[wall, j] = closure.Value(j);
        }
    }

    private void Prepare()
    {
        (uTau1, uTau2) = (Sqrt(Abs(state.Tau1)), Sqrt(Abs(state.Tau2)));
        needsGradients = m > 1 || closure.Reads(CurvatureInput);
        inputs[PeakUTauInput] = Max(uTau1, uTau2);
        for (int s = 0; s <= state.Last; s++)
        {
            fluidity[s] = 1 / state.Viscosity(s);
            slope[s] = state.Stress(s) * fluidity[s];
        }
    }

    private double AddCell(int s)
    {
        Stencil gradient = Central(s), value = new(0, 1, 0);
        Load(s, gradient);
        for (int j = 1; j < m; j++)
        {
            if (closure.Fields[j - 1].HasRootGradient)
                LoadRootGradient(s, j, gradient);
        }

        closure.Evaluate(Terms.EddyViscosityAndSources, state.IsLower(s));

        double wanted = state.Nu + closure.Value(0), excess = (closure.Value(0) - state[s, 0]) * fluidity[s];
        Span<double> row = System.Row(s, 0);
        Chain(row, s, 0, 1 / wanted, value, gradient);
        row[m] -= fluidity[s];
        row[3 * m] = Abs(excess) < 1e-6 ? -excess * (1 - excess / 2) : -Log(wanted * fluidity[s]);

        for (int j = 1; j < m; j++)
        {
            row = System.Row(s, j);
            Chain(row, s, j, state.Width[s], value, gradient);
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
        Load(first, default);
        closure.Evaluate(Terms.WallValues, wall == 0);
        for (int j = 1; j < m; j++)
        {
            Span<double> row = System.Row(wall, j);
            Chain(row, wall, j, 1, wall == 0 ? new(0, 0, 1) : new(1, 0, 0), default);
            row[m + j] -= 1;
            row[3 * m] = state[wall, j] - closure.Value(j);
            Magnitude[wall * m + j] = Abs(closure.Value(j)) + Abs(state[first, j]);
        }
    }

    /// <summary>The flux between stations a and a + 1.</summary>
    private void AddFlux(int a)
    {
        bool atLower = a == 0, atUpper = a + 1 == state.Last;
        int s = atLower ? 1 : a;
        double ahead = state.Width[a] / (state.Width[a] + state.Width[a + 1]), inverse = 1 / state.Spacing(a);
        Stencil value = atLower ? new(1 - OffWall, OffWall, 0) : atUpper ? new(0, OffWall, 1 - OffWall) : new(0, 1 - ahead, ahead);
        // k grows as d² from a wall, and only a parabola gets its vanishing flux right.
        Stencil gradient = atLower ? Parabola(s, -state.Spacing(0)) : atUpper ? Parabola(s, state.Spacing(s)) : new(0, -inverse, inverse);
        Load(s, gradient);
        closure.Point.Distance = atLower || atUpper ? OffWall * state.Distance[s] : state.Gap * state.Grid.NodeWallDistance(a);
        inputs[StrainInput] = Abs(value.Of(slope, s, 1));
        inputs[EddyViscosityInput] = value.Of(state.Values, s * m, m);
        for (int j = 1; j < m; j++)
            inputs[FirstField + j - 1] = value.Of(state.Values, s * m + j, m);
        closure.Evaluate(Terms.Diffusivities, state.IsLower(s));

        for (int j = 1; j < m; j++)
        {
            double diffusivity = closure.Value(j), steepness = inputs[FirstField + m + j - 2];
            Span<double> terms = flux;
            terms.Clear();
            Chain(terms, s, j, steepness, value, gradient);
            Add(terms, j, diffusivity, gradient);
            terms[3 * m] = -diffusivity * steepness;
            // The second part is the round-off in a difference, which rules on very fine grids.
            double magnitude = Abs(terms[3 * m]) * Min(1, state.Width[s] / state.Distance[s]) + 1e-4 * diffusivity * inverse * Abs(state[s, j]);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Load(int s, in Stencil gradient)
    {
        double[] x = inputs;
        closure.Point.Distance = state.Distance[s];
        x[StrainInput] = Abs(slope[s]);
        x[CurvatureInput] = needsGradients ? Abs(gradient.Of(slope, s, 1)) : 0;
        x[UTauInput] = state.IsLower(s) ? uTau1 : uTau2;
        x[EddyViscosityInput] = state[s, 0];
        for (int j = 1; j < m; j++)
            (x[FirstField + j - 1], x[FirstField + m + j - 2], fieldGradient[j]) = (state[s, j], gradient.Of(state.Values, s * m + j, m), gradient);
    }

    private void LoadRootGradient(int s, int j, in Stencil gradient)
    {
        double before = Sqrt(state[s - 1, j]), here = Sqrt(state[s, j]), after = Sqrt(state[s + 1, j]);
        double rootSlope = gradient.Before * before + gradient.Here * here + gradient.After * after;
        inputs[FirstField + m + j - 2] = 2 * here * rootSlope;
        fieldGradient[j] = new(before > 0 ? gradient.Before * here / before : 0, gradient.Here + rootSlope / here, after > 0 ? gradient.After * here / after : 0);
    }

    /// <summary>Adds weight × the derivatives of one closure result, taken through its inputs to the unknowns around station s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Chain(Span<double> row, int s, int result, double weight, in Stencil value, in Stencil gradient)
    {
        if (closure.Derivative(result, StrainInput) is var byStrain and not 0)
            ChainSlope(row, s, weight * byStrain, value);
        if (closure.Derivative(result, CurvatureInput) is var byCurvature and not 0)
            ChainSlope(row, s, weight * byCurvature, gradient);
        if (closure.Derivative(result, UTauInput) is var byUTau and not 0)
            ChainFriction(row, state.IsLower(s), weight * byUTau);
        if (closure.Derivative(result, PeakUTauInput) is var byPeak and not 0)
            ChainFriction(row, uTau1 >= uTau2, weight * byPeak);
        if (closure.Derivative(result, EddyViscosityInput) is var byViscosity and not 0)
            Add(row, 0, weight * byViscosity, value);
        for (int j = 1; j < m; j++)
        {
            if (closure.Derivative(result, FirstField + j - 1) is var byField and not 0)
                Add(row, j, weight * byField, value);
            if (closure.Derivative(result, FirstField + m + j - 2) is var byGradient and not 0)
                Add(row, j, weight * byGradient, fieldGradient[j]);
        }
    }

    /// <summary>The chain rule for |a stencil over U′|, where U′ = τ/(ν + νt).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ChainSlope(Span<double> row, int s, double weight, in Stencil stencil)
    {
        if (stencil.Of(slope, s, 1) < 0)
            weight = -weight;
        if (stencil.Before != 0)
            ChainSlope(row, 0, s - 1, weight * stencil.Before);
        if (stencil.Here != 0)
            ChainSlope(row, m, s, weight * stencil.Here);
        if (stencil.After != 0)
            ChainSlope(row, 2 * m, s + 1, weight * stencil.After);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ChainSlope(Span<double> row, int column, int s, double weight)
    {
        weight *= fluidity[s];
        row[column] -= weight * slope[s];
        row[3 * m + 1] -= weight * state.Share1(s);
        row[3 * m + 2] -= weight * state.Share2[s];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ChainFriction(Span<double> row, bool lower, double weight)
    {
        var (tau, uTau) = lower ? (state.Tau1, uTau1) : (state.Tau2, uTau2);
        if (tau != 0)
            row[3 * m + (lower ? 1 : 2)] -= weight * uTau / (2 * tau);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Span<double> row, int unknown, double weight, in Stencil stencil)
    {
        row[unknown] += weight * stencil.Before;
        row[m + unknown] += weight * stencil.Here;
        row[2 * m + unknown] += weight * stencil.After;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Stencil Central(int s) => needsGradients ? Parabola(s, 0) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Stencil Parabola(int s, double offset) => Stencil.Gradient(state.Spacing(s - 1), state.Spacing(s), offset);
}
