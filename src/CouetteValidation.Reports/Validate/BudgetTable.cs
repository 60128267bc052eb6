namespace CouetteValidation.Reports.Validate;

/// <summary>One case's errors and, beside them, their uncertainty budgets.</summary>
internal static class BudgetTable
{
    // A part this much smaller than u_data is round-off, and is shown as zero.
    private const double Negligible = 1e-6;

    private const string Assumed = "ᵃ";

    private static readonly NumberFormat TwoDigits = NumberFormat.Significant(2);

    /// <summary>The observables share one unit.</summary>
    public static Table Of(CaseResult result, IReadOnlyList<Observable> observables)
    {
        var table = new TableBuilder<Row>(RowsOf(result, observables));

        void AddPart(Phrase title, Func<UncertaintyBudget, Cell> cell) =>
            table.AddCells(title, row => row.Budget is null ? Cell.Empty : cell(row.Budget));

        table.AddProse(observables[0].Unit, row => row.Label);
        table.AddCells("computed", row => row.Computed);
        table.AddCells("measured", row => ErrorCells.Value(row.Measured));
        table.AddCells("error", row => row.Error);
        table.AddCells("error, %", row => row.RelativeError);
        if (result.Uncertainty is null)
            return table.Build();

        AddPart(Symbols.UNum, budget => Part(budget.Numerical, budget, isAssumed: false));
        AddPart(Symbols.UInput, budget => Part(budget.Input, budget, budget.IsInputAssumed));
        AddPart(Symbols.UData, budget => Part(budget.Data, budget, budget.IsDataAssumed));
        AddPart($"2 {Symbols.UVal}", budget => new NumberCell(2 * budget.Validation, TwoDigits));
        table.AddProse("verdict", row => Verdict(row.Budget));
        return table.Build();
    }

    /// <summary>An observable that is weighed in another form has its budget on a row of its own.</summary>
    private static IEnumerable<Row> RowsOf(CaseResult result, IEnumerable<Observable> observables)
    {
        foreach (Observable observable in observables)
        {
            QuantityError value = result[observable];
            ComparedForm form = observable.Form;
            yield return new Row(
                observable.Notation,
                ErrorCells.Computed(result, observable),
                value.Measured,
                ErrorCells.Absolute(value),
                ErrorCells.Relative(value),
                form.IsSigned ? null : value.Uncertainty
            );
            if (!form.IsSigned || value.Uncertainty is not { } budget)
                continue;

            double? measured = ComparedValues.Measured(result.Case, observable);
            yield return new Row(
                $"{form.Symbol}, {form.Unit.Label}",
                ErrorCells.Value(measured + budget.Error),
                measured,
                new NumberCell(budget.Error, TwoDigits),
                Cell.Empty,
                budget
            );
        }
    }

    private static Cell Part(double? part, UncertaintyBudget budget, bool isAssumed)
    {
        if (part is null)
            return new TextCell("unknown");
        return new NumberCell(part < Negligible * budget.Data ? 0 : part, TwoDigits)
        {
            Mark = isAssumed ? Assumed : "",
        };
    }

    private static string Verdict(UncertaintyBudget? budget) =>
        budget?.Verdict switch
        {
            null => "",
            ErrorVerdict.Resolved => "model error",
            ErrorVerdict.WithinUncertainty => "within",
            _ => "undetermined",
        };

    private sealed record Row(
        Phrase Label,
        Cell Computed,
        double? Measured,
        Cell Error,
        Cell RelativeError,
        UncertaintyBudget? Budget
    );
}
