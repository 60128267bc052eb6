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

    /// <summary>Where the derivatives by the station's own unknowns start.</summary>
    private readonly int diagonal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixRow(Span<double> entries, int partLength)
        : this(entries, partLength, diagonal: partLength) { }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MatrixRow(Span<double> entries, int partLength, int diagonal)
    {
        this.entries = entries;
        this.partLength = partLength;
        this.diagonal = diagonal;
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
    public ref double Lower(int unknown) => ref entries[diagonal - partLength + unknown];

    /// <summary>∂R by an unknown of the row's own station.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Diagonal(int unknown) => ref entries[diagonal + unknown];

    /// <summary>∂R by an unknown of the station after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Upper(int unknown) => ref entries[diagonal + partLength + unknown];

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

    /// <summary>
    /// The same for a term of all the unknowns, given its derivatives by them in whole vectors. Whatever follows those
    /// in the last vector lands in the row's padding, which no elimination reads.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddDerivatives(ReadOnlySpan<double> byUnknowns, double weight, in Stencil stencil)
    {
        var term = MemoryMarshal.Cast<double, Vector256<double>>(byUnknowns[..partLength]);
        if (stencil.Before != 0)
            AddAt(diagonal - partLength, weight * stencil.Before, term);
        if (stencil.Here != 0)
            AddAt(diagonal, weight * stencil.Here, term);
        if (stencil.After != 0)
            AddAt(diagonal + partLength, weight * stencil.After, term);
    }

    /// <summary>The same row, for a term that is linearised about the station before, and has no lower part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixRow FromStationBefore() => new(entries, partLength, diagonal: 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scale(double factor)
    {
        foreach (ref Vector256<double> lanes in Vectors)
            lanes *= factor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddAt(int column, double factor, ReadOnlySpan<Vector256<double>> term)
    {
        var sum = MemoryMarshal.Cast<double, Vector256<double>>(entries.Slice(column, partLength));
        for (int i = 0; i < term.Length; i++)
            sum[i] += factor * term[i];
    }
}
