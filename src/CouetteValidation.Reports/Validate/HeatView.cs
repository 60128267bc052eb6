using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>The heated cases of an assessment: their conditions, Nu and θ⁺. It adds nothing to a run without heat.</summary>
internal sealed class HeatView(Assessment assessment)
{
    // With more simulations than this, a terminal has room for their errors alone.
    private const int MostWithValues = 3;
    private const double FigureHeight = 190;

    private static readonly Phrase Definitions =
        $"Nu is wall 1's, based on the gap; on the hydraulic diameter it is twice as large. θ⁺ is the temperature in wall "
        + $"1's units, and a number in brackets is y⁺.";

    private readonly List<CaseResult> heated = [.. assessment.Cases.Where(c => c.Case.Heating is not null)];

    private List<CaseResult> Judged => field ??= heated.FindAll(IsJudged);

    private List<CaseResult> Shown => field ??= DrawnCases.Worst(assessment.On(c => c.Case.Heating is not null));

    /// <summary>A column for each condition of heat that one of the cases has.</summary>
    public static void AddConditions<TRow>(
        TableBuilder<TRow> table,
        IEnumerable<TRow> rows,
        Func<TRow, ReferenceCase> caseOf
    )
    {
        foreach (
            Condition each in Condition.ShownFor(rows.Select(row => caseOf(row).Conditions)).Except(Condition.OfFlow)
        )
            table.AddCells(each.Notation, row => Cell.Of(each, caseOf(row).Conditions[each], NumberFormat.AsGiven));
    }

    public IEnumerable<Block> InTerminal()
    {
        if (heated.Count == 0)
            yield break;
        if (heated.Count <= MostWithValues || Judged.Count < heated.Count)
            yield return Values();
        if (Judged.Count > 0)
            yield return Errors();
        yield return new Paragraph(Joined(" ", Legend()));
        foreach (Block block in BandsView.OfHeat(assessment, Shown))
            yield return block;
    }

    public IEnumerable<Block> Section()
    {
        if (heated.Count == 0)
            yield break;
        yield return new Heading("Heat transfer");
        yield return Values();
        if (Judged.Count > 0)
            yield return Errors();
        yield return new Paragraph(Joined(" ", Legend()), IsNote: true);
        foreach (Block block in BandsView.OfHeat(assessment, Shown))
            yield return block;

        Observable nusselt = HeatScore.Nusselt;
        List<CaseResult> plotted = Thinning
            .AtMost(CaseFigures.MostCases, Judged)
            .FindAll(c => c[nusselt].Error is not null);
        if (plotted.Count < 2)
            yield break;
        Trace errors = CaseFigures.Errors(null, plotted, nusselt, byRatio: false).Named(assessment.Name);
        Figure byCase = CaseFigures.OfErrors(
            "Error in Nu",
            CaseFigures.ByCase(plotted),
            CaseFigures.ErrorAxis(nusselt),
            [errors]
        );
        Phrase caption = "The Nusselt number, case by case and against the measured one.";
        if (assessment.HasUncertainty)
            caption += $" Bars are ±2 {Symbols.UVal}.";
        yield return FigureGrid.Of([byCase, CaseFigures.Parity(plotted, nusselt)], 2, FigureHeight, caption);
    }

    /// <summary>The last line of a summary.</summary>
    public IEnumerable<Block> Verdict()
    {
        if (!assessment.JudgesHeat)
            return [];
        Phrase verdict = assessment.ScoreOf(ScoreKind.Heat) is { } score
            ? Phrased($"Heat score {Fixed(score)} (mean error in %; lower is better)")
            : $"No heat score: {new LandmarkFindings(assessment).WhyNoScore(ScoreKind.Heat)}";
        return [new Heading(verdict, 2)];
    }

    /// <summary>To the JSON of a case: its conditions of heat, Nu and θ⁺ at mid-gap, or null if it is not heated.</summary>
    public void AddTo(Json json, CaseResult c)
    {
        if (heated.Count == 0)
            return;
        Json heat = Json.Of(Condition.OfHeat, each => each.Key, each => each.WrittenIn(c.Case.Conditions));
        heat["nusselt"] = c[HeatScore.Nusselt].Computed;
        heat["thetaCentre"] = c[HeatScore.AtMidGap].Computed;
        json["heat"] = c.Case.Heating is null ? null : heat;
    }

    public void AddColumns(SheetBuilder<CaseResult> sheet)
    {
        if (heated.Count == 0)
            return;

        // Any that was measured has its columns among the landmarks.
        foreach (Observable each in HeatScore.OfAnyFlow.Except(assessment.Landmarks))
            sheet.For(each).Add(each.Key, c => c[each].Computed);
        foreach (Condition each in Condition.ShownFor(heated.Select(c => c.Case.Conditions)).Except(Condition.OfFlow))
            sheet.For(each).Add(each.ColumnName, c => each.WrittenIn(c.Case.Conditions));
        SheetBuilder<CaseResult> last = sheet.For(ScoreKind.Heat);
        last.Add("heat_closure", _ => assessment.Contender.Model?.Heat?.Id);
        last.Add("scaling", _ => assessment.Scaling);
    }

    private static bool IsJudged(CaseResult c) => ScoreKind.Heat.IsMeasuredIn(c.Case);

    private static Cell Computed(CaseResult c, Observable observable) => ErrorCells.Computed(c, observable, "failed");

    /// <summary>Only a case whose heat score counts the landmark has an error here.</summary>
    private static bool Counts(CaseResult c, Observable landmark) =>
        landmark.ScoreIn(c.Case.Conditions) == ScoreKind.Heat && c[landmark].Measured is not null;

    private static NumberCell ErrorOf(Row row, Observable landmark)
    {
        List<CaseResult> cases = [.. row.Cases.Where(c => Counts(c, landmark))];
        if (row.Case is null)
            return new NumberCell(Scoring.Of(cases, [landmark]), NumberFormat.Decimals(1)) { Mark = " " };
        QuantityError? value = cases is [CaseResult c] ? c[landmark] : null;
        return new NumberCell(100 * value?.ScaledError, NumberFormat.Decimals(1).WithPlus)
        {
            Mark = MarkOf(value),
            Shade = value is null ? null : LandmarkTables.ShadeOf(value),
        };
    }

    private static string MarkOf(QuantityError? value)
    {
        if (value?.Uncertainty?.Verdict == ErrorVerdict.Resolved)
            return "*";
        return value?.IsWithinScatter == true ? "=" : " ";
    }

    private Table Values()
    {
        var table = new TableBuilder<CaseResult>(Shown);
        table.AddName("Case", c => c.Case.Id);
        AddConditions(table, Shown, c => c.Case);
        foreach (Observable each in HeatScore.OfAnyFlow)
        {
            table.AddCells($"{each.Notation}\nmodel", c => Computed(c, each));
            if (assessment.Landmarks.Contains(each))
                table.AddCells($"{each.Notation}\ndata", c => ErrorCells.Value(c[each].Measured));
        }

        return table.Build();
    }

    private Table Errors()
    {
        List<Row> rows = [.. Shown.Where(IsJudged).Select(c => new Row(c, [c]))];
        if (Judged.Count > 1)
            rows.Add(new Row(Case: null, Judged));

        var table = new TableBuilder<Row>(rows);
        table.AddName("Case", row => row.Case?.Case.Id ?? "mean |error|");
        table.AddCells("Pr", row =>
            row.Case is { } c ? new NumberCell(c.Case.Heating!.Prandtl, NumberFormat.AsGiven) : Cell.Empty
        );
        table.AddCells("Nu\nmodel", row => row.Case is { } c ? Computed(c, HeatScore.Nusselt) : Cell.Empty);
        IEnumerable<Observable> counted = assessment.Landmarks.Where(each => Judged.Exists(c => Counts(c, each)));
        foreach (Observable landmark in counted.OrderBy(each => each.CountsIn != ScoreKind.Heat))
            table.AddCells(LandmarkTables.TitleOf(landmark) + (landmark.Site is null ? "\nerror" : ""), row =>
                ErrorOf(row, landmark)
            );
        table.AddNumber("heat\nscore", row => Scoring.Of(row.Cases, ScoreKind.Heat), NumberFormat.Decimals(2));
        return table.Build();
    }

    private IEnumerable<Phrase> Legend()
    {
        if (Shown.Count < heated.Count)
            yield return $"These are the {Shown.Count} worst of {heated.Count} heated cases.";
        if (Judged.Count > 0)
        {
            yield return "The columns after the model's Nu are errors in %. = marks one within the data's 95 % limit.";
            if (Judged.Exists(c => c[HeatScore.Nusselt].Uncertainty is not null))
                yield return "* marks a resolved error in Nu, which exceeds the whole uncertainty.";
        }

        yield return Definitions;
        if (heated.Exists(c => c.Case.Conditions.VariableProperties is not null))
            yield return "The density, viscosity and conductivity vary as the powers a, b and c of the temperature.";
        if (Judged.Count == 0)
            yield return "No case has a measurement of heat, so these values are predictions that count in no score.";
    }

    /// <summary>One case or, without one, the mean of all.</summary>
    private sealed record Row(CaseResult? Case, IReadOnlyList<CaseResult> Cases);
}
