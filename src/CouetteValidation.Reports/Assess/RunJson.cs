namespace CouetteValidation.Reports.Assess;

/// <summary>An assessed run as JSON, in the run's own units.</summary>
internal sealed class RunJson(RunAssessment assessment)
{
    private RunFigure? Friction => assessment.Figures.FirstOrDefault(figure => figure.Landmark is null);

    private IEnumerable<RunFigure> Landmarks => assessment.Figures.Where(figure => figure.Landmark is not null);

    public Json ToJson()
    {
        var verdicts = new RunVerdicts(assessment);
        Phrase[] findings = [verdicts.Soundness(), .. verdicts.Accuracy(), .. verdicts.Split()];
        return Json.Document(
            new Json
            {
                ["name"] = assessment.Name,
                ["conditions"] = Conditions(),
                ["run"] = Run(),
                ["sound"] = assessment.IsSound,
                ["checks"] = assessment.Checks.Select(Check),
                ["notChecked"] = assessment.NotChecked.Select(Skipped),
                ["reference"] = assessment.Reference is { } reference ? Reference(reference) : null,
                ["whyNoReference"] = assessment.WhyNoReferencePhrase,
                ["closure"] = assessment.Closure is { } closure ? Closure(closure) : null,
                ["whyNoClosure"] = assessment.WhyNoClosurePhrase,
                ["findings"] = findings,
                ["notes"] = assessment.NotePhrases,
            }
        );
    }

    private static Json Check(RunCheck check) =>
        new()
        {
            ["id"] = check.Id,
            ["passed"] = check.Passed,
            ["message"] = check.Phrase,
        };

    private static Json Skipped(SkippedCheck check) => new() { ["id"] = check.Id, ["message"] = check.Phrase };

    private static Json AgainstReference(RunFigure figure) =>
        new()
        {
            ["computed"] = figure.Computed,
            ["measured"] = figure.Measured,
            ["error"] = figure.Error,
            ["uncertainty"] = figure.Uncertainty,
            ["withinUncertainty"] = figure.IsWithinUncertainty,
        };

    private static Json AgainstClosure(RunFigure figure) =>
        new()
        {
            ["value"] = figure.OfClosure,
            ["meshAndCodeError"] = figure.MeshAndCodeError,
            ["modelError"] = figure.ModelError,
        };

    private static Json AddTo(Json json, Readings readings)
    {
        foreach (Observable each in Observables.Scored)
            json[each.Key] = readings[each];
        return json;
    }

    private Json Conditions()
    {
        List<RunCondition> conditions = [.. RunCondition.AllOf(assessment.Run)];
        Json json = Json.Of(conditions, each => each.Condition.Key, each => each.Condition.Written(each.Value));
        json["bulkVelocity"] = assessment.Flow.BulkVelocity;
        json["origins"] = Json.Of(conditions, each => each.Condition.Key, each => each.Origin);
        return json;
    }

    private Json Run()
    {
        Json json = AddTo(new Json { ["reTau"] = assessment.FrictionReynolds }, assessment.Scored);
        json["stressRatio"] = assessment.StressRatio;
        json["stressSource"] = assessment.Run.StressSource;
        json["model"] = assessment.Run.ModelName;
        json["landmarks"] = Json.Of(Landmarks, figure => figure.Key, figure => figure.Computed);
        return json;
    }

    private Json Reference(RunReference reference)
    {
        var json = new Json
        {
            ["source"] = reference.SourcePhrase,
            ["nearest"] = reference.Nearest.Id,
            ["friction"] = Friction is { Measured: not null } friction ? AgainstReference(friction) : null,
            ["landmarks"] = Json.Of(
                Landmarks.Where(each => each.Measured is not null),
                each => each.Key,
                AgainstReference
            ),
        };
        if (assessment.Flow.Heating is not null)
            json["heated"] = reference.Heated?.Id;
        return json;
    }

    private Json Closure(RunClosure closure)
    {
        Json json = AddTo(new Json { ["id"] = closure.Model.Id }, closure.AsGiven.Values);
        json["uncertainty"] = AddTo(new Json(), closure.AsGiven.Uncertainty);
        json["coefficients"] = Json.Coefficients(closure.Model);
        json["friction"] = Friction is { } friction ? AgainstClosure(friction) : null;
        json["landmarks"] = Json.Of(
            Landmarks.Where(each => each.OfClosure is not null),
            each => each.Key,
            AgainstClosure
        );
        json["caveats"] = closure.CaveatPhrases;
        json["cells"] = closure.Cells;
        if (closure.Model.Heat is { } heat)
            json["heatClosure"] = heat.Id;
        if (assessment.Flow.Heating is { HasVariableProperties: true })
            json["scaling"] = closure.Model.Scaling;
        return json;
    }
}
