using System.Runtime.CompilerServices;
using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The linearised equations of all stations:
/// <code>J δx = −(R + (∂R/∂τ1) δτ1 + (∂R/∂τ2) δτ2)</code>
/// J is block tridiagonal. One elimination with three right-hand sides gives δx for any δτ1 and δτ2, which the
/// driving conditions then decide.
/// </summary>
internal sealed class NewtonSystem(State state)
{
    private readonly int stationCount = state.StationCount;
    private readonly int unknownCount = state.UnknownCount;
    private readonly int partLength = BlockTridiagonal.PartLength(state.UnknownCount);
    private readonly BlockTridiagonal matrix = new(state.StationCount, state.UnknownCount);

    // Only the equations of fields have these.
    private readonly double[] magnitudes = new double[state.HasFields ? state.Values.Length : 0];
    private readonly double[] sinks = new double[state.HasFields ? state.Values.Length : 0];

    /// <summary>The equation of one unknown. <see cref="Solve"/> overwrites it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixRow Row(int station, int unknown) => new(matrix.Row(station, unknown), partLength);

    /// <summary>The size of the terms in a field's equation, against which its residual is judged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Magnitude(int station, int unknown) => ref magnitudes[station * unknownCount + unknown];

    /// <summary>The net source of a field in a cell where that is negative, with its sign dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Sink(int station, int unknown) => ref sinks[station * unknownCount + unknown];

    /// <summary>What a field's equation is multiplied by, to make its residual relative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RowScale(int station, int unknown)
    {
        double magnitude = Magnitude(station, unknown);
        return magnitude > 0 ? 1 / magnitude : 1;
    }

    /// <summary>Scales new residuals of the fields as their rows were, and returns the largest.</summary>
    public double ScaleResiduals()
    {
        double largest = 0;
        for (int station = 0; station < stationCount; station++)
        {
            for (int unknown = Unknown.FirstField; unknown < unknownCount; unknown++)
            {
                ref double residual = ref Row(station, unknown).Residual;
                residual *= RowScale(station, unknown);
                largest = Max(largest, Abs(residual));
            }
        }

        return largest;
    }

    public void Clear()
    {
        matrix.Clear();
        Array.Clear(magnitudes);
    }

    public void Solve() => matrix.Solve();

    /// <summary>After <see cref="Solve"/>, for a closure with fields: solves for new residuals with the same factors.</summary>
    public void SolveAgain() => matrix.SolveFirstSideAgain();

    /// <inheritdoc cref="BlockTridiagonal.Release"/>
    public void Release() => matrix.Release();

    /// <summary>
    /// After <see cref="Solve"/>: δx of one unknown, as it depends on the change of the wall stresses.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StressResponse Step(int station, int unknown)
    {
        MatrixRow solved = Row(station, unknown);
        return new StressResponse(-solved.Residual, -solved.ByTau1, -solved.ByTau2);
    }

    /// <summary>Writes every <see cref="Step"/> for one change of the stresses, laid out like a state's values.</summary>
    public void CopySteps(StressStep stressStep, Span<double> steps)
    {
        for (int station = 0; station < stationCount; station++)
        {
            for (int unknown = 0; unknown < unknownCount; unknown++)
                steps[station * unknownCount + unknown] = Step(station, unknown).After(stressStep);
        }
    }

    /// <summary>Stores a <see cref="Step"/> that was found without elimination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetStep(int station, int unknown, in StressResponse step)
    {
        MatrixRow solved = Row(station, unknown);
        solved.Residual = -step.Value;
        solved.ByTau1 = -step.ByTau1;
        solved.ByTau2 = -step.ByTau2;
    }
}
