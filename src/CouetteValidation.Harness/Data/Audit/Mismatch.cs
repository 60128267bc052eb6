namespace CouetteValidation.Harness;

/// <summary>How far a case is from meeting one check.</summary>
/// <param name="Check">The check's name.</param>
/// <param name="Size">A fraction, which is zero or less if the check is met.</param>
/// <param name="What">What is wrong. It is formatted only if it is reported.</param>
/// <param name="Advice">What to look at, if no single slip explains an error.</param>
internal sealed record Mismatch(string Check, double Size, Phrase What, Phrase Advice)
{
    /// <summary>The scatter of a good experiment.</summary>
    public const double Scatter = 0.05;

    private const double Rounding = 0.01;

    public double RemarkAbove { get; init; } = Rounding;

    public double ErrorAbove { get; init; } = Scatter;

    /// <summary>False where the text gives both values, and they are too far apart for a percentage to help.</summary>
    public bool ShowsSize { get; init; } = true;

    public bool IsError => Size > ErrorAbove;

    public bool IsFinding => IsError || Size > RemarkAbove;

    /// <summary>For a bound that is only approximate: nothing is said until it is broken by the margin.</summary>
    public Mismatch OnlyBeyond(double margin) =>
        this with
        {
            RemarkAbove = margin,
            ErrorAbove = margin,
            ShowsSize = false,
        };

    public AuditFinding In(ReferenceCase c, Phrase? slip)
    {
        Phrase size = ShowsSize && double.IsFinite(Size) ? Phrased($" ({100 * Size:0.0} %)") : "";
        Phrase remedy = IsError ? Phrased($" {slip ?? Advice}") : "";
        return new AuditFinding(c.Id, Check, IsError, $"{What}{size}.{remedy}");
    }
}
