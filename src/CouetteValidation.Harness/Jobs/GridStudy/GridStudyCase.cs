namespace CouetteValidation.Harness;

/// <summary>
/// The grid study of one case. A grid's error is the largest departure of a scored observable, Nu or θ at mid-gap from
/// the grid-converged answer, as a fraction of its <see cref="ObservableConvergence.Scale"/>.
/// </summary>
public sealed class GridStudyCase
{
    internal GridStudyCase(ReferenceCase c, SolveResult onDefaultGrid, IReadOnlyList<SweptGrid> sweep)
    {
        Case = c;
        Default = onDefaultGrid;
        Sweep = sweep;
    }

    /// <summary>The case.</summary>
    public ReferenceCase Case { get; }

    /// <summary>Its solve on the grid that the solver chooses.</summary>
    public SolveResult Default { get; }

    /// <summary>The error of that grid, if it is known.</summary>
    public double? DefaultError { get; internal init; }

    /// <summary>The valid grids among those asked for.</summary>
    public IReadOnlyList<SweptGrid> Sweep { get; }

    /// <summary>Each observable on the default grid. Empty if that solve failed.</summary>
    public IReadOnlyList<ObservableConvergence> Convergence { get; internal init; } = [];

    /// <summary>Grids with the default grid's mapping, coarsest first. Empty if the default solve failed.</summary>
    public IReadOnlyList<RefinedGrid> Refinements { get; internal init; } = [];

    /// <summary>
    /// The coarsest of those that, like all finer ones, has the accuracy asked for. Null if none has.
    /// </summary>
    public GridShape? SmallestGrid { get; internal init; }

    /// <summary>The most steps that Newton's method took on a grid of the sweep.</summary>
    public int MostNewtonSteps => Sweep.Max(grid => grid.Newton.Iterations);

    /// <summary>The most that Picard took in all. Null if it was never run.</summary>
    public int? MostPicardSteps => Sweep.Max(grid => grid.Picard?.TotalIterations);

    /// <summary>On how many grids Picard was run.</summary>
    public int PicardRuns => Sweep.Count(grid => grid.Picard is not null);

    /// <summary>On how many of those it did not converge.</summary>
    public int PicardFailures => Sweep.Count(grid => grid.Picard is { Converged: false });
}

/// <summary>One case on one of the grids that a study asked for.</summary>
public sealed class SweptGrid
{
    internal SweptGrid(SolveResult newton, SolveResult? picard, double? error)
    {
        Newton = newton;
        Picard = picard;
        Error = error;
    }

    /// <summary>The solve, with its points and stretching.</summary>
    public SolveResult Newton { get; }

    /// <summary>The same by the lagged iteration, if it was run.</summary>
    public SolveResult? Picard { get; }

    /// <summary>As a fraction. Null if this solve failed, or the grid-converged answer is not known.</summary>
    public double? Error { get; }
}

/// <summary>One case on a finer or coarser copy of its default grid.</summary>
public sealed class RefinedGrid
{
    internal RefinedGrid(GridShape grid, double? error)
    {
        Grid = grid;
        Error = error;
    }

    /// <summary>The grid.</summary>
    public GridShape Grid { get; }

    /// <summary>As a fraction. Null if this solve failed, or the grid-converged answer is not known.</summary>
    public double? Error { get; }
}
