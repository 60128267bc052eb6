namespace CouetteValidation.Solver.Numerics;

/// <summary>lower[i] x[i−1] + diagonal[i] x[i] + upper[i] x[i+1] = rhs[i].</summary>
internal sealed class Tridiagonal(int size)
{
    private readonly double[] ratio = new double[size];

    public double[] Lower { get; } = new double[size];

    public double[] Diagonal { get; } = new double[size];

    public double[] Upper { get; } = new double[size];

    public void SetRow(int i, double lower, double diagonal, double upper)
    {
        Lower[i] = lower;
        Diagonal[i] = diagonal;
        Upper[i] = upper;
    }

    /// <summary>The Thomas algorithm. The right-hand side becomes the solution; the matrix is kept.</summary>
    public void Solve(Span<double> x)
    {
        double[] lower = Lower;
        double[] diagonal = Diagonal;
        double[] upper = Upper;
        double lastRatio = 0;
        double last = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double inverse = 1 / (diagonal[i] - lower[i] * lastRatio);
            lastRatio = upper[i] * inverse;
            last = (x[i] - lower[i] * last) * inverse;
            ratio[i] = lastRatio;
            x[i] = last;
        }

        for (int i = x.Length - 2; i >= 0; i--)
        {
            last = x[i] - ratio[i] * last;
            x[i] = last;
        }
    }
}
