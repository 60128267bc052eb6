namespace CouetteValidation.Reports.Content;

/// <summary>One cell of a table. A number stays a number until a writer asks for its <see cref="Text"/>.</summary>
internal abstract record Cell
{
    public static Cell Empty { get; } = new TextCell("");

    /// <summary>A condition's value: a number in this format, or the name of a choice.</summary>
    public static Cell Of(Condition condition, double? value, NumberFormat format) =>
        condition.NameOf(value) is { } name ? new TextCell(name) : new NumberCell(value, format);

    public abstract Phrase Text { get; }

    /// <summary>For a heat map: from −1 to 1, or null for no colour.</summary>
    public double? Shade { get; init; }
}

internal sealed record TextCell(Phrase Words) : Cell
{
    public override Phrase Text => Words;
}

/// <summary>A value in its column's unit, or none.</summary>
internal sealed record NumberCell(double? Value, NumberFormat Format) : Cell
{
    /// <summary>A sign after the number that the table's legend explains, or a space in its place.</summary>
    public string Mark { get; init; } = "";

    public override Phrase Text => Format.Text(Value) + Mark;
}
