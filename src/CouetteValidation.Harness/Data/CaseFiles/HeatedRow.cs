using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>Checks what a row of a case file says of heat, and names the cell that is wrong.</summary>
internal static class HeatedRow
{
    // A nominal Reτ, such as 395 for 392, is nearer than this.
    private const double NominalReynolds = 0.03;

    private static readonly Column Prandtl = Columns.ValueOf(Condition.Prandtl);

    /// <summary>Before the conditions are used to read a profile.</summary>
    public static void CheckConditions(InputRow row, Heating? heating)
    {
        try
        {
            heating?.Check();
        }
        catch (InputException e)
        {
            // The message names the value that is wrong first. One that is lacking may have no column.
            IEnumerable<PhrasePart> members = e.Phrase.Parts.Where(part => part.Role == PhraseRole.Member);
            Column[] named = [.. members.Select(part => ColumnOf(part.Text)).OfType<Column>()];
            Column[] places = [.. named, Columns.ValueOf(Condition.Thermal), Prandtl];
            throw row.Wrong(places.First(row.Header.Has), e.Phrase.Spelled(InCaseFile));
        }
    }

    public static void CheckValues(InputRow row, ReferenceCase c)
    {
        foreach (Observable landmark in Observables.CountedBy(ScoreKind.Heat))
        {
            Column column = Columns.ValueOf(landmark);
            if (row.Finite(column) is not { } value)
                continue;
            if (c.Heating is null)
                throw row.Wrong(Prandtl, $"it is empty, yet the row gives {column.Name}. Give the Prandtl number.");
            if (value <= 0)
                throw row.Wrong(column, "it must be positive, whichever way the heat flows. Give its magnitude.");
        }

        if (row.Finite(HeatColumns.ReTau) is not { } stated || c.FrictionReynolds is not { } own)
            return;
        if (Abs(stated / own - 1) > NominalReynolds)
            throw row.Wrong(
                HeatColumns.ReTau,
                $"the other columns give {Symbols.ReTau} = {own:G4}, on half the gap. "
                    + $"This value must agree with that. Correct it, or correct the gap, G or ν."
            );
    }

    public static bool IsFromMemory(InputRow row) =>
        Names.Squash(row.Text(HeatColumns.Attribution) ?? "") switch
        {
            "" or "confirmed" => false,
            "frommemory" => true,
            _ => throw row.Wrong(
                HeatColumns.Attribution,
                "write confirmed, from memory, or nothing. The authors go in source."
            ),
        };

    private static Column? ColumnOf(string member)
    {
        if (member.StartsWith(nameof(ThermalCondition), StringComparison.Ordinal))
            return Columns.ValueOf(Condition.Thermal);
        Condition? named = Condition.OfHeat.FirstOrDefault(each => member == $"{nameof(Heating)}.{each.Member}");
        return named is null ? null : Columns.ValueOf(named);
    }

    private static string InCaseFile(string member) =>
        member.Split('.') is [nameof(ThermalCondition), string choice]
            ? $"thermal = {Names.Squash(choice)}"
            : ColumnOf(member)?.Name ?? member;
}
