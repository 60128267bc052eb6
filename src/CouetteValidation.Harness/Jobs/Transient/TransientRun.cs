namespace CouetteValidation.Harness;

/// <summary>A textbook problem at one Reynolds number and on one grid, compared with its exact solution.</summary>
public sealed class TransientRun
{
    private readonly ThinnedHistory history;

    private TransientRun(LaminarProblem problem, TransientOptions options, TransientResult result, ThinnedHistory kept)
    {
        Problem = problem;
        Options = options;
        Result = result;
        history = kept;
        Profiles = [.. result.Snapshots.Select(each => new TransientComparison(problem, each.Time, result.Y, each.U))];
    }

    /// <summary>Re = U0 H/ν.</summary>
    public double Reynolds => Problem.Reynolds;

    /// <summary>Its grid and its steps.</summary>
    public TransientOptions Options { get; }

    /// <summary>What the solver gave.</summary>
    public TransientResult Result { get; }

    /// <summary>At the times asked for, and last at the final time.</summary>
    public IReadOnlyList<TransientComparison> Profiles { get; }

    /// <summary>At the final time.</summary>
    public TransientComparison Final => Profiles[^1];

    /// <summary>The whole run, evenly thinned to fewer than a hundred times and nodes.</summary>
    public IReadOnlyList<TransientComparison> History => field ??= history.EndingWith(Final, Problem);

    internal LaminarProblem Problem { get; }

    internal static TransientRun Of(LaminarProblem problem, TransientOptions options, CancellationToken cancellation)
    {
        var history = new ThinnedHistory(options.Points);
        TransientOptions observed = options with { Observer = options.Observer + history.Observe };
        TransientResult result = TransientSolver.Solve(problem.Setup, observed, cancellation);
        return new TransientRun(problem, options with { Observer = null }, result, history);
    }
}
