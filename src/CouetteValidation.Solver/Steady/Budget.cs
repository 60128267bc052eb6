namespace CouetteValidation.Solver.Steady;

/// <summary>Counts every nonlinear step of a solve, on whatever grid.</summary>
internal sealed class Budget(int limit, CancellationToken cancellation)
{
    public int Spent { get; private set; }

    public bool IsSpent => Spent >= limit;

    public bool TakeStep()
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsSpent)
            return false;
        Spent++;
        return true;
    }
}
