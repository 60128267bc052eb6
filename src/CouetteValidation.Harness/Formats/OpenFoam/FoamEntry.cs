namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>A keyword and its value.</summary>
/// <param name="Key">The keyword.</param>
/// <param name="Items">What stands between it and the semicolon, or one dictionary.</param>
/// <param name="Place">Its file and line.</param>
internal sealed record FoamEntry(string Key, IReadOnlyList<FoamItem> Items, string Place)
{
    // The Foundation's later releases let a value have a unit. These are the sizes of those that are read.
    private static readonly Dictionary<string, double> Units = new()
    {
        ["m"] = 1,
        ["cm"] = 1e-2,
        ["mm"] = 1e-3,
        ["um"] = 1e-6,
        ["m/s"] = 1,
        ["ms^-1"] = 1,
        ["m/s^2"] = 1,
        ["ms^-2"] = 1,
        ["m^2/s"] = 1,
        ["m^2s^-1"] = 1,
        ["mm^2/s"] = 1e-6,
        ["cSt"] = 1e-6,
    };

    /// <summary>True if the keyword is in quotes, and so a regular expression.</summary>
    public bool IsPattern { get; init; }

    public FoamDictionary? Dictionary => Items is [FoamDictionary only] ? only : null;

    /// <summary>The value, if it is one word.</summary>
    public string? Word => Items is [FoamWord only] ? only.Text : null;

    /// <summary>The value, if it is one number with nothing beside it.</summary>
    public double? PlainNumber => Items is [FoamNumber only] ? only.Value : null;

    public bool IsOff => Word is "off" or "no" or "false" or "none" || PlainNumber == 0;

    /// <summary>One finite number, whatever name, dimensions, "uniform" or "constant" stands beside it.</summary>
    public double Number() =>
        Constant() is FoamNumber number && double.IsFinite(number.Value)
            ? number.Value * UnitSize()
            : throw Fault("is not one constant number");

    /// <summary>Likewise, one vector.</summary>
    public SpaceVector Vector() => UnitSize() * SpaceVector.Of(Row(Constant(), 3));

    /// <summary>An item of this entry that must be a list of so many finite numbers.</summary>
    public double[] Row(FoamItem? item, int length) =>
        Known(item) is FoamNumbers row && row.Values.Length == length && row.Values.All(double.IsFinite)
            ? row.Values
            : throw Fault(Invariant($"does not have {length} constant numbers where they are expected"));

    /// <summary>The items of the list that ends the value.</summary>
    public IReadOnlyList<FoamItem> List() =>
        Known(Items.Count > 0 ? Items[^1] : null) switch
        {
            FoamList list => list.Items,
            FoamNumbers numbers => [.. numbers.Values.Select(value => new FoamNumber(value))],
            _ => throw Fault("is not a list"),
        };

    /// <summary>The item itself, unless it or one of its own items would have to be worked out.</summary>
    public FoamItem? Known(FoamItem? item)
    {
        IReadOnlyList<FoamItem?> parts = [item, .. (item as FoamList)?.Items ?? []];
        if (parts.OfType<FoamUnknown>().FirstOrDefault() is { } unknown)
            throw new InputException($"{Place}: {Key} depends on {unknown.Cause}. Write out its value.");
        return item;
    }

    /// <summary>The size in SI of the unit that stands in the value, or 1 if it has none.</summary>
    public double UnitSize()
    {
        if (Items.OfType<FoamUnit>().FirstOrDefault() is not { } unit || !unit.Text.Any(char.IsLetter))
            return 1;
        return Units.TryGetValue(unit.Text.Replace(" ", "", StringComparison.Ordinal), out double size)
            ? size
            : throw Fault($"has the unit {InputFile.Quote(unit.Text)}, where an SI unit is needed");
    }

    public InputException Fault(string complaint) => new($"{Place}: {Key} {complaint}. Correct the entry.");

    private FoamItem? Constant()
    {
        Known(new FoamList(Items));
        if (Dictionary is { } function)
            return function.Word("type") is "constant" or "uniform" ? function["value"]?.Constant() : null;
        FoamItem[] values = [.. Items.Where(item => item is not (FoamWord or FoamUnit))];
        return values is [FoamItem only] ? only : null;
    }
}
