namespace CouetteValidation.Reports.Validate;

/// <summary>The conditions of a case, as the columns of a table.</summary>
internal static class ConditionColumns
{
    public static void AddTo(TableBuilder<ReferenceCase> table)
    {
        table.AddNumber("H", row => row.Gap, NumberFormat.AsGiven, "m");
        table.AddNumber("Uw", row => row.WallSpeed, NumberFormat.AsGiven, "m/s");
        table.AddNumber("G", row => row.Dpdx, NumberFormat.AsGiven, "m/s²");
        table.AddNumber("ν", row => row.Nu, NumberFormat.AsGiven, "m²/s");
        table.AddNumber("Reτ", row => row.FrictionReynolds, NumberFormat.Decimals(0));
    }
}
