namespace CouetteValidation.Harness;

/// <summary>A closure under the name that it has in the outputs.</summary>
internal sealed record Contender(string Name, Predictor Predictor);

/// <summary>Holds a model against reference cases.</summary>
public static class Validation
{
    /// <summary>Solves every case with a closure, on all cores.</summary>
    public static Assessment Run(
        TurbulenceModel model,
        IReadOnlyList<ReferenceCase> cases,
        SolverOptions? options = null,
        Driving driving = Driving.Pressure,
        CancellationToken cancellation = default
    ) =>
        Run(
            [new Contender(model.Id, new Predictor(model, options ?? new SolverOptions(), driving))],
            cases,
            new JobControl { Cancellation = cancellation }
        )[0];

    /// <summary>Assesses predictions that were made elsewhere.</summary>
    public static Assessment Assess(
        string name,
        IReadOnlyList<ReferenceCase> cases,
        Func<ReferenceCase, Prediction> predict,
        Driving driving = Driving.Pressure
    ) => new(name, null, [.. cases.Select(c => new CaseResult(c, predict(c), driving))]);

    /// <summary>Every pair of a closure and a case is one job, so that no core waits for a slow closure.</summary>
    internal static Assessment[] Run(
        IReadOnlyList<Contender> models,
        IReadOnlyList<ReferenceCase> cases,
        JobControl control
    )
    {
        var jobs = new List<Job>();
        for (int i = 0; i < models.Count; i++)
        {
            foreach (ReferenceCase c in cases)
                jobs.Add(new Job(models[i].Predictor, c));
        }

        CaseResult[] results = control
            .ForGrid(models.Count > 0 ? models[0].Predictor.Options.Points : null)
            .Map("Solving", jobs, job => new CaseResult(
                job.Case,
                job.Predictor.Predict(job.Case, cases.Count, control.Cancellation),
                job.Predictor.Driving
            ));
        var assessments = new Assessment[models.Count];
        for (int i = 0; i < models.Count; i++)
            assessments[i] = new Assessment(
                models[i].Name,
                models[i].Predictor,
                results[(i * cases.Count)..((i + 1) * cases.Count)]
            );
        return assessments;
    }

    private sealed record Job(Predictor Predictor, ReferenceCase Case);
}
