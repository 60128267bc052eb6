using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>Turns a table into cases.</summary>
internal sealed class CaseFile(TableHeader header, string folder, Action<Diagnostic> warn, bool profilesSupply)
{
    // No rig measures a stress or a pressure gradient better than this, so a smaller limit looks like a fraction.
    private const double LeastPercentOfMeasuredStress = 0.25;

    private static readonly Column Gradient = Columns.ValueOf(Condition.Dpdx);
    private static readonly Column Viscosity = Columns.ValueOf(Condition.Nu);
    private static readonly Column Bulk = Columns.ValueOf(Observables.Uavg);

    public const string Template = """
        # One row a case. Wall 1 is at rest, wall 2 moves, and dpdx is (1/rho) dp/dx: negative drives the flow forward.
        # Required: id, gap, wall speed, nu, and dpdx or uavg. Leave empty what you did not measure.
        # Uncertainties are 95 % limits. A profile is a path from this file's folder.
        id,type,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,umax_m_s,uavg_m_s,utau1_m_s,utau2_m_s,source,uavg_uncertainty_pct,utau1_uncertainty_pct,profile,profile_y_unit,profile_u_unit,profile_origin
        example-couette,couette,0.05,10,0,1.5e-5,10,5,0.24,0.24,made-up example,1,3,,,,
        example-channel,poiseuille,0.05,0,,1.5e-5,11.4,10,0.52,0.52,made-up example,,,,,,

        """;

    public const string HeatTemplate = """
        # One row a case. Wall 1 is at rest, wall 2 moves, and dpdx is (1/rho) dp/dx: negative drives the flow forward.
        # Required: id, gap, wall speed, nu, prandtl, and dpdx or uavg. Leave empty what you did not measure.
        # thermal is flux, source or difference. The Nusselt number is wall 1's, on the gap, and theta is in its wall units.
        # The exponents make the properties vary, and then need heat_source (source) or temperature_ratio (difference).
        id,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,prandtl,thermal,density_exponent,viscosity_exponent,conductivity_exponent,heat_source,temperature_ratio,u_avg_plus,nusselt,theta_30,theta_mid,nusselt_uncertainty_pct,source
        example-air,0.05,0,-4,1.5e-5,0.71,flux,,,,,,,46,10.9,17.9,5,made-up example
        example-hot-wall,0.05,0,-4,1.5e-5,0.71,difference,-1,0.7,0.7,,1.5,18,29,,,5,made-up example

        """;

    /// <summary>
    /// With <paramref name="profilesSupply"/>, each profile supplies its case's values, unless its row says no.
    /// </summary>
    public static List<ReferenceCase> Read(
        byte[] bytes,
        string path,
        Action<Diagnostic> warn,
        bool profilesSupply = false
    )
    {
        InputTable table = HeatColumns.ReadTable(bytes, path, warn)
            ?? throw new InputException(
                $"{path}: no line is a header with an id column and the conditions. "
                    + $"{Member("CaseSet.Template")} writes a file to start from."
            );
        var file = new CaseFile(table.Header, Path.GetDirectoryName(path) ?? "", warn, profilesSupply);
        file.CheckHeader();
        bool hasStressRatio = table.Header.Has(Columns.ValueOf(LandmarkColumns.StressRatio));
        if (hasStressRatio && !LandmarkColumns.AreIn(table.Header) && !table.Header.Has(Columns.Profile))
            warn(
                Codes.ColumnIgnored.With(
                    $"{path}: the column stress_ratio is ignored, because it is used only together with "
                        + $"other landmarks. Give its sign in the column type."
                )
            );
        return table.Rows.ConvertAll(file.Case);
    }

    private void CheckHeader()
    {
        foreach (Condition condition in Condition.All)
        {
            if (!header.Has(Columns.ValueOf(condition, header)) && WhatIsLacking(condition) is { } what)
                throw header.Lacks(what);
        }

        if (!header.Has(Gradient) && !header.Has(Bulk) && !MaySupplyUavg())
            throw header.Lacks("what drives the flow. Add dpdx_m_s2 or uavg_m_s");
        if (GradientCouldBeDynamic())
            throw header.Wrong(
                Gradient,
                "this could be in Pa/m or, divided by the density, in m/s². Put the unit in the header."
            );
        if (NameWithoutUnit(Viscosity) == "viscosity")
            throw header.Wrong(
                Viscosity,
                "this could be kinematic (m²/s) or dynamic (Pa s). Put the unit in the header."
            );
    }

    /// <summary>Null if a file may leave the condition's column out.</summary>
    private static string? WhatIsLacking(Condition condition)
    {
        if (condition == Condition.WallSpeed)
            return $"the wall speed. Add {condition.ColumnName}, with 0 for a wall at rest";
        string words = condition == Condition.Nu ? "viscosity" : condition.Words;
        return condition.IsRequired ? $"the {words}. Add {condition.ColumnName}" : null;
    }

    private bool MaySupplyUavg() =>
        header.Has(Columns.Profile) && (profilesSupply || header.Has(Columns.OfProfileOptions["from-profile"]));

    /// <summary>
    /// G and (1/ρ) dp/dx are kinematic by name. So is the option's name, dpdx, unless a density is given.
    /// </summary>
    private bool GradientCouldBeDynamic()
    {
        if (NameWithoutUnit(Gradient) is null or "g" or "1rhodpdx")
            return false;
        bool isOptionName = header.Heading(Gradient).Equals("dpdx", StringComparison.OrdinalIgnoreCase);
        return header.Has(Columns.Density) || !isOptionName;
    }

    /// <summary>Null if the column is absent or states its unit.</summary>
    private string? NameWithoutUnit(Column column) =>
        header.Has(column) && header.UnitOf(column).Kind == UnitKind.Unstated
            ? Names.Squash(header.Heading(column))
            : null;

    private ReferenceCase Case(InputRow row)
    {
        var measured = Readings.From(each => LandmarkColumns.Value(row, each));
        var conditions = FlowConditions.From(each => ValueOf(row, each));
        HeatedRow.CheckConditions(row, conditions.Heating);
        DuctColumns.Check(row, conditions, measured);
        ReferenceCase c = ReferenceCase.Of(row.Text(Columns.Id)!, conditions, measured) with
        {
            Source = row.Text(Columns.Source) ?? "",
            Type = Type(row),
            StatedKind = Kind(row),
            IsSourceFromMemory = HeatedRow.IsFromMemory(row),
        };
        c = WithProfile(row, c);
        double? stressRatio = (c with { Type = StressSign.Measured(c) }).StressRatio;
        c = c with { Measurements = LandmarkColumns.Completed(c.Measurements, stressRatio, c) };
        Column[] drivers = [Gradient, Bulk, Columns.Profile];
        if (c.Dpdx is null && c.Measurements[Observables.Uavg] is null)
            throw row.Wrong(
                drivers.First(header.Has),
                $"nothing drives this flow. Give its pressure gradient (0 for pure Couette flow) or its {Symbols.Uavg}."
            );
        HeatedRow.CheckValues(row, c);
        return c with { Limits = Limits(row, c) };
    }

    /// <summary>Null for an empty cell that may be so.</summary>
    private double? ValueOf(InputRow row, Condition condition)
    {
        Column column = Columns.ValueOf(condition, header);
        if (condition.Choices.Count > 0)
            return Choice(row, column, condition);
        double? value = Kinematic(row, column);
        if (value is null && condition == Condition.WallSpeed)
            throw row.Wrong(column, "it is empty. Give the wall speed, 0 if the wall is at rest.");
        if (value is null && !condition.IsRequired)
            return null;
        if (condition.IsPositive)
            return Positive(row, column, value);
        return value ?? throw row.Wrong(column, $"it is empty. Give the {condition.Words}.");
    }

    private static int? Choice(InputRow row, Column column, Condition condition)
    {
        string text = row.Text(column) ?? "";
        if (NumberReader.IsBlank(text))
            return null;
        if (condition.ValueNamed(text) is { } place)
            return place;
        string choices = string.Join(", ", condition.Choices);
        throw row.Wrong(column, $"{InputFile.Quote(text)} is not a {condition.Words}. Write {choices}, or nothing.");
    }

    private static FlowType? Type(InputRow row) =>
        Names.Squash(row.Text(Columns.Type) ?? "") switch
        {
            "" or "na" => null,
            "couette" or "couettetype" or "c" => FlowType.Couette,
            "poiseuille" or "poiseuilletype" or "p" => FlowType.Poiseuille,
            _ => throw row.Wrong(
                Columns.Type,
                $"{InputFile.Quote(row.Text(Columns.Type)!)} is not a type of flow. "
                    + "Write couette (wall stresses of one sign), poiseuille, or nothing."
            ),
        };

    private static SourceKind? Kind(InputRow row)
    {
        string text = row.Text(Columns.SourceKind) ?? "";
        if (NumberReader.IsBlank(text))
            return null;
        return Names.Squash(text) switch
        {
            "experiment" => SourceKind.Experiment,
            "dns" or "simulation" => SourceKind.Dns,
            _ => throw row.Wrong(
                Columns.SourceKind,
                $"{InputFile.Quote(text)} is not a kind of source. Write experiment, dns, or nothing."
            ),
        };
    }

    private static CaseLimits Limits(InputRow row, ReferenceCase c)
    {
        double leastOfStress = c.StatedKind == SourceKind.Dns ? InputRow.LeastPercent : LeastPercentOfMeasuredStress;
        double? OfMeasured(Observable quantity)
        {
            double least = quantity.IsMagnitude ? leastOfStress : InputRow.LeastPercent;
            return row.Limit(Columns.LimitOf(quantity), c.Measurements[quantity], least);
        }

        double? OfCondition(Condition condition)
        {
            double least = condition == Condition.Dpdx ? leastOfStress : InputRow.LeastPercent;
            return Columns.LimitOf(condition) is { } column ? row.Limit(column, c.Conditions[condition], least) : null;
        }

        return new CaseLimits { Measured = Readings.From(OfMeasured), OfConditions = new ConditionValues(OfCondition) };
    }

    private ReferenceCase WithProfile(InputRow row, ReferenceCase c)
    {
        const string AsColumns =
            " In a case file, these options are the columns profile_y_unit, profile_origin and so on.";
        if (row.Text(Columns.Profile) is not { } file)
            return c;
        try
        {
            var options = ProfileOptions.Parse(key => row.Text(Columns.OfProfileOptions[key]));
            options = options with { FromProfile = options.FromProfile ?? profilesSupply };
            string path = Path.Combine(folder, file.Replace('\\', '/'));
            MeasuredProfile profile = MeasuredProfileFile.Of(ProfileFile.Read(path, options), c);
            foreach (Diagnostic warning in profile.Warnings)
            {
                bool namesOption = warning.Message.NamesMemberOf(nameof(ProfileOptions));
                warn(namesOption ? warning.Reworded(warning.Message + AsColumns) : warning);
            }

            return (profile with { Warnings = [] }).AddTo(c);
        }
        catch (InputException e)
        {
            throw row.Wrong(Columns.Profile, e.Phrase + AsColumns);
        }
    }

    private static double Positive(InputRow row, Column column, double? value) =>
        value >= 1e-30 ? value.Value : throw row.Wrong(column, "it must be a positive number.");

    private double? Kinematic(InputRow row, Column column)
    {
        if (row.Finite(column) is not { } value)
            return null;
        if (!header.IsDynamic(column))
            return value;
        if (!header.Has(Columns.Density))
            throw row.Wrong(
                column,
                "in this unit it needs the density. Add a column density_kg_m3, or divide by the density yourself."
            );
        return value / Positive(row, Columns.Density, row.Finite(Columns.Density));
    }
}
