namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>
/// Which column of a table is where, and in what unit, from its header and any row of units under it.
/// </summary>
internal sealed class TableHeader
{
    /// <summary>Heads the ids, unless another column does.</summary>
    public const string NumberSign = "#";

    private const int MostUnknownNamed = 5;

    private readonly Dictionary<Column, Found> found = new(ReferenceEqualityComparer.Instance);
    private readonly List<int> unknown = [];
    private readonly string[] headings;
    private readonly string source;
    private readonly Column[] columns;

    /// <param name="source">The file's name.</param>
    /// <param name="names">The header.</param>
    /// <param name="units">The cells of the row of units, if there is one.</param>
    /// <param name="columns">The columns that the table may have. The first holds the ids.</param>
    public TableHeader(string source, Row names, string[] units, Column[] columns)
    {
        this.source = source;
        this.columns = columns;
        headings = [.. names.Cells];
        Line = names.Line;
        Width = names.Width;
        for (int i = 0; i < headings.Length; i++)
        {
            if (i < units.Length)
                AddUnit(i, units[i]);
            Recognise(i);
        }

        int numberSign = Array.IndexOf(headings, NumberSign);
        if (numberSign >= 0)
            found.TryAdd(columns[0], new Found(numberSign, Column.Unstated, false));
        UnitDoubt = CheckDimensionless(units);
    }

    public int Line { get; }

    /// <summary>The number of columns up to the last that has a heading.</summary>
    public int Width { get; }

    /// <summary>A warning about the row of units, or null.</summary>
    public string? UnitDoubt { get; }

    public static Column? ColumnNamed(string heading, Column[] columns)
    {
        string squashed = Names.Squash(heading);
        return Array.Find(columns, column => column.Match(squashed) is not null);
    }

    public bool Has(Column column) => found.ContainsKey(column);

    public int IndexOf(Column column) => found[column].Index;

    public Unit UnitOf(Column column) => found[column].Unit;

    /// <summary>True if the table has the column, and its values are to be divided by the density.</summary>
    public bool IsDynamic(Column column) =>
        Has(column) && (UnitOf(column).Kind == UnitKind.Dynamic || column.IsAlwaysDynamic);

    public string Heading(Column column) => headings[IndexOf(column)];

    public bool HoldsText(int index) => found.Any(pair => pair.Value.Index == index && !pair.Key.IsNumeric);

    public string Place(int line, int index) =>
        Invariant($"{source}, line {line}, column {index + 1} ({InputFile.Quote(headings[index])})");

    public InputException Wrong(Column column, Phrase why) => Wrong(IndexOf(column), why);

    public InputException Lacks(string what) =>
        new(Invariant($"{source}, line {Line}: the header has no column for {what}."));

    /// <summary>One warning for all the columns that are ignored, or null if there are none.</summary>
    public string? UnknownColumns()
    {
        if (unknown is [])
            return null;
        if (unknown is [int only])
        {
            string hint = Meant(only) is { } meant ? $" Did you mean {meant}?" : "";
            return $"{Place(Line, only)}: not a known column, so it is ignored.{hint}";
        }

        // Likely misspellings come first, so that they are not lost among the rest.
        List<int> named = [.. unknown.OrderBy(index => Meant(index) is null).Take(MostUnknownNamed)];
        string list = string.Join(", ", named.Select(index => InputFile.Quote(headings[index])));
        string rest = unknown.Count > named.Count ? Invariant($" and {unknown.Count - named.Count} more") : "";
        string[] guesses = [.. named.Select(Meant).OfType<string>().Distinct()];
        string hints = guesses is [] ? "" : $" Did you mean {Phrases.List(guesses)}?";
        return Invariant($"{source}, line {Line}: {unknown.Count} columns are not known, so they are ignored: ")
            + $"{list}{rest}.{hints}";
    }

    private string? Meant(int index) => Require.Nearest(headings[index], columns.Select(column => column.Name));

    /// <summary>
    /// A unit that the heading gives already is not repeated, so one that contradicts it makes it unknown.
    /// </summary>
    private void AddUnit(int index, string unit)
    {
        string heading = headings[index];
        Column? column = ColumnNamed(heading, columns);
        if (unit.Length == 0 || heading is "" or NumberSign || column is { IsNumeric: false })
            return;
        if (column?.Split(Names.Squash(heading)) is { Unit.Kind: not UnitKind.Unstated } stated)
        {
            bool isRepeated =
                column.UnitSpelled(Names.Squash(unit)) == stated.Unit
                && new HeadingSymbols($"{stated.Name} ({unit})", column, stated.Name).Unexplained is null;
            if (isRepeated || NumberReader.IsBlank(unit.Trim('(', ')', '[', ']')))
                return;
        }

        headings[index] = unit[0] is '(' or '[' ? $"{heading} {unit}" : $"{heading} ({unit})";
    }

    private void Recognise(int index)
    {
        string heading = headings[index];
        if (heading is "" or NumberSign)
            return;
        if (ColumnNamed(heading, columns) is not { } column)
        {
            if (ColumnNamed(heading.Split('(', '[')[0], columns) is { IsNumeric: true } meant)
                throw Wrong(index, $"its unit is not known. Convert the column to SI and call it {meant.Name}.");
            unknown.Add(index);
            return;
        }

        NameAndUnit parts = column.Split(Names.Squash(heading))!;
        var symbols = new HeadingSymbols(heading, column, parts.Name);
        if (symbols.Unexplained is { } symbol && column != columns[0])
            throw Wrong(
                index,
                $"the symbol '{symbol}' may change what the column means. "
                    + $"Give the quantity itself, with its sign, and call it {column.Name}."
            );
        Unit unit = symbols.IsNegated ? parts.Unit with { Factor = -parts.Unit.Factor } : parts.Unit;
        if (!found.TryAdd(column, new Found(index, unit, symbols.SaysDimensionless)))
            throw Wrong(index, $"this and {InputFile.Quote(Heading(column))} both give {column.Name}. Keep one.");
    }

    /// <summary>
    /// A table may be dimensionless throughout. One such column among others is scaled by something unknown.
    /// </summary>
    private string? CheckDimensionless(string[] units)
    {
        List<Found> dimensional = [.. found.Where(pair => pair.Key.HasDimension).Select(pair => pair.Value)];
        int[] marked = [.. dimensional.Where(column => column.SaysDimensionless).Select(column => column.Index)];
        if (marked.Length == 0 || marked.Length == dimensional.Count)
            return null;
        foreach (int index in marked)
        {
            // In a row of units, a bare dash may only mean that none is given.
            bool isBareDash = units.ElementAtOrDefault(index) is { Length: 1 };
            if (!isBareDash)
                throw Wrong(
                    index,
                    "it is marked as dimensionless, or as negative, and other columns are not. Give it in SI."
                );
        }

        return $"{Place(Line, marked[0])}: it has a dash for a unit, and is read in SI. State its unit.";
    }

    private InputException Wrong(int index, Phrase why) => new($"{Place(Line, index)}: {why}");

    private sealed record Found(int Index, Unit Unit, bool SaysDimensionless);
}
