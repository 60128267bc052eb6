namespace CouetteValidation.Reports.Validate;

/// <summary>What a plan adds to a report, so that it can be filed and signed.</summary>
internal static class TitleBlock
{
    public static List<Block> Of(ValidationPlan? plan, Provenance provenance)
    {
        if (plan is null)
            return [];
        var table = new TableBuilder<ValidationPlan>([plan]);
        void AddIfGiven(string title, string? text)
        {
            if (text is not null)
                table.AddProse(title, _ => text);
        }

        AddIfGiven("Organisation", plan.Organisation);
        AddIfGiven("Document", plan.Document);
        AddIfGiven("Model version", plan.ModelVersion);
        table.AddName("Date", _ => Invariant($"{provenance.Date.UtcDateTime:yyyy-MM-dd}"));
        return plan.IntendedUse is { } use ? [table.Build(), new Paragraph($"Intended use: {use}")] : [table.Build()];
    }

    public static List<Block> LinesToSign(ValidationPlan? plan)
    {
        if (plan is null)
            return [];
        IReadOnlyList<Signatory> people =
            plan.Signatories.Count > 0 ? plan.Signatories : ValidationPlan.UsualSignatories;
        return [new Heading("Signatures", 2), new Signatures(people)];
    }
}
