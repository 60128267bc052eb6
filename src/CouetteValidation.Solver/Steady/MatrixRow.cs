using System.Runtime.CompilerServices;
using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// One equation R = 0 of one station, linearised: R itself, and its derivatives by the unknowns of that station, of its
/// two neighbours, and by the wall stresses. It is a view of a row of a <see cref="BlockTridiagonal"/>.
/// </summary>
internal readonly ref struct MatrixRow
{
    private readonly Span<double> entries;
    private readonly int unknownCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixRow(Span<double> entries, int unknownCount)
    {
        this.entries = entries;
        this.unknownCount = unknownCount;
    }

    /// <summary>R.</summary>
    public ref double Residual
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref entries[3 * unknownCount];
    }

    /// <summary>∂R/∂τ1.</summary>
    public ref double ByTau1
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref entries[3 * unknownCount + 1];
    }

    /// <summary>∂R/∂τ2.</summary>
    public ref double ByTau2
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref entries[3 * unknownCount + 2];
    }

    /// <summary>∂R by an unknown of the station before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Lower(int unknown) => ref entries[unknown];

    /// <summary>∂R by an unknown of the row's own station.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Diagonal(int unknown) => ref entries[unknownCount + unknown];

    /// <summary>∂R by an unknown of the station after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Upper(int unknown) => ref entries[2 * unknownCount + unknown];

    /// <summary>Adds the derivatives of weight × (a stencil over one unknown).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddDerivatives(int unknown, double weight, in Stencil stencil)
    {
        Lower(unknown) += weight * stencil.Before;
        Diagonal(unknown) += weight * stencil.Here;
        Upper(unknown) += weight * stencil.After;
    }

    public void Clear() => entries.Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scale(double factor)
    {
        foreach (ref double entry in entries)
            entry *= factor;
    }

    /// <summary>Adds a multiple of a term that is linearised about the same station.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double factor, in MatrixRow term)
    {
        Span<double> sum = entries;
        for (int i = 0; i < sum.Length; i++)
            sum[i] += factor * term.entries[i];
    }

    /// <summary>Subtracts a term that is linearised about the station before, and has no lower part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SubtractFromStationBefore(in MatrixRow term)
    {
        for (int unknown = 0; unknown < unknownCount; unknown++)
        {
            Lower(unknown) -= term.Diagonal(unknown);
            Diagonal(unknown) -= term.Upper(unknown);
        }

        Residual -= term.Residual;
        ByTau1 -= term.ByTau1;
        ByTau2 -= term.ByTau2;
    }
}
