namespace CouetteValidation.Reports.Validate;

/// <summary>How the uncertainties were worked out, and the limits that they rest on.</summary>
internal static class UncertaintySection
{
    private const int MostSources = 8;

    private const string Rule =
        "Following ASME V&V 20, u_val² = u_num² + u_input² + u_data², "
        + "and an error is resolved as the model's own only where it exceeds 2 u_val. ";

    private const string OfSolver =
        "u_num is the least-squares grid uncertainty of Eça and Hoekstra (2014), from four grids, over 1.15 where "
        + "convergence is monotonic and over 2 elsewhere. ";

    private const string OfExtrapolation = "u_num is half the 95 % limit on the grid error that extrapolation leaves. ";

    private const string OfWallFunctions =
        "u_num is zero: with wall functions the cells are part of the model, and what they cost is its own error. ";

    private const string OfInputs = "u_input comes from the sensitivities to Uw, G and ν. ";

    private const string OfOutsideResults =
        "u_num is unknown unless the results give it, "
        + $"and the sensitivities behind u_input are those of {UncertaintyAnalysis.StandIn}. ";

    private const string OfWallTwo =
        "Wall 2 is judged by its stress, which stays finite at zero, with the same absolute limit as τ1.";

    private const string OfExperiments =
        " In the experiments, G and the friction velocities come from the same stress profile: "
        + "their errors are correlated, and are treated here as if they were not.";

    public static IEnumerable<Block> Of(Assessment assessment)
    {
        List<ReferenceCase> cases = [.. assessment.Cases.Select(c => c.Case)];
        string parts = assessment.Contender.Model is null ? OfOutsideResults : OfGrid(assessment.Contender) + OfInputs;
        string correlation = cases.Exists(Publications.HasCorrelatedGradient) ? OfExperiments : "";
        yield return new Heading("Uncertainty", 2);
        yield return new Paragraph(Rule + parts + OfWallTwo + correlation);
        yield return Limits(cases);
        yield return new Paragraph("ᵃ assumed, not stated by the source.", IsNote: true);
    }

    private static string OfGrid(Contender contender)
    {
        if (contender.HasWallFunctions)
            return OfWallFunctions;
        return contender.Extrapolates ? OfExtrapolation : OfSolver;
    }

    private static Table Limits(List<ReferenceCase> cases)
    {
        var table = new TableBuilder<IGrouping<string, ReferenceCase>>(cases.GroupBy(c => c.Source).Take(MostSources));
        void AddLimit(string title, Func<ReferenceCase, Limit?> limit, Func<ReferenceCase, double?> value) =>
            table.AddCells(title, source =>
                Span([.. source.Select(c => InPercent(limit(c), value(c))).OfType<Limit>()])
            );

        table.AddProse("95 % limits", source => source.Key.Length > 0 ? source.Key : "no source given");
        // A limit that is on another form of its observable is no share of the value.
        foreach (Observable each in Observables.Scored.Where(each => !each.Form.IsSigned))
            AddLimit(each.Symbol, c => Publications.DataOf(c).LimitOf(each), c => c.Measurements[each]);
        foreach (Condition each in Condition.All.Where(each => !each.IsExact))
            AddLimit(each.Symbol, c => Publications.LimitOf(c, each), c => c.Conditions[each]);
        return table.Build();
    }

    private static Limit? InPercent(Limit? limit, double? value)
    {
        if (limit is not { } known || value is null or 0)
            return null;
        return known with { Value = Round(100 * known.Value / Abs(value.Value), 2) };
    }

    private static TextCell Span(List<Limit> limits)
    {
        if (limits.Count == 0)
            return new TextCell(None);
        double low = limits.Min(limit => limit.Value);
        double high = limits.Max(limit => limit.Value);
        string span = low == high ? Given(low) : $"{Given(low)} to {Given(high)}";
        return new TextCell(limits.Exists(limit => limit.IsAssumed) ? $"{span} %ᵃ" : $"{span} %");
    }
}
