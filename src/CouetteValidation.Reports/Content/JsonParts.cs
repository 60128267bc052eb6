namespace CouetteValidation.Reports.Content;

/// <summary>The objects that the JSON of several jobs has.</summary>
internal static class JsonParts
{
    public static Json Closure(string id, TurbulenceModel? model) =>
        new() { ["id"] = id, ["coefficients"] = Json.Coefficients(model) };

    public static Json Closure(Contender contender) =>
        new() { ["id"] = contender.Name, ["coefficients"] = Coefficients(contender) };

    /// <summary>With its heat closure and its scaling, in a run with heat.</summary>
    public static Json Closure(Assessment assessment) => WithHeatModel(Closure(assessment.Contender), assessment);

    public static Json WithHeatModel(Json json, Assessment assessment)
    {
        if (!assessment.Scope.HasHeat)
            return json;
        json["heatClosure"] = assessment.Contender.Model?.Heat?.Id;
        json["scaling"] = assessment.Scaling;
        return json;
    }

    public static Json Coefficients(Contender contender) => Json.Of(contender.Coefficients, c => c.Key, c => c.Value);

    public static Json ByObservable(IEnumerable<Observable> observables, Func<Observable, object?> value) =>
        Json.Of(observables, each => each.Key, value);

    public static Json ByProfile(RunScope scope, Func<ProfileQuantity, double?> value) =>
        Json.Of(scope.Profiles, each => each.Key, each => value(each));

    /// <summary>The score of the four quantities has a member of its own, beside this one.</summary>
    public static Json LandmarkScores(RunScope scope, Func<ScoreKind, double?> score) =>
        Json.Of(scope.LandmarkScores, Json.KeyOf, kind => score(kind));

    /// <summary>The 95 % interval of each score.</summary>
    public static Json Intervals(RunScope scope, Func<ScoreKind, ScoreInterval?> intervalOf)
    {
        Json? Ends(ScoreKind kind) =>
            intervalOf(kind) is { } ends ? new Json { ["low"] = ends.Low, ["high"] = ends.High } : null;
        return Json.Of(scope.Scores, Json.KeyOf, Ends);
    }

    /// <summary>A model's scores on the cases that it answered.</summary>
    public static Json? Partial(RunScope scope, PartialScores? partial)
    {
        if (partial is null)
            return null;
        return new Json
        {
            ["cases"] = partial.Cases.Count,
            ["score"] = partial.ScoreOf(ScoreKind.Score),
            ["scores"] = LandmarkScores(scope, partial.ScoreOf),
        };
    }

    public static Json? Diagnosis(SolveDiagnosis? diagnosis) =>
        diagnosis is null
            ? null
            : new Json
            {
                ["cause"] = diagnosis.Cause,
                ["equation"] = diagnosis.Equation,
                ["y"] = diagnosis.Y,
                ["yPlus"] = diagnosis.YPlus,
                ["message"] = diagnosis.MessagePhrase,
                ["advice"] = diagnosis.AdvicePhrase,
            };
}
