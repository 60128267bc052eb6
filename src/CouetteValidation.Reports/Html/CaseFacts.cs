using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Html;

/// <summary>What is said of a case under the explorer's plot, where the report has no page for it.</summary>
internal static class CaseFacts
{
    public static List<Block> Of(ReferenceCase c)
    {
        var table = new TableBuilder<ReferenceCase>([c]);
        table.AddName("Case", row => row.Id);
        ConditionColumns.AddTo(table);
        table.AddNumber("τ2/τ1", row => row.StressRatio, NumberFormat.Decimals(4));
        table.AddProse("source", row => row.Source);
        return [table.Build()];
    }
}
