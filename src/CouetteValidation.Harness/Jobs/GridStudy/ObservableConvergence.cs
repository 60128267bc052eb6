namespace CouetteValidation.Harness;

/// <summary>One observable on a case's default grid, and its two error bands.</summary>
public sealed class ObservableConvergence
{
    private const double RoundOff = 1e-9;

    internal ObservableConvergence(Observable observable, double value, double scale)
    {
        Observable = observable;
        Value = value;
        Scale = scale;
    }

    /// <summary>What this is of.</summary>
    public Observable Observable { get; }

    /// <summary>Its value on the default grid.</summary>
    public double Value { get; }

    /// <summary>What its errors are divided by. For a friction velocity, that is the larger of the two.</summary>
    public double Scale { get; }

    /// <summary>Celik's index, from that grid and two coarser ones. Null if one of them failed.</summary>
    public GridConvergenceIndex? Gci { get; internal init; }

    /// <summary>Eça and Hoekstra's 95 % limit on the value, in its own unit. Null if too few grids converged.</summary>
    public double? CautiousBand { get; internal init; }

    /// <summary>The exact answer, where the closure has one.</summary>
    public double? Exact { get; internal init; }

    /// <summary>True if there is an exact answer, and the value misses it by more than round-off.</summary>
    internal bool MissesExact => Exact is not null && !HoldsExact(0);

    /// <summary>An absent band holds nothing.</summary>
    internal bool HoldsExact(double? band) => Exact is { } exact && Abs(Value - exact) <= band + RoundOff * Scale;
}
