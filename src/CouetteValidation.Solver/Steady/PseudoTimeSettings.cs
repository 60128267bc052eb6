namespace CouetteValidation.Solver.Steady;

/// <summary>
/// How boldly a run of Newton's method advances. Times are in units of each cell's own time scale, so that a step far
/// above 1 is Newton's own. The numbers of each setting were found by trial.
/// </summary>
/// <param name="FirstStep">The first step in pseudo-time.</param>
/// <param name="Growth">Its usual growth from one step to the next.</param>
/// <param name="TargetChange">The relative change of the unknowns per step that it aims for.</param>
/// <param name="MostSteps">When to give up.</param>
internal readonly record struct PseudoTimeSettings(double FirstStep, double Growth, double TargetChange, int MostSteps)
{
    /// <summary>From a cold start.</summary>
    public static PseudoTimeSettings Brisk => new(FirstStep: 2, Growth: 5, TargetChange: 0.6, MostSteps: 70);

    /// <summary>From a cold start that brisk steps throw off.</summary>
    public static PseudoTimeSettings Gentle => new(FirstStep: 0.2, Growth: 2, TargetChange: 0.2, MostSteps: 400);

    /// <summary>From the solution on a coarser grid.</summary>
    public static PseudoTimeSettings Refining => new(FirstStep: 1e4, Growth: 10, TargetChange: 0.6, MostSteps: 60);

    /// <summary>
    /// From the solution of a neighbouring problem: plain Newton, which converges soon or not at all.
    /// </summary>
    public static PseudoTimeSettings Undamped => new(FirstStep: 1e8, Growth: 10, TargetChange: 0.5, MostSteps: 8);

    /// <summary>True for the settings that start from a solution, and so hardly damp.</summary>
    public bool StartsNearSolution => FirstStep >= Refining.FirstStep;

    /// <summary>A step that would change more than this is shortened, and the time step is cut.</summary>
    public double LargestChange => 2 * TargetChange;
}
