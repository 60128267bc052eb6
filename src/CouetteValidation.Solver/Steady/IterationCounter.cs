namespace CouetteValidation.Solver.Steady;

/// <summary>Counts every nonlinear step of a solve, on whatever grid, against one limit.</summary>
internal sealed class IterationCounter(int limit, CancellationToken cancellation)
{
    public int Count { get; private set; }

    public bool IsAtLimit => Count >= limit;

    /// <summary>Null unless the steps are to be recorded too.</summary>
    public StepHistory? History { get; init; }

    /// <summary>Counts one more step, unless the limit is reached.</summary>
    public bool TryTakeStep()
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsAtLimit)
            return false;
        Count++;
        return true;
    }
}
