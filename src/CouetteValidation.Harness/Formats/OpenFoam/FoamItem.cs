namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>One part of an entry's value in an OpenFOAM file.</summary>
internal abstract record FoamItem;

/// <summary>A word, or the text between quotes.</summary>
internal sealed record FoamWord(string Text) : FoamItem;

internal sealed record FoamNumber(double Value) : FoamItem;

/// <summary>A list of numbers only, such as a vector or a scalar field. An empty list is one too.</summary>
internal sealed record FoamNumbers(double[] Values) : FoamItem;

/// <summary>Any other list.</summary>
internal sealed record FoamList(IReadOnlyList<FoamItem> Items) : FoamItem;

/// <summary>The text between square brackets: dimensions or a unit.</summary>
internal sealed record FoamUnit(string Text) : FoamItem;

/// <summary>What only OpenFOAM could work out. It is a fault only if its value is needed.</summary>
/// <param name="Cause">Completes "It depends on ...".</param>
internal sealed record FoamUnknown(string Cause) : FoamItem
{
    public static FoamUnknown Code(string directive) => new($"{directive}, which is never run here");
}
