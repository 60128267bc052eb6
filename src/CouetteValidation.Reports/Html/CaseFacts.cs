namespace CouetteValidation.Reports.Html;

/// <summary>What is said of a case under the explorer's plot, where the report has no page for it.</summary>
internal static class CaseFacts
{
    public static List<Block> Of(ReferenceCase c)
    {
        var table = new TableBuilder<ReferenceCase>([c]);
        table.AddName("Case", row => row.Id);
        table.AddNumber("H", row => row.Gap, NumberFormat.AsGiven, "m");
        table.AddNumber("Uw", row => row.WallSpeed, NumberFormat.AsGiven, "m/s");
        table.AddNumber("G", row => row.Dpdx, NumberFormat.AsGiven, "m/s²");
        table.AddNumber("ν", row => row.Nu, NumberFormat.AsGiven, "m²/s");
        table.AddNumber("Reτ", row => row.FrictionReynolds, NumberFormat.Decimals(0));
        table.AddNumber("τ2/τ1", row => row.StressRatio, NumberFormat.Decimals(4));
        table.AddProse("source", row => row.Source);
        return [table.Build()];
    }
}
