using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

/// <summary>One flow. The table shows a selection of the nodes; JSON and CSV have them all.</summary>
internal sealed class SolveView(SingleFlowResult result) : IView
{
    private const int TableIntervals = 24;

    // So many fit beside y in 80 columns.
    private const int FieldsPerTable = 5;

    // Of a profile's peak: far more than a converged solve leaves between its field uv and its momentum balance.
    private const double AlikeWithin = 1e-4;

    private static readonly Phrase RowsOfCells =
        $"The rows are the cells' centres and the walls. On a wall, {Symbols.NuT} is the wall law's, and k and ε "
        + $"repeat the cell's. Nothing is computed between the two.";

    private static readonly Phrase RowsOfRings =
        $"The rows are the wall, the middle of each ring and the axis. On the wall, {Symbols.NuT} is the wall law's, "
        + $"and k and ε repeat the first ring's. Nothing is computed between the two.";

    private const string UnitsOfTheta =
        "θ⁺ is in wall 1's units across the whole gap, whereas y⁺ and u⁺ are in those of the nearer wall.";

    private readonly TurbulenceModel model = result.Model;
    private readonly SolveResult solve = result.Solve;
    private readonly GridLimit? limit = result.Limit;
    private readonly SolveFacts facts = SolveFacts.Of(result.Solve, result.Model);
    private readonly StepsView? steps = StepsView.Of(result);
    private readonly SolveHeatView? heat = SolveHeatView.Of(result);
    private readonly bool isPipe = result.Flow.Geometry == FlowGeometry.Pipe;

    // The suite of rotation starts with a channel at rest, which is reported like the others.
    private readonly DuctSetting? duct = result.Case is { Family: FlowFamily.Rotating } rotating
        ? new(rotating.Conditions)
        : DuctSetting.Of(FlowConditions.Of(result.Flow));

    private IEnumerable<Observable> Shown => Observables.Scored.Where(each => DuctSetting.Shows(each, isPipe));

    public IEnumerable<Block> Summary() =>
        [.. Outcome(), .. solve.Converged ? ProfileTables() : [], .. steps?.Tables(headingLevel: 1) ?? []];

    /// <summary>How the solve ended, and its figures.</summary>
    public IEnumerable<Block> Outcome(int headingLevel = 1)
    {
        string label = result.Case is { } c ? $"{ModelLabel.Of(model)} on case {c.Id}" : ModelLabel.Of(model);
        if (solve.Solution is not { } solution)
        {
            yield return new Heading($"{label} did not converge: {solve.FailurePhrase}.", headingLevel);
            if (solve.Diagnosis is { } diagnosis)
            {
                yield return new Paragraph(diagnosis.MessagePhrase);
                yield return new Paragraph(diagnosis.AdvicePhrase);
            }

            if (steps is null && solve.TotalIterations > 0)
                yield return new Paragraph(
                    $"{Member("SolverOptions.KeepsHistory")} shows each equation's residual at each step.",
                    IsNote: true
                );
            yield break;
        }

        string cell = isPipe ? "ring" : "cell";
        string points = facts.Cells is { } cells ? Count(cells, cell) : Count(facts.Points, "point");
        string effort = limit is null
            ? $"converged in {Count(solve.Iterations, "iteration")} on {points}"
            : $"at zero cell size, from {Count(limit.Grids, "grid")} of up to {points}";
        yield return new Heading($"{label}: {effort}", headingLevel);
        yield return Overview(AnswerOf(solution));
        if (result.Case is { } measured && (heat is null || ScoreKind.Score.CountsAnyOf(measured.Measurements)))
            yield return new Paragraph(Measurements(measured));
        if (duct is not null)
        {
            yield return DuctFigures(DuctValuesOf(AnswerOf(solution)));
            yield return new Paragraph($"{duct.InWords()} {duct.Definitions}");
        }

        if (limit?.RelativeUncertainty is { } uncertainty)
            yield return new Paragraph($"{GridLimitView.InWords(uncertainty)} The profile is the finest grid's.");
        if (facts.WallCells is { } walls)
            yield return new Paragraph($"{WallCellView.InWords(walls)}. {(isPipe ? RowsOfRings : RowsOfCells)}");
        foreach (Block block in (heat?.Blocks(solution) ?? []).Concat(BandsView.OfFlow(result.Bands, isPipe)))
            yield return block;
    }

    public Json ToJson()
    {
        Solution? solution = solve.Solution;
        Answer? answer = solution is null ? null : AnswerOf(solution);
        Json closure = JsonParts.Closure(model.Id, model);
        var members = new Json
        {
            ["closure"] = closure,
            ["converged"] = solve.Converged,
            ["failure"] = solve.FailurePhrase,
            ["diagnosis"] = JsonParts.Diagnosis(solve.Diagnosis),
            ["iterations"] = solve.Iterations,
            ["totalIterations"] = solve.TotalIterations,
            ["points"] = facts.Points,
            ["stretching"] = solve.Stretching,
            ["firstYPlus"] = solution?.FirstYPlus,
            ["collapsedToLaminar"] = solution?.IsCollapsed,
        };
        foreach (Observable observable in Observables.Scored)
            members[observable.Key] = answer?.Values[observable];
        members["tau1"] = answer?.Tau1;
        members["tau2"] = answer?.Tau2;
        members["stressRatio"] = answer?.StressRatio;
        members["dpdx"] = answer?.Dpdx;
        members["wallSpeed"] = answer?.WallSpeed;
        members["extrapolated"] = limit is not null;
        members["gridUncertainty"] = GridLimitView.ToJson(answer is null ? null : limit?.Uncertainty);
        members["cells"] = facts.Cells;
        members["yStar"] = WallCellView.ToJson(facts.WallCells);
        members["branchEnd"] = result.BranchEnd is { } end ? BranchEndJson(end) : null;
        members["bands"] = BandsView.ToJson(result.Bands);
        members["case"] = result.Case?.Id;
        heat?.AddTo(members, closure);
        if (duct is not null)
        {
            DuctValues? values = answer is null ? null : DuctValuesOf(answer);
            duct.AddTo(members);
            members["reBulk"] = values?.BulkReynolds;
            members["frictionFactor"] = values?.FrictionFactor;
            members["omega"] = values?.AngularVelocity;
        }

        members["profile"] = solution is null ? null : Json.Of(AllColumns(), each => each.Key, each => each.Values);
        members["history"] = steps?.ToJson();
        return Json.Document(members);
    }

    public Sheet ToSheet()
    {
        // A CSV file holds one table.
        if (steps is not null)
            return steps.ToSheet();
        List<ProfileColumn> columns = AllColumns();
        var sheet = new SheetBuilder<int>(Enumerable.Range(0, columns[0].Values.Count));
        foreach (ProfileColumn column in columns)
            sheet.Add(column.Key, node => column.Values[node]);
        return sheet.Build();
    }

    private static Json BranchEndJson(BranchEnd end) =>
        new() { ["wallSpeed"] = end.WallSpeed, ["stressRatio"] = end.StressRatio };

    private Phrase Measurements(ReferenceCase c)
    {
        IEnumerable<Phrase> values = Shown.Select(each =>
            Phrased($"{DuctSetting.SymbolOf(each, isPipe)} {Given(c.Measurements[each])}")
        );
        return $"Measured: {Joined(", ", values)}.";
    }

    private IEnumerable<Block> ProfileTables()
    {
        int[] nodes = ShownNodes();
        List<ProfileColumn> flow = FlowColumns();
        yield return ProfileTable(nodes, flow);
        List<ProfileColumn> ofHeat = HeatColumns();
        if (ofHeat.Count > 0)
            yield return ProfileTable(nodes, [flow[0], .. ofHeat]);
        foreach (ProfileColumn[] fields in AllColumns()[flow.Count..^ofHeat.Count].Chunk(FieldsPerTable))
            yield return ProfileTable(nodes, [flow[0], .. fields]);
        if (model.Closure is StressClosure)
            yield return new Paragraph(ProfileFigures.EquivalentViscosity);
        if (heat is not null)
            yield return new Paragraph(UnitsOfTheta);
        Phrase whole = steps is null ? Member("ReportFormat.Csv") : Member("ReportFormat.Json");
        yield return new Paragraph($"These are {nodes.Length} of the {facts.Points} points; {whole} gives them all.");
    }

    /// <summary>No column states a unit: a flow may be given in any consistent ones.</summary>
    private Table Overview(Answer answer)
    {
        var format = NumberFormat.Significant(5);
        var table = new TableBuilder<Answer>([answer]);
        foreach (Observable observable in Shown)
            table.AddNumber(DuctSetting.SymbolOf(observable, isPipe), s => s.Values[observable], format);
        if (!isPipe)
            table.AddNumber(Symbols.StressRatio, s => s.StressRatio, format);
        table.AddNumber("G", s => s.Dpdx, format);
        if (duct is null)
            table.AddNumber(Symbols.Uw, s => s.WallSpeed, format);
        return table.Build();
    }

    private Table DuctFigures(DuctValues values)
    {
        var format = NumberFormat.Significant(5);
        var table = new TableBuilder<DuctValues>([values]);
        table.AddNumber("Re", each => each.BulkReynolds, format);
        table.AddNumber(Symbols.ReTau, each => each.FrictionReynolds, format);
        table.AddNumber("f", each => each.FrictionFactor, format);
        if (!isPipe)
            table.AddNumber("Ω", each => each.AngularVelocity, format);
        return table.Build();
    }

    private DuctValues DuctValuesOf(Answer answer) => new(FlowConditions.Of(result.Flow), answer.Values);

    private static Table ProfileTable(int[] nodes, IEnumerable<ProfileColumn> columns)
    {
        var table = new TableBuilder<int>(nodes);
        foreach (ProfileColumn column in columns)
            table.AddNumber(column.Title, node => column.Values[node], NumberFormat.Significant(column.Digits));
        return table.Build();
    }

    private Answer AnswerOf(Solution solution) =>
        new(
            limit?.Values ?? Readings.Of(FlowState.Of(solution), observable => observable.IsScored),
            limit?.Tau1 ?? solution.Tau1,
            limit?.Tau2 ?? solution.Tau2,
            limit is null ? solution.StressRatio : limit.StressRatio,
            limit?.Dpdx ?? solution.Dpdx,
            limit?.WallSpeed ?? solution.WallSpeed
        );

    private int[] ShownNodes()
    {
        long last = facts.Points - 1;
        return [.. Enumerable.Range(0, TableIntervals + 1).Select(i => (int)(last * i / TableIntervals)).Distinct()];
    }

    /// <summary>Those that every closure has, y first. They are empty without a solution.</summary>
    private List<ProfileColumn> FlowColumns()
    {
        Profile? profile = solve.Solution?.Profile;
        return
        [
            // More digits, to tell apart the nodes beside wall 2.
            new("y", "y", profile?.Y ?? [], Digits: 6),
            new("u", "U", profile?.U ?? []),
            new("nuT", Symbols.NuT, profile?.EddyViscosity ?? []),
            new("tau", "τ", profile?.Stress ?? []),
            new("yPlus", "y⁺", profile?.YPlus ?? []),
            new("uPlus", "u⁺", profile?.UPlus ?? []),
        ];
    }

    /// <summary>Those that the solution has. Laminar flow has no turbulent Prandtl number anywhere.</summary>
    private List<ProfileColumn> HeatColumns()
    {
        Profile? profile = solve.Solution?.Profile;
        ProfileColumn[] columns =
        [
            new("thetaPlus", "θ⁺", profile?.ThetaPlus ?? []),
            new("temperature", HeatColumn.TemperatureRatio, profile?.Temperature ?? []),
            new("turbulentPrandtl", Symbols.PrT, profile?.TurbulentPrandtl ?? []),
        ];
        return [.. columns.Where(column => column.Values.Any(double.IsFinite))];
    }

    private List<ProfileColumn> AllColumns()
    {
        List<ProfileColumn> columns = FlowColumns();
        List<ProfileColumn> ofHeat = HeatColumns();
        var fields = solve.Solution?.Profile.Fields ?? [];
        for (int i = 0; i < fields.Count; i++)
        {
            // A user's field may be called what a column already is.
            string name = fields[i].Field.Name;
            bool isTaken = columns.Concat(ofHeat).Any(column => column.Key == name);
            string key = isTaken ? Invariant($"{name}{i + 1}") : name;
            columns.Add(new ProfileColumn(key, Printable(name), fields[i].Values));
        }

        // A field that has a statistic's name mostly is that statistic, as k is. But a user's uv may stand for −uv.
        foreach (ProfileColumn statistic in StatisticColumns())
        {
            if (columns.Find(column => column.Key == statistic.Key) is not { } field)
                columns.Add(statistic);
            else if (!AreAlike(field.Values, statistic.Values))
                columns.Add(statistic with { Key = $"{statistic.Key}Physical", Title = $"physical {statistic.Title}" });
        }

        // With extrapolation the profile is a finer grid's than the bands'.
        if (result.Bands is { Failure: null } bands && bands.Y.Count == columns[0].Values.Count)
            columns.AddRange([new("uLow", "U, from", bands.ULow), new("uHigh", "U, to", bands.UHigh)]);
        return [.. columns, .. ofHeat];
    }

    /// <summary>Off the walls, where a field need not have its physical value.</summary>
    private static bool AreAlike(IReadOnlyList<double> field, IReadOnlyList<double> statistic)
    {
        double limit = AlikeWithin * statistic.Max(Abs);
        return Enumerable.Range(1, field.Count - 2).All(node => Abs(field[node] - statistic[node]) <= limit);
    }

    private IEnumerable<ProfileColumn> StatisticColumns()
    {
        foreach (ProfileQuantity quantity in ProfileQuantity.Statistics)
        {
            // A closure's own field is often called epsilon.
            string key = quantity == ProfileQuantity.Epsilon ? "dissipation" : quantity.Key;
            if (solve.Solution is { } solution && quantity.ValuesIn(solution) is { } values)
                yield return new ProfileColumn(key, quantity.Symbol, values);
        }
    }

    /// <summary>The figures of one grid, or of the limit of several.</summary>
    private sealed record Answer(
        Readings Values,
        double Tau1,
        double Tau2,
        double? StressRatio,
        double Dpdx,
        double WallSpeed
    );

    private sealed record ProfileColumn(string Key, Phrase Title, IReadOnlyList<double> Values, int Digits = 4);
}
