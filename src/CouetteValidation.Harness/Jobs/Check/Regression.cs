using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>How to record a baseline.</summary>
public sealed record BaselineOptions
{
    /// <summary>How far its values may move.</summary>
    public Tolerances Tolerances { get; init; } = Tolerances.Default;
}

/// <summary>Records a model's results, and checks later ones against them.</summary>
public static class Regression
{
    /// <summary>
    /// Runs the contender and records its results. The baseline's set-up is derived from the contender and the cases:
    /// it can be repeated without your program if they are built in or come from files.
    /// </summary>
    /// <exception cref="InputException">The run cannot be made, or a case has no answer or no value.</exception>
    public static Baseline Record(
        Contender contender,
        IReadOnlyList<ReferenceCase> cases,
        BaselineOptions? options = null,
        JobControl? control = null
    )
    {
        Assessment assessment = Validation.Judge(contender, cases, control);
        return RecordIfConverged(assessment, RepeatableSetup.Of(contender, cases), options)
            ?? throw new InputException(
                $"No baseline was recorded: {assessment.WhyNoScore} "
                    + $"Correct that, or leave such cases out with {Member("CaseSet.Only")}."
            );
    }

    /// <summary>
    /// Records a run that was already made from a set-up, with a hash of the closure's file if that names one. Null if
    /// a case has no answer.
    /// </summary>
    /// <exception cref="InputException">There is no case, or one has an answer without any value.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Baseline? RecordIfConverged(Assessment assessment, RunSetup setup, BaselineOptions? options = null)
    {
        options ??= new BaselineOptions();
        if (assessment.Cases.Count == 0)
            throw new InputException("There is no case to record. Give at least one.");
        foreach (CaseResult result in assessment.Cases.Where(result => result.Converged))
        {
            IEnumerable<Observable> recorded = assessment.Observables.Concat(Observables.Landmarks);
            if (recorded.All(observable => result[observable].Computed is null))
                throw new InputException(
                    $"Case {result.Case.Id} has no value to record. {Joined(" ", result.Prediction.NotePhrases)}"
                );
        }

        setup = RepeatableSetup.WithHeatModel(setup, assessment.Contender, assessment.Cases.Select(c => c.Case));
        return assessment.Converged ? Baseline.Of(assessment, setup, CodeHashes.Of(setup), options.Tolerances) : null;
    }

    /// <summary>Runs the contender and compares its results with the baseline.</summary>
    /// <exception cref="InputException">Results cannot be read, or a case cannot be driven as asked.</exception>
    public static RegressionResult Check(
        Baseline baseline,
        Contender contender,
        IReadOnlyList<ReferenceCase> cases,
        CheckOptions? options = null,
        JobControl? control = null
    )
    {
        options ??= new CheckOptions();
        control ??= new JobControl();
        GridOptions.RequireEffect([contender.Predictor]);
        Audit.WarnOfErrors(cases, control);
        contender = contender.For(cases);

        // Before the solves, during which the user may edit the file again.
        RunSetup setup = options.Setup
            ?? RecordedClosure.KeptIn(RepeatableSetup.Of(contender, cases), contender, baseline);
        setup = RepeatableSetup.WithHeatModel(setup, contender, cases);
        var hashes = CodeHashes.Of(setup);

        // Outside results need cover only the cases that were recorded.
        HashSet<string> recordedIds = [.. baseline.CaseIds];
        Assessment assessment = Judging.Run([contender], cases, control, c => recordedIds.Contains(c.Id))[0];
        if (options.WithUncertainty)
            assessment = assessment.WithUncertainty(control);
        assessment = assessment.WithLimits(options.Limits, control);
        var result = new RegressionResult(baseline, new CheckedRun(assessment, setup, hashes), options);
        DrawnCases.KeepCurves(assessment, result.FurthestFirst, control);
        return result;
    }

    /// <summary>
    /// Checks the values that a newer baseline stores against an older one, with the older one's tolerances. Nothing is
    /// solved. The result's <see cref="RegressionResult.Assessment"/> is that of the newer one's values.
    /// </summary>
    /// <exception cref="InputException">The options ask for what only a run has.</exception>
    public static RegressionResult Compare(Baseline older, Baseline newer, CheckOptions? options = null)
    {
        options ??= new CheckOptions();
        if (options.WithUncertainty || options.Setup is not null)
            throw new InputException(
                "Two stored baselines are compared without a run, so there is no set-up to give and no uncertainty to "
                    + "estimate. Leave those options out."
            );
        var stored = CheckedRun.Of(newer);
        Assessment judged = stored.Assessment.WithLimitsAlone(options.Limits);
        return new RegressionResult(older, stored with { Assessment = judged }, options);
    }
}
