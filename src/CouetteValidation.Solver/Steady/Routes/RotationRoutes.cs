namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>
/// Solves a rotating channel. Newton's method takes Ω as given, so this starts from the channel at rest, walks the
/// rotation number up to the flow's own, and then finds the Ω that is Ro Uavg/H.
/// </summary>
internal sealed class RotationRoutes(NewtonRuns runs, Grid final)
{
    /// <summary>Secant steps converge in about four. The rest is for a Uavg with a kink.</summary>
    private const int MostSecantSteps = 20;

    /// <summary>The factor on the cells that a closure with a switch can take at once. Found by trial.</summary>
    private const int LargestRefinement = 4;

    /// <summary>The share of Ω by which it may miss. Newton's tolerance leaves Uavg about this uncertain.</summary>
    private const double Tolerance = 10 * Newton.Tolerance;

    // The core settles near zero absolute vorticity, where a closure may switch within 1 % of U′. Newton's own steps
    // then jump to and fro across the switch, and only very short ones converge. The numbers were found by trial.
    private static readonly PseudoTimeSettings Bold = PseudoTimeSettings.Undamped with { MostSteps = 12 };
    private static readonly PseudoTimeSettings Short = new(
        FirstStep: 10,
        Growth: 3,
        TargetChange: 0.007,
        MostSteps: 250
    );
    private static readonly PseudoTimeSettings Shorter = new(
        FirstStep: 3,
        Growth: 3,
        TargetChange: 0.003,
        MostSteps: 500
    );

    /// <summary>Quickest first.</summary>
    private static readonly Walk[] Walks =
    [
        new("from-rest", Coarseness.Coarse, Bold, Patience: 3, Short),
        new("from-rest-slowly", Grid: null, Short, Patience: 1, Shorter),
    ];

    // The solver's frame has a forward flow, with the unstable side on wall 1.
    private readonly double rotation = Abs(runs.Flow.Rotation);

    /// <summary>The largest rotation number at which a walk converged. Null if none was begun.</summary>
    private double? Farthest { get; set; }

    public Attempt Solve(State? neighbour)
    {
        bool isRotating = neighbour is { AngularVelocity: not 0 };
        if (isRotating && FromNeighbour(neighbour!) is { State.IsCollapsed: false } warm)
            return warm;

        Attempt atRest = NewtonStrategy.Solve(runs, final, isRotating ? null : neighbour);
        if (atRest.State is not { } origin || !runs.FeelsRotation)
            return atRest;

        Farthest = 0;
        Attempt attempt = Attempt.None;
        for (int i = 0; i < Walks.Length && attempt.State is null && !runs.Iterations.IsAtLimit; i++)
            attempt = Follow(Walks[i], origin);
        return attempt with { HasMendedStart = atRest.HasMendedStart };
    }

    /// <summary>Why there is no answer, if the channel at rest had one.</summary>
    public SolveDiagnosis? Diagnosis()
    {
        if (Farthest is not { } reached)
            return null;
        Phrase progress =
            reached == rotation
                ? Phrased($"The flow did not fully converge at a rotation number of {rotation:G6}.")
                : Phrased(
                    $"The flow converged only as far as a rotation number of {reached:G3}, short of {rotation:G6}."
                );
        return new SolveDiagnosis(
            SolveCause.Rotation,
            equation: null,
            $"{progress} There the closure may have no smooth, steady solution.",
            $"Give a smaller {Member("Flow.Rotation")}, or try another closure."
        );
    }

    /// <summary>Null if the closure is blind to rotation, unlike the neighbour's.</summary>
    private Attempt? FromNeighbour(State neighbour)
    {
        runs.Iterations.History?.Begin("from-neighbour");
        Attempt attempt = SettleFrom(neighbour, Bold);
        return runs.FeelsRotation ? attempt : null;
    }

    private Attempt Follow(Walk walk, State origin)
    {
        runs.Iterations.History?.Begin(walk.Name);
        Grid grid = walk.Grid is { } coarseness ? runs.CoarseGrid(final, coarseness) : final;
        int failures = 0;
        if (runs.Walk(runs.CopyTo(grid, origin), SolveAtFraction) is not { } reached)
            return Attempt.None;
        if (Settings() != Bold)
            reached = Refined(reached, Settings());

        Attempt attempt = SettleFrom(reached, Settings());
        bool hasTriedBoth = Settings() == walk.AfterFailure;
        return attempt.State is not null || hasTriedBoth ? attempt : SettleFrom(reached, walk.AfterFailure);

        Outcome SolveAtFraction(State trial, double fraction)
        {
            trial.AngularVelocity = fraction * WantedBy(trial);
            if (Converges(trial, Settings()))
            {
                Farthest = Max(Farthest ?? 0, fraction * rotation);
                return Outcome.Converged;
            }

            failures++;
            return Outcome.Failed;
        }

        PseudoTimeSettings Settings() => failures < walk.Patience ? walk.AtFirst : walk.AfterFailure;
    }

    /// <summary>Halves the cells until they are nearly the final grid's, so that a switch moves little each time.</summary>
    private State Refined(State state, PseudoTimeSettings settings)
    {
        while (state.Grid.Cells * LargestRefinement < final.Cells)
        {
            int points = 2 * state.Grid.Points - 1;
            double firstCell = final.Width[0] * final.Cells / (points - 1);
            State finer = runs.CopyTo(new Grid(points, Grid.StretchingFor(points, firstCell)), state);
            if (!Converges(finer, settings))
                break;
            state = finer;
        }

        return state;
    }

    private bool Converges(State state, PseudoTimeSettings settings) =>
        UnlessBadNumber(() => runs.Rough(state, runs.Conditions, settings) == Outcome.Converged);

    private Attempt SettleFrom(State start, PseudoTimeSettings settings) =>
        UnlessBadNumber(() => Settle(runs.CopyTo(final, start), settings)) ?? Attempt.None;

    /// <summary>Solves in place, with secant steps on the miss Ro Uavg/H − Ω.</summary>
    private Attempt Settle(State state, PseudoTimeSettings settings)
    {
        state.AngularVelocity = WantedBy(state);
        List<double> residuals = [];
        double lastRate = double.NaN;
        double lastMiss = double.NaN;
        for (int step = 0; step < MostSecantSteps; step++)
        {
            // The steps at every Ω count as those of one run on the final grid.
            Attempt attempt = runs.Finish(state, settings);
            residuals.AddRange(attempt.Residuals.Skip(Min(step, 1)));
            double rate = state.AngularVelocity;
            double miss = WantedBy(state) - rate;
            if (attempt.State is null || Abs(miss) <= Tolerance * rate)
                return attempt with { Residuals = residuals };

            // Uavg changes little with Ω, so the first slope is that of −Ω alone.
            double slope = (miss - lastMiss) / (rate - lastRate);
            state.AngularVelocity = rate - miss / (slope < 0 ? slope : -1);
            lastRate = rate;
            lastMiss = miss;
        }

        return Attempt.None;
    }

    private double WantedBy(State state)
    {
        double bulk = runs.Flow.BulkVelocity ?? VelocityIntegrals.WithoutSlopes(state).Bulk.Value;
        return rotation * Abs(bulk) / state.Gap;
    }

    /// <summary>A wild step may lead the closure outside its range.</summary>
    private static T? UnlessBadNumber<T>(Func<T> run)
    {
        try
        {
            return run();
        }
        catch (ClosureFault fault) when (fault.IsBadNumber)
        {
            return default;
        }
    }

    /// <param name="Name">In a solve's history.</param>
    /// <param name="Grid">Null for the final one.</param>
    /// <param name="AtFirst">The settings of each run, until so many have failed.</param>
    /// <param name="Patience">That number.</param>
    /// <param name="AfterFailure">Those from then on.</param>
    private sealed record Walk(
        string Name,
        Coarseness? Grid,
        PseudoTimeSettings AtFirst,
        int Patience,
        PseudoTimeSettings AfterFailure
    );
}
