namespace CouetteValidation.Harness;

/// <summary>One case on each valid grid of a sweep. The errors are yet to be found.</summary>
internal sealed record SweptCase(ReferenceCase Case, IReadOnlyList<SweptGrid> Grids);

/// <summary>Solves cases on the grids that a study asks for, each from a cold start.</summary>
internal sealed class GridSweep(Predictor predictor, IReadOnlyList<ReferenceCase> cases, GridStudyOptions options)
{
    private readonly GridShape[] grids =
    [
        .. options.Points.SelectMany(_ => options.Stretchings, (points, alpha) => new GridShape(points, alpha)),
    ];

    // Every case gets the same grids, and a pipe allows fewer, since its points cover only the radius.
    private readonly ReferenceCase strictest = cases.FirstOrDefault(c => c.Conditions.IsPipe) ?? cases[0];

    public IReadOnlyList<GridShape> InvalidGrids => [.. grids.Where(grid => !IsValid(grid))];

    public SweptCase[] Run(JobControl control)
    {
        GridShape[] valid = Array.FindAll(grids, IsValid);
        if (valid.Length == 0)
        {
            // The solver refuses it, saying why and which grid would do.
            Solve(new Step(strictest, grids[0]), SolverMethod.Newton, control.Cancellation);
        }

        Step[] steps = [.. cases.SelectMany(_ => valid, (c, grid) => new Step(c, grid))];
        SweptGrid[] solved = control
            .ForGrid(options.Points.Max())
            .Map("Sweeping grids", steps, step => Take(step, control.Cancellation));
        return [.. cases.Zip(solved.Chunk(valid.Length), (c, ofCase) => new SweptCase(c, ofCase))];
    }

    /// <summary>False if the first cell would collapse. Numbers that no grid can have are refused instead.</summary>
    private bool IsValid(GridShape grid)
    {
        _ = grid.ToSolverOptions();
        return SolverOptions.IsValidGrid(grid.Points, grid.Stretching, strictest.Geometry);
    }

    private SweptGrid Take(Step step, CancellationToken cancellation)
    {
        SolveResult newton = Solve(step, SolverMethod.Newton, cancellation);
        bool suitsPicard =
            predictor.Model.Closure is not StressClosure
            && step.Case.Conditions is { VariableProperties: null, IsPlain: true };

        // If it was asked for, the solver says why it does not suit.
        bool runsPicard = options.RunsPicardOn(step.Grid.Points) && (suitsPicard || options.Method is not null);
        SolveResult? picard = runsPicard ? Solve(step, SolverMethod.Picard, cancellation) : null;
        return new SweptGrid(newton, picard, error: null);
    }

    private SolveResult Solve(Step step, SolverMethod method, CancellationToken cancellation)
    {
        SolverOptions how = step.Grid.ToSolverOptions() with { Method = method, MaxIterations = options.MaxIterations };
        return (predictor with { Options = how }).Solve(step.Case, neighbour: null, cancellation);
    }

    private sealed record Step(ReferenceCase Case, GridShape Grid);
}
