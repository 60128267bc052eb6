namespace CouetteValidation.Reports.Content;

/// <summary>The width of a column when nothing in it wraps, and the least that it may be given.</summary>
internal readonly record struct WidthRange(double Natural, double Least);

/// <summary>Shares the width of a page or a terminal among the columns of a table.</summary>
internal static class ColumnWidths
{
    /// <summary>Narrows the widest columns until all fit the room, or until none may be any narrower.</summary>
    public static double[] Fit(IReadOnlyList<WidthRange> columns, double room, double narrowest)
    {
        double cap = columns.Max(column => column.Natural);
        while (cap > narrowest && Capped(columns, cap).Sum() > room)
            cap = Min(cap - 1, room);
        return Capped(columns, cap);
    }

    private static double[] Capped(IReadOnlyList<WidthRange> columns, double cap) =>
        [.. columns.Select(column => Max(column.Least, Min(column.Natural, cap)))];
}
