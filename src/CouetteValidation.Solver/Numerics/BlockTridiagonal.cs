using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Numerics;

/// <summary>
/// L[b] x[b−1] + D[b] x[b] + U[b] x[b+1] = r[b], with square blocks and three right-hand sides. Each row is stored
/// whole, as [lower | diagonal | upper | right-hand sides], so that elimination runs along it.
/// </summary>
internal sealed class BlockTridiagonal(int blocks, int size)
{
    private const int RightHandSides = 3;

    private readonly int rowLength = RowLength(size);
    private readonly double[] entries = new double[(long)blocks * size * RowLength(size)];

    // Where each part of a row starts. The lower part starts at zero.
    private int DiagonalStart => size;

    private int UpperStart => 2 * size;

    private int SidesStart => 3 * size;

    public static int RowLength(int size) => 3 * size + RightHandSides;

    public void Clear() => Array.Clear(entries);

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
                EliminateLower(block);
            InvertDiagonal(block);
        }

        for (int block = blocks - 2; block >= 0; block--)
            SubstituteUpper(block);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Sides(int block, int equation) =>
        entries.AsSpan((block * size + equation) * rowLength + SidesStart, RightHandSides);

    // D[b] −= L[b] U[b−1] and r[b] −= L[b] r[b−1], since D[b−1] is the identity by then.
    private void EliminateLower(int block)
    {
        int diagonalStart = DiagonalStart;
        int upperStart = UpperStart;
        int sidesStart = SidesStart;
        for (int equation = 0; equation < size; equation++)
        {
            Span<double> row = Row(block, equation);
            for (int unknown = 0; unknown < size; unknown++)
            {
                double factor = row[unknown];
                if (factor == 0)
                    continue;
                Span<double> before = Row(block - 1, unknown);
                for (int column = 0; column < size; column++)
                    row[diagonalStart + column] -= factor * before[upperStart + column];
                for (int column = sidesStart; column < row.Length; column++)
                    row[column] -= factor * before[column];
            }
        }
    }

    // U[b] = D[b]⁻¹ U[b] and r[b] = D[b]⁻¹ r[b], by Gauss-Jordan elimination with pivoting inside the block.
    private void InvertDiagonal(int block)
    {
        for (int unknown = 0; unknown < size; unknown++)
        {
            int pivotColumn = DiagonalStart + unknown;
            Span<double> pivot = Row(block, unknown);
            Span<double> largest = Row(block, LargestInColumn(block, unknown, pivotColumn));

            // Swaps the two rows, which may be the same, and scales the pivot to 1.
            double inverse = 1 / largest[pivotColumn];
            for (int column = pivotColumn; column < pivot.Length; column++)
            {
                double scaled = largest[column] * inverse;
                largest[column] = pivot[column];
                pivot[column] = scaled;
            }

            for (int equation = 0; equation < size; equation++)
            {
                Span<double> row = Row(block, equation);
                double factor = row[pivotColumn];
                if (equation == unknown || factor == 0)
                    continue;
                for (int column = pivotColumn + 1; column < row.Length; column++)
                    row[column] -= factor * pivot[column];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LargestInColumn(int block, int firstEquation, int column)
    {
        int largest = firstEquation;
        for (int equation = firstEquation + 1; equation < size; equation++)
        {
            if (Abs(Row(block, equation)[column]) > Abs(Row(block, largest)[column]))
                largest = equation;
        }

        return largest;
    }

    // x[b] = r[b] − U[b] x[b+1]
    private void SubstituteUpper(int block)
    {
        for (int equation = 0; equation < size; equation++)
        {
            Span<double> row = Row(block, equation);
            Span<double> solutions = Sides(block, equation);
            for (int unknown = 0; unknown < size; unknown++)
            {
                double factor = row[UpperStart + unknown];
                Span<double> after = Sides(block + 1, unknown);
                solutions[0] -= factor * after[0];
                solutions[1] -= factor * after[1];
                solutions[2] -= factor * after[2];
            }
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
