namespace CouetteValidation.Reports.Scorecards;

/// <summary>A scorecard's coloured table, and the key to its marks.</summary>
internal sealed class ScorecardTable(Scorecard card)
{
    private const string CandidateMark = "*";
    private const string BlindMark = "†";
    private const string BlindCandidateMark = "‡";
    private const int Letters = 26;

    // An error that rounds to 100 % or more has no room for a decimal.
    private const double LargestWithDecimal = 99.95;

    // Full blue would hide the figures that matter most.
    private const double StrongestShade = 0.7;

    /// <summary>Each is given once, under a letter that its cells show.</summary>
    private readonly List<Phrase> reasons =
    [
        .. card.Rows.SelectMany(row => row.Cells).Select(cell => cell.WhyEmptyPhrase).OfType<Phrase>().Distinct(),
    ];

    /// <summary>Without a test every closure is a candidate, laminar flow too, and marks would only mislead.</summary>
    public static bool IsMarked(ScorecardCell cell, ScorecardColumn column) => column.IsTested && cell.CouldBeBest;

    public Table Build(Func<ScorecardColumn, string> heading)
    {
        var table = new TableBuilder<ScorecardRow>(card.Rows);
        table.AddName("Closure", row => row.Name);
        foreach (var (place, column) in card.Columns.Index())
            table.AddCells(heading(column), row => CellOf(row.Cells[place], column));
        return table.Build() with { IsShadedInTerminal = true };
    }

    public Phrase Key()
    {
        List<Phrase> entries =
        [
            $"{CandidateMark} Could be the best: a test at the 95 % level rules out the others. It goes case by case, "
                + $"so it may rule out a closure that is always a little behind, and keep an erratic one.",
        ];
        if (Shows(BlindMark))
            entries.Add($"{BlindMark} Blind to rotation: it gives the answer of the channel at rest.");
        if (Shows(BlindCandidateMark))
            entries.Add($"{BlindCandidateMark} Blind to rotation, but not ruled out by the test.");
        foreach (Phrase reason in reasons)
            entries.Add($"{LetterOf(reason)} {reason}");
        return Joined(" ", entries);
    }

    /// <summary>From blue at the column's lowest error, through white at twice that, to orange at four times.</summary>
    private static double ShadeOf(double error, double lowest)
    {
        double doublings = error > lowest ? Log2(error / lowest) : 0;
        return StrongestShade * Min(doublings - 1, 1);
    }

    private static string MarkOf(ScorecardCell cell, ScorecardColumn column)
    {
        if (IsMarked(cell, column))
            return cell.IsBlindToRotation ? BlindCandidateMark : CandidateMark;
        return cell.IsBlindToRotation ? BlindMark : " ";
    }

    private bool Shows(string mark) =>
        card.Columns.Any(column => column.Cells.Any(cell => cell.Value is not null && MarkOf(cell, column) == mark));

    private string LetterOf(Phrase reason)
    {
        int place = reasons.IndexOf(reason);
        return $"({new string((char)('a' + place % Letters), 1 + place / Letters)})";
    }

    private Cell CellOf(ScorecardCell cell, ScorecardColumn column)
    {
        if (cell.Value is not { } error)
            return new TextCell(LetterOf(cell.WhyEmptyPhrase!));
        return new NumberCell(error, NumberFormat.Decimals(error < LargestWithDecimal ? 1 : 0))
        {
            Mark = MarkOf(cell, column),
            Shade = ShadeOf(error, column.Lowest!.Value),
        };
    }
}
