namespace CouetteValidation.Solver.Steady;

/// <summary>What an iteration on the final grid came to. The state is null unless it converged.</summary>
internal sealed record Attempt(State? State, IReadOnlyList<double> Residuals)
{
    /// <summary>The final grid was never reached.</summary>
    public static Attempt None { get; } = new(null, []);

    /// <summary>True if the solver had to change the closure's own starting values.</summary>
    public bool HasMendedStart { get; init; }
}
