namespace CouetteValidation.Harness;

/// <summary>How a result behaves as its grid is refined.</summary>
public enum GridVerdict
{
    /// <summary>The values agree to round-off.</summary>
    Converged,

    /// <summary>They near a limit from one side.</summary>
    Monotonic,

    /// <summary>Their differences change sign.</summary>
    Oscillatory,

    /// <summary>Their differences do not shrink fast enough to have a limit.</summary>
    Divergent,
}

/// <summary>The grid convergence index of three solutions (Celik et al. 2008).</summary>
public sealed class GridConvergenceIndex
{
    internal GridConvergenceIndex(GridVerdict verdict, double finest)
    {
        Verdict = verdict;
        Finest = finest;
    }

    /// <summary>How the series behaves.</summary>
    public GridVerdict Verdict { get; }

    /// <summary>The value on the finest grid.</summary>
    public double Finest { get; }

    /// <summary>The observed order, if there is one.</summary>
    public double? Order { get; internal init; }

    /// <summary>The value on an infinitely fine grid. Null if the series shows no limit.</summary>
    public double? Extrapolated { get; internal init; }

    /// <summary>The 95 % limit on the finest value, in its own units. Null if the series shows no limit.</summary>
    public double? Band { get; internal init; }

    /// <summary>The index itself: the band as a fraction of the finest value.</summary>
    public double? Index
    {
        get
        {
            if (Band == 0)
                return 0;
            return Finest == 0 ? null : Band / Abs(Finest);
        }
    }
}
