namespace CouetteValidation.Solver.Steady;

internal static class StatePeaks
{
    /// <summary>The cell in which an unknown has its largest magnitude.</summary>
    public static int PeakStation(this State state, int unknown) =>
        Enumerable.Range(1, state.Grid.Cells).MaxBy(station => Abs(state[station, unknown]));
}
