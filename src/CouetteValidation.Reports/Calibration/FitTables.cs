namespace CouetteValidation.Reports.Calibration;

/// <summary>What the summary of a calibration and its PDF both show.</summary>
internal sealed class FitTables(Assessment before, BestFit fit)
{
    /// <summary>The score that comes first: that of the four quantities, unless only heat was measured.</summary>
    public ScoreKind Lead => before.JudgedScores.Contains(ScoreKind.Score) ? ScoreKind.Score : ScoreKind.Heat;

    public Table Estimates()
    {
        var table = new TableBuilder<FittedCoefficient>(fit.Coefficients);
        table.AddName("Coefficient", c => c.Name);
        table.AddNumber("published", c => c.Published, NumberFormat.Significant(4));
        table.AddNumber("fitted", c => c.Value, NumberFormat.Significant(4));
        table.AddNumber("standard\nerror", c => c.StandardError, NumberFormat.Significant(2));
        table.AddCells("range", c => CellOf(c.Range));
        table.AddCells("prior", c => CellOf(c.Prior));
        return table.Build();
    }

    public Table Scores()
    {
        int cases = before.Cases.Count;
        bool isByGroups = fit.Folds > 0 && fit.Folds < cases;
        string leftOut = isByGroups ? Invariant($"each of {fit.Folds} groups") : "each case";
        string lead = Lead == ScoreKind.Score ? "" : $"{Lead.Label()}, ";
        List<ScoreRow> rows =
        [
            new($"{lead}the {Count(cases, "case")} fitted", before.ScoreOf(Lead), fit.After.ScoreOf(Lead)),
            new($"{lead}{leftOut} left out of its fit", before.ScoreOf(Lead), fit.CrossValidatedScoreOf(Lead)),
        ];
        foreach (
            ScoreKind kind in Harness.Scores.OfLandmarks.Where(kind => kind != Lead && before.ScoreOf(kind) is not null)
        )
        {
            string name = kind.Label();
            rows.Add(new ScoreRow($"{name}, fitted", before.ScoreOf(kind), fit.After.ScoreOf(kind)));
            rows.Add(new ScoreRow($"{name}, left out", before.ScoreOf(kind), fit.CrossValidatedScoreOf(kind)));
        }

        foreach (HeldOutSuite suite in fit.HeldOut)
        {
            if (suite.Suite != Suite.Heat)
                rows.Add(new ScoreRow($"the {suite.Name} suite, not fitted", suite.ScoreBefore, suite.ScoreAfter));
            foreach (ScoreChange change in suite.Changes.Where(change => change.Kind != ScoreKind.Score))
            {
                string name = $"{change.Kind.Label()}, the {suite.Name} suite";
                rows.Add(new ScoreRow(name, change.Before, change.After));
            }
        }

        var table = new TableBuilder<ScoreRow>(rows);
        table.AddProse("Score (lower is better)", row => row.Cases);
        table.AddNumber("before", row => row.Before, NumberFormat.Decimals(2));
        table.AddNumber("after", row => row.After, NumberFormat.Decimals(2));
        return table.Build();
    }

    public Table Discrepancies()
    {
        var table = new TableBuilder<MeasurementKind>(fit.Measurements.Keys);
        table.AddName("Measurements", kind => Choices.NameOf(kind));
        table.AddNumber("counted", kind => fit.Measurements[kind], NumberFormat.Count);
        table.AddNumber("discrepancy, %", kind => 100 * fit.Discrepancy[kind], NumberFormat.Decimals(1));
        return table.Build();
    }

    public Table Sensitivities()
    {
        NumberFormat format = NumberFormat.Decimals(3).WithPlus;
        var table = new TableBuilder<FittedCoefficient>(fit.Coefficients);
        table.AddName("% change for +1 % in", c => c.Name);
        foreach (Observable observable in FitEstimates.ResultsOf(before))
            table.AddNumber(observable.ScaledSymbol, c => c.Sensitivities[observable], format);
        return table.Build();
    }

    /// <summary>The columns are headed by the rows' numbers, which keeps the table narrow.</summary>
    public Table Correlations()
    {
        IReadOnlyList<FittedCoefficient> all = fit.Coefficients;
        var table = new TableBuilder<int>(Enumerable.Range(0, all.Count));
        table.AddName("Correlation", row => Invariant($"{row + 1} {all[row].Name}"));
        for (int column = 0; column < all.Count; column++)
        {
            string other = all[column].Name;
            table.AddNumber(Whole(column + 1), row => all[row].Correlations[other], NumberFormat.Decimals(2));
        }

        return table.Build();
    }

    public Bullets Remarks()
    {
        IEnumerable<Diagnostic> cautions = fit.Cautions.Where(each => each.Code != Codes.FitNotAdvised.Code);
        List<Phrase> remarks = [.. cautions.Select(warning => Phrased($"Warning: {warning.Message}"))];
        if (fit.ReducedChiSquare is { } chiSquare)
            remarks.Add(
                $"χ² per degree of freedom is {Number(chiSquare, 3)} against the uncertainties alone. "
                    + $"The remainder is the closure's own discrepancy, which the standard errors allow for."
            );
        if (fit.FailedTrials > 0)
            remarks.Add($"The fit stepped back from {Count(fit.FailedTrials, "trial point")} that did not converge.");
        return new Bullets(remarks);
    }

    public IEnumerable<Block> Verdict() => [new Heading(fit.Verdict.Advice, 2), new Paragraph(fit.Verdict.Reason)];

    private static TextCell CellOf(FitRange range) => new($"{Number(range.Lower, 3)} to {Number(range.Upper, 3)}");

    private static TextCell CellOf(FitPrior prior) =>
        new(prior == FitPrior.None ? "none" : Phrased($"{Number(prior.Mean, 3)} ± {Number(prior.Deviation, 2)}"));

    private sealed record ScoreRow(string Cases, double? Before, double? After);
}
