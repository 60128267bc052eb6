using CouetteValidation.Harness.Formats.Profiles;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The wall friction of a row of results, from Uτ, τ or Cf, held against the momentum balance.</summary>
internal sealed class ResultFriction
{
    private readonly InputTable table;
    private readonly Row row;
    private readonly ReferenceCase c;
    private readonly Quantities given;
    private readonly double? dpdx;

    public ResultFriction(InputTable table, Row row, ReferenceCase c, Quantities given, double? dpdx)
    {
        this.table = table;
        this.row = row;
        this.c = c;
        this.given = given;
        this.dpdx = dpdx;
        Utau1 = given.Utau1 ?? Root(Stress(ResultColumns.Tau1));
        Utau2 = given.Utau2 ?? Root(Stress(ResultColumns.Tau2));
        if (Utau1 is null && Utau2 is null)
        {
            Utau1 = OfBothWalls();
            Utau2 = Utau1;
        }

        StressRatio = table.Finite(row, Columns.StressRatio) ?? RatioOfStresses();
        if (BreaksBalance())
            Notes.Add(
                "The wall stresses break the momentum balance τ2 − τ1 = G H, and are scored as given. The run may be "
                    + "unconverged, have its stresses in another unit, or be driven by its flow rate (Driving.Bulk)."
            );
    }

    public double? Utau1 { get; }

    public double? Utau2 { get; }

    public double? StressRatio { get; }

    public List<string> Notes { get; } = [];

    private static double? Root(double? stress) => stress is { } known ? Sqrt(Abs(known)) : null;

    /// <summary>In m²/s².</summary>
    private double? Stress(Column column)
    {
        if (table.Finite(row, column) is not { } stress)
            return null;
        double? density = table.Finite(row, Columns.Density);
        UnitKind kind = table.UnitOf(column).Kind;
        if (kind == UnitKind.Unstated && density is not (null or 1))
            throw table.WrongHeading(
                column,
                "this could be in Pa or, divided by the density, in m²/s². Put the unit in the header."
            );
        if (kind != UnitKind.Dynamic)
            return stress;
        return density > 0
            ? stress / density
            : throw table.Wrong(
                row,
                column,
                "in this unit it needs a positive density. Add a column density_kg_m3, or give τ/ρ in m²/s²."
            );
    }

    private double? OfBothWalls()
    {
        Column? column = Array.Find(ResultColumns.OfBothWalls, each => table.Finite(row, each) is not null);
        if (column is null)
            return null;
        if (!WholeGap.IsSymmetric(c))
            throw table.Wrong(
                row,
                column,
                $"the two walls of case {c.Id} have different stresses, and this could be either. "
                    + "Give tau1 and tau2, or utau1 and utau2."
            );
        if (column == ResultColumns.Tau)
            return Root(Stress(column));

        double value = table.Finite(row, column)!.Value;
        if (value < 0)
            throw table.Wrong(row, column, "it cannot be negative. Give its size.");
        return column == ResultColumns.Utau ? value : Abs(SpeedOfCf(column)) * Sqrt(value / 2);
    }

    private double SpeedOfCf(Column column)
    {
        if (column == ResultColumns.CfOnWallSpeed)
            return c.WallSpeed != 0
                ? c.WallSpeed
                : throw table.Wrong(row, column, $"the walls of case {c.Id} are at rest. Give cf_bulk, τw/(½ Uavg²).");
        if (column == ResultColumns.Cf && c.WallSpeed != 0)
            throw table.Wrong(
                row,
                column,
                "with a moving wall, Cf could be τw/(½ Uw²) or τw/(½ Uavg²). Call the column cf_uw or cf_bulk."
            );
        if (c.WallSpeed != 0)
            return c.WallSpeed / 2;
        if (given.Uavg is { } own)
        {
            if (column == ResultColumns.Cf)
                Notes.Add("Cf is taken as τw/(½ Uavg²). Call the column cf_bulk to say so.");
            return own;
        }

        Notes.Add("Cf is taken as τw/(½ Uavg²) with the case's Uavg, so the error in Uτ is that of Uτ/Uavg.");
        return c.Measured.Uavg
            ?? throw table.Wrong(row, column, "Cf is τw/(½ Uavg²), and there is no Uavg. Add a column uavg_m_s.");
    }

    /// <summary>
    /// Stresses should have the sign of dU/dy, but codes also print sizes, or the force on each wall. So the physics
    /// has
    /// the last word on the sign, and where it has none, only signs that no such habit gives are believed.
    /// </summary>
    private double? RatioOfStresses()
    {
        double? signs = table.Finite(row, ResultColumns.Tau2) / table.Finite(row, ResultColumns.Tau1);
        if (signs is not { } printed || !double.IsFinite(printed) || Utau1 is not > 0)
            return null;
        double size = Pow(Utau2!.Value / Utau1.Value, 2);
        if (WholeGap.IsSymmetric(c))
            return c.WallSpeed == 0 ? -size : size;
        if (dpdx is not null)
            return !Balances(Sign(printed)) && Balances(-Sign(printed))
                ? -CopySign(size, printed)
                : CopySign(size, printed);
        if (printed < 0 && table.Finite(row, ResultColumns.Tau1) > 0)
            return -size;
        return c.WallSpeed > 0 && given.Umax <= c.WallSpeed ? size : null;
    }

    private bool BreaksBalance()
    {
        if (dpdx is null)
            return false;
        if (c.WallSpeed == 0 && (Utau1 ?? Utau2) is { } friction && (Utau1 is null || Utau2 is null))
            return !Balances(friction, friction, -1);
        if (Utau1 is null || Utau2 is null)
            return false;
        if (StressRatio is { } ratio and not 0)
            return !Balances(Sign(ratio));
        return c.WallSpeed == 0 ? !Balances(-1) : !Balances(1) && !Balances(-1);
    }

    private bool Balances(int signOfRatio) => Balances(Utau1!.Value, Utau2!.Value, signOfRatio);

    private bool Balances(double utau1, double utau2, int signOfRatio)
    {
        var digits = new PrintedResolution([utau1, utau2]);
        double rounding = 2 * (utau1 * digits.ErrorOf(utau1) + utau2 * digits.ErrorOf(utau2));
        double tau1 = utau1 * utau1;
        double tau2 = signOfRatio * utau2 * utau2;
        double drive = dpdx!.Value * c.Gap;
        // Stresses of one sign have that of the wall speed. Otherwise the flow runs the way that G pushes it.
        bool isBackwards = signOfRatio > 0 ? c.WallSpeed < 0 : drive > 0;
        return MomentumBalance.Holds(tau1, tau2, isBackwards ? -drive : drive, rounding);
    }
}
