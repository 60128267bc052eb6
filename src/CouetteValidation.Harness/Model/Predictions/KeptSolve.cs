namespace CouetteValidation.Harness;

/// <summary>What a run keeps of one solve for its report: all of it or, if that is too large, thinned curves.</summary>
internal sealed class KeptSolve
{
    // For each closure of a run, over all its cases. That is about 20 MB.
    private const int MostPointsInAll = 200_000;

    // Fewer points would show as corners, and more would not show at all.
    private const int FewestThinned = 400;
    private const int MostThinned = 2000;

    private readonly FlowCurves? thinned;

    private KeptSolve(SolveResult result, int room)
    {
        Residuals = result.Residuals;
        if (result.Points <= room)
            Whole = result;
        else if (result.Solution is { } solution)
            thinned = FlowCurves.Thinned(solution, Min(room, MostThinned));
    }

    /// <summary>Null if there was no room for it.</summary>
    public SolveResult? Whole { get; }

    public IReadOnlyList<double> Residuals { get; }

    /// <summary>Null if the solve failed.</summary>
    public FlowCurves? Curves => Whole?.Solution is { } solution ? FlowCurves.Of(solution) : thinned;

    /// <summary>As one of so many solves. Null if they are too many to have even thinned curves each.</summary>
    public static KeptSolve? Of(SolveResult result, int solveCount)
    {
        int room = MostPointsInAll / solveCount;
        return room >= Min(result.Points, FewestThinned) ? new KeptSolve(result, room) : null;
    }
}
