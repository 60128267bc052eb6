namespace CouetteValidation.Harness;

/// <summary>Compares a model's results with reference cases.</summary>
public static class Validation
{
    /// <summary>
    /// Compares any contender's results with the cases, which are audited first. Cases that outside results do not
    /// cover are left out with a warning, unless they were chosen by name.
    /// </summary>
    /// <exception cref="InputException">
    /// The results cannot be read, a case cannot be driven as asked, or the closure does not take the grid's options.
    /// </exception>
    public static Assessment Judge(Contender contender, IReadOnlyList<ReferenceCase> cases, JobControl? control = null)
    {
        control ??= new JobControl();
        GridOptions.RequireEffect([contender.Predictor]);
        Audit.WarnOfSample(cases, control);
        Assessment assessment = Judging.Run([contender], cases, control)[0];
        return assessment.Lacking(cases.Select(c => c.Id).Except(assessment.Cases.Select(result => result.Case.Id)));
    }

    /// <summary>Short for <see cref="Judge"/> on a closure: solves every case, on all cores.</summary>
    public static Assessment Run(
        TurbulenceModel model,
        IReadOnlyList<ReferenceCase> cases,
        SolverOptions? options = null,
        Driving driving = Driving.Pressure,
        CancellationToken cancellation = default
    ) => Judge(Contender.Of(model, options, driving), cases, new JobControl { Cancellation = cancellation });

    /// <summary>Short for <see cref="Judge"/> on predictions that your own code makes.</summary>
    public static Assessment Assess(
        string name,
        IReadOnlyList<ReferenceCase> cases,
        Func<ReferenceCase, Prediction> predict,
        Driving driving = Driving.Pressure
    ) => Judge(Contender.FromCode(name, predict, driving), cases);
}
