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
                $"{model.Id} has wall functions: its cells are part of the model, and refining them would "
                    + $"put the first cell into the viscous sublayer. To see how much they matter, "
                    + $"validate it with several {Member("SolverOptions.Cells")}."
            );
        model = cases.Aggregate(model, (paired, c) => paired.For(c.Heating));
        Audit.WarnOfErrors(cases, control);

        var predictor = new Predictor(model, new SolverOptions(), options.Driving);
        var sweep = new GridSweep(predictor, cases, options);
        SweptCase[] swept = sweep.Run(control);
        Observable[] observables =
        [
            .. Observables.ShownFor(cases.Select(c => c.Measurements)),
            .. RunScope.Of(cases).HasHeat ? HeatScore.OfAnyFlow : [],
        ];
        GridStudyCase[] studied = control.Map("Refining", swept, each =>
            CaseRefinement.Study(predictor, each, observables, options.Accuracy, control.Cancellation)
        );
        WarnOfRotation(model, studied, control);
        return new GridStudyResult(model, options, observables, sweep.InvalidGrids, studied);
    }

    private static void WarnOfRotation(TurbulenceModel model, GridStudyCase[] studied, JobControl control)
    {
        void WarnOf(DiagnosticKind kind, Func<GridStudyCase, bool> applies, string what)
        {
            string[] ids = [.. studied.Where(applies).Select(c => c.Case.Id)];
            if (ids.Length > 0)
                control.Say(kind.With($"In {Phrases.Cases(ids)}, {what}").About(ids));
        }

        WarnOf(Codes.BlindToRotation, c => c.Default.Solution?.IsBlindToRotation == true, SolveAdvice.Blind(model.Id));
        WarnOf(
            Codes.StrongRotation,
            c => SolveAdvice.IsBeyondRotationData(c.Case.Rotation),
            SolveAdvice.BeyondRotationData
        );
    }
}
