namespace CouetteValidation.Reports.Validate;

/// <summary>How the uncertainties were worked out, and the limits that they rest on.</summary>
internal static class UncertaintySection
{
    private const int MostSources = 8;
    private const int MostSourcesOfHeat = 12;

    private static readonly Phrase Rule =
        $"Following ASME V&V 20, {Symbols.UVal}² = {Symbols.UNum}² + {Symbols.UInput}² + {Symbols.UData}², "
        + $"and an error is resolved, and so belongs to the model, only where it exceeds 2 {Symbols.UVal}. ";

    private static readonly Phrase OfSolver =
        $"{Symbols.UNum} is the least-squares grid uncertainty of Eça and Hoekstra (2014), from four grids, over 1.15 "
        + $"where convergence is monotonic and over 2 elsewhere. ";

    private static readonly Phrase OfExtrapolation =
        $"{Symbols.UNum} is half the 95 % limit on the grid error that extrapolation leaves. ";

    private static readonly Phrase OfWallFunctions =
        $"{Symbols.UNum} is zero: with wall functions the cells are part of the model, "
        + $"so their error counts as the model's. ";

    private static readonly Phrase OfInputs =
        $"{Symbols.UInput} comes from the sensitivities to {Symbols.Uw}, G and ν. ";

    private static readonly Phrase OfOutsideResults =
        $"{Symbols.UNum} is unknown unless the results give it, "
        + $"and the sensitivities behind {Symbols.UInput} are those of {UncertaintyAnalysis.StandIn}. ";

    private static readonly Phrase OfWallTwo =
        $"Wall 2 is judged by its stress, which stays finite at zero, with the same absolute limit as {Symbols.Tau1}.";

    private const string OfHeat =
        "Nu has such a budget, in which the conditions of heat count as exact. The other landmarks have the data's "
        + "limit alone. ";

    private const string OfExperiments =
        " In the experiments, G and the friction velocities come from the same stress profile: "
        + "their errors are correlated, and are treated here as if they were not.";

    public static IEnumerable<Block> Of(Assessment assessment)
    {
        List<ReferenceCase> cases = [.. assessment.Cases.Select(c => c.Case)];
        Phrase parts = assessment.Contender.Model is null ? OfOutsideResults : OfGrid(assessment.Contender) + OfInputs;
        string correlation = cases.Exists(Publications.HasCorrelatedGradient) ? OfExperiments : "";
        yield return new Heading("Uncertainty", 2);
        bool judgesFlow = assessment.OfFlow.Cases.Count > 0;
        bool hasWallTwo = judgesFlow && !assessment.HasOnly(FlowFamily.Pipe);
        Phrase ofHeat = assessment.JudgesHeat ? OfHeat : "";
        yield return new Paragraph(Rule + parts + ofHeat + (hasWallTwo ? OfWallTwo : "") + correlation);
        yield return Limits(cases, judgesFlow);
        yield return new Paragraph(
            "ᵃ marks a limit that is assumed, because the source does not state it.",
            IsNote: true
        );
    }

    private static Phrase OfGrid(Contender contender)
    {
        if (contender.HasWallFunctions)
            return OfWallFunctions;
        return contender.Extrapolates ? OfExtrapolation : OfSolver;
    }

    private static Table Limits(List<ReferenceCase> cases, bool judgesFlow)
    {
        var table = new TableBuilder<IGrouping<string, ReferenceCase>>(
            cases.GroupBy(c => c.Source).Take(judgesFlow ? MostSources : MostSourcesOfHeat)
        );
        void AddLimit(Phrase title, Func<ReferenceCase, Limit?> limit, Func<ReferenceCase, double?> value) =>
            table.AddCells(title, source =>
                Span([.. source.Select(c => InPercent(limit(c), value(c))).OfType<Limit>()])
            );

        table.AddProse("95 % limits", source => source.Key.Length > 0 ? source.Key : "no source given");
        // A limit that is on another form of its observable is no share of the value.
        List<Observable> measured = [.. Observables.Scored.Where(each => judgesFlow && !each.Form.IsSigned)];
        if (cases.Exists(c => c.Measurements[HeatScore.Nusselt] is not null))
            measured.Add(HeatScore.Nusselt);
        foreach (Observable each in measured)
            AddLimit(each.Notation, c => Publications.DataOf(c).LimitOf(each), c => c.Measurements[each]);
        bool IsShown(Condition each) =>
            !each.IsExact && (judgesFlow || cases.Exists(c => c.Conditions[each] is not (null or 0)));
        foreach (Condition each in Condition.OfFlow.Where(IsShown))
            AddLimit(each.Notation, c => Publications.LimitOf(c, each), c => c.Conditions[each]);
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
        Phrase span = low == high ? Given(low) : $"{Given(low)} to {Given(high)}";
        return new TextCell(limits.Exists(limit => limit.IsAssumed) ? Phrased($"{span} %ᵃ") : $"{span} %");
    }
}
