namespace CouetteValidation.Reports.Validate;

/// <summary>
/// Simulations in a terminal, with a line for each. Their dimensions are arbitrary, so the values are in wall units.
/// </summary>
internal sealed class SimulationTable(Assessment assessment)
{
    // As many as the benchmark has, which fill a screen beside the findings.
    private const int MostRows = 17;

    public IReadOnlyList<CaseResult> Cases { get; } = [.. assessment.Cases.Where(IsSimulation)];

    /// <summary>True if the assessment has simulations, and no experiment.</summary>
    public bool AreAll => Cases.Count > 0 && Cases.Count == assessment.Cases.Count;

    public Table Table()
    {
        Assessment simulations = AreAll ? assessment : assessment.On(IsSimulation);
        List<Row> rows = [.. DrawnCases.Worst(simulations, MostRows).Select(c => new Row(c.Case.Id, [c]))];
        if (Cases.Count > 1)
            rows.Add(new Row("mean |error|", Cases));

        var table = new TableBuilder<Row>(rows);
        void AddValue(Phrase title, Func<CaseResult, Cell> cell) =>
            table.AddCells(title, row => row.Cases is [CaseResult c] ? cell(c) : Cell.Empty);

        table.AddName("Case", row => row.Name);
        if (Cases.Any(c => c.Case.Family == FlowFamily.Rotating))
            AddValue(Condition.Rotation.Notation, DuctView.RotationOf);
        AddValue($"{Symbols.ReTau}\nDNS", c => new NumberCell(c.Case.NominalReynolds, NumberFormat.Decimals(0)));
        Phrase bulk = assessment.HasOnly(FlowFamily.Rotating)
            ? RotationLandmarks.Bulk.Notation
            : Phrased($"{Symbols.Uavg}⁺");
        AddValue($"{bulk}\nDNS", c => BulkInWallUnits(c.Case, c.Case.Measurements));
        AddValue($"{bulk}\nmodel", c =>
            c.Converged ? BulkInWallUnits(c.Case, c.Prediction.Readings) : new TextCell("failed")
        );
        foreach (Observable each in assessment.Observables)
            table.AddCells($"{each.Notation}\nerror", row => ErrorOf(row, each));

        // Beside experiments, the scores have a table of their own.
        bool IsShown(ScoreKind kind) => AreAll && Cases.Any(c => c.ScoreOf(kind) is not null);
        foreach (ScoreKind kind in RunScope.WithoutHeat.LandmarkScores.Where(IsShown))
            table.AddNumber(LandmarkTables.TitleOf(kind), row => Scoring.Of(row.Cases, kind), NumberFormat.Decimals(2));
        return table.Build();
    }

    public Phrase Legend()
    {
        Phrase legend = $"Errors and scores are in %. {ValidationTables.Legend(assessment)}";
        return Cases.Count > MostRows
            ? $"These are the {MostRows} worst of {Cases.Count} simulations, and the mean of all. {legend}"
            : legend;
    }

    private static bool IsSimulation(CaseResult c) => Publications.KindOf(c.Case) == SourceKind.Dns;

    /// <summary>Each side is in the units of its own wall 1 or, under rotation, of its mean wall stress.</summary>
    private static NumberCell BulkInWallUnits(ReferenceCase c, Readings values)
    {
        double? friction = c.Rotation == 0 ? values[Observables.Utau1] : RotationLandmarks.MeanFriction(values);
        return new NumberCell(
            values[RotationLandmarks.Bulk] ?? values[Observables.Uavg] / friction,
            NumberFormat.Decimals(2)
        );
    }

    private static NumberCell ErrorOf(Row row, Observable observable)
    {
        if (row.Cases is [CaseResult c])
            return ErrorCells.Scaled(c[observable]);
        return new NumberCell(Scoring.Of(row.Cases, [observable]), NumberFormat.Decimals(1)) { Mark = " " };
    }

    /// <summary>One case, or all of them.</summary>
    private sealed record Row(string Name, IReadOnlyList<CaseResult> Cases);
}
