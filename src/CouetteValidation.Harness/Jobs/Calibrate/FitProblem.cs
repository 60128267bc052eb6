namespace CouetteValidation.Harness;

/// <summary>A calibration, with its cases weighed.</summary>
/// <param name="Predictor">How the fitted closure is solved and scored.</param>
/// <param name="Likelihood">What is fitted.</param>
/// <param name="Reference">The trial at which the cases were weighed, and from which every search starts.</param>
/// <param name="GivenValues">The free coefficients of the model as it was given, within their ranges.</param>
internal sealed record FitProblem(Predictor Predictor, Likelihood Likelihood, Trial Reference, double[] GivenValues)
{
    /// <summary>
    /// The cases are weighed at the published coefficients, so that no weight depends on where the search starts. The
    /// given ones stand in only if a case does not converge there.
    /// </summary>
    /// <exception cref="InputException">There is nothing to fit to, or nowhere to start.</exception>
    public static FitProblem Of(
        Assessment before,
        FreeCoefficient[] free,
        IReadOnlyCollection<MeasurementKind>? kinds,
        JobControl control
    )
    {
        Predictor given = before.Predictor!;
        double[] published = Array.ConvertAll(free, each => each.Within(each.Published));
        double[] givenValues = Array.ConvertAll(free, each => each.Within(given.Model.Coefficient(each.Name).Value));
        MeasurementKind[] wanted = [.. kinds ?? Enum.GetValues<MeasurementKind>()];
        foreach (double[] values in new[] { published, givenValues })
        {
            if (Weigh(before, free, values, wanted, control) is not { } likelihood)
                continue;
            RequireMeasurements(likelihood, kinds);
            RequireHeatFor(given.Model.Heat, likelihood);
            Solution[] solutions = [.. likelihood.Targets.Select(target => target.Start)];
            double[][] errors = [.. likelihood.Targets.Select(target => target.Errors(target.Start)!)];
            return new FitProblem(given, likelihood, new Trial(values, solutions, errors), givenValues);
        }

        throw new InputException(
            $"A case does not converge where the fit starts. "
                + $"Move the start with {Member("TurbulenceModel.With")}, or change {Member("FitParameter.Range")}."
        );
    }

    /// <summary>Null if the closure refuses these values, or a case does not converge with them.</summary>
    private static Likelihood? Weigh(
        Assessment before,
        FreeCoefficient[] free,
        double[] values,
        MeasurementKind[] kinds,
        JobControl control
    )
    {
        Predictor given = before.Predictor!;
        if (FreeCoefficient.Set(given.Model, free, values) is not { } model)
            return null;

        Predictor predictor = given with { Model = model };
        IReadOnlyList<CaseResult> results = model.Coefficients.SequenceEqual(given.Model.Coefficients)
            ? before.Cases
            : Judging.Solve([predictor], [.. before.Cases.Select(c => c.Case)], control)[0];
        if (!results.All(result => result.Converged))
            return null;

        FitTarget TargetOf(CaseResult result) =>
            new(predictor, result.Case, result.Prediction, kinds, control.Cancellation);
        return new Likelihood(model, free, control.Map("Weighing the cases", results, TargetOf));
    }

    /// <summary>A heat closure moves no velocity, unless the properties follow the temperature.</summary>
    private static void RequireHeatFor(HeatModel? heat, Likelihood likelihood)
    {
        bool movesFlow = likelihood.Targets.Any(target => target.Case.Conditions.VariableProperties is not null);
        if (heat is null || movesFlow || likelihood.Kinds.Contains(MeasurementKind.Heat))
            return;
        IEnumerable<string> free = likelihood.Free.Select(each => each.Name);
        if (free.Intersect(heat.Coefficients.Select(c => c.Name)).FirstOrDefault() is { } idle)
            throw new InputException(
                $"{idle} moves only the temperature, and no measurement of heat counts in this fit. "
                    + $"Choose cases that have Nu or θ⁺, and keep heat in {Member("CalibrationOptions.Kinds")}."
            );
    }

    private static void RequireMeasurements(Likelihood likelihood, IReadOnlyCollection<MeasurementKind>? chosen)
    {
        string[] lacking = [.. (chosen ?? []).Except(likelihood.Kinds).Select(kind => Choices.NameOf(kind))];
        if (lacking.Length > 0)
            throw new InputException(
                $"{Member("CalibrationOptions.Kinds")} has {Phrases.List(lacking)}, but these cases and this closure "
                    + $"have no such measurement, other than any that the boundary conditions fix. "
                    + $"Leave it out, or choose other cases."
            );
        if (likelihood.Measurements.Count == 0)
            throw new InputException(
                "The cases have no measured value to fit to, beyond what their boundary conditions fix. "
                    + "Give a measured Umax, Uavg or Uτ1, or a profile."
            );
    }
}
