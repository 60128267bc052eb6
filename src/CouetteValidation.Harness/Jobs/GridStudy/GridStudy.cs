namespace CouetteValidation.Harness;

/// <summary>Shows how a closure's answers depend on the grid.</summary>
public static class GridStudy
{
    /// <summary>Solves each case on the grids of the options, and on refinements of its default grid.</summary>
    /// <exception cref="InputException">
    /// There is no case or no valid grid, or the closure has wall functions or cannot take a case's heat transfer.
    /// </exception>
    public static GridStudyResult Run(
        TurbulenceModel model,
        IReadOnlyList<ReferenceCase> cases,
        GridStudyOptions? options = null,
        JobControl? control = null
    )
    {
        options ??= new GridStudyOptions();
        control ??= new JobControl();
        if (cases.Count == 0)
            throw new InputException("A grid study needs a case: give at least one.");
        if (options.Method == SolverMethod.Picard && model.Closure is StressClosure)
            throw new InputException(
                $"{Member("SolverMethod.Picard")} iterates on an eddy viscosity, and {model.Id} has none. "
                    + $"Use Newton's method."
            );
        if (model.HasWallFunctions)
            throw new InputException(
                $"{model.Id} has wall functions: its cells are part of the model, and refining them would take it "
                    + $"into the sublayer. To see how much they matter, "
                    + $"validate it with several {Member("SolverOptions.Cells")}."
            );
        model = cases.Aggregate(model, (paired, c) => paired.For(c.Heating));
        Audit.WarnOfErrors(cases, control);

        var predictor = new Predictor(model, new SolverOptions(), options.Driving);
        var sweep = new GridSweep(predictor, options);
        SweptCase[] swept = sweep.Run(cases, control);
        Observable[] observables =
        [
            .. Observables.ShownFor(cases.Select(c => c.Measurements)),
            .. RunScope.Of(cases).HasHeat ? HeatScore.OfAnyFlow : [],
        ];
        GridStudyCase[] studied = control.Map("Refining", swept, each =>
            CaseRefinement.Study(predictor, each, observables, options.Accuracy, control.Cancellation)
        );
        return new GridStudyResult(model, options, observables, sweep.InvalidGrids, studied);
    }
}
