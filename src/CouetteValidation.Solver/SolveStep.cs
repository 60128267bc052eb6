namespace CouetteValidation.Solver;

/// <summary>The residuals of a solve before one step of its iteration, or after the last step of a run.</summary>
public sealed class SolveStep
{
    internal SolveStep(string route, int run, int step, int points, IReadOnlyDictionary<string, double> residuals)
    {
        Route = route;
        Run = run;
        Step = step;
        Points = points;
        Residuals = residuals;
    }

    /// <summary>The way in which the solver was seeking a solution, such as "direct".</summary>
    public string Route { get; }

    /// <summary>Counts the runs of the whole solve from 1. A run has one start, one grid and one target.</summary>
    public int Run { get; }

    /// <summary>The steps that the whole solve has taken so far.</summary>
    public int Step { get; }

    /// <summary>The points of the run's grid.</summary>
    public int Points { get; }

    /// <summary>
    /// The largest relative residual of each equation: "nuT" (or "momentum" for a stress closure), each field by its
    /// name, and the "conditions" that drive the flow. With variable properties, "temperature" is the largest relative
    /// change of a property that the heat equation asks for.
    /// </summary>
    public IReadOnlyDictionary<string, double> Residuals { get; }
}
