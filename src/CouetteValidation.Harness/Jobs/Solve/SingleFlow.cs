namespace CouetteValidation.Harness;

/// <summary>Solves one flow, and says how far its answer can be trusted.</summary>
public static class SingleFlow
{
    /// <summary>Solves a case's flow as a validation does. The report shows its measurements too.</summary>
    /// <exception cref="InputException">The case cannot be driven as asked, or the options do not suit it.</exception>
    public static SingleFlowResult SolveCase(
        ReferenceCase referenceCase,
        TurbulenceModel model,
        SolverOptions? options = null,
        Driving driving = Driving.Pressure,
        JobControl? control = null
    ) => Solve(referenceCase.ToFlow(driving), model, options, control).Of(referenceCase);

    /// <summary>
    /// Solves as <see cref="SteadySolver"/> does. A doubtful grid, or a flow near the end of a branch, takes further
    /// solves, and so does <see cref="SolverOptions.Extrapolate"/>.
    /// </summary>
    /// <exception cref="InputException">The options do not suit the flow or the closure.</exception>
    public static SingleFlowResult Solve(
        Flow flow,
        TurbulenceModel model,
        SolverOptions? options = null,
        JobControl? control = null
    )
    {
        options ??= new SolverOptions();
        model = model.For(flow.Heating);
        CancellationToken cancellation = control?.Cancellation ?? CancellationToken.None;
        var predictor = new Predictor(model, options, flow.BulkVelocity is null ? Driving.Pressure : Driving.Bulk);
        GridOptions.RequireEffect([predictor]);
        GridLimit? limit = predictor.Extrapolates ? GridLimit.Of(flow, model, options, _ => true, cancellation) : null;
        SolverOptions onOneGrid = options with { Extrapolate = false };
        SolveResult solve = limit?.LastSolve ?? SteadySolver.Solve(flow, model, onOneGrid, cancellation);
        if (solve.Solution is not { } solution)
        {
            Phrase why = $"The solve did not converge: {solve.FailurePhrase}.";
            if (solve.Diagnosis is { } found)
                why = $"{why} {SolveAdvice.InFull(found)}";
            Diagnostic failure = Codes.NotConverged.With(why);
            return new SingleFlowResult(flow, model, solve, branchEnd: null, [failure]) { Limit = limit };
        }

        BranchEnd? end = BranchEnd.Find(solution, model);
        List<Diagnostic> warnings = [];
        if (GridAdvice.For(solve, predictor, cancellation) is { } cost)
            warnings.Add(Codes.CoarseGrid.With(cost));
        if (GridOptions.PassedOver(predictor) is { } passedOver)
            warnings.Add(Codes.UnusedOption.With(passedOver));
        warnings.AddRange(WallCells.Of(solution)?.Warnings() ?? []);
        warnings.AddRange(SolveAdvice.OnTurbulence(model.Id, solution));
        if (solve.Diagnosis is { } doubt)
            warnings.Add(Codes.DoubtfulClosure.With(SolveAdvice.InFull(doubt)));
        if (solution.MayHaveOtherSolutions)
        {
            Phrase several = SolveAdvice.SeveralSolutions(model.Id);
            warnings.Add(Codes.SeveralSolutions.With(end is null ? several : $"{several} {SolveAdvice.Jump(end)}"));
        }

        return new SingleFlowResult(flow, model, solve, end, warnings.AsReadOnly()) { Limit = limit };
    }
}
