namespace CouetteValidation.Solver.Transient;

/// <summary>Steps through each time asked for, and on to the steady state if that is the target.</summary>
internal sealed class TimeMarch(
    DiffusionStepper stepper,
    TransientOptions options,
    double timeStep,
    double theta,
    SteadyTarget? target
)
{
    /// <summary>
    /// A step that ends within this share of Δt before a stop lands on it, so that no sliver is left.
    /// </summary>
    private const double LandingShare = 1e-9;

    /// <summary>Rannacher's half steps replace those that start before this many Δt: the first two.</summary>
    private const double RannacherSpan = 1.5;

    private double time;

    public List<TransientProfile> Snapshots { get; } = [];

    public long Steps { get; private set; }

    public double? SteadyTime { get; private set; }

    private bool AwaitsSteadyState => target is not null && SteadyTime is null;

    public void Run(WorkLimit limit, CancellationToken cancellation)
    {
        var stops = new Queue<double>(options.Times);
        if (options.Until is { } end && !stops.Contains(end))
            stops.Enqueue(end);

        // Time is counted from the last stop rather than summed, so that round-off does not gather.
        double lastStop = 0;
        long stepsSinceStop = 0;
        Observe();
        while (stops.Count > 0 || AwaitsSteadyState)
        {
            cancellation.ThrowIfCancellationRequested();
            limit.Check(Steps);
            stepsSinceStop++;
            double next = lastStop + stepsSinceStop * timeStep;
            bool lands = stops.TryPeek(out double stop) && next > stop - LandingShare * timeStep;
            Advance(lands ? stop - time : timeStep);
            time = lands ? stop : next;
            Observe();
            if (lands)
            {
                lastStop = stops.Dequeue();
                stepsSinceStop = 0;
                TakeSnapshot();
            }
        }

        if (Snapshots.Count == 0 || Snapshots[^1].Time < time)
            TakeSnapshot();
    }

    private void Advance(double step)
    {
        if (options.Rannacher && time < RannacherSpan * timeStep)
        {
            stepper.Advance(step / 2, DiffusionStepper.BackwardEuler);
            stepper.Advance(step / 2, DiffusionStepper.BackwardEuler);
        }
        else
        {
            stepper.Advance(step, theta);
        }

        Steps++;
    }

    private void Observe()
    {
        options.Observer?.Invoke(time, stepper.U);
        if (SteadyTime is null && target is { IsReached: true })
            SteadyTime = time;
    }

    private void TakeSnapshot() => Snapshots.Add(new TransientProfile(time, [.. stepper.U], stepper.Stress()));
}
