namespace CouetteValidation.Reports.Validate;

/// <summary>The conditions of a case and its source, as a table of one row.</summary>
internal static class CaseFacts
{
    /// <summary>For the case's own page, whose heading names it.</summary>
    public static Table Of(CaseResult result)
    {
        var table = new TableBuilder<ReferenceCase>([result.Case]);
        AddConditions(table, result.Case);
        if (HasRatio(result.Case))
        {
            table.AddNumber($"{Symbols.StressRatio} measured", c => c.StressRatio, NumberFormat.Decimals(4));
            table.AddNumber("computed", _ => result.Prediction.StressRatio, NumberFormat.Decimals(4));
        }

        table.AddProse("source", c => c.Source);
        return table.Build();
    }

    /// <summary>For the explorer, where the report has no page for the case.</summary>
    public static Table Of(ReferenceCase c)
    {
        var table = new TableBuilder<ReferenceCase>([c]);
        table.AddName("Case", row => row.Id);
        AddConditions(table, c);
        if (HasRatio(c))
            table.AddNumber(Symbols.StressRatio, row => row.StressRatio, NumberFormat.Decimals(4));
        table.AddProse("source", row => row.Source);
        return table.Build();
    }

    /// <summary>A heated case needs the room of an empty column for its own conditions.</summary>
    private static bool HasRatio(ReferenceCase c) => c.Heating is null || c.StressRatio is not null;

    private static void AddConditions(TableBuilder<ReferenceCase> table, ReferenceCase only)
    {
        foreach (Condition each in Condition.OfFlow)
            table.AddNumber(WithUnit(each.Notation, each.Unit), c => c.Conditions[each], NumberFormat.AsGiven);
        table.AddNumber(Symbols.ReTau, c => c.FrictionReynolds, NumberFormat.Decimals(0));
        HeatView.AddConditions(table, [only], c => c);
    }
}
