namespace CouetteValidation.Reports.Numerics;

internal static class GridStudyTables
{
    private static readonly NumberFormat ErrorFormat = NumberFormat.Significant(2);

    public static Table Overview(IEnumerable<GridStudyCase> cases, double accuracy)
    {
        var table = new TableBuilder<GridStudyCase>(cases);
        table.AddName("Case", c => c.Case.Id);
        table.AddNumber("default points", c => c.Default.Points, NumberFormat.Count);
        table.AddNumber("its error, %", c => 100 * c.DefaultError, ErrorFormat);
        table.AddNumber($"points for {Given(100 * accuracy)} %", c => c.SmallestGrid?.Points, NumberFormat.Count);
        AddMethod(table, "Newton", grid => grid.Newton);
        AddMethod(table, "Picard", grid => grid.Picard);
        return table.Build();
    }

    public static Table Sweep(GridStudyCase c, IEnumerable<Observable> observables)
    {
        var table = new TableBuilder<SweptGrid>(c.Sweep);
        table.AddNumber("points", grid => grid.Newton.Points, NumberFormat.Count);
        table.AddNumber("stretching", grid => grid.Newton.Stretching, NumberFormat.AsGiven);
        table.AddNumber("first y⁺", grid => grid.Newton.Solution?.FirstYPlus, NumberFormat.Significant(3));

        // A terminal has no room for all, so these are the ones in which a bias would matter.
        foreach (Observable observable in observables.Where(each => each.ShowsBias || each == HeatScore.Nusselt))
            table.AddNumber(
                DuctSetting.SymbolOf(observable, c.Case.Conditions.IsPipe),
                grid => ValueOn(grid, observable),
                NumberFormat.Significant(5)
            );
        table.AddNumber("error, %", grid => 100 * grid.Error, ErrorFormat);
        table.AddCells("Newton", grid => Iterations(grid.Newton));
        table.AddCells("Picard", grid => Iterations(grid.Picard));
        return table.Build();
    }

    public static Table Convergence(GridStudyCase c)
    {
        bool isPipe = c.Case.Conditions.IsPipe;
        IEnumerable<ObservableConvergence> shown = c.Convergence.Where(row =>
            DuctSetting.Shows(row.Observable, isPipe)
        );
        var table = new TableBuilder<ObservableConvergence>(shown);
        table.AddName(Invariant($"{c.Default.Points} points"), row => DuctSetting.SymbolOf(row.Observable, isPipe));
        table.AddNumber("value", row => row.Value, NumberFormat.Significant(6));
        table.AddName("verdict", row => row.Gci is { } gci ? Names.Of(gci.Verdict) : "failed");
        table.AddNumber("order", row => row.Gci?.Order, NumberFormat.Decimals(2));
        table.AddNumber("extrapolated", row => row.Gci?.Extrapolated, NumberFormat.Significant(6));
        table.AddNumber("GCI, %", row => 100 * row.Gci?.Band / row.Scale, NumberFormat.Decimals(4));
        table.AddNumber("cautious, %", row => 100 * row.CautiousBand / row.Scale, NumberFormat.Decimals(4));
        return table.Build();
    }

    public static double? ValueOn(SweptGrid grid, Observable observable) =>
        grid.Newton.Solution is { } solution ? observable.Of(solution) : null;

    /// <summary>The steps of a solve that failed are no count, so the failures have a column of their own.</summary>
    private static void AddMethod(TableBuilder<GridStudyCase> table, string name, Func<SweptGrid, SolveResult?> solveOn)
    {
        IEnumerable<SolveResult> Solves(GridStudyCase c) => c.Sweep.Select(solveOn).OfType<SolveResult>();
        double? MostSteps(GridStudyCase c) => Solves(c).Max(solve => solve.Converged ? solve.Iterations : (int?)null);
        TextCell Failures(GridStudyCase c) =>
            new(Invariant($"{Solves(c).Count(solve => !solve.Converged)} of {Solves(c).Count()}"));

        table.AddNumber($"{name}\nmost steps", MostSteps, NumberFormat.Count);
        table.AddCells($"{name}\nfailures", Failures);
    }

    private static Cell Iterations(SolveResult? result)
    {
        if (result is { Converged: false })
            return new TextCell(Invariant($"failed at {result.TotalIterations}"));
        return new NumberCell(result?.Iterations, NumberFormat.Count);
    }
}
