using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace CouetteValidation.Harness;

/// <summary>Where a chain might go, and ln of the chance of the way back over that of the way there.</summary>
internal readonly record struct Proposal(double[] Values, double LogRatio);

/// <summary>
/// Moves of the coefficients that need no slope, and so cross jumps. They are shaped by an archive of earlier points
/// of all the chains. Immutable.
/// </summary>
internal sealed class Proposals
{
    // Half are fresh draws from a wide t distribution around the archive, which forget the chain's past in one step.
    private const double FreshShare = 0.5;
    private const int Freedom = 5;
    private const double Widening = 1.15;

    // The rest add the difference of two archived points (ter Braak and Vrugt, Stat. Comput. 18 (2008) 435). Taken
    // whole, that leads from one valley to another.
    private const double WholeDifferenceShare = 0.15;
    private const double BestStride = 2.38;

    // Of a coefficient's scale. It keeps every point within reach, and the archive's covariance invertible.
    private const double Jitter = 1e-4;

    private readonly Vector<double>[] archive;
    private readonly Vector<double> jitter;
    private readonly Vector<double> mean;
    private readonly Matrix<double> root;
    private readonly Matrix<double> inverseRoot;

    public Proposals(IEnumerable<double[]> points, IReadOnlyList<FreeCoefficient> free)
    {
        archive = [.. points.Select(point => Vector<double>.Build.DenseOfArray(point))];
        jitter = Vector<double>.Build.Dense(free.Count, j => Jitter * free[j].Scale);
        mean = archive.Aggregate((sum, point) => sum + point) / archive.Length;
        Matrix<double> covariance = Matrix<double>.Build.DenseOfDiagonalVector(jitter.PointwisePower(2));
        foreach (Vector<double> departure in archive.Select(point => point - mean))
            covariance += departure.OuterProduct(departure) / archive.Length;
        root = Widening * covariance.Cholesky().Factor;
        inverseRoot = root.Inverse();
    }

    public Proposal From(double[] values, Random random)
    {
        Vector<double> here = Vector<double>.Build.DenseOfArray(values);
        Vector<double> normal = Vector<double>.Build.Dense(values.Length, _ => Normal.Sample(random, 0, 1));
        if (random.NextDouble() < FreshShare)
        {
            Vector<double> fresh = mean + root * normal * Sqrt(Freedom / ChiSquared.Sample(random, Freedom));
            return new Proposal([.. fresh], LogDensity(here) - LogDensity(fresh));
        }

        Vector<double> difference = archive[random.Next(archive.Length)] - archive[random.Next(archive.Length)];
        double stride = random.NextDouble() < WholeDifferenceShare ? 1 : BestStride / Sqrt(2 * values.Length);
        return new Proposal([.. here + stride * difference + jitter.PointwiseMultiply(normal)], LogRatio: 0);
    }

    private double LogDensity(Vector<double> point)
    {
        Vector<double> standard = inverseRoot * (point - mean);
        return -(Freedom + point.Count) / 2.0 * Log(1 + standard.DotProduct(standard) / Freedom);
    }
}
