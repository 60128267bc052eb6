namespace CouetteValidation.Benchmarks;

/// <summary>A measured figure beside its target.</summary>
internal sealed record Ratio(string Work, double Value, double? AtMost = null, double? AtLeast = null)
{
    public override string ToString() =>
        $"| {Work} | {Value.ToString(Value < 10 ? "0.0#" : "0", null)} | {(AtMost is not null ? $"≤ {AtMost}" : AtLeast is not null ? $"≥ {AtLeast}" : "")}{(Value > AtMost || Value < AtLeast ? " MISSED" : "")} |";
}
