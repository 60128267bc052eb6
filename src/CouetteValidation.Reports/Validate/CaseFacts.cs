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

    /// <summary>As in "Case 7: near-zero stress".</summary>
    public static Phrase Title(ReferenceCase c)
    {
        string group = CaseGroup.Of(c) is { } known ? $": {known.Name}" : "";
        Phrase rotation = c.Family == FlowFamily.Rotating ? Phrased($" at Ro {Given(c.Rotation)}") : "";
        return $"Case {c.Id}{group}{rotation}";
    }

    /// <summary>A heated case needs the room of an empty column for its own conditions. A pipe has one wall.</summary>
    private static bool HasRatio(ReferenceCase c) =>
        !c.Conditions.IsPipe && (c.Heating is null || c.StressRatio is not null);

    private static void AddConditions(TableBuilder<ReferenceCase> table, ReferenceCase only)
    {
        foreach (Condition each in Condition.OfFlow.Where(each => only.IsPlain || each != Condition.WallSpeed))
        {
            Phrase symbol = each == Condition.Gap && only.Conditions.IsPipe ? "diameter H" : each.Notation;
            table.AddNumber(WithUnit(symbol, each.Unit), c => c.Conditions[each], NumberFormat.AsGiven);
        }

        table.AddNumber(Symbols.ReTau, c => c.NominalReynolds, NumberFormat.Decimals(0));
        HeatView.AddConditions(table, [only], c => c);
    }
}
