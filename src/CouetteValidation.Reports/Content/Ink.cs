namespace CouetteValidation.Reports.Content;

internal enum InkKind
{
    /// <summary>One of the colours that tell series apart.</summary>
    Series,
    Black,
    Grey,
    Pale,
}

/// <summary>Picks the colour and the marker of a trace. The default is that of the first series.</summary>
internal readonly record struct Ink
{
    private Ink(InkKind kind, int index)
    {
        Kind = kind;
        Index = index;
    }

    /// <summary>For measurements.</summary>
    public static Ink Black { get; } = new(InkKind.Black, 0);

    /// <summary>For guides.</summary>
    public static Ink Grey { get; } = new(InkKind.Grey, 0);

    /// <summary>For what does not count.</summary>
    public static Ink Pale { get; } = new(InkKind.Pale, 0);

    public InkKind Kind { get; }

    /// <summary>Which series it is, from 0.</summary>
    public int Index { get; }

    public static Ink Series(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return new Ink(InkKind.Series, index);
    }
}
