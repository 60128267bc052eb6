namespace CouetteValidation.Solver.Transient;

/// <summary>Refuses an unsteady run that would take too long, with advice on how to shorten it.</summary>
internal sealed class WorkLimit(int points, LinearSolver solver, bool rings)
{
    /// <summary>Many minutes of work, which is more likely a slip in the time step than a wish.</summary>
    private const double MostNodeSteps = 1e11;

    private readonly double workPerStep = solver == LinearSolver.Gauss ? (double)points * points : points;

    public void Check(double steps)
    {
        if (steps * workPerStep > MostNodeSteps)
            throw TooLong(steps);
    }

    private InputException TooLong(double steps)
    {
        string advice = rings
            ? "Add TransientOptions.Rannacher, or use another TransientOptions.TimeStep"
            : "Use a larger TransientOptions.TimeStep";
        return new InputException(
            Invariant($"This run needs about {steps:0.0e0} steps of {points} points, ")
                + "more than the limit of 1e11 node-steps. "
                + $"{advice}, fewer TransientOptions.Points or an earlier TransientOptions.Until."
        );
    }
}
