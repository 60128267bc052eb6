using CouetteValidation.Harness.Formats.Profiles;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The conditions that a row of results says it was run at.</summary>
internal sealed class ResultConditions(InputTable table, Row row, ReferenceCase c)
{
    // The case's own figures are rounded too.
    private const double Same = 2e-3;

    // Rounding to two digits changes no number by more. A figure with one digit is no evidence of rounding.
    private const double CoarsestRounding = 0.05;

    // What a code prints for zero, as a share of the flow's own scale.
    private const double Zero = 1e-6;

    /// <summary>Refuses a row of another flow than its case.</summary>
    public void Check(Driving driving)
    {
        double speed = Max(Abs(c.WallSpeed), Abs(c.Measured.Uavg ?? c.Measured.Umax ?? 0));
        Check(Columns.Gap, "gap", c.Gap, "m");
        Check(Columns.WallSpeed, "wall speed", c.WallSpeed, "m/s", Zero * speed);
        Check(table.Has(Columns.Nu) ? Columns.Nu : Columns.Mu, "viscosity ν", c.Nu, "m²/s");
        if (driving == Driving.Pressure && c.Dpdx is { } dpdx)
            Check(Columns.Dpdx, "pressure gradient G", dpdx, "m/s²", Zero * speed * speed / c.Gap);
    }

    /// <summary>G: the case's where it is imposed, and otherwise the row's, if it has one.</summary>
    public double? DpdxOfRun(Driving driving)
    {
        if (driving == Driving.Pressure && c.Dpdx is { } imposed)
            return imposed;
        double? found = table.Number(row, Columns.Dpdx) / Divisor(Columns.Dpdx);
        return found is { } dpdx && double.IsFinite(dpdx) ? dpdx : null;
    }

    private void Check(Column column, string name, double expected, string unit, double floor = 0)
    {
        if (table.Finite(row, column) is not { } value)
            return;
        // Without a density, a dynamic value says nothing of the kinematic one.
        if (Divisor(column) is not { } divisor)
            return;
        double given = value / divisor;
        double rounding = RelativeRounding(value / table.UnitOf(column).Factor);
        if (divisor != 1)
            rounding += RelativeRounding(divisor);
        double allowed = (Same + Min(rounding, CoarsestRounding)) * Max(Abs(expected), Abs(given)) + floor;
        if (Abs(given - expected) <= allowed)
            return;

        string advice =
            column == Columns.Dpdx
                ? "G is (1/ρ) dp/dx, negative for forward flow. If the run was driven by Uavg, use Driving.Bulk."
                : "Run the case's conditions (ReferenceCases.Experiments lists them), "
                    + "or describe yours with CaseSet.Read.";
        throw table.Wrong(
            row,
            column,
            Invariant($"the {name} is {given:G6} {unit}, but case {c.Id} has {expected:G6}. {advice}")
        );
    }

    private static double RelativeRounding(double printed) =>
        printed == 0 ? 0 : new PrintedResolution([printed]).ErrorOf(printed) / Abs(printed);

    /// <summary>What makes a column kinematic: 1, or the density. Null if that is needed and lacking.</summary>
    private double? Divisor(Column column)
    {
        bool isDynamic = table.Has(column) && (column == Columns.Mu || table.UnitOf(column).Kind == UnitKind.Dynamic);
        if (!isDynamic)
            return 1;
        double? density = table.Finite(row, Columns.Density);
        return density > 0 ? density : null;
    }
}
