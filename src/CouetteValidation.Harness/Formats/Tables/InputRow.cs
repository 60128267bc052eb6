namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>A row of an <see cref="InputTable"/>, whose cells are read by their columns.</summary>
internal sealed class InputRow(InputTable table, Row row)
{
    /// <summary>A limit below this many per cent is more likely a fraction: 0.05 for 5 %.</summary>
    public const double LeastPercent = 0.1;

    private const double LargestUsable = 1e30;

    public TableHeader Header => table.Header;

    public string Cell(Column column)
    {
        string cell = Header.Has(column) ? row.Cells.ElementAtOrDefault(Header.IndexOf(column)) ?? "" : "";
        // The apostrophe with which a CSV keeps a spreadsheet from running the text.
        return cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell;
    }

    public string? Text(Column column)
    {
        string cell = Cell(column);
        if (cell == ErrorCell.Uncalculated)
            throw Wrong(column, ErrorCell.Complaint(cell)!);
        return cell.Length == 0 ? null : cell;
    }

    /// <summary>In SI. Null for a blank; it may be NaN.</summary>
    public double? Number(Column column) =>
        Filled(column) is { } cell ? Scaled(Read(column, cell), Header.UnitOf(column).Factor) : null;

    public double? Finite(Column column)
    {
        double? value = Number(column);
        if (value is null or (>= -LargestUsable and <= LargestUsable))
            return value;
        throw Wrong(
            column,
            $"{InputFile.Quote(Cell(column))} is not a finite number of a usable size. "
                + "Correct it, or leave the cell empty."
        );
    }

    /// <summary>
    /// A 95 % limit on <paramref name="of"/>, which the header or the cell gives in per cent or in its unit.
    /// </summary>
    public double? Limit(Column column, double? of, double leastPercent = LeastPercent)
    {
        if (Filled(column) is not { } cell)
            return null;
        double value = Read(column, cell.TrimEnd('%').TrimEnd());
        if (value is not (>= 0 and <= LargestUsable))
            throw Wrong(column, "an uncertainty must be zero or positive.");
        double asPercent = value / 100 * Abs(of ?? 0);
        if (cell.EndsWith('%'))
            return asPercent;

        Unit unit = Header.UnitOf(column);
        if (unit.Kind == UnitKind.Unstated)
            throw Wrong(
                column,
                $"{InputFile.Quote(cell)} could be per cent or an absolute limit. Put (%) or the unit in the header."
            );
        if (unit.Kind != UnitKind.Relative)
            return value * Abs(unit.Factor);
        if (value > 0 && value < leastPercent)
            table.WarnOnce(
                TableDoubt.Fraction,
                $"{Place(column)}: {value:G6} looks like a fraction, but is read as {value:G6} %. "
                    + $"Write {100 * value:G6} for {100 * value:G6} %, or {value:G6}% if it is that small."
            );
        return asPercent;
    }

    public InputException Wrong(Column column, Phrase why) => new($"{Place(column)}: {why}");

    /// <summary>Dividing keeps 66 mm the same double as 0.066 m.</summary>
    private static double Scaled(double value, double factor)
    {
        double divisor = 1 / factor;
        bool isWhole = factor < 1 && Abs(divisor - Round(divisor)) < 1e-6;
        return isWhole ? value / Round(divisor) : value * factor;
    }

    /// <summary>Null for any way of writing "no value".</summary>
    private string? Filled(Column column)
    {
        string cell = Cell(column);
        if (cell == ErrorCell.NotAvailable)
            table.WarnOnce(
                TableDoubt.NotAvailable,
                $"{Place(column)}: {cell} is read as a missing value. If a lookup failed, correct it; otherwise empty the cell."
            );
        return NumberReader.IsBlank(cell) ? null : cell;
    }

    private double Read(Column column, string cell) =>
        table.Numbers.Read(cell) ?? throw Wrong(column, table.Numbers.Complaint(cell));

    private string Place(Column column) => Header.Place(row.Line, Header.IndexOf(column));
}
