using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// One equation R = 0 of one station, linearised: R itself, and its derivatives by the unknowns of that station, of its
/// two neighbours, and by the wall stresses. It is a view of a row of a <see cref="BlockTridiagonal"/>.
/// </summary>
internal readonly ref struct MatrixRow
{
    private readonly Span<double> entries;
    private readonly int partLength;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixRow(Span<double> entries, int partLength)
    {
        this.entries = entries;
        this.partLength = partLength;
    }

    /// <summary>R.</summary>
    public ref double Residual
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref entries[3 * partLength];
    }

    /// <summary>∂R/∂τ1.</summary>
    public ref double ByTau1
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref entries[3 * partLength + 1];
    }

    /// <summary>∂R/∂τ2.</summary>
    public ref double ByTau2
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref entries[3 * partLength + 2];
    }

    /// <summary>Only for a closure with fields, whose rows are whole vectors.</summary>
    private Span<Vector256<double>> Vectors
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.Cast<double, Vector256<double>>(entries);
    }

    /// <summary>∂R by an unknown of the station before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Lower(int unknown) => ref entries[unknown];

    /// <summary>∂R by an unknown of the row's own station.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Diagonal(int unknown) => ref entries[partLength + unknown];

    /// <summary>∂R by an unknown of the station after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Upper(int unknown) => ref entries[2 * partLength + unknown];

    /// <summary>Adds the derivatives of weight × (a stencil over one unknown).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddDerivatives(int unknown, double weight, in Stencil stencil)
    {
        Diagonal(unknown) += weight * stencil.Here;
        if (stencil.Before != 0)
            Lower(unknown) += weight * stencil.Before;
        if (stencil.After != 0)
            Upper(unknown) += weight * stencil.After;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scale(double factor)
    {
        foreach (ref Vector256<double> lanes in Vectors)
            lanes *= factor;
    }

    public void Clear() => entries.Clear();

    /// <summary>Adds a multiple of a term that is linearised about the same station.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double factor, in MatrixRow term)
    {
        Span<Vector256<double>> sum = Vectors;
        Span<Vector256<double>> added = term.Vectors;
        for (int i = 0; i < sum.Length; i++)
            sum[i] += factor * added[i];
    }

    /// <summary>Subtracts a term that is linearised about the station before, and has no lower part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SubtractFromStationBefore(in MatrixRow term)
    {
        // The term's diagonal and upper parts are this row's lower and diagonal ones.
        Span<Vector256<double>> sum = Vectors;
        Span<Vector256<double>> taken = term.Vectors;
        int part = partLength / Vector256<double>.Count;
        for (int i = 0; i < 2 * part; i++)
            sum[i] -= taken[part + i];
        sum[^1] -= taken[^1];
    }
}
