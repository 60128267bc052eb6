namespace CouetteValidation.Reports.Sensitivity;

/// <summary>The points of a sweep. No column states a unit: a flow may be given in any consistent ones.</summary>
internal sealed class SweepView(SweepResult result) : IView
{
    private static readonly NumberFormat OfAnswer = NumberFormat.Significant(5);

    private readonly SweepLine line = result.Line;

    /// <summary>Null without heat transfer. An exponent may pass through zero, so any point may show the properties.</summary>
    private HeatSetting? Heat
    {
        get
        {
            FlowConditions[] flows = [.. line.Range.Values.Select(value => line.InputAt(value).ToConditions())];
            FlowConditions flow = Array.Find(flows, each => each.VariableProperties is not null) ?? flows[0];
            return line.HasHeat ? new HeatSetting(flow, line.Contender.Model, line.Variable.Condition) : null;
        }
    }

    /// <summary>Null for plane flow that does not rotate.</summary>
    private DuctSetting? Duct =>
        line.IsPipe || line.Rotates
            ? new DuctSetting(result.Points[0].Duct.Conditions, variesRotation: line.Variable == SweepVariable.Rotation)
            : null;

    /// <summary>Nu and θb, and the bulk temperature if it is known. None without heat transfer.</summary>
    public IEnumerable<HeatColumn> HeatColumns
    {
        get
        {
            if (!line.HasHeat)
                return [];
            bool hasTemperature = result.Points.Any(point => point.Heat?.TemperatureBulk is not null);
            return hasTemperature
                ? [HeatColumn.Nusselt, HeatColumn.ThetaBulk, HeatColumn.TemperatureBulk]
                : [HeatColumn.Nusselt, HeatColumn.ThetaBulk];
        }
    }

    public Phrase Title
    {
        get
        {
            string inCase = result.Case is { } c ? $", from case {c.Id}" : "";
            return $"{Label} along {line.Variable.Words}{inCase}";
        }
    }

    /// <summary>True if G is a result, which something else was imposed in place of.</summary>
    public bool FindsGradient => result.Points.Any(point => point is { Flow.Dpdx: null, Dpdx: not null });

    /// <summary>Likewise for Uw.</summary>
    public bool FindsWallSpeed => result.Points.Any(point => point is { Flow.WallSpeed: null, WallSpeed: not null });

    /// <summary>The closure as it is apart from the sweep, which overrides the coefficient that varies.</summary>
    private string Label
    {
        get
        {
            Contender contender = line.Contender;
            if (contender.Model is not { } model)
                return ModelLabel.NameOf(contender);
            string label = ModelLabel.Of(model);
            return contender.Extrapolates ? $"{label} at zero cell size" : label;
        }
    }

    public IEnumerable<Block> Summary() => [new Heading(Title), .. Setting(), Points(), .. Notes()];

    /// <summary>What stays the same from point to point.</summary>
    public IEnumerable<Block> Setting()
    {
        yield return SettingOfFlow();
        if (Duct is { } duct)
            yield return new Paragraph(line.IsPipe ? duct.Definitions : $"{duct.InWords()} {duct.Definitions}");
        if (Heat is { } heat)
            yield return new Paragraph($"{heat.InWords()} {HeatSetting.OfNusselt}");
    }

    private Paragraph SettingOfFlow()
    {
        string kind = line.IsPipe ? "a pipe" : "a channel";
        string gradient = line.IsPipe ? "−2" : "−1";
        if (line.Variable == SweepVariable.ReTau)
            return new Paragraph($"The flow is {kind} in wall units: H = 2, G = {gradient} and ν = 1/{Symbols.ReTau}.");
        if (line.Variable == SweepVariable.ReBulk)
            return new Paragraph($"The flow is {kind} with H = 2 and {Symbols.Uavg} = 1.");

        IEnumerable<Phrase> held = Held().Select(each => Phrased($"{each.Key.Symbol} = {Given(each.Value)}"));
        Phrase setting = $"At every point, {Phrases.List([.. held])}.";
        if (line.IsPipe)
            setting = $"The flow is a pipe of diameter H. {setting}";
        if (result.Points[0].Flow is { WallStress: not null } flow)
            setting += Phrased($" {Symbols.TauW} is the stress at wall {(flow.StressWall == Wall.Lower ? 1 : 2)}.");
        if (Measured().Count > 0)
            setting += Phrased($" The measurements are {Phrases.List(Measured())}.");
        return new Paragraph(setting);
    }

    public Table Points()
    {
        var table = new TableBuilder<SweepPoint>(result.Points);
        table.AddCells(line.Variable.Symbol, point => new TextCell(line.Range.TextOf(point.Value)));
        foreach (HeatColumn column in HeatColumns)
            table.AddNumber(column.Symbol, point => column.In(point.Heat), OfAnswer);
        foreach (Observable observable in Observables.Scored.Where(each => DuctSetting.Shows(each, line.IsPipe)))
            table.AddNumber(
                DuctSetting.SymbolOf(observable, line.IsPipe),
                point => point.Prediction.Readings[observable],
                OfAnswer
            );
        if (!line.IsPipe)
            table.AddNumber(Symbols.StressRatio, point => point.StressRatio, NumberFormat.Decimals(4));
        if (FindsGradient)
            table.AddNumber("G", point => point.Dpdx, OfAnswer);
        if (FindsWallSpeed)
            table.AddNumber(Symbols.Uw, point => point.WallSpeed, OfAnswer);
        if (result.FrictionLaw is not null && line.Variable != SweepVariable.ReTau)
            table.AddNumber(Symbols.ReTau, point => point.Friction?.FrictionReynolds, NumberFormat.Decimals(1));
        if (Duct is not null)
            AddDuctColumns(table);
        else if (result.FrictionLaw is not null)
            table.AddNumber(Symbols.Cf, point => point.Friction?.SkinFriction, NumberFormat.Significant(4));
        if (result.Points.Any(point => RemarkOn(point).Length > 0))
            table.AddName("note", point => RemarkOn(point));
        return table.Build();
    }

    /// <summary>The warnings, since a table that is pasted elsewhere must not lose them.</summary>
    public IEnumerable<Block> Notes() =>
        result.Diagnostics.Count == 0 ? [] : [new Bullets([.. result.Diagnostics.Select(each => each.Message)])];

    public Json ToJson()
    {
        SheetBuilder<SweepPoint> columns = Columns();
        Json closure = JsonParts.Closure(line.Contender);
        var members = new Json
        {
            ["closure"] = closure,
            ["case"] = result.Case?.Id,
            ["extrapolated"] = line.Contender.Extrapolates,
            ["vary"] = result.Varied,
            ["points"] = result.Points.Select(columns.JsonOf),
            ["jumps"] = result.Jumps.Select(ToJson),
        };
        Heat?.AddTo(members, closure);
        Duct?.AddTo(members);
        return Json.Document(members);
    }

    public Sheet ToSheet() => Columns().Build();

    private static Json ToJson(SweepJump jump) =>
        new()
        {
            ["from"] = jump.Before.Value,
            ["to"] = jump.After.Value,
            ["confirmed"] = jump.IsConfirmed,
        };

    private void AddDuctColumns(TableBuilder<SweepPoint> table)
    {
        if (line.Variable != SweepVariable.ReBulk)
            table.AddNumber("Re", point => point.Duct.BulkReynolds, OfAnswer);
        table.AddNumber("f", point => point.Duct.FrictionFactor, NumberFormat.Significant(4));
    }

    private SheetBuilder<SweepPoint> Columns()
    {
        var sheet = new SheetBuilder<SweepPoint>(result.Points);
        sheet.Add("value", point => point.Value);
        sheet.Add("converged", point => point.Converged);
        foreach (Observable observable in Observables.Scored)
            sheet.Add(observable.Key, point => point.Prediction.Readings[observable]);
        sheet.Add("stress_ratio", point => point.StressRatio);
        sheet.Add("dpdx", point => point.Dpdx);
        sheet.Add("wall_speed", point => point.WallSpeed);
        sheet.Add("re_tau", point => point.FrictionReynolds);
        sheet.Add("skin_friction", point => point.Friction?.SkinFriction);
        sheet.Add("collapsed_to_laminar", point => point.Converged ? point.IsCollapsed : null);
        sheet.Add("after_jump", point => JumpBefore(point) is not null);
        sheet.Add("failure", point => point.Prediction.FailurePhrase);
        foreach (HeatColumn column in line.HasHeat ? HeatColumn.All : [])
            sheet.Add(column.Name, point => column.In(point.Heat));
        if (Duct is null)
            return sheet;
        sheet.Add("re_bulk", point => point.Duct.BulkReynolds);
        sheet.Add("friction_factor", point => point.Duct.FrictionFactor);
        sheet.Add("omega", point => point.Duct.AngularVelocity);
        return sheet;
    }

    /// <summary>The conditions that are imposed and do not vary, those at their defaults included.</summary>
    private IEnumerable<KeyValuePair<SweepVariable, double>> Held()
    {
        Flow flow = result.Points[0].Flow;
        RunInput imposed = line.Stated with { WallSpeed = Duct is null ? flow.WallSpeed : null, Dpdx = flow.Dpdx };
        foreach (SweepVariable variable in SweepVariable.OfFlow.Where(each => each != line.Variable))
        {
            if (variable.ValueIn(imposed) is { } value)
                yield return KeyValuePair.Create(variable, value);
        }
    }

    /// <summary>None along a condition, where the flow is no longer the one that was measured.</summary>
    private List<Phrase> Measured()
    {
        if (!line.Variable.IsCoefficient || result.Case?.Measurements is not { } values)
            return [];
        IEnumerable<Observable> present = Observables.Scored.Append(HeatScore.Nusselt).Intersect(values.Present);
        IEnumerable<Observable> shown = present.Where(each => DuctSetting.Shows(each, line.IsPipe));
        return [.. shown.Select(each => Phrased($"{DuctSetting.SymbolOf(each, line.IsPipe)} = {Given(values[each])}"))];
    }

    private SweepJump? JumpBefore(SweepPoint point) =>
        result.Jumps.FirstOrDefault(jump => ReferenceEquals(result.Points[jump.Step + 1], point));

    private string RemarkOn(SweepPoint point)
    {
        List<string> remarks = [];
        if (!point.Converged)
            remarks.Add("failed");
        if (point.IsCollapsed)
            remarks.Add("laminar");
        if (JumpBefore(point) is { } jump)
            remarks.Add(jump.IsConfirmed ? "after a jump" : "possible jump");
        return string.Join(", ", remarks);
    }
}
