using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>Turns a table into cases.</summary>
internal sealed class CaseFile(InputTable table, string folder, Action<string> warn, bool profilesSupply)
{
    // No rig measures a stress or a pressure gradient better than this, so a smaller limit looks like a fraction.
    private const double LeastPercentOfMeasuredStress = 0.25;

    public const string Template = """
        # One row a case. Wall 1 is at rest, wall 2 moves, and dpdx is (1/rho) dp/dx: negative drives the flow forward.
        # Required: id, gap, wall speed, nu, and dpdx or uavg. Leave empty what you did not measure.
        # Uncertainties are 95 % limits. A profile is a path from this file's folder.
        id,type,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,umax_m_s,uavg_m_s,utau1_m_s,utau2_m_s,source,uavg_uncertainty_pct,utau1_uncertainty_pct,profile,profile_y_unit,profile_u_unit,profile_origin
        example-couette,couette,0.05,10,0,1.5e-5,10,5,0.24,0.24,made-up example,1,3,,,,
        example-channel,poiseuille,0.05,0,,1.5e-5,11.4,10,0.52,0.52,made-up example,,,,,,

        """;

    /// <summary>With <paramref name="profilesSupply"/>, each profile does so unless its row says no.</summary>
    public static List<ReferenceCase> Read(byte[] bytes, string path, Action<string> warn, bool profilesSupply = false)
    {
        InputTable table = LandmarkColumns.ReadTable(bytes, path, Columns.OfCases, warn)
            ?? throw new InputException(
                $"{path}: no line is a header with an id column and the conditions. "
                    + "CaseSet.Template writes a file to start from."
            );
        var file = new CaseFile(table, Path.GetDirectoryName(path) ?? "", warn, profilesSupply);
        file.CheckHeader();
        if (table.Has(Columns.StressRatio) && !LandmarkColumns.AreIn(table) && !table.Has(Columns.Profile))
            warn($"{path}: stress_ratio counts only beside other landmarks, so it is ignored. Its sign goes in type.");
        return table.Rows.ConvertAll(file.Case);
    }

    private void CheckHeader()
    {
        if (!table.Has(Columns.Gap))
            throw table.Lacks("the gap. Add gap_m");
        if (!table.Has(Columns.WallSpeed))
            throw table.Lacks("the wall speed. Add wall_speed_m_s, with 0 for a wall at rest");
        if (!table.Has(Columns.Nu) && !table.Has(Columns.Mu))
            throw table.Lacks("the viscosity. Add nu_m2_s");
        if (!table.Has(Columns.Dpdx) && !table.Has(Columns.ValueOf(Observables.Uavg)) && !MaySupplyUavg())
            throw table.Lacks("what drives the flow. Add dpdx_m_s2 or uavg_m_s");
        if (GradientCouldBeDynamic())
            throw table.WrongHeading(
                Columns.Dpdx,
                "this could be in Pa/m or, divided by the density, in m/s². Put the unit in the header."
            );
        if (NameWithoutUnit(Columns.Nu) == "viscosity")
            throw table.WrongHeading(
                Columns.Nu,
                "this could be kinematic (m²/s) or dynamic (Pa s). Put the unit in the header."
            );
    }

    private bool MaySupplyUavg() =>
        table.Has(Columns.Profile) && (profilesSupply || table.Has(Columns.OfProfileOptions["from-profile"]));

    /// <summary>
    /// G and (1/ρ) dp/dx are kinematic by name. So is the option's name, dpdx, unless a density is given.
    /// </summary>
    private bool GradientCouldBeDynamic()
    {
        if (NameWithoutUnit(Columns.Dpdx) is null or "g" or "1rhodpdx")
            return false;
        bool isOptionName = table.Heading(Columns.Dpdx).Equals("dpdx", StringComparison.OrdinalIgnoreCase);
        return table.Has(Columns.Density) || !isOptionName;
    }

    /// <summary>Null if the column is absent or states its unit.</summary>
    private string? NameWithoutUnit(Column column) =>
        table.Has(column) && table.UnitOf(column).Kind == UnitKind.Unstated
            ? Names.Squash(table.Heading(column))
            : null;

    private ReferenceCase Case(Row row)
    {
        Column viscosity = table.Has(Columns.Nu) ? Columns.Nu : Columns.Mu;
        var measured = Readings.From(q => LandmarkColumns.Value(table, row, q));
        var c = new ReferenceCase(
            table.Text(row, Columns.Id)!,
            Positive(row, Columns.Gap, table.Finite(row, Columns.Gap)),
            table.Finite(row, Columns.WallSpeed)
                ?? throw table.Wrong(
                    row,
                    Columns.WallSpeed,
                    "it is empty. Give the wall speed, 0 if the wall is at rest."
                ),
            Kinematic(row, Columns.Dpdx),
            Positive(row, viscosity, Kinematic(row, viscosity)),
            new Quantities()
        )
        {
            Measurements = measured,
            Source = table.Text(row, Columns.Source) ?? "",
            Type = Type(row),
            StatedKind = Kind(row),
        };
        c = WithProfile(row, c);
        double? stressRatio = (c with { Type = StressSign.Measured(c) }).StressRatio;
        c = c with { Measurements = LandmarkColumns.Completed(c.Measurements, stressRatio, c) };
        Column[] drivers = [Columns.Dpdx, Columns.ValueOf(Observables.Uavg), Columns.Profile];
        if (c.Dpdx is null && c.Measured.Uavg is null)
            throw table.Wrong(
                row,
                drivers.First(table.Has),
                "nothing drives this flow. Give its pressure gradient (0 for pure Couette flow) or its Uavg."
            );
        return c with { Limits = Limits(row, c) };
    }

    private FlowType? Type(Row row) =>
        Names.Squash(table.Text(row, Columns.Type) ?? "") switch
        {
            "" or "na" => null,
            "couette" or "couettetype" or "c" => FlowType.Couette,
            "poiseuille" or "poiseuilletype" or "p" => FlowType.Poiseuille,
            _ => throw table.Wrong(
                row,
                Columns.Type,
                $"{InputFile.Quote(table.Text(row, Columns.Type)!)} is no type. "
                    + "Write couette (wall stresses of one sign), poiseuille, or nothing."
            ),
        };

    private SourceKind? Kind(Row row)
    {
        string text = table.Text(row, Columns.SourceKind) ?? "";
        if (NumberReader.IsBlank(text))
            return null;
        return Names.Squash(text) switch
        {
            "experiment" => SourceKind.Experiment,
            "dns" or "simulation" => SourceKind.Dns,
            _ => throw table.Wrong(
                row,
                Columns.SourceKind,
                $"{InputFile.Quote(text)} is no kind of source. Write experiment, dns, or nothing."
            ),
        };
    }

    private CaseLimits Limits(Row row, ReferenceCase c)
    {
        double leastOfStress = c.StatedKind == SourceKind.Dns ? InputTable.LeastPercent : LeastPercentOfMeasuredStress;
        double? OfMeasured(Observable quantity)
        {
            double least = quantity.IsSize ? leastOfStress : InputTable.LeastPercent;
            return table.Limit(row, Columns.LimitOf(quantity), c.Measurements[quantity], least);
        }

        return new CaseLimits
        {
            Measured = Readings.From(OfMeasured),
            WallSpeed = table.Limit(row, Columns.WallSpeedLimit, c.WallSpeed),
            Dpdx = table.Limit(row, Columns.DpdxLimit, c.Dpdx, leastOfStress),
            Nu = table.Limit(row, Columns.NuLimit, c.Nu),
        };
    }

    private ReferenceCase WithProfile(Row row, ReferenceCase c)
    {
        const string AsColumns =
            " In a case file, these options are the columns profile_y_unit, profile_origin and so on.";
        if (table.Text(row, Columns.Profile) is not { } file)
            return c;
        try
        {
            var options = ProfileOptions.Parse(key => table.Text(row, Columns.OfProfileOptions[key]));
            options = options with { FromProfile = options.FromProfile ?? profilesSupply };
            MeasuredProfile profile = MeasuredProfileFile.Read(
                Path.Combine(folder, file.Replace('\\', '/')),
                c,
                options
            );
            foreach (string warning in profile.Warnings)
                warn(
                    warning.Contains(nameof(ProfileOptions), StringComparison.Ordinal) ? warning + AsColumns : warning
                );
            return (profile with { Warnings = [] }).AddTo(c);
        }
        catch (InputException e)
        {
            throw table.Wrong(row, Columns.Profile, e.Message + AsColumns);
        }
    }

    private double Positive(Row row, Column column, double? value) =>
        value >= 1e-30 ? value.Value : throw table.Wrong(row, column, "it must be a positive number.");

    private double? Kinematic(Row row, Column column)
    {
        if (table.Finite(row, column) is not { } value)
            return null;
        if (table.UnitOf(column).Kind != UnitKind.Dynamic && column != Columns.Mu)
            return value;
        if (!table.Has(Columns.Density))
            throw table.Wrong(
                row,
                column,
                "in this unit it needs the density. Add a column density_kg_m3, or divide by the density yourself."
            );
        return value / Positive(row, Columns.Density, table.Finite(row, Columns.Density));
    }
}
