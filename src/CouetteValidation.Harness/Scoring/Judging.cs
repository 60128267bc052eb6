namespace CouetteValidation.Harness;

/// <summary>
/// Gets contenders' predictions and compares them with their cases. Every job that scores a model comes here.
/// </summary>
internal static class Judging
{
    /// <summary>
    /// A case that outside results do not cover fails if it <paramref name="isRequired"/> or was chosen by name, and is
    /// otherwise left out.
    /// </summary>
    public static Assessment[] Run(
        IReadOnlyList<Contender> contenders,
        IReadOnlyList<ReferenceCase> cases,
        JobControl control,
        Func<ReferenceCase, bool>? isRequired = null
    )
    {
        if (cases is CaseSet { Origin.Only: not null })
            isRequired = _ => true;
        contenders = [.. contenders.Select(contender => contender.For(cases))];
        CaseResult[][] results = Ask(contenders, new CaseBatch(cases, isRequired), control);
        return [.. contenders.Zip(results, (contender, own) => Assessment.Of(contender, own, control))];
    }

    /// <summary>The results alone, of closures that a job has set up itself.</summary>
    public static CaseResult[][] Solve(
        IReadOnlyList<Predictor> predictors,
        IReadOnlyList<ReferenceCase> cases,
        JobControl control
    )
    {
        Contender[] contenders = [.. predictors.Select(each => Contender.Of(each.Model, each.Options, each.Driving))];
        return Ask(contenders, new CaseBatch(cases, IsRequired: null), control);
    }

    /// <summary>Every pair of a contender and a case is one step, so that no core waits for a slow closure.</summary>
    private static CaseResult[][] Ask(IReadOnlyList<Contender> contenders, CaseBatch batch, JobControl control)
    {
        int count = batch.Cases.Count;
        List<Step> steps = [];
        foreach (Contender contender in contenders)
        {
            Func<int, Prediction?> answer = contender.Source.Open(batch, control);
            for (int place = 0; place < count; place++)
                steps.Add(new Step(answer, place, contender.Driving));
        }

        CaseResult? Take(Step step) =>
            step.Answer(step.Place) is { } prediction
                ? CaseResult.WithProfiles(batch.Cases[step.Place], prediction, step.Driving)
                : null;

        int? largestGrid = contenders.Max(contender => contender.Predictor?.GivenSize);
        CaseResult?[] all = control.ForGrid(largestGrid).Map("Solving", steps, Take);
        return [.. contenders.Select((_, i) => all[(i * count)..((i + 1) * count)].OfType<CaseResult>().ToArray())];
    }

    private sealed record Step(Func<int, Prediction?> Answer, int Place, Driving Driving);
}
