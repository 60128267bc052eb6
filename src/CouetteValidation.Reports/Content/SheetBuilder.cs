namespace CouetteValidation.Reports.Content;

/// <summary>Makes a sheet column by column, so that a name stands beside its value.</summary>
internal sealed class SheetBuilder<TRow>(IEnumerable<TRow> rows)
{
    private readonly List<string> names = [];
    private readonly List<Func<TRow, object?>> values = [];

    public void Add(string name, Func<TRow, object?> value)
    {
        names.Add(name);
        values.Add(value);
    }

    public Sheet Build() => new(names, rows.Select(row => values.Select(value => value(row)).ToArray()));
}
