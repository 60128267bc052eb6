namespace CouetteValidation.Solver;

/// <summary>The nonlinear iteration.</summary>
public enum SolverMethod
{
    /// <summary>Newton's method, coupled over every unknown.</summary>
    Newton,

    /// <summary>The classical lagged iteration, for comparison.</summary>
    Picard,
}

/// <summary>How to solve. Whatever is left null is chosen for each flow.</summary>
public sealed record SolverOptions
{
    /// <summary>The most points that a grid may have.</summary>
    public static int MostPoints => Grid.MostPoints;

    /// <summary>Grid points, walls included: an odd number from 5 to 2,000,001.</summary>
    public int? Points
    {
        get;
        init =>
            field = value switch
            {
                < 5 or > Grid.MostPoints => throw new InputException(
                    Invariant($"SolverOptions.Points is {value}: give an odd number from 5 to 2,000,001.")
                ),
                { } even when even % 2 == 0 => throw new InputException(
                    Invariant(
                        $"SolverOptions.Points is {even}: a node must lie at mid-gap, so give an odd number such as {even + 1}."
                    )
                ),
                _ => value,
            };
    }

    /// <summary>α: from either wall to the centre, each cell is e^α times its neighbour.</summary>
    public double? Stretching
    {
        get;
        init
        {
            if (value is { } stretching)
                Grid.Check(5, stretching);
            field = value;
        }
    }

    /// <summary>The nonlinear iteration.</summary>
    public SolverMethod Method { get; init; }

    /// <summary>
    /// The solution of a neighbouring problem, with a closure of the same fields, to start from. It saves time, and is
    /// passed over where it could lead to another branch.
    /// </summary>
    public Solution? Start { get; init; }

    /// <summary>A cap on all nonlinear steps together, those on coarser grids included.</summary>
    public int? MaxIterations
    {
        get;
        init =>
            field =
                value < 1
                    ? throw new InputException(Invariant($"SolverOptions.MaxIterations is {value}: give 1 or more."))
                    : value;
    }

    /// <summary>False if the first cell would be below 1e-10 of the gap, which a solve refuses.</summary>
    public static bool IsValidGrid(int points, double stretching) => Grid.IsValid(points, stretching);
}
