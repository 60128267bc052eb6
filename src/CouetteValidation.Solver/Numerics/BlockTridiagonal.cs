using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Numerics;

/// <summary>
/// A block tridiagonal system with three right-hand sides. Each row is stored whole,
/// as [lower | diagonal | upper | right-hand sides], so that elimination runs along it.
/// </summary>
internal sealed class BlockTridiagonal(int blocks, int size)
{
    public const int RightHandSides = 3;

    private readonly int stride = 3 * size + RightHandSides;
    private readonly double[] rows = new double[(long)blocks * size * (3 * size + RightHandSides)];

    public void Clear() => Array.Clear(rows);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int block, int equation) => rows.AsSpan((block * size + equation) * stride, stride);

    /// <summary>The right-hand sides of one row; after <see cref="Solve"/>, that unknown's three solutions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Sides(int block, int equation) =>
        rows.AsSpan((block * size + equation) * stride + 3 * size, RightHandSides);

    /// <summary>The block Thomas algorithm, in place, with pivoting inside each block.</summary>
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

    private void EliminateLower(int block)
    {
        int m = size;
        for (int i = 0; i < m; i++)
        {
            Span<double> row = Row(block, i);
            for (int k = 0; k < m; k++)
            {
                double factor = row[k];
                if (factor == 0)
                    continue;
                Span<double> above = Row(block - 1, k);
                for (int j = m; j < 2 * m; j++)
                    row[j] -= factor * above[j + m];
                for (int j = 3 * m; j < row.Length; j++)
                    row[j] -= factor * above[j];
            }
        }
    }

    private void InvertDiagonal(int block)
    {
        int m = size;
        for (int k = 0; k < m; k++)
        {
            int column = m + k;
            int best = k;
            for (int i = k + 1; i < m; i++)
                best = Abs(Row(block, i)[column]) > Abs(Row(block, best)[column]) ? i : best;
            Span<double> pivot = Row(block, k);
            Span<double> chosen = Row(block, best);
            double inverse = 1 / chosen[column];
            for (int j = column; j < pivot.Length; j++)
                (chosen[j], pivot[j]) = (pivot[j], chosen[j] * inverse);
            for (int i = 0; i < m; i++)
            {
                Span<double> row = Row(block, i);
                double factor = row[column];
                if (i == k || factor == 0)
                    continue;
                for (int j = column + 1; j < row.Length; j++)
                    row[j] -= factor * pivot[j];
            }
        }
    }

    private void SubstituteUpper(int block)
    {
        for (int i = 0; i < size; i++)
        {
            Span<double> row = Row(block, i);
            Span<double> x = Sides(block, i);
            for (int k = 0; k < size; k++)
            {
                double factor = row[2 * size + k];
                Span<double> below = Sides(block + 1, k);
                (x[0], x[1], x[2]) = (x[0] - factor * below[0], x[1] - factor * below[1], x[2] - factor * below[2]);
            }
        }
    }

    // Algebraic closures have blocks of one, where the loops above would be all overhead.
    private void SolveScalar()
    {
        double ratio = 0;
        double a = 0;
        double b = 0;
        double c = 0;
        for (int i = 0; i < blocks; i++)
        {
            Span<double> row = rows.AsSpan(6 * i, 6);
            double lower = row[0];
            double inverse = 1 / (row[1] - lower * ratio);
            row[2] = ratio = row[2] * inverse;
            row[3] = a = (row[3] - lower * a) * inverse;
            row[4] = b = (row[4] - lower * b) * inverse;
            row[5] = c = (row[5] - lower * c) * inverse;
        }

        for (int i = blocks - 2; i >= 0; i--)
        {
            Span<double> row = rows.AsSpan(6 * i, 6);
            row[3] = a = row[3] - row[2] * a;
            row[4] = b = row[4] - row[2] * b;
            row[5] = c = row[5] - row[2] * c;
        }
    }
}
