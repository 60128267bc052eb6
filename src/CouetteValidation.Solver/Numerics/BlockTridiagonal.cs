using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace CouetteValidation.Solver.Numerics;

/// <summary>
/// L[b] x[b−1] + D[b] x[b] + U[b] x[b+1] = r[b], with square blocks and three right-hand sides. Each row is stored
/// whole, as [lower | diagonal | upper | right-hand sides]. Unless the blocks are single numbers, each part is padded
/// with zeros to whole SIMD vectors, so that elimination takes four columns at a time.
/// </summary>
internal sealed class BlockTridiagonal(int blocks, int size)
{
    private const int RightHandSides = 3;
    private const int LaneCount = 4;

    /// <summary>
    /// Fresh memory costs a tenth of a solve, so it is pooled, up to a size that is harmless to keep.
    /// </summary>
    private const int MostPooledEntries = 1 << 20;

    private readonly int rowLength = RowLength(size);
    private readonly int partLength = PartLength(size);
    private double[] entries = Storage((long)blocks * size * RowLength(size));

    // What the elimination inside each block did, for a new right-hand side. Each pivot has the row that was swapped
    // into its place, and a multiplier for each row. Its own is the inverse of the pivot.
    private readonly int[] pivotRows = new int[size == 1 ? 0 : blocks * size];
    private double[] multipliers = Storage(size == 1 ? 0 : (long)blocks * size * size);

    /// <summary>Room for a right-hand side of two blocks.</summary>
    private readonly double[] pair = new double[2 * size];

    /// <summary>How many entries the lower, the diagonal and the upper part of a row each have.</summary>
    public static int PartLength(int size) => size == 1 ? 1 : (size + LaneCount - 1) / LaneCount * LaneCount;

    public static int RowLength(int size) => 3 * PartLength(size) + (size == 1 ? RightHandSides : LaneCount);

    /// <summary>The entries hold anything until this is called.</summary>
    public void Clear() => Array.Clear(entries, 0, blocks * size * rowLength);

    /// <summary>Hands the memory on to the next matrix. This one cannot be used afterwards.</summary>
    public void Release()
    {
        HandOn(ref entries);
        HandOn(ref multipliers);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int block, int equation) =>
        entries.AsSpan((block * size + equation) * rowLength, rowLength);

    /// <summary>The block Thomas algorithm, in place. The right-hand sides become the solutions.</summary>
    public void Solve()
    {
        if (size == 1)
        {
            SolveScalar();
            return;
        }

        for (int block = 0; block < blocks; block++)
        {
            if (block > 0)
                EliminateLower(Block(block), Vectors(Block(block - 1)));
            InvertDiagonal(block);
        }

        for (int block = blocks - 2; block >= 0; block--)
            SubstituteUpper(Block(block), Vectors(Block(block + 1)));
    }

    /// <summary>
    /// After <see cref="Solve"/> with blocks larger than one: solves for new values of the first right-hand side, from
    /// the factors that were kept. The other two solutions stay.
    /// </summary>
    public void SolveFirstSideAgain()
    {
        int side = 3 * partLength;
        Span<double> x = pair.AsSpan(0, size);
        Span<double> neighbour = pair.AsSpan(size, size);
        neighbour.Clear();
        for (int block = 0; block < blocks; block++)
        {
            Span<double> rows = Block(block);
            for (int equation = 0; equation < size; equation++)
            {
                int row = equation * rowLength;
                x[equation] = rows[row + side] - Dot(rows.Slice(row, size), neighbour);
            }

            RepeatInversion(block, x);
            for (int equation = 0; equation < size; equation++)
                rows[equation * rowLength + side] = neighbour[equation] = x[equation];
        }

        for (int block = blocks - 2; block >= 0; block--)
        {
            Span<double> rows = Block(block);
            for (int equation = 0; equation < size; equation++)
            {
                int row = equation * rowLength;
                rows[row + side] -= Dot(rows.Slice(row + 2 * partLength, size), neighbour);
            }

            for (int equation = 0; equation < size; equation++)
                neighbour[equation] = rows[equation * rowLength + side];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private static void HandOn(ref double[] storage)
    {
        if (storage.Length <= MostPooledEntries)
            ArrayPool<double>.Shared.Return(storage);
        storage = [];
    }

    private static double[] Storage(long length) =>
        length <= MostPooledEntries ? ArrayPool<double>.Shared.Rent((int)length) : new double[length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Lanes> Vectors(Span<double> rows) => MemoryMarshal.Cast<double, Lanes>(rows);

    /// <summary>Its rows, one after the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Block(int block) => entries.AsSpan(block * size * rowLength, size * rowLength);

    // D[b] −= L[b] U[b−1] and r[b] −= L[b] r[b−1], since D[b−1] is the identity by then.
    private void EliminateLower(Span<double> block, Span<Lanes> before)
    {
        Span<Lanes> vectors = Vectors(block);
        int part = partLength / LaneCount;
        int length = rowLength / LaneCount;
        for (int row = 0; row < vectors.Length; row += length)
        {
            Span<double> lower = block.Slice(row * LaneCount, size);
            for (int unknown = 0; unknown < lower.Length; unknown++)
            {
                double factor = lower[unknown];
                if (factor == 0)
                    continue;
                int upperBefore = unknown * length + 2 * part;
                for (int column = 0; column < part; column++)
                    vectors[row + part + column] -= factor * before[upperBefore + column];
                vectors[row + 3 * part] -= factor * before[upperBefore + part];
            }
        }
    }

    // U[b] = D[b]⁻¹ U[b] and r[b] = D[b]⁻¹ r[b], by Gauss-Jordan elimination with pivoting inside the block.
    private void InvertDiagonal(int number)
    {
        Span<double> block = Block(number);
        Span<Lanes> vectors = Vectors(block);
        int length = rowLength / LaneCount;
        for (int unknown = 0; unknown < size; unknown++)
        {
            // The columns before the pivot's vector are done with.
            int pivotColumn = partLength + unknown;
            int first = pivotColumn / LaneCount;
            int largestRow = LargestInColumn(block, unknown, pivotColumn);
            Span<Lanes> pivot = vectors.Slice(unknown * length + first, length - first);
            Span<Lanes> largest = vectors.Slice(largestRow * length + first, pivot.Length);

            // Swaps the two rows, which may be the same, and scales the pivot to 1.
            double inverse = 1 / block[largestRow * rowLength + pivotColumn];
            for (int column = 0; column < pivot.Length; column++)
            {
                Lanes scaled = largest[column] * inverse;
                largest[column] = pivot[column];
                pivot[column] = scaled;
            }

            Span<double> kept = Multipliers(number, unknown);
            for (int equation = 0; equation < kept.Length; equation++)
            {
                double factor = block[equation * rowLength + pivotColumn];
                kept[equation] = factor;
                if (equation == unknown || factor == 0)
                    continue;
                Span<Lanes> row = vectors.Slice(equation * length + first, pivot.Length);
                for (int column = 0; column < pivot.Length; column++)
                    row[column] -= factor * pivot[column];
            }

            kept[unknown] = inverse;
            pivotRows[number * size + unknown] = largestRow;
        }
    }

    // x = D[b]⁻¹ x, by the same steps.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RepeatInversion(int block, Span<double> x)
    {
        for (int unknown = 0; unknown < x.Length; unknown++)
        {
            Span<double> kept = Multipliers(block, unknown);
            int largestRow = pivotRows[block * size + unknown];
            double pivot = x[largestRow] * kept[unknown];
            x[largestRow] = x[unknown];
            for (int equation = 0; equation < x.Length; equation++)
                x[equation] -= kept[equation] * pivot;
            x[unknown] = pivot;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Multipliers(int block, int pivot) => multipliers.AsSpan((block * size + pivot) * size, size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LargestInColumn(Span<double> block, int firstEquation, int column)
    {
        int largest = firstEquation;
        double largestSize = Abs(block[firstEquation * rowLength + column]);
        for (int equation = firstEquation + 1; equation < size; equation++)
        {
            double entrySize = Abs(block[equation * rowLength + column]);
            if (entrySize > largestSize)
            {
                largest = equation;
                largestSize = entrySize;
            }
        }

        return largest;
    }

    // x[b] = r[b] − U[b] x[b+1]
    private void SubstituteUpper(Span<double> block, Span<Lanes> after)
    {
        Span<Lanes> vectors = Vectors(block);
        int length = rowLength / LaneCount;
        int sides = length - 1;
        for (int row = 0; row < vectors.Length; row += length)
        {
            Span<double> upper = block.Slice(row * LaneCount + 2 * partLength, size);
            Lanes solutions = vectors[row + sides];
            for (int unknown = 0; unknown < upper.Length; unknown++)
                solutions -= upper[unknown] * after[unknown * length + sides];
            vectors[row + sides] = solutions;
        }
    }

    // Algebraic closures have blocks of one, where the loops above would be all overhead.
    private void SolveScalar()
    {
        const int Lower = 0;
        const int Diagonal = 1;
        const int Upper = 2;
        const int FirstSide = 3;
        const int SecondSide = 4;
        const int ThirdSide = 5;
        const int Length = 6;

        // These carry the last row's entries to the next.
        double upper = 0;
        double first = 0;
        double second = 0;
        double third = 0;
        for (int block = 0; block < blocks; block++)
        {
            Span<double> row = entries.AsSpan(Length * block, Length);
            double lower = row[Lower];
            double inverse = 1 / (row[Diagonal] - lower * upper);
            upper = row[Upper] * inverse;
            first = (row[FirstSide] - lower * first) * inverse;
            second = (row[SecondSide] - lower * second) * inverse;
            third = (row[ThirdSide] - lower * third) * inverse;
            row[Upper] = upper;
            row[FirstSide] = first;
            row[SecondSide] = second;
            row[ThirdSide] = third;
        }

        for (int block = blocks - 2; block >= 0; block--)
        {
            Span<double> row = entries.AsSpan(Length * block, Length);
            first = row[FirstSide] - row[Upper] * first;
            second = row[SecondSide] - row[Upper] * second;
            third = row[ThirdSide] - row[Upper] * third;
            row[FirstSide] = first;
            row[SecondSide] = second;
            row[ThirdSide] = third;
        }
    }
}
