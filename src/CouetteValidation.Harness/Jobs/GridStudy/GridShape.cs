namespace CouetteValidation.Harness;

/// <summary>The two numbers that define a grid.</summary>
/// <param name="Points">Its points, walls included.</param>
/// <param name="Stretching">α: from either wall to the centre, each cell is e^α times its neighbour.</param>
public sealed record GridShape(int Points, double Stretching)
{
    /// <summary>The options that solve on this grid.</summary>
    /// <exception cref="InputException">No grid can have these numbers.</exception>
    public SolverOptions ToSolverOptions() => new() { Points = Points, Stretching = Stretching };
}
