namespace CouetteValidation.Reports.Content;

/// <summary>The descriptors whose columns stand in the middle of released sheets. This list never grows.</summary>
internal static class ReleasedColumns
{
    public static bool Has(object descriptor) =>
        descriptor switch
        {
            Condition condition => condition.Key is "gap" or "wallSpeed" or "dpdx" or "nu",
            ProfileQuantity quantity => quantity.Key is "u" or "k" or "uu" or "vv" or "ww" or "uv" or "epsilon",
            Observable observable => observable.IsScored,
            _ => descriptor is ScoreKind.Score or ScoreKind.MeanFlow or ScoreKind.Energy or ScoreKind.Anisotropy,
        };
}
