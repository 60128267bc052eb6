using CouetteValidation.Reports.Text;

namespace CouetteValidation.Reports;

/// <summary>
/// The output of <c>couette cite</c>, for programs: what a run's report refers to, and the tool itself.
/// </summary>
public static class Bibliography
{
    /// <summary>For a validation.</summary>
    public static string ToBibTex(Assessment assessment) =>
        ToBibTex([assessment.Contender], [.. assessment.Cases.Select(result => result.Case)]);

    /// <summary>
    /// For a run of these contenders on these cases, with the profiles that they have. Nothing is solved.
    /// </summary>
    /// <exception cref="InputException">A closure cannot take a case's heat transfer.</exception>
    public static string ToBibTex(IEnumerable<Contender> contenders, IReadOnlyList<ReferenceCase> cases)
    {
        var bibTex = new BibTexWriter();
        bibTex.AddTool();
        foreach (TurbulenceModel model in contenders.Select(each => each.For(cases).Model).OfType<TurbulenceModel>())
        {
            AddClosure(model, bibTex);
            AddHeat(model, cases, bibTex);
        }

        foreach (IGrouping<string, ReferenceCase> source in cases.GroupBy(Publications.Citation))
        {
            string use = Phrases.Cases(source.Select(c => c.Id));
            CitedWork[] works = [.. Publications.WorksOf(source.First())];
            foreach (CitedWork work in works)
                bibTex.Add(work, use);
            if (works is [])
                bibTex.AddText(source.Key, name: source.First().Source, use);
        }

        if (cases.Any(Publications.HasRepublishedProfile))
            bibTex.Add(PublishedProfiles.Work, "the experiments' profiles");
        return bibTex.ToString();
    }

    private static void AddClosure(TurbulenceModel model, BibTexWriter bibTex)
    {
        Closure closure = model.Closure;
        string use = $"the closure {model.Id}";
        foreach (CitedWork work in closure.CitedWorks)
            bibTex.Add(work, use);

        // Laminar flow has nothing to cite.
        if (closure.CitedWorks.Count == 0 && !closure.IsBuiltIn())
            bibTex.AddText(closure.Citation, name: model.Id, use);
    }

    private static void AddHeat(TurbulenceModel model, IReadOnlyList<ReferenceCase> cases, BibTexWriter bibTex)
    {
        if (!RunScope.Of(cases).HasHeat || model is not { Heat: { } heat, HeatClosure: { } closure })
            return;
        string use = $"the heat closure {heat.Id}";
        foreach (CitedWork work in closure.CitedWorks)
            bibTex.Add(work, use);
        if (closure.CitedWorks.Count == 0)
            bibTex.AddText(closure.Citation, name: heat.Id, use);
        foreach (CitedWork work in Publications.OfScaling(model, cases.Select(c => c.Heating)))
            bibTex.Add(work, "the semi-local form");
    }
}
