namespace CouetteValidation.Harness;

/// <summary>How a closure's answers depend on the grid.</summary>
public sealed class GridStudyResult
{
    internal GridStudyResult(
        TurbulenceModel model,
        GridStudyOptions options,
        IReadOnlyList<Observable> observables,
        IReadOnlyList<GridShape> invalidGrids,
        IReadOnlyList<GridStudyCase> cases
    )
    {
        Model = model;
        Options = options;
        Observables = observables;
        InvalidGrids = invalidGrids;
        Cases = cases;

        ObservableConvergence[] values = [.. cases.SelectMany(c => c.Convergence)];
        if (Array.Exists(values, value => value.Exact is not null))
            Coverage = new GridBandCoverage(values);
    }

    /// <summary>The closure.</summary>
    public TurbulenceModel Model { get; }

    /// <summary>What was asked for.</summary>
    public GridStudyOptions Options { get; }

    /// <summary>
    /// The four quantities, any other that a case has measured and, with heat transfer, Nu and θ at mid-gap.
    /// </summary>
    public IReadOnlyList<Observable> Observables { get; }

    /// <summary>The grids that were left out, because their first cell would collapse.</summary>
    public IReadOnlyList<GridShape> InvalidGrids { get; }

    /// <summary>The cases, in the order given.</summary>
    public IReadOnlyList<GridStudyCase> Cases { get; }

    /// <summary>How often the error bands hold the exact answer. Null if there is no exact answer.</summary>
    public GridBandCoverage? Coverage { get; }

    /// <summary>True if Picard was run on some grids, and not on others.</summary>
    internal bool LeavesOutSomePicard => Cases.Any(c => c.PicardRuns > 0 && c.PicardRuns < c.Sweep.Count);
}

/// <summary>How often each kind of error band holds the exact answer.</summary>
public sealed class GridBandCoverage
{
    internal GridBandCoverage(IEnumerable<ObservableConvergence> values)
    {
        ObservableConvergence[] inexact = [.. values.Where(value => value.MissesExact)];
        Values = inexact.Length;
        HeldByGci = inexact.Count(value => value.HoldsExact(value.Gci?.Band));
        HeldByCautiousBand = inexact.Count(value => value.HoldsExact(value.CautiousBand));
    }

    /// <summary>How many values have an exact answer and depend on the grid.</summary>
    public int Values { get; }

    /// <summary>For how many of them Celik's band holds it.</summary>
    public int HeldByGci { get; }

    /// <summary>For how many Eça and Hoekstra's does.</summary>
    public int HeldByCautiousBand { get; }
}
