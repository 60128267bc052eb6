namespace CouetteValidation.Reports.Content;

/// <summary>
/// The words in a result that a user may have chosen. A report shows them exactly as they were typed.
/// </summary>
internal static class UsersText
{
    public static IEnumerable<string> In(Assessment assessment) =>
        [
            assessment.Name,
            assessment.Contender.Source.Stored?.Path ?? "",
            .. In(assessment.Contender.Model),
            .. In(assessment.Cases.Select(result => result.Case)),
        ];

    public static IEnumerable<string> In(IEnumerable<ReferenceCase> cases) =>
        cases.SelectMany(c => new[] { c.Id, c.Source });

    public static IEnumerable<string> In(TurbulenceModel? model)
    {
        if (model is null)
            return [];
        Closure closure = model.Closure;
        if (IsBuiltIn(closure))
            return [model.Id];
        return
        [
            model.Id,
            closure.Title,
            closure.Citation,
            .. model.Coefficients.Select(coefficient => coefficient.Name),
            .. closure.Fields.Select(field => field.Name),
        ];
    }

    public static bool IsBuiltIn(Closure closure) => closure.GetType().Assembly == typeof(Closure).Assembly;
}
