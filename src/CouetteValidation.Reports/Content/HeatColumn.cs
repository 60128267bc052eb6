namespace CouetteValidation.Reports.Content;

/// <summary>One of the <see cref="HeatValues"/>, as tables, CSV and JSON name it.</summary>
/// <param name="Name">In CSV.</param>
/// <param name="Key">In JSON.</param>
/// <param name="Symbol">In tables and figures.</param>
/// <param name="Pick">Gives its value.</param>
internal sealed record HeatColumn(string Name, string Key, Phrase Symbol, Func<HeatValues, double?> Pick)
{
    private static readonly Phrase AtWall = Symbols.Indexed("T", "1");
    private static readonly Phrase BulkRatio = $"{Symbols.Indexed("T", "b")}/{AtWall}";
    private static readonly Phrase CentreRatio = $"T(mid)/{AtWall}";

    /// <summary>The symbol of the temperature at any point.</summary>
    public static Phrase TemperatureRatio { get; } = $"T/{AtWall}";

    public static HeatColumn Nusselt { get; } = new("nusselt", "nusselt", "Nu", heat => heat.Nusselt);

    public static HeatColumn ThetaBulk { get; } =
        new("theta_bulk", "thetaBulk", Symbols.Indexed("θ", "b"), heat => heat.ThetaBulk);

    public static HeatColumn ThetaCentre { get; } =
        new("theta_centre", "thetaCentre", HeatScore.AtMidGap.Notation, heat => heat.ThetaCentre);

    public static HeatColumn TemperatureBulk { get; } =
        new("temperature_bulk", "temperatureBulk", BulkRatio, heat => heat.TemperatureBulk);

    public static HeatColumn TemperatureCentre { get; } =
        new("temperature_centre", "temperatureCentre", CentreRatio, heat => heat.TemperatureCentre);

    public static IReadOnlyList<HeatColumn> All { get; } =
    [Nusselt, ThetaBulk, ThetaCentre, TemperatureBulk, TemperatureCentre];

    public static Json? ToJson(HeatValues? heat) =>
        heat is null ? null : Json.Of(All, column => column.Key, column => column.In(heat));

    public double? In(HeatValues? heat) => heat is null ? null : Pick(heat);
}
