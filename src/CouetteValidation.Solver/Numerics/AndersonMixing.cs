namespace CouetteValidation.Solver.Numerics;

/// <summary>
/// Speeds up a fixed-point iteration x = g(x). Of all combinations of the past results, it takes the one whose
/// residual g(x) − x is least, as far as g is linear. That also converges where the plain iteration swings.
/// </summary>
internal sealed class AndersonMixing
{
    /// <summary>It starts afresh after so many differences, since old ones describe another place. Found by trial.</summary>
    private const int Depth = 8;

    /// <summary>A difference of which less than this share is new would only amplify round-off.</summary>
    private const double LeastNovelty = 1e-6;

    /// <summary>Between successive passes. The residuals' are made orthonormal, and the results' follow them.</summary>
    private readonly List<Pass> differences = [];
    private Pass? last;

    /// <summary>The next x, after g(x) gave this result.</summary>
    public double[] Next(double[] x, double[] result)
    {
        var pass = new Pass(Difference(result, x), result);
        if (last is not null)
            Remember(new Pass(Difference(pass.Residual, last.Residual), Difference(result, last.Result)));
        last = pass;

        double[] next = [.. result];
        foreach (Pass difference in differences)
            Add(next, -Dot(difference.Residual, pass.Residual), difference.Result);
        return next;
    }

    private void Remember(Pass difference)
    {
        if (differences.Count == Depth)
            differences.Clear();
        double whole = Sqrt(Dot(difference.Residual, difference.Residual));
        foreach (Pass earlier in differences)
        {
            double overlap = Dot(earlier.Residual, difference.Residual);
            Add(difference.Residual, -overlap, earlier.Residual);
            Add(difference.Result, -overlap, earlier.Result);
        }

        double novel = Sqrt(Dot(difference.Residual, difference.Residual));
        if (novel <= LeastNovelty * whole)
        {
            differences.Clear();
            return;
        }

        for (int i = 0; i < difference.Residual.Length; i++)
        {
            difference.Residual[i] /= novel;
            difference.Result[i] /= novel;
        }

        differences.Add(difference);
    }

    private static double[] Difference(double[] a, double[] b)
    {
        double[] difference = [.. a];
        Add(difference, -1, b);
        return difference;
    }

    private static void Add(double[] sum, double weight, double[] term)
    {
        for (int i = 0; i < sum.Length; i++)
            sum[i] += weight * term[i];
    }

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private sealed record Pass(double[] Residual, double[] Result);
}
