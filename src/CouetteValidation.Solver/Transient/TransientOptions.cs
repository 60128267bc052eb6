namespace CouetteValidation.Solver;

/// <summary>How each time step's equations are solved.</summary>
public enum LinearSolver
{
    /// <summary>The tridiagonal algorithm.</summary>
    Thomas,

    /// <summary>Dense elimination with partial pivoting, as a cross-check on up to 2,001 points.</summary>
    Gauss,
}

/// <summary>The grid and the time steps of an unsteady solve.</summary>
public sealed record TransientOptions
{
    /// <summary>Grid points, walls included.</summary>
    public int Points { get; init; } = 41;

    /// <summary>α: from either wall to the centre, each cell is e^α times its neighbour.</summary>
    public double Stretching { get; init; }

    /// <summary>Δt. By default Δy²/ν, with the mean cell and the largest ν.</summary>
    public double? TimeStep
    {
        get;
        init => field = value is { } step ? Require.Positive(step, Member("TransientOptions.TimeStep")) : null;
    }

    /// <summary>The final time. If null, the run goes on to the steady state.</summary>
    public double? Until
    {
        get;
        init => field = value is { } time ? Require.Positive(time, Member("TransientOptions.Until")) : null;
    }

    /// <summary>Earlier times at which to keep the profile. The run lands on each exactly.</summary>
    public IReadOnlyList<double> Times
    {
        get;
        init
        {
            IEnumerable<double> times = value.Select(time =>
                Require.Positive(time, $"A time in {Member("TransientOptions.Times")}")
            );
            field = [.. times.Distinct().Order()];
        }
    } = [];

    /// <summary>
    /// Replaces the first two steps by four backward-Euler half steps, so that an impulsive start does not ring.
    /// </summary>
    public bool Rannacher { get; init; }

    /// <summary>The linear solver.</summary>
    public LinearSolver LinearSolver { get; init; }

    /// <summary>
    /// Shown the time and u at the start and after each step. The list is reused, so copy what you keep.
    /// </summary>
    public Action<double, IReadOnlyList<double>>? Observer { get; init; }
}
