namespace CouetteValidation.Harness;

/// <summary>Finds which coefficient of a closure moves which result.</summary>
public static class SensitivityAnalysis
{
    /// <summary>
    /// Solves the cases as a validation does. A transport closure's derivatives then come from the Jacobian of each
    /// solve, and an algebraic closure's from differences over about 15 % of each coefficient. With variable
    /// properties, or under a rotation that it feels, a transport closure's are differences over 0.1 %.
    /// </summary>
    /// <exception cref="InputException">
    /// The closure has no coefficients, a case cannot be driven as asked, or the options do not suit the job.
    /// </exception>
    public static SensitivityResult Run(
        TurbulenceModel model,
        IReadOnlyList<ReferenceCase> cases,
        SolverOptions? options = null,
        Driving driving = Driving.Pressure,
        JobControl? control = null
    )
    {
        control ??= new JobControl();
        model = Contender.Of(model).For(cases).Model!;
        if (model.Coefficients.Count == 0)
            throw new InputException(
                $"{model.Id} has no coefficients, and so no sensitivities. Choose another closure, "
                    + "or declare the constants of your own with c.Get(NAME, VALUE)."
            );
        if (options is { Extrapolate: true })
            throw new InputException(
                $"Sensitivities are taken on one grid, so {Member("SolverOptions.Extrapolate")} does not go with them. "
                    + $"Give more {Member("SolverOptions.Points")} instead."
            );

        var contender = Contender.Of(model, options, driving);
        Predictor predictor = contender.Predictor!;
        Assessment assessment = Validation.Judge(contender, cases, control);
        CoefficientStep[] StepsOf(double size) =>
            [.. model.Coefficients.Select(each => CoefficientStep.Of(model, each, size))];
        IEnumerable<double> sizes = assessment.Cases.Select(c => CaseDerivatives.StepFor(model, c)).Distinct();
        Dictionary<double, CoefficientStep[]> stepsBySize = sizes.ToDictionary(size => size, StepsOf);
        CaseSensitivity[] found = control
            .ForGrid(predictor.GivenSize)
            .Map("Differentiating", assessment.Cases, c => Of(c, predictor, stepsBySize, control.Cancellation));

        // Nothing is scored here.
        IEnumerable<Diagnostic> ofSolves = assessment.Diagnostics.Where(each => each.Code != Codes.NotScored.Code);
        return new SensitivityResult(
            predictor,
            found.AsReadOnly(),
            [.. ofSolves, .. SensitivityNotes.Of(model, stepsBySize.Values.FirstOrDefault() ?? [], found)]
        )
        {
            WideStep = CaseDerivatives.IsAlgebraic(model) ? DifferenceSteps.Wide : null,
        };
    }

    private static CaseSensitivity Of(
        CaseResult result,
        Predictor predictor,
        Dictionary<double, CoefficientStep[]> stepsBySize,
        CancellationToken cancellation
    )
    {
        ReferenceCase c = result.Case;
        if (
            result.Converged
            && predictor.BasisOf(c, result.Prediction, cancellation) is { Solution: { } solution } basis
        )
        {
            // Another grid would change the answer by more than a short step does.
            double size = CaseDerivatives.StepFor(predictor.Model, result);
            Predictor stepping = size == DifferenceSteps.Short ? predictor.OnGridOf(basis) : predictor;
            return new CaseDerivatives(c, solution, stepping, cancellation).By(stepsBySize[size]);
        }

        return new CaseSensitivity(c, predictor.Model)
        {
            Converged = false,
            WhyNonePhrase = result.Prediction.FailurePhrase,
        };
    }
}
