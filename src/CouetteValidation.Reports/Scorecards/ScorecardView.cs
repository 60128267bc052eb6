namespace CouetteValidation.Reports.Scorecards;

/// <summary>A scorecard in each format. All but JSON and CSV are the same single page.</summary>
internal sealed class ScorecardView(Scorecard card) : IView
{
    private const string Title = "Scorecard: which closure for which flow";

    private readonly ScorecardTable table = new(card);
    private readonly ScorecardNotes notes = new(card);

    public IEnumerable<Block> Summary() =>
        [
            new Heading(Title),
            new Paragraph($"{ScorecardNotes.Introduction} {ColumnNames.KeyToShortNames}"),
            table.Build(ColumnNames.Short),
            new Paragraph(table.Key()),
            notes.AsList(),
        ];

    /// <summary>For pasting under a heading of the reader's own.</summary>
    public IEnumerable<Block> Markdown() =>
        [
            new Paragraph(ScorecardNotes.Introduction),
            table.Build(ColumnNames.Of),
            new Paragraph(table.Key()),
            notes.AsList(),
        ];

    public IEnumerable<Block> Document(Provenance provenance) =>
        [
            new Heading(Title, 0),
            new Paragraph(ScorecardNotes.Introduction),
            table.Build(ColumnNames.Of),
            new Paragraph($"{ScorecardNotes.KeyToColours} {table.Key()}", IsNote: true),
            notes.AsTable(),
            new Paragraph(ScorecardNotes.Scores, IsNote: true),
            .. provenance.Blocks(),
        ];

    public Json ToJson() =>
        Json.Document(new Json { ["columns"] = card.Columns.Select(JsonOf), ["closures"] = card.Rows.Select(JsonOf) });

    /// <summary>One row for each cell, so that its marks and its reason have columns of their own.</summary>
    public Sheet ToSheet()
    {
        IEnumerable<PlacedCell> CellsOf(ScorecardRow row) =>
            card.Columns.Zip(row.Cells, (column, cell) => new PlacedCell(column, cell));

        var sheet = new SheetBuilder<PlacedCell>(card.Rows.SelectMany(CellsOf));
        sheet.Add("id", each => each.Cell.Model);
        sheet.Add("suite", each => Choices.NameOf(each.Column.Suite));
        sheet.Add("score", each => Choices.NameOf(each.Column.Score));
        sheet.Add("value", each => each.Cell.Value);
        sheet.Add("could_be_best", each => each.Cell.CouldBeBest);
        sheet.Add("blind_to_rotation", each => each.Cell.IsBlindToRotation);
        sheet.Add("heat_closure", each => each.Cell.HeatClosure);
        sheet.Add("reason", each => each.Cell.WhyEmptyPhrase);
        return sheet.Build();
    }

    private static Json JsonOf(ScorecardColumn column) =>
        new()
        {
            ["suite"] = column.Suite,
            ["score"] = column.Score,
            ["candidates"] = column.Candidates,
            ["cases"] = column.CaseCount,
            ["tested"] = column.IsTested,
        };

    private static Json JsonOf(ScorecardRow row) =>
        new()
        {
            ["id"] = row.Name,
            ["values"] = row.Cells.Select(cell => (object?)cell.Value),
            ["reasons"] = row.Cells.Select(cell => cell.WhyEmptyPhrase),
            ["blindToRotation"] = row.IsBlindToRotation,
            ["heatClosure"] = row.HeatClosure,
            ["scaling"] = row.Scaling,
            ["coefficients"] = JsonParts.Coefficients(row.Contender),
        };

    private sealed record PlacedCell(ScorecardColumn Column, ScorecardCell Cell);
}
