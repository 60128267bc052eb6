namespace CouetteValidation.Reports.Numerics;

/// <summary>Runs of one textbook problem. The first is shown in full, and the others beside it.</summary>
internal sealed class TransientView(TransientStudyResult study) : IView
{
    private const int TableIntervals = 10;

    // Beyond this, an error is the round-off of a velocity near 1.
    private const int ErrorDecimals = 15;

    private TransientRun First => study.Runs[0];

    public Table Runs()
    {
        var table = new TableBuilder<RunRow>(RunRows());
        table.AddNumber("Re", row => row.Run.Reynolds, NumberFormat.AsGiven);
        table.AddNumber("points", row => row.Run.Options.Points, NumberFormat.Count);
        table.AddNumber("Δt", row => row.Run.Result.TimeStep, NumberFormat.AsGiven);
        table.AddCells("steps", Steps);
        table.AddNumber("t", row => row.Profile.Time, NumberFormat.AsGiven);
        table.AddNumber("largest error", row => row.Profile.MaxError, NumberFormat.Significant(3));
        return table.Build();
    }

    public IEnumerable<Phrase> Remarks() =>
        study.Runs.Where(run => run.Result.SteadyTime is not null).Select(SteadyState);

    public IEnumerable<Block> Summary()
    {
        List<Block> blocks = [new Heading(First.Problem.Title), ProfileTable(First.Final), Runs()];
        blocks.AddRange(Remarks().Select(remark => new Paragraph(remark)));
        return blocks;
    }

    public Json ToJson()
    {
        Json top = RunJson(First);
        top["otherRuns"] = study.Runs.Skip(1).Select(RunJson);
        return Json.Document(top);
    }

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<NodeRow>(RunRows().SelectMany(NodeRows));
        sheet.Add("re", row => row.Run.Reynolds);
        sheet.Add("points", row => row.Run.Options.Points);
        sheet.Add("time", row => row.Profile.Time);
        sheet.Add("y", row => row.Profile.Y[row.Node]);
        sheet.Add("u", row => row.Profile.U[row.Node]);
        sheet.Add("exact", row => row.Profile.Exact[row.Node]);
        sheet.Add("error", row => row.Profile.Errors[row.Node]);
        return sheet.Build();
    }

    private static Table ProfileTable(TransientComparison profile)
    {
        long cells = profile.Y.Count - 1;
        IEnumerable<int> nodes = Enumerable.Range(0, TableIntervals + 1).Select(i => (int)(cells * i / TableIntervals));
        var table = new TableBuilder<int>(nodes.Distinct());

        table.AddNumber("y", node => profile.Y[node], NumberFormat.Decimals(4));
        table.AddNumber($"u at t = {Given(profile.Time)}", node => profile.U[node], NumberFormat.Decimals(8));
        table.AddNumber("exact", node => profile.Exact[node], NumberFormat.Decimals(8));
        table.AddNumber("error", node => Round(profile.Errors[node], ErrorDecimals), NumberFormat.Significant(2));
        return table.Build();
    }

    private static Cell Steps(RunRow row) =>
        row.Profile == row.Run.Final ? new NumberCell(row.Run.Result.Steps, NumberFormat.Count) : Cell.Empty;

    private static Json RunJson(TransientRun run) =>
        new()
        {
            ["re"] = run.Reynolds,
            ["points"] = run.Options.Points,
            ["dt"] = run.Result.TimeStep,
            ["steps"] = run.Result.Steps,
            ["steadyTime"] = run.Result.SteadyTime,
            ["time"] = run.Final.Time,
            ["maxError"] = run.Final.MaxError,
            ["y"] = run.Final.Y,
            ["u"] = run.Final.U,
            ["exact"] = run.Final.Exact,
            ["tau"] = run.Result.Snapshots[^1].Stress,
            ["snapshots"] = run.Profiles.SkipLast(1).Select(SnapshotJson),
        };

    private static Json SnapshotJson(TransientComparison profile) =>
        new()
        {
            ["time"] = profile.Time,
            ["maxError"] = profile.MaxError,
            ["u"] = profile.U,
            ["exact"] = profile.Exact,
        };

    private static IEnumerable<NodeRow> NodeRows(RunRow row) =>
        Enumerable.Range(0, row.Profile.Y.Count).Select(node => new NodeRow(row.Run, row.Profile, node));

    private IEnumerable<RunRow> RunRows() =>
        study.Runs.SelectMany(run => run.Profiles, (run, profile) => new RunRow(run, profile));

    private Phrase SteadyState(TransientRun run)
    {
        Phrase reached =
            $"the steady state was reached at t = {Given(run.Result.SteadyTime)}, "
            + $"when the departure from it had fallen to a millionth.";
        if (study.Runs.Count == 1)
            return Sentence(reached);
        return $"Re {Given(run.Reynolds)} on {Whole(run.Options.Points)} points: {reached}";
    }

    private sealed record RunRow(TransientRun Run, TransientComparison Profile);

    private sealed record NodeRow(TransientRun Run, TransientComparison Profile, int Node);
}
