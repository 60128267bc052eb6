namespace CouetteValidation.Solver.Steady;

/// <summary>How far a Newton step would move the unknowns of the stations, and which way.</summary>
/// <param name="Change">The root mean square of the relative changes.</param>
/// <param name="CosineWithLast">The cosine of its angle with the step before.</param>
internal readonly record struct StepSize(double Change, double CosineWithLast);

/// <summary>Measures and takes the steps of the stations' unknowns, once the system is solved.</summary>
internal sealed class StationSteps(State state, NewtonSystem solved)
{
    /// <summary>Keeps a few values that are nearly zero from ruling the mean. Found by trial.</summary>
    private const double LargestCountedChange = 10;

    private readonly double[] steps = new double[state.Values.Length];
    private readonly double[] lastChanges = new double[state.HasFields ? state.Values.Length : 0];

    /// <summary>Measures a step that may not be taken.</summary>
    public StepSize Preview(StressStep stressStep) => Measure(stressStep, isRemembered: false);

    /// <summary>Measures the step to be taken, and keeps its direction for the next.</summary>
    public StepSize Record(StressStep stressStep) => Measure(stressStep, isRemembered: true);

    /// <summary>Takes a share of the step that was last measured.</summary>
    public void Take(double share, bool isNearSolution) => state.Advance(steps, share, isNearSolution);

    /// <summary>Takes a whole step that is known to be small.</summary>
    public void TakeSmall(StressStep stressStep)
    {
        solved.CopySteps(stressStep, steps);
        Take(share: 1, isNearSolution: true);
    }

    private StepSize Measure(StressStep stressStep, bool isRemembered)
    {
        solved.CopySteps(stressStep, steps);

        // An algebraic closure has no pseudo-time to steer.
        if (!state.HasFields)
            return new StepSize(Change: 0, CosineWithLast: 0);

        double squares = 0;
        double lastSquares = 0;
        double products = 0;
        for (int unknown = 0; unknown < state.UnknownCount; unknown++)
        {
            UnknownKind kind = state.Kinds[unknown];
            if (!kind.LimitsTimeStep)
                continue;
            for (int station = 1; station < state.UpperWall; station++)
            {
                int index = state.IndexOf(station, unknown);
                double scale = kind.Scale(state.Values[index], state.NuAt(station));
                double change = Clamp(steps[index] / scale, -LargestCountedChange, LargestCountedChange);
                ref double lastChange = ref lastChanges[index];
                squares += change * change;
                lastSquares += lastChange * lastChange;
                products += lastChange * change;
                if (isRemembered)
                    lastChange = change;
            }
        }

        return new StepSize(
            Change: Sqrt(squares / state.Values.Length),
            CosineWithLast: products / Sqrt(squares * lastSquares + double.Epsilon)
        );
    }
}
