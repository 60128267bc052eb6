namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>Tells a table's rows of data from its remarks, rules and units.</summary>
internal static class TableRows
{
    public static bool IsRemark(Row row)
    {
        string first = row.Cells[0];
        if (first.StartsWith('#'))
            return !ErrorCell.Is(first) && !IsNumberedId(row);
        if (first.ToUpperInvariant() is "TOTAL" or "SUM" or "AVERAGE")
            return true;
        return row.Width == 1 && (first.Contains(' ', StringComparison.Ordinal) || first.StartsWith('`'));
    }

    public static bool HasNumber(Row row) => Array.Exists(row.Cells, cell => NumberReader.Parse(cell) is not null);

    /// <summary>The line that Markdown and printed tables draw under a header.</summary>
    public static bool IsRule(Row row) => Array.TrueForAll(row.Cells, cell => !cell.AsSpan().ContainsAnyExcept("-=:+"));

    /// <summary>The units by column, or null if the row is not one of units.</summary>
    public static string[]? Units(Row row, Row header, Column[] columns)
    {
        if (HasNumber(row) || Array.Exists(row.Cells, ErrorCell.Is))
            return null;
        Column?[] named = Array.ConvertAll(header.Cells, heading => TableHeader.ColumnNamed(heading, columns));
        if (row.Cells[0].StartsWith('#'))
            return UnitsInComment(row, named);
        if (IsRemark(row))
            return null;
        // A row of units has either no id, or some text under a column of numbers.
        bool isUnits = named
            .Zip(row.Cells, (column, cell) =>
                NumberReader.IsBlank(cell) ? column == columns[0] : column is { IsNumeric: true }
            )
            .Contains(true);
        return isUnits ? row.Cells : null;
    }

    private static string[]? UnitsInComment(Row row, Column?[] named)
    {
        bool hasLooseMark = row.Cells[0] == "#" && row.Cells.Length == named.Length + 1;
        string[] cells = hasLooseMark ? row.Cells[1..] : [row.Cells[0].TrimStart('#', ' '), .. row.Cells[1..]];
        int units = named
            .Zip(cells, (column, cell) => column?.UnitSpelled(Names.Squash(cell)))
            .Count(unit => unit is not null);
        // A sentence may have a word such as "in" under a column by chance.
        int numeric = named.Count(column => column is { IsNumeric: true });
        int filled = cells.Count(cell => !NumberReader.IsBlank(cell));
        return units > 0 && 2 * units >= Min(numeric, filled) && cells.Length == named.Length ? cells : null;
    }

    /// <summary>
    /// A quoted "#1" with values after it. Spreadsheets quote comments too, when they save them again.
    /// </summary>
    private static bool IsNumberedId(Row row) =>
        row.StartsQuoted && (HasNumber(row) || Array.Exists(row.Cells, ErrorCell.Is));
}
