namespace CouetteValidation.Harness;

/// <summary>One case of a <see cref="Contest"/>: what it weighs, and each model's error in it.</summary>
internal sealed class Round
{
    private readonly Dictionary<Assessment, double?> totalErrors;
    private readonly Dictionary<Assessment, double?> gridShifts = [];

    private Round(IReadOnlyList<Assessment> models, int index, Func<CaseResult, double?> totalError)
    {
        Case = models[0].Cases[index].Case;
        totalErrors = models.ToDictionary(model => model, model => totalError(model.Cases[index]));
        foreach (Assessment model in models)
        {
            if (model.WithoutGridError?[index] is { } refined)
                gridShifts[model] = totalError(refined) - totalErrors[model];
        }
    }

    public ReferenceCase Case { get; }

    /// <summary>The number of errors in each total. Zero if nothing counts.</summary>
    public int Weight { get; private init; }

    /// <summary>Measured values that count for no model, because one of the models lacks them.</summary>
    public int ValuesLeftOut { get; private init; }

    /// <summary>
    /// A value counts only if every model with an answer gives it, so that leaving out a hard one wins nothing.
    /// </summary>
    public static Round Of(IReadOnlyList<Assessment> models, int index, IReadOnlyList<Observable> observables)
    {
        List<CaseResult> answers = [.. models.Select(model => model.Cases[index]).Where(result => result.Converged)];
        Observable[] counted = [.. observables.Where(each => answers.TrueForAll(answer => HasError(answer, each)))];
        double? TotalError(CaseResult result) =>
            result.Converged ? counted.Sum(each => Abs(result[each].ScaledError!.Value)) : null;

        return new Round(models, index, TotalError)
        {
            Weight = counted.Length,
            ValuesLeftOut = observables.Except(counted).Count(each => answers.Exists(answer => HasError(answer, each))),
        };
    }

    /// <summary>The case's own score of some landmarks, which a model has in full or not at all.</summary>
    public static Round Of(IReadOnlyList<Assessment> models, int index, ScoreKind kind) =>
        new(models, index, result => result.ScoreOf(kind) / 100) { Weight = 1 };

    /// <summary>The sum of the magnitudes of the errors that count. Null if the model cannot be scored here.</summary>
    public double? TotalError(Assessment model) => totalErrors[model];

    /// <summary>What that sum would gain at zero cell size. Null if it is unknown.</summary>
    public double? GridShift(Assessment model) => gridShifts.GetValueOrDefault(model);

    private static bool HasError(CaseResult result, Observable observable) =>
        result[observable].ScaledError is not null;
}
