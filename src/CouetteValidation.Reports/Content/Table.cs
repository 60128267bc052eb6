namespace CouetteValidation.Reports.Content;

internal enum ColumnKind
{
    /// <summary>Ids and names: flush left, and never broken in the middle.</summary>
    Name,

    /// <summary>Words and sentences: flush left, and wrapped at spaces.</summary>
    Prose,

    /// <summary>Flush right.</summary>
    Number,
}

/// <summary>Where a column's heading shows its unit.</summary>
internal enum UnitPlace
{
    /// <summary>As in "error, %".</summary>
    Beside,

    /// <summary>On a line of its own, which keeps the column narrow.</summary>
    Below,

    /// <summary>Nowhere, because the text beside the table states it.</summary>
    Elsewhere,
}

/// <summary>A column of a table. Its title may have line breaks.</summary>
internal sealed record TableColumn(
    string Title,
    ColumnKind Kind,
    string Unit = "",
    UnitPlace UnitPlace = UnitPlace.Beside
)
{
    public bool IsFlushLeft => Kind != ColumnKind.Number;

    public string Heading
    {
        get
        {
            if (Unit.Length == 0 || UnitPlace == UnitPlace.Elsewhere)
                return Title;
            return UnitPlace == UnitPlace.Below ? $"{Title}\n{Unit}" : $"{Title}, {Unit}";
        }
    }
}

/// <summary>Rows of cells under typed columns. <see cref="TableBuilder{TRow}"/> makes one.</summary>
internal sealed record Table(IReadOnlyList<TableColumn> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block;
