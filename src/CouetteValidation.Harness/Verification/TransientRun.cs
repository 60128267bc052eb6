namespace CouetteValidation.Harness.Verification;

/// <summary>A computed profile beside the exact one.</summary>
internal sealed record Frame(double Time, IReadOnlyList<double> Y, IReadOnlyList<double> U, IReadOnlyList<double> Exact)
{
    public double MaxError => U.Zip(Exact, (computed, exact) => Abs(computed - exact)).Aggregate(Max);
}

/// <summary>A textbook problem, solved and held against its exact solution.</summary>
internal sealed class TransientRun
{
    private const int MostFrames = 96;
    private const int MostNodes = 81;

    private readonly List<(double Time, double[] U)> history = [];
    private readonly int[] nodes;
    private long seen;
    private long stride = 1;

    public TransientRun(LaminarProblem problem, double re, TransientOptions options, CancellationToken cancellation)
    {
        (Problem, Re, Options) = (problem, re, options);
        int kept = Clamp(options.Points, 2, MostNodes);
        nodes = [.. Enumerable.Range(0, kept).Select(i => (int)Round((options.Points - 1.0) * i / (kept - 1)))];
        Result = TransientSolver.Solve(problem.Setup, options with { Observer = Observe }, cancellation);
        Frames = [.. Result.Snapshots.Select(snapshot => FrameOf(snapshot.Time, Result.Y, snapshot.U))];
    }

    public LaminarProblem Problem { get; }

    public double Re { get; }

    public TransientOptions Options { get; }

    public TransientResult Result { get; }

    /// <summary>At the times asked for, and last at the final time.</summary>
    public IReadOnlyList<Frame> Frames { get; }

    /// <summary>Evenly thinned in time and in y, so that its size does not grow with the run.</summary>
    public List<Frame> History()
    {
        double[] y = Array.ConvertAll(nodes, node => Result.Y[node]);
        Frame last = Frames[^1];
        return
        [
            .. history
                .Where(frame => frame.Time < last.Time)
                .Append((last.Time, Array.ConvertAll(nodes, node => last.U[node])))
                .Select(frame => FrameOf(frame.Item1, y, frame.Item2)),
        ];
    }

    private Frame FrameOf(double time, IReadOnlyList<double> y, IReadOnlyList<double> u) =>
        new(time, y, u, [.. y.Select(at => Problem.U(at, time))]);

    private void Observe(double time, IReadOnlyList<double> u)
    {
        if (seen++ % stride == 0)
            Keep(time, u);
    }

    private void Keep(double time, IReadOnlyList<double> u)
    {
        history.Add((time, Array.ConvertAll(nodes, node => u[node])));
        if (history.Count <= MostFrames)
            return;
        for (int i = history.Count - 2; i > 0; i -= 2)
            history.RemoveAt(i);
        stride *= 2;
    }
}
