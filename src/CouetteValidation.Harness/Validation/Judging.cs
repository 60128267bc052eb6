using CouetteValidation.Harness.Outside;

namespace CouetteValidation.Harness;

/// <summary>
/// Gets contenders' predictions and holds them against their cases. Every job that scores a model comes here.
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

        // Files come first, so that a bad one is refused before a long solve.
        var results = new CaseResult[]?[contenders.Count];
        for (int i = 0; i < contenders.Count; i++)
            results[i] = Given(contenders[i], cases, control, isRequired);
        Queue<CaseResult[]> solved = new(
            Solve([.. contenders.Select(each => each.Predictor).OfType<Predictor>()], cases, control)
        );

        var assessments = new Assessment[contenders.Count];
        for (int i = 0; i < contenders.Count; i++)
        {
            var bare = new Assessment(contenders[i], results[i] ?? solved.Dequeue(), warnings: []);
            assessments[i] = new Assessment(
                contenders[i],
                bare.Cases,
                AssessmentWarnings.Of(bare, control.Cancellation)
            );
        }

        return assessments;
    }

    /// <summary>Every pair of a closure and a case is one step, so that no core waits for a slow closure.</summary>
    public static CaseResult[][] Solve(
        IReadOnlyList<Predictor> predictors,
        IReadOnlyList<ReferenceCase> cases,
        JobControl control
    )
    {
        List<Step> steps = [];
        foreach (Predictor predictor in predictors)
        {
            foreach (ReferenceCase c in cases)
                steps.Add(new Step(predictor, c));
        }

        CaseResult Take(Step step) =>
            new(
                step.Case,
                step.Predictor.Predict(step.Case, cases.Count, control.Cancellation),
                step.Predictor.Driving
            );

        CaseResult[] all = control.ForGrid(predictors.Max(each => each.GivenSize)).Map("Solving", steps, Take);
        return [.. predictors.Select((_, i) => all[(i * cases.Count)..((i + 1) * cases.Count)])];
    }

    /// <summary>Null for a contender that is yet to be solved.</summary>
    private static CaseResult[]? Given(
        Contender contender,
        IReadOnlyList<ReferenceCase> cases,
        JobControl control,
        Func<ReferenceCase, bool>? isRequired
    )
    {
        if (contender.Predict is { } predict)
            return [.. cases.Select(c => new CaseResult(c, predict(c), contender.Driving))];
        if (contender.Files is not { } files)
            return null;

        IReadOnlyList<ReferenceCase> whole = cases is CaseSet set ? set.Whole : cases;
        Dictionary<string, Prediction> found = OutsideResults.Read(
            files.Path,
            cases,
            whole,
            files.Reading,
            control.Say,
            contender.Driving
        );
        List<CaseResult> results = [];
        foreach (ReferenceCase c in cases)
        {
            Prediction prediction = found.GetValueOrDefault(c.Id, OutsideResults.Missing);
            if (!ReferenceEquals(prediction, OutsideResults.Missing) || isRequired?.Invoke(c) == true)
                results.Add(new CaseResult(c, prediction, contender.Driving));
        }

        if (isRequired is null)
            CheckCoverage(files.Path, results.Count, cases.Count, control);
        return [.. results];
    }

    private static void CheckCoverage(string path, int covered, int cases, JobControl control)
    {
        if (covered == 0)
            throw new InputException(
                $"{path} has results for none of the cases. "
                    + "Name each row or file after its case; ReferenceCases.Experiments lists them."
            );
        if (covered < cases)
            control.Say(
                Invariant($"{path} covers {covered} of the {cases} cases, ")
                    + "so its score cannot be held beside one on all of them."
            );
    }

    private sealed record Step(Predictor Predictor, ReferenceCase Case);
}
