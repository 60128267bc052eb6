using CouetteValidation.Harness.Formats.Profiles;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The wall friction of a row of results, from Uτ, τ or Cf, checked against the momentum balance.</summary>
internal sealed class ResultFriction
{
    private readonly InputRow row;
    private readonly ReferenceCase c;
    private readonly Readings given;
    private readonly double? dpdx;
    private readonly double? uTau1;
    private readonly double? uTau2;

    public ResultFriction(InputRow row, ReferenceCase c, Readings given, double? dpdx)
    {
        this.row = row;
        this.c = c;
        this.given = given;
        this.dpdx = dpdx;
        uTau1 = given[Observables.Utau1] ?? FromStress(ResultColumns.Tau1);
        uTau2 = given[Observables.Utau2] ?? FromStress(ResultColumns.Tau2) / Sqrt(DensityAtWall2);
        if (uTau1 is null && uTau2 is null)
        {
            uTau1 = OfBothWalls();
            uTau2 = uTau1;
        }

        // A pipe has one wall.
        if (c.Conditions.IsPipe)
        {
            uTau1 ??= uTau2;
            uTau2 ??= uTau1;
        }

        double? underRotation =
            c.Family == FlowFamily.Rotating && uTau1 > 0 ? -(uTau2 * uTau2) / (uTau1 * uTau1) : null;
        StressRatio = row.Finite(Columns.ValueOf(LandmarkColumns.StressRatio)) ?? underRotation ?? RatioOfStresses();
        string drive = c.Conditions.IsPipe ? "G D/2" : "G H";
        if (BreaksBalance())
            Notes.Add(
                $"The wall stresses break the momentum balance {Symbols.Tau2} − {Symbols.Tau1} = {drive}, and are scored "
                    + $"as given. The run may be unconverged, have its stresses in another unit, "
                    + $"or be driven by its flow rate ({Member("Driving.Bulk")})."
            );
    }

    /// <summary>The row's values, with the friction velocities in whichever form it gives them.</summary>
    public Readings Values => given.With(Observables.Utau1, uTau1).With(Observables.Utau2, uTau2);

    public double? StressRatio { get; }

    public List<Phrase> Notes { get; } = [];

    /// <summary>Over that at wall 1, by which the stresses are divided. Each Uτ has its own wall's.</summary>
    private double DensityAtWall2 => PropertyRatios.AtWall(Wall.Upper, c.Conditions).Density;

    /// <summary>The friction velocity that a column of stress gives.</summary>
    private double? FromStress(Column column)
    {
        if (row.Finite(column) is not { } stress)
            return null;
        double? density = row.Finite(Columns.Density);
        UnitKind kind = row.Header.UnitOf(column).Kind;
        if (kind == UnitKind.Unstated && density is not (null or 1))
            throw row.Header.Wrong(
                column,
                "this could be in Pa or, divided by the density, in m²/s². Put the unit in the header."
            );
        if (kind == UnitKind.Dynamic && density is not > 0)
            throw row.Wrong(
                column,
                "in this unit it needs a positive density. Add a column density_kg_m3, or give τ/ρ in m²/s²."
            );
        return Sqrt(Abs(kind == UnitKind.Dynamic ? stress / density!.Value : stress));
    }

    private double? OfBothWalls()
    {
        Column? column = Array.Find(ResultColumns.OfBothWalls, each => row.Finite(each) is not null);
        if (column is null)
            return null;
        if (!WholeGap.IsSymmetric(c.Conditions))
            throw row.Wrong(
                column,
                $"the two walls of case {c.Id} have different stresses, and this could be either. "
                    + "Give tau1 and tau2, or utau1 and utau2."
            );
        if (column == ResultColumns.Tau)
            return FromStress(column);

        double value = row.Finite(column)!.Value;
        if (value < 0)
            throw row.Wrong(column, "it cannot be negative. Give its magnitude.");
        return column == ResultColumns.Utau ? value : Abs(SpeedOfCf(column)) * Sqrt(value / 2);
    }

    private double SpeedOfCf(Column column)
    {
        if (column == ResultColumns.CfOnWallSpeed)
            return c.WallSpeed != 0
                ? c.WallSpeed
                : throw row.Wrong(
                    column,
                    $"the walls of case {c.Id} are at rest. Give cf_bulk, {Symbols.TauW}/(½ {Symbols.Uavg}²)."
                );
        if (column == ResultColumns.Cf && c.WallSpeed != 0)
            throw row.Wrong(
                column,
                $"with a moving wall, {Symbols.Cf} could be {Symbols.TauW}/(½ {Symbols.Uw}²) or {Symbols.TauW}/(½ "
                    + $"{Symbols.Uavg}²). Call the column cf_uw or cf_bulk."
            );
        if (c.WallSpeed != 0)
            return c.WallSpeed / 2;
        if (given[Observables.Uavg] is { } own)
        {
            if (column == ResultColumns.Cf)
                Notes.Add(
                    $"{Symbols.Cf} is taken as {Symbols.TauW}/(½ {Symbols.Uavg}²). Call the column cf_bulk to say so."
                );
            return own;
        }

        Notes.Add(
            $"{Symbols.Cf} is taken as {Symbols.TauW}/(½ {Symbols.Uavg}²) with the case's {Symbols.Uavg}, "
                + $"so the error in {Symbols.UTau} is that of {Symbols.UTau}/{Symbols.Uavg}."
        );
        return c.Measurements[Observables.Uavg]
            ?? throw row.Wrong(
                column,
                $"{Symbols.Cf} is {Symbols.TauW}/(½ {Symbols.Uavg}²), and there is no {Symbols.Uavg}. "
                    + $"Add a column uavg_m_s."
            );
    }

    /// <summary>
    /// Stresses should have the sign of dU/dy, but codes also print magnitudes, or the force on each wall. So the
    /// physics has the last word on the sign, and where it has none, only signs that no such habit gives are believed.
    /// </summary>
    private double? RatioOfStresses()
    {
        double? signs = row.Finite(ResultColumns.Tau2) / row.Finite(ResultColumns.Tau1);
        if (signs is not { } printed || !double.IsFinite(printed) || uTau1 is not > 0)
            return null;
        double size = DensityAtWall2 * Pow(uTau2!.Value / uTau1.Value, 2);
        if (WholeGap.IsSymmetric(c.Conditions))
            return c.WallSpeed == 0 ? -size : size;
        if (dpdx is not null)
            return !Balances(Sign(printed)) && Balances(-Sign(printed))
                ? -CopySign(size, printed)
                : CopySign(size, printed);
        if (printed < 0 && row.Finite(ResultColumns.Tau1) > 0)
            return -size;
        return c.WallSpeed > 0 && given[Observables.Umax] <= c.WallSpeed ? size : null;
    }

    private bool BreaksBalance()
    {
        if (dpdx is null || (uTau1 ?? uTau2) is not { } either)
            return false;
        if (c.Conditions.HasUnlikeWalls)
            return uTau1 is not null && uTau2 is not null && !Balances(1) && !Balances(-1);
        if (uTau1 is null || uTau2 is null)
            return c.WallSpeed == 0 && !Balances(either, either, -1);
        if (StressRatio is { } ratio and not 0)
            return !Balances(Sign(ratio));
        return c.WallSpeed == 0 ? !Balances(-1) : !Balances(1) && !Balances(-1);
    }

    private bool Balances(int signOfRatio) => Balances(uTau1!.Value, uTau2!.Value, signOfRatio);

    private bool Balances(double first, double second, int signOfRatio)
    {
        var digits = new PrintedResolution([first, second]);
        double rounding = 2 * (first * digits.ErrorOf(first) + second * digits.ErrorOf(second));
        double tau1 = first * first;
        double tau2 = signOfRatio * DensityAtWall2 * second * second;
        double drive = (c.Conditions with { Dpdx = dpdx }).StressChange!.Value;
        // Stresses of one sign have that of the wall speed. Otherwise the flow runs the way that G pushes it.
        bool isBackwards = signOfRatio > 0 ? c.WallSpeed < 0 : drive > 0;
        return MomentumBalance.Holds(tau1, tau2, isBackwards ? -drive : drive, rounding);
    }
}
