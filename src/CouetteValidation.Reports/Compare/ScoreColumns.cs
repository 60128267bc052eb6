namespace CouetteValidation.Reports.Compare;

internal static class ScoreColumns
{
    public static NumberFormat Format { get; } = NumberFormat.Decimals(2);

    public static void Add<TRow>(
        TableBuilder<TRow> table,
        IEnumerable<ScoreKind> kinds,
        Func<TRow, ScoreKind, double?> score
    )
    {
        foreach (ScoreKind kind in kinds)
        {
            // Broken, so that the longest name and the verdict fit on one line of a terminal.
            string title = kind == ScoreKind.Anisotropy ? "aniso-\ntropy" : kind.InWords().Replace(' ', '\n');
            table.AddNumber(title, row => score(row, kind), Format);
        }
    }
}
