namespace CouetteValidation.Harness;

/// <summary>
/// Keeps a run's profiles, evenly thinned in time and in y, so that their size does not grow with it.
/// </summary>
internal sealed class ThinnedHistory
{
    // Enough for a heat map a third of a page wide.
    private const int MostMoments = 96;
    private const int MostNodes = 81;

    private readonly List<Moment> moments = [];
    private readonly int[] nodes;
    private long seen;
    private long stride = 1;

    public ThinnedHistory(int points)
    {
        int kept = Clamp(points, 2, MostNodes);
        nodes = [.. Enumerable.Range(0, kept).Select(i => (int)Round((points - 1.0) * i / (kept - 1)))];
    }

    public void Observe(double time, IReadOnlyList<double> u)
    {
        if (seen % stride == 0)
            Keep(time, u);
        seen++;
    }

    /// <summary>What was kept, and the final profile after it.</summary>
    public List<TransientComparison> EndingWith(TransientComparison final, LaminarProblem problem)
    {
        double[] y = Thinned(final.Y);
        List<Moment> all = moments.FindAll(moment => moment.Time < final.Time);
        all.Add(new Moment(final.Time, Thinned(final.U)));
        return all.ConvertAll(moment => new TransientComparison(problem, moment.Time, y, moment.U));
    }

    private void Keep(double time, IReadOnlyList<double> u)
    {
        moments.Add(new Moment(time, Thinned(u)));
        if (moments.Count <= MostMoments)
            return;
        for (int i = moments.Count - 2; i > 0; i -= 2)
            moments.RemoveAt(i);
        stride *= 2;
    }

    private double[] Thinned(IReadOnlyList<double> values) => Array.ConvertAll(nodes, node => values[node]);

    private sealed record Moment(double Time, double[] U);
}
