namespace CouetteValidation.Reports.Content;

internal enum InkKind
{
    /// <summary>One of the colours that tell series apart.</summary>
    Series,

    /// <summary>The colour and the dash of one model, which are the same in every report.</summary>
    Model,
    Black,
    Grey,
    Pale,
}

/// <summary>Picks the colour and the marker of a trace. The default is that of the first series.</summary>
internal readonly record struct Ink
{
    // In an order that gives those that are most often drawn together different colours, and unbroken lines.
    private static readonly string[] Closures =
    [
        "ebrsm",
        "sst-2003",
        "spalart-allmaras",
        "k-omega-2006",
        "myong-kasagi",
        "abe-kondoh-nagano",
        "stress-omega",
        "ssg-lrr-omega",
        "v2f",
        "mixing-length",
        "k-epsilon-wall-functions",
        "sst-1994",
        "launder-sharma",
        "k-omega-1988",
        "chien",
        "bsl",
        "laminar",
        "earsm-hellsten",
        "v2f-davidson",
        "nikuradse",
        "spalart-allmaras-rc",
        "sst-2003-rc",
    ];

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

    /// <summary>
    /// A built-in closure has its own. The other models of a report follow, in the order of their names.
    /// </summary>
    public static Ink ForModel(string name, IEnumerable<string> allNames)
    {
        int index = Array.IndexOf(Closures, name);
        if (index >= 0)
            return new Ink(InkKind.Model, index);
        int before = allNames.Except(Closures).Count(other => string.CompareOrdinal(other, name) < 0);
        return new Ink(InkKind.Model, Closures.Length + before);
    }

    public static Ink Series(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return new Ink(InkKind.Series, index);
    }
}
