namespace CouetteValidation.Reports.Content;

/// <summary>A table at full precision, for programs. Cells are text, numbers, flags or null.</summary>
internal sealed record Sheet(IReadOnlyList<string> Headers, IEnumerable<object?[]> Rows);
