namespace CouetteValidation.Reports.Validate;

/// <summary>The tables of an assessment that have a row for each case or for each observable.</summary>
internal static class ValidationTables
{
    // A value and an error for each fill the 80 columns of a terminal.
    private const int ObservablesInTerminal = 4;

    public static Phrase Legend(Assessment assessment)
    {
        Phrase legend = "° marks a value fixed by the boundary conditions.";
        if (assessment.HasUncertainty)
        {
            bool isAssumed = assessment.Cases.Any(c => c.Uncertainty?.IsAssumed == true);
            legend +=
                $" * marks a resolved error, which exceeds its {(isAssumed ? "partly assumed " : "")}uncertainty.";
        }

        foreach (Observable observable in assessment.Observables.Where(each => !each.HasOwnScale))
            legend += $" {observable.Notation} is scored by its error over {observable.ScaledBy.Notation}.";
        return legend + new DuctView(assessment).Legend;
    }

    /// <summary>Each case's values and errors, as narrow as they can be.</summary>
    public static IEnumerable<Table> Brief(Assessment assessment, IReadOnlyList<CaseResult> cases)
    {
        foreach (Observable[] observables in assessment.Observables.Chunk(ObservablesInTerminal))
        {
            var table = new TableBuilder<CaseResult>(cases);
            table.AddName("Case", c => c.Case.Id);
            if (cases.Any(c => c.Case.Rotation != 0))
                table.AddCells(Condition.Rotation.Notation, DuctView.RotationOf);
            foreach (Observable each in observables)
            {
                table.AddCells(WithUnit(each.Notation, each.Unit, "\n"), c => ErrorCells.Computed(c, each, "failed"));
                table.AddCells("error\n%", c => ErrorCells.Relative(c[each]));
            }

            AddScaledErrors(table, observables);
            yield return table.Build();
        }
    }

    /// <summary>Each observable's errors, summed up over the cases.</summary>
    public static Table Overview(Assessment assessment)
    {
        NumberFormat unsigned = NumberFormat.Decimals(2);
        var table = new TableBuilder<SummaryRow>(
            assessment.Observables.Select(each => new SummaryRow(each, assessment.Summary(each)))
        );
        void AddPercent(string title, Func<SummaryRow, double?> fraction, NumberFormat format) =>
            table.AddNumber(title, row => 100 * fraction(row), format);

        table.AddProse("Error, %", row => row.Observable.ScaledSymbol);
        AddPercent("mean", row => row.Summary?.Mean, unsigned);
        AddPercent("worst", row => row.Summary?.Worst[row.Observable].ScaledError, unsigned.WithPlus);
        table.AddName("in case", row => row.Summary?.Worst.Case.Id ?? None);
        AddPercent("bias", row => row.Summary?.Bias, unsigned.WithPlus);
        AddPercent("scatter", row => row.Summary?.Scatter, unsigned);
        if (assessment.HasUncertainty)
            table.AddCells("resolved", row => Resolved(row.Summary));
        return table.Build();
    }

    /// <summary>Some observables side by side, in full.</summary>
    public static Table InFull(
        IEnumerable<CaseResult> cases,
        IReadOnlyList<Observable> observables,
        bool withProfileError
    )
    {
        var table = new TableBuilder<CaseResult>(cases);
        table.AddName("Case", c => c.Case.Id);
        foreach (Observable each in observables)
        {
            table.AddCells($"{each.Notation}\ncomputed", c => ErrorCells.Computed(c, each));
            table.AddCells("\nmeasured", c => ErrorCells.Value(c[each].Measured));
            table.AddCells("\nerror", c => ErrorCells.Absolute(c[each]));
            table.AddCells("\n%", c => ErrorCells.Relative(c[each]));
        }

        AddScaledErrors(table, observables);
        if (withProfileError)
            table.AddNumber("profile\nRMS, %", c => 100 * c.RelativeProfileRms, NumberFormat.Decimals(1));
        return table.Build();
    }

    private static void AddScaledErrors(TableBuilder<CaseResult> table, IEnumerable<Observable> observables)
    {
        foreach (Observable each in observables.Where(each => !each.HasOwnScale))
            table.AddCells($"% of\n{each.ScaledBy.Notation}", c => ErrorCells.Scaled(c[each]));
    }

    private static TextCell Resolved(ErrorSummary? summary) =>
        new(Invariant($"{summary?.Resolved ?? 0} of {summary?.Judged ?? 0}"));

    private sealed record SummaryRow(Observable Observable, ErrorSummary? Summary);
}
