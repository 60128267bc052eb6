namespace CouetteValidation.Harness;

/// <summary>
/// Reads the files of <see cref="DnsFiles"/> into SI, in the frame of their case. Each author has a layout of their
/// own. Columns count from 1.
/// </summary>
internal sealed class DnsProfiles(ReferenceCase flow, double uTau)
{
    // A copy of a case is the same flow if its Reτ is this near to the original's.
    private const double SameReynolds = 0.02;

    private const double HalfGap = DnsTable.HalfGap;
    private const double WholeGap = 2 * HalfGap;

    private static readonly BudgetColumns OfMoserKimMansour = new(
        Production: 4,
        Dissipation: 3,
        Viscous: 8,
        Turbulent: 7,
        Pressure: 6
    );
    private static readonly BudgetColumns OfIwamoto = new(
        Production: 4,
        Dissipation: 9,
        Viscous: 7,
        Turbulent: 8,
        Pressure: 6
    );
    private static readonly BudgetColumns OfKuroda = new(
        Production: 4,
        Dissipation: 3,
        Viscous: 7,
        Turbulent: 6,
        Pressure: 5
    );

    private ProfileSet curves = ProfileSet.None;
    private Curve? shear;
    private TermCurve[] energyBudget = [];

    /// <summary>The wall unit of U′.</summary>
    private double WallShear => uTau * uTau / flow.Nu;

    /// <summary>Null if the case's file is absent, or if the case is no longer the simulated flow.</summary>
    /// <param name="c">The case, whose units the profiles get.</param>
    /// <param name="original">The built-in case that it is, or is a copy of.</param>
    /// <param name="find">Gives the path of the file with a name, or null.</param>
    public static MeasuredProfile? Read(ReferenceCase c, ReferenceCase original, Func<string, string?> find)
    {
        string[] names = [.. DnsFiles.All.Where(file => file.Cases.Contains(c.Id)).Select(file => file.Name)];
        if (names.Length == 0 || FrictionVelocity(c, original) is not { } uTau || find(names[0]) is not { } path)
            return null;

        var reader = new DnsProfiles(c, uTau);
        var text = new DnsText(path);
        DnsText? Companion(int index) => find(names[index]) is { } other ? new DnsText(other) : null;
        switch (c.Id.Split('-'))
        {
            case ["channel", "110"]:
                reader.ReadKasagi(text, HalfGap, rmsHeading: "u_rms", valueColumn: 4, vorticityColumn: 9, OfIwamoto);
                break;
            case ["channel", "395" or "590"]:
                reader.ReadMoserKimMansour(text, Companion(1), Companion(2));
                break;
            case ["channel", _]:
                reader.ReadLeeMoserChannel(text, original.FrictionReynolds!.Value);
                break;
            case ["mixed", _]:
                reader.ReadKasagi(text, WholeGap, rmsHeading: "u_mean", valueColumn: 3, vorticityColumn: 3, OfKuroda);
                break;
            case ["zero", var reynolds]:
                reader.ReadColeman(text, $"C{reynolds}a");
                break;
            case ["couette", _] when text.Has("u'u'"):
                reader.ReadLeeMoserCouette(text);
                break;
            default:
                // A Couette file with the mean velocity alone is read as any other profile is.
                return null;
        }

        return new MeasuredProfile(reader.curves[ProfileQuantity.U]!, new Curve([], []))
        {
            Statistics = reader.curves.With(ProfileQuantity.U, null),
            Shear = reader.shear,
            EnergyBudget = reader.energyBudget,
        };
    }

    /// <summary>The case's own, since a copy may be in other units. Null if it is another flow.</summary>
    public static double? FrictionVelocity(ReferenceCase c, ReferenceCase original)
    {
        if (c.FrictionReynolds is { } reynolds)
            return Abs(reynolds / original.FrictionReynolds!.Value - 1) < SameReynolds ? c.FrictionVelocity : null;
        // The gap of a copy has been found near enough already.
        IEnumerable<Condition> changed = new SameInputs(Tolerance: 0).Differences(c.Conditions, original.Conditions);
        return changed.All(condition => condition == Condition.Gap || condition.IsOfHeat)
            ? original.FrictionVelocity
            : null;
    }

    private static double[] Scaled(double[] values, double factor) => Array.ConvertAll(values, value => value * factor);

    private static double[] Negated(double[] values) => Scaled(values, -1);

    private static double[] Squared(double[] rms) => Array.ConvertAll(rms, value => value * value);

    private void ReadLeeMoserChannel(DnsText text, double reTau)
    {
        DnsTable table = text.Below("tke");
        double[] y = Positions(table, Array.ConvertAll(table.Column(1), yPlus => yPlus / reTau), HalfGap);
        Add(ProfileQuantity.U, y, table.Column(22), uTau);
        AddShear(y, table.Column(5), WallShear);
        AddNormalStresses(y, table.Column(13), table.Column(17), table.Column(21), uTau);
        Add(ProfileQuantity.Uv, y, table.Column(14), uTau);
        Add(ProfileQuantity.Epsilon, y, table.Column(3), uTau);
    }

    private void ReadLeeMoserCouette(DnsText text)
    {
        DnsTable table = text.Below("u'u'");
        double[] y = Positions(table, table.Column(1), HalfGap);
        Add(ProfileQuantity.U, y, table.Column(3), uTau);
        AddShear(y, table.Column(4), WallShear);
        AddNormalStresses(y, table.Column(7), table.Column(8), table.Column(9), uTau);
        Add(ProfileQuantity.Uv, y, table.Column(10), uTau);
    }

    private void ReadMoserKimMansour(DnsText means, DnsText? stresses, DnsText? balance)
    {
        double[] Y(DnsTable table) => Positions(table, table.Column(1), HalfGap);

        DnsTable mean = means.Below("Umean");
        Add(ProfileQuantity.U, Y(mean), mean.Column(3), uTau);
        AddShear(Y(mean), mean.Column(4), unit: uTau / (flow.Gap / 2));
        if (stresses?.Below("R_uu") is { } stress)
        {
            AddNormalStresses(Y(stress), stress.Column(3), stress.Column(4), stress.Column(5), uTau);
            Add(ProfileQuantity.Uv, Y(stress), stress.Column(6), uTau);
        }

        if (balance?.Below("dissip") is { } budget)
            AddBudget(Y(budget), budget, OfMoserKimMansour);
    }

    /// <summary>The Kasagi laboratory's layout. Both halves of the gap are in the units of the fixed wall.</summary>
    private void ReadKasagi(
        DnsText text,
        double end,
        string rmsHeading,
        int valueColumn,
        int vorticityColumn,
        BudgetColumns columns
    )
    {
        double[] Y(DnsTable table) => Positions(table, table.Column(2), end);

        DnsTable mean = text.Below("u_mean", "y/delta");
        DnsTable rms = text.Below(rmsHeading, "y/delta");
        DnsTable stress = text.Below("-uv", "y/delta");
        DnsTable vorticity = text.Below("omega_z_mean", "y/delta");
        DnsTable budget = text.Below("Budget", "for", "k");
        Add(ProfileQuantity.U, Y(mean), mean.Column(valueColumn), uTau);
        AddNormalStresses(Y(rms), Squared(rms.Column(4)), Squared(rms.Column(5)), Squared(rms.Column(6)), uTau);
        Add(ProfileQuantity.Uv, Y(stress), Negated(stress.Column(valueColumn)), uTau);
        AddShear(Y(vorticity), Negated(vorticity.Column(vorticityColumn)), WallShear);
        AddBudget(Y(budget), budget, columns);
    }

    /// <summary>The rows run from wall 2 at y = 1 to wall 1 at y = −1, and both walls move.</summary>
    private void ReadColeman(DnsText text, string zone)
    {
        // The file is in the outer units that the case keeps.
        const double Speed = 1;
        DnsTable table = text.Below(zone, "ZONE");
        double[] FromWall1(int column) => [.. Enumerable.Reverse(table.Column(column))];

        double[] y = Positions(table, Array.ConvertAll(FromWall1(1), fromCentre => fromCentre + 1), WholeGap);
        double[] u = FromWall1(2);
        Add(ProfileQuantity.U, y, Array.ConvertAll(u, value => value - u[0]), Speed);
        AddNormalStresses(y, Squared(FromWall1(3)), Squared(FromWall1(4)), Squared(FromWall1(5)), Speed);
        // The column is headed −u′v′, but holds +uv.
        Add(ProfileQuantity.Uv, y, FromWall1(6), Speed);
        AddShear(y, FromWall1(7), unit: Speed / (flow.Gap / 2));
    }

    private double[] Positions(DnsTable table, double[] inHalfGaps, double end) =>
        table.Positions(inHalfGaps, end, flow.Gap);

    private void AddNormalStresses(double[] y, double[] uu, double[] vv, double[] ww, double speed)
    {
        Add(ProfileQuantity.Uu, y, uu, speed);
        Add(ProfileQuantity.Vv, y, vv, speed);
        Add(ProfileQuantity.Ww, y, ww, speed);
        double[] k = [.. Enumerable.Range(0, y.Length).Select(i => (uu[i] + vv[i] + ww[i]) / 2)];
        Add(ProfileQuantity.K, y, k, speed);
    }

    private void AddShear(double[] y, double[] values, double unit) => shear = new Curve(y, Scaled(values, unit));

    /// <summary>Takes terms in wall units. Closures model the pressure and turbulent diffusion together.</summary>
    private void AddBudget(double[] y, DnsTable table, BudgetColumns columns)
    {
        double unit = ProfileQuantity.Epsilon.WallUnit(uTau, flow.Nu);
        TermCurve Term(string name, double[] values) => new(name, new Curve(y, Scaled(values, unit)));

        double[] dissipation = table.Column(columns.Dissipation);
        double[] transport = [.. table.Column(columns.Turbulent).Zip(table.Column(columns.Pressure), (a, b) => a + b)];
        Add(ProfileQuantity.Epsilon, y, Negated(dissipation), uTau);
        energyBudget =
        [
            Term(TermNames.Production, table.Column(columns.Production)),
            Term(TermNames.Dissipation, dissipation),
            Term(TermNames.ViscousDiffusion, table.Column(columns.Viscous)),
            Term(TermNames.TurbulentDiffusion, transport),
        ];
    }

    /// <summary>Takes values that are in the units made of <paramref name="speed"/> and ν.</summary>
    private void Add(ProfileQuantity quantity, double[] y, double[] values, double speed)
    {
        double unit = quantity.WallUnit(speed, flow.Nu);
        curves = curves.With(quantity, new Curve(y, Scaled(values, unit)));
    }

    /// <summary>Where a table has the terms of k's equation. The last three are kinds of diffusion.</summary>
    private sealed record BudgetColumns(int Production, int Dissipation, int Viscous, int Turbulent, int Pressure);
}
