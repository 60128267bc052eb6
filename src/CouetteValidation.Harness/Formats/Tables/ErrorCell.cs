using ExcelDataReader;

namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>What a spreadsheet leaves in a cell whose formula gave no value.</summary>
internal static class ErrorCell
{
    /// <summary>Stands for a formula that was saved without its result, as scripts write them.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    /// <summary>The one error that people also write on purpose, for "not measured".</summary>
    public const string NotAvailable = "#N/A";

    public static bool Is(string cell) =>
        cell is NotAvailable or "#GETTING_DATA" || (cell is ['#', _, .., '!' or '?'] && !cell.AsSpan().Contains(' '));

    public static string TextOf(CellError error) =>
        error switch
        {
            CellError.DIV0 => "#DIV/0!",
            CellError.NAME => "#NAME?",
            CellError.NA => NotAvailable,
            _ => $"#{error}!",
        };

    /// <summary>Why the cell cannot be read, and what to do. Null if it is no error.</summary>
    public static string? Complaint(string cell)
    {
        if (cell == Uncalculated)
            return "its formula was saved without a value. Recalculate the workbook in a spreadsheet, and save it.";
        return Is(cell)
            ? $"{InputFile.Quote(cell)} is a spreadsheet error, not a number. Correct its formula, or empty the cell."
            : null;
    }
}
