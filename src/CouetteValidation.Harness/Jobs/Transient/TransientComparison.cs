namespace CouetteValidation.Harness;

/// <summary>A computed profile beside the exact one, at one time.</summary>
public sealed class TransientComparison
{
    internal TransientComparison(LaminarProblem problem, double time, IReadOnlyList<double> y, IReadOnlyList<double> u)
    {
        Time = time;
        Y = y;
        U = u;
        Exact = [.. y.Select(at => problem.U(at, time))];
    }

    /// <summary>t, in H/U0.</summary>
    public double Time { get; }

    /// <summary>The nodes, in H.</summary>
    public IReadOnlyList<double> Y { get; }

    /// <summary>The computed velocity at each, in U0.</summary>
    public IReadOnlyList<double> U { get; }

    /// <summary>The exact velocity at each.</summary>
    public IReadOnlyList<double> Exact { get; }

    /// <summary>Computed minus exact.</summary>
    public IReadOnlyList<double> Errors => field ??= [.. U.Zip(Exact, (computed, exact) => computed - exact)];

    /// <summary>The largest absolute error.</summary>
    public double MaxError => Differences.Largest(U, Exact);
}
