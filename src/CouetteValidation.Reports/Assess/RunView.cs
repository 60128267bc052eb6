using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Assess;

/// <summary>An assessed run: what was read, and the answers to the three questions.</summary>
internal sealed class RunView(RunAssessment assessment) : IView
{
    private const string SplitLegend =
        "\"Mesh and code\" is the run minus the closure, and \"model\" is the closure minus the reference. They add up to the "
        + "error. Each flow is in its own wall units.";

    private readonly RunVerdicts verdicts = new(assessment);

    public IEnumerable<Block> Summary() =>
        [
            new Heading($"Run {Printable(assessment.Name)}"),
            .. WhatWasRead(),
            .. Checks(),
            .. Accuracy(),
            .. AccuracyTable(),
            .. Split(),
            .. SplitTable(),
        ];

    /// <summary>The three answers, which a report gives before any of the <see cref="Tables"/>.</summary>
    public IEnumerable<Block> Answers() => [.. Checks(), .. Accuracy(), .. Split()];

    public IEnumerable<Block> Tables() => [.. AccuracyTable(), .. SplitTable()];

    public Json ToJson() => new RunJson(assessment).ToJson();

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<RunFigure>(assessment.Figures);
        sheet.Add("figure", figure => figure.Key);
        sheet.Add("computed", figure => figure.Computed);
        sheet.Add("measured", figure => figure.Measured);
        sheet.Add("error", figure => figure.Error);
        sheet.Add("uncertainty", figure => figure.Uncertainty);
        sheet.Add("closure", figure => figure.OfClosure);
        sheet.Add("mesh_and_code_error", figure => figure.MeshAndCodeError);
        sheet.Add("model_error", figure => figure.ModelError);
        return sheet.Build();
    }

    private static void AddError(
        TableBuilder<RunFigure> table,
        string title,
        Func<RunFigure, double?> error,
        bool isSigned = true
    ) =>
        table.AddCells(title, figure =>
            ErrorCells.OfLandmark(error(figure), figure.HasAbsoluteError, decimals: 2, isSigned)
        );

    private static TableBuilder<RunFigure> TableOf(IEnumerable<RunFigure> figures)
    {
        var table = new TableBuilder<RunFigure>(figures);
        table.AddName("Quantity", figure => figure.Notation);
        table.AddNumber("run", figure => figure.Computed, NumberFormat.Significant(4));
        return table;
    }

    public IEnumerable<Block> WhatWasRead()
    {
        OutsideRun run = assessment.Run;
        yield return new Paragraph($"{Sentence(run.Description)}. The wall stress is {run.StressSource}.");

        var conditions = new TableBuilder<RunAssessment>([assessment]);
        foreach (RunCondition each in RunCondition.AllOf(run))
        {
            string origin = each.Origin is null or ConditionOrigin.Given ? "" : $" ({Names.Of(each.Origin)})";
            conditions.AddCells(each.Condition.Notation + origin, _ =>
                Cell.Of(each.Condition, each.Value, NumberFormat.AsGiven)
            );
        }

        conditions.AddNumber(Symbols.ReTau, each => each.FrictionReynolds, NumberFormat.Decimals(1));
        if (!run.Stated.IsPipe)
            conditions.AddNumber(Symbols.StressRatio, each => each.StressRatio, NumberFormat.Decimals(4));
        yield return conditions.Build();
        if (assessment.Figures.Count > 0)
            yield return FourQuantities();
        if (assessment.NotePhrases.Count > 0)
            yield return new Bullets(assessment.NotePhrases);
    }

    private Table FourQuantities()
    {
        List<NamedValues> rows = [new("the run", assessment.Scored)];
        if (assessment.Closure is { } closure)
            rows.Add(new NamedValues(closure.Model.Id, closure.AsGiven.Values));
        var table = new TableBuilder<NamedValues>(rows);
        table.AddName("In its own units", row => row.Name);
        foreach (Observable each in Observables.Scored)
            table.AddNumber(each.Notation, row => row.Values[each], NumberFormat.Significant(5));
        return table.Build();
    }

    private IEnumerable<Block> Checks()
    {
        List<CheckRow> rows =
        [
            .. assessment.Checks.Select(check => new CheckRow(check.Id, check.Passed ? "pass" : "FAIL", check.Phrase)),
            .. assessment.NotChecked.Select(check => new CheckRow(check.Id, "not made", check.Phrase)),
        ];
        var table = new TableBuilder<CheckRow>(rows);
        table.AddName("Check", row => row.Id);
        table.AddName("result", row => row.Result);
        table.AddProse("", row => row.Message);
        return [new Heading("1. Does the run pass its checks?", 2), new Paragraph(verdicts.Soundness()), table.Build()];
    }

    private IEnumerable<Block> Accuracy()
    {
        yield return new Heading("2. How far is it from the reference data?", 2);
        if (assessment.Reference is not { } reference)
        {
            yield return new Paragraph($"It is compared with no reference. {assessment.WhyNoReferencePhrase}");
            yield break;
        }

        yield return new Paragraph($"Reference: {reference.SourcePhrase}");
        yield return new Bullets(verdicts.Accuracy());
    }

    private IEnumerable<Block> AccuracyTable()
    {
        if (assessment.Reference is null)
        {
            if (assessment.Closure is null && assessment.Figures.Count > 0)
                yield return TableOf(assessment.Figures).Build();
            yield break;
        }

        TableBuilder<RunFigure> table = TableOf(assessment.Figures.Where(figure => figure.Measured is not null));
        table.AddNumber("reference", figure => figure.Measured, NumberFormat.Significant(4));
        AddError(table, "error", figure => figure.Error);
        AddError(table, "95 % limit", figure => figure.Uncertainty, isSigned: false);
        table.AddProse("verdict", figure => ErrorCells.Verdict(figure.IsWithinUncertainty, figure.Error, "it"));
        yield return table.Build();
    }

    private IEnumerable<Block> Split()
    {
        yield return new Heading("3. Is it the model, or the mesh and the code?", 2);
        if (assessment.Closure is not { } closure)
        {
            yield return new Paragraph(assessment.WhyNoClosurePhrase!);
            yield break;
        }

        yield return new Bullets([.. verdicts.Split(), .. closure.CaveatPhrases]);
    }

    private IEnumerable<Block> SplitTable()
    {
        if (assessment.Closure is not { } closure)
            yield break;
        // Equal shares are the same in every code, so they say nothing of this one.
        RunFigure[] figures = [.. assessment.Figures.Where(each => each.OfClosure is not null && !IsEqualShare(each))];
        if (figures.Length == 0)
            yield break;
        TableBuilder<RunFigure> table = TableOf(figures);
        table.AddNumber(closure.Model.Id, figure => figure.OfClosure, NumberFormat.Significant(4));
        AddError(table, "mesh and code", figure => figure.MeshAndCodeError);
        if (assessment.Reference is not null)
            AddError(table, "model", figure => figure.ModelError);
        yield return table.Build();
        if (assessment.Reference is not null)
            yield return new Paragraph(SplitLegend, IsNote: true);
    }

    private static bool IsEqualShare(RunFigure figure) =>
        figure.Landmark?.CountsIn == ScoreKind.Anisotropy && Abs(figure.MeshAndCodeError!.Value) < 1e-9;

    private sealed record CheckRow(string Id, string Result, Phrase Message);

    private sealed record NamedValues(string Name, Readings Values);
}
