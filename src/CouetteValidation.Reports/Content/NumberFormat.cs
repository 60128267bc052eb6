namespace CouetteValidation.Reports.Content;

internal enum Notation
{
    /// <summary>To a number of significant digits, trailing zeros kept.</summary>
    Significant,

    /// <summary>To a number of decimals.</summary>
    Decimals,

    /// <summary>As short as it can be, for an input.</summary>
    AsGiven,

    /// <summary>A whole number, with all its digits.</summary>
    Count,
}

/// <summary>How a number is shown to a reader.</summary>
internal sealed record NumberFormat(Notation Notation, int Digits, bool ShowsPlus = false)
{
    public static NumberFormat Count { get; } = new(Notation.Count, 0);

    public static NumberFormat AsGiven { get; } = new(Notation.AsGiven, 0);

    /// <summary>The same, with a plus sign on what is positive as shown.</summary>
    public NumberFormat WithPlus => this with { ShowsPlus = true };

    public static NumberFormat Significant(int digits) => new(Notation.Significant, digits);

    public static NumberFormat Decimals(int decimals) => new(Notation.Decimals, decimals);

    public Phrase Text(double? value) =>
        Notation switch
        {
            Notation.Significant when ShowsPlus && value > 0 => "+" + Number(value, Digits),
            Notation.Significant => Number(value, Digits),
            Notation.Decimals when ShowsPlus => Signed(value, Digits),
            Notation.Decimals => Fixed(value, Digits),
            Notation.Count => Whole((long?)value),
            _ => Given(value),
        };
}
