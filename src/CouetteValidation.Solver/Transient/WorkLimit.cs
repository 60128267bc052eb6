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
        Phrase advice = rings
            ? Phrased(
                $"Add {Member("TransientOptions.Rannacher")}, or use another {Member("TransientOptions.TimeStep")}"
            )
            : $"Use a larger {Member("TransientOptions.TimeStep")}";
        return new InputException(
            $"This run needs about {steps:0.0e0} steps of {points} points, "
                + $"more than the limit of {Numeral("1e11")} node-steps. "
                + $"{advice}, fewer {Member("TransientOptions.Points")} or an earlier "
                + $"{Member("TransientOptions.Until")}."
        );
    }
}
