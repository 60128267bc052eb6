namespace CouetteValidation.Solver.Steady;

/// <summary>How boldly pseudo-time advances, in units of each cell's own time scale.</summary>
/// <param name="First">The first step.</param>
/// <param name="Growth">Its usual growth from one step to the next.</param>
/// <param name="Change">The relative change of the fields per step that it aims for.</param>
/// <param name="Steps">When to give up.</param>
internal readonly record struct Pace(double First, double Growth, double Change, int Steps);

/// <summary>Lengthens the pseudo-time step while the fields move little, until the method is Newton's own.</summary>
internal sealed class PseudoTime(Pace pace)
{
    private double lastChange = 1;

    public double Step { get; private set; } = pace.First;

    public void Adapt(double change, double turn, bool isJump)
    {
        // Steps that reverse without shrinking are straddling a limiter's kink.
        bool swings = turn < -0.5 && change > 0.6 * lastChange;
        double growth = change < 0.02 * pace.Change ? pace.Growth * pace.Growth : pace.Growth;
        Step =
            isJump ? Min(Step, 3)
            : swings || change > 2 * pace.Change ? Clamp(Step / 4, 0.03, Max(250, pace.First / 100))
            : Min(1e12, Step * Clamp(pace.Change / change, 0.5, growth));
        lastChange = change;
    }
}
