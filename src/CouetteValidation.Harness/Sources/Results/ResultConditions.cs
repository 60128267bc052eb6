using CouetteValidation.Harness.Formats.Profiles;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The conditions that a row of results says it was run at.</summary>
internal sealed class ResultConditions(InputRow row, ReferenceCase c, Driving driving)
{
    // Rounding to two digits changes no number by more. A figure with one digit is no evidence of rounding.
    private const double CoarsestRounding = 0.05;

    private static Phrase OfOtherCase =>
        $"Run the case's conditions ({Member("ReferenceCases.Experiments")} lists them), "
        + $"or describe yours with {Member("CaseSet.Read")}.";

    /// <summary>Refuses a row of another flow than its case.</summary>
    public void Check()
    {
        // G comes last, since its advice about the driving is of no use in a row of another case.
        foreach (Condition condition in Condition.OfFlow.OrderBy(each => each.MayBeUnknown))
        {
            if (Imposed(condition) is { } expected)
                Check(condition, expected);
        }

        CheckChoice(Condition.Geometry);
        Check(Condition.Rotation, c.Rotation);
        if (c.Heating is not null)
            CheckHeat();
    }

    /// <summary>G: the case's where it is imposed, and otherwise the row's, if it has one.</summary>
    public double? DpdxOfRun()
    {
        if (Imposed(Condition.Dpdx) is { } imposed)
            return imposed;
        Column column = Columns.ValueOf(Condition.Dpdx);
        double? found = row.Number(column) / Divisor(column);
        return found is { } dpdx && double.IsFinite(dpdx) ? dpdx : null;
    }

    /// <summary>The case's value, unless it is a result of the run.</summary>
    private double? Imposed(Condition condition) =>
        condition.MayBeUnknown && driving != Driving.Pressure ? null : c.Conditions[condition];

    private void CheckChoice(Condition condition)
    {
        Column column = Columns.ValueOf(condition);
        string stated = row.Text(column) ?? "";
        string? expected = condition.NameOf(c.Conditions[condition]);
        if (!NumberReader.IsBlank(stated) && Names.Squash(stated) != expected)
            throw row.Wrong(
                column,
                $"the {condition.Words} is {InputFile.Quote(stated)}, but case {c.Id} has {expected}. {OfOtherCase}"
            );
    }

    private void CheckHeat()
    {
        CheckChoice(Condition.Thermal);

        // A passive scalar's exponents are zero, and the strength of its heating changes nothing.
        Condition[] exponents =
        [
            Condition.DensityExponent,
            Condition.ViscosityExponent,
            Condition.ConductivityExponent,
        ];
        foreach (Condition condition in Condition.OfHeat.Where(each => each != Condition.Thermal))
        {
            if ((c.Conditions[condition] ?? (exponents.Contains(condition) ? 0 : null)) is { } value)
                Check(condition, value);
        }
    }

    private void Check(Condition condition, double expected)
    {
        Column column = Columns.ValueOf(condition, row.Header);
        if (row.Finite(column) is not { } value)
            return;
        // Without a density, a dynamic value says nothing of the kinematic one.
        if (Divisor(column) is not { } divisor)
            return;
        double given = value / divisor;
        double rounding = RelativeRounding(value / row.Header.UnitOf(column).Factor);
        if (divisor != 1)
            rounding += RelativeRounding(divisor);
        // The case's own figures are rounded too.
        var same = new SameInputs(SameInputs.AsTyped.Tolerance + Min(rounding, CoarsestRounding));
        double? ofFluid = c.Measurements[Observables.Uavg] ?? c.Measurements[Observables.Umax];
        double speed = Max(Abs(c.WallSpeed), Abs(ofFluid ?? 0));
        if (same.Agree(given, expected, SameInputs.Floor(condition, speed, c.Gap)))
            return;

        Phrase advice =
            condition == Condition.Dpdx
                ? Phrased(
                    $"G is (1/ρ) dp/dx, negative for forward flow. If the run was driven by {Symbols.Uavg}, "
                        + $"use {Member("Driving.Bulk")}."
                )
                : OfOtherCase;
        if (condition == Condition.Nu && c.Heating is not null)
            advice = $"If it is the Nusselt number, call the column nusselt. {advice}";
        Phrase amount = Phrases.WithUnit($"{given:G6}", condition.Unit);
        throw row.Wrong(column, $"the {condition.Words} is {amount}, but case {c.Id} has {expected:G6}. {advice}");
    }

    private static double RelativeRounding(double printed) =>
        printed == 0 ? 0 : new PrintedResolution([printed]).ErrorOf(printed) / Abs(printed);

    /// <summary>What makes a column kinematic: 1, or the density. Null if that is needed and lacking.</summary>
    private double? Divisor(Column column)
    {
        if (!row.Header.IsDynamic(column))
            return 1;
        double? density = row.Finite(Columns.Density);
        return density > 0 ? density : null;
    }
}
