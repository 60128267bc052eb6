using System.Runtime.CompilerServices;
using CouetteValidation.Solver.Numerics;
using static CouetteValidation.Solver.Point;

namespace CouetteValidation.Solver.Steady;

/// <summary>Fills a closure's point from the unknowns around a station, and carries the closure's derivatives back to those unknowns.</summary>
internal sealed class Sampler(State state, Evaluator closure)
{
    private readonly int m = state.Size;
    private readonly double[] inputs = closure.Point.Inputs;
    private readonly Stencil[] fieldGradient = new Stencil[state.Size];
    private double uTau1;
    private double uTau2;

    /// <summary>U′ at each station.</summary>
    public double[] Slope { get; } = new double[state.Last + 1];

    /// <summary>1/(ν + νt) at each station.</summary>
    public double[] Fluidity { get; } = new double[state.Last + 1];

    /// <summary>False while an algebraic closure has not asked for U″, which saves a division at every point.</summary>
    public bool HasGradients { get; private set; }

    /// <summary>Call after any change of the state.</summary>
    public void Prepare()
    {
        (uTau1, uTau2) = (Sqrt(Abs(state.Tau1)), Sqrt(Abs(state.Tau2)));
        HasGradients = m > 1 || closure.Reads(CurvatureInput);
        inputs[PeakUTauInput] = Max(uTau1, uTau2);
        for (int s = 0; s <= state.Last; s++)
        {
            Fluidity[s] = 1 / state.Viscosity(s);
            Slope[s] = state.Stress(s) * Fluidity[s];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load(int s, in Stencil gradient)
    {
        double[] x = inputs;
        closure.Point.Distance = state.Distance[s];
        x[StrainInput] = Abs(Slope[s]);
        x[CurvatureInput] = HasGradients ? Abs(gradient.Of(Slope, s, 1)) : 0;
        x[UTauInput] = state.IsLower(s) ? uTau1 : uTau2;
        x[EddyViscosityInput] = state[s, 0];
        for (int j = 1; j < m; j++)
            (x[FirstField + j - 1], x[FirstField + m + j - 2], fieldGradient[j]) = (
                state[s, j],
                gradient.Of(state.Values, s * m + j, m),
                gradient
            );
    }

    /// <summary>A point between stations, where values are interpolated too.</summary>
    public void LoadBetween(int s, in Stencil value, in Stencil gradient, double distance)
    {
        Load(s, gradient);
        closure.Point.Distance = distance;
        inputs[StrainInput] = Abs(value.Of(Slope, s, 1));
        inputs[EddyViscosityInput] = value.Of(state.Values, s * m, m);
        for (int j = 1; j < m; j++)
            inputs[FirstField + j - 1] = value.Of(state.Values, s * m + j, m);
    }

    /// <summary>The gradient of unknown j that was last loaded.</summary>
    public double Gradient(int j) => inputs[FirstField + m + j - 2];

    public void LoadRootGradients(int s, in Stencil gradient)
    {
        for (int j = 1; j < m; j++)
        {
            if (closure.Fields[j - 1].HasRootGradient)
                LoadRootGradient(s, j, gradient);
        }
    }

    private void LoadRootGradient(int s, int j, in Stencil gradient)
    {
        double before = Sqrt(state[s - 1, j]);
        double here = Sqrt(state[s, j]);
        double after = Sqrt(state[s + 1, j]);
        double rootSlope = gradient.Before * before + gradient.Here * here + gradient.After * after;
        inputs[FirstField + m + j - 2] = 2 * here * rootSlope;
        fieldGradient[j] = new(
            before > 0 ? gradient.Before * here / before : 0,
            gradient.Here + rootSlope / here,
            after > 0 ? gradient.After * here / after : 0
        );
    }

    /// <summary>Adds weight × the derivatives of one closure result, taken through its inputs to the unknowns around station s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Chain(Span<double> row, int s, int result, double weight, in Stencil value, in Stencil gradient)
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
        if (stencil.Of(Slope, s, 1) < 0)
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
        weight *= Fluidity[s];
        row[column] -= weight * Slope[s];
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
    public void Add(Span<double> row, int unknown, double weight, in Stencil stencil)
    {
        row[unknown] += weight * stencil.Before;
        row[m + unknown] += weight * stencil.Here;
        row[2 * m + unknown] += weight * stencil.After;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stencil Central(int s) => HasGradients ? Parabola(s, 0) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stencil Parabola(int s, double offset) => Stencil.Gradient(state.Spacing(s - 1), state.Spacing(s), offset);
}
