namespace CouetteValidation.Harness;

/// <summary>The figures of a flow's heat transfer, as <see cref="HeatSolution"/> defines them.</summary>
/// <param name="Nusselt">Wall 1's, on the gap. Null without a net flow.</param>
/// <param name="ThetaBulk">θb. Null without a net flow.</param>
/// <param name="ThetaCentre">θ at mid-gap.</param>
/// <param name="TemperatureBulk">Tb/T1. Null without a net flow, or without a heat source or a temperature ratio.</param>
/// <param name="TemperatureCentre">T/T1 at mid-gap. Null without a heat source or a temperature ratio.</param>
public sealed record HeatValues(
    double? Nusselt,
    double? ThetaBulk,
    double? ThetaCentre,
    double? TemperatureBulk,
    double? TemperatureCentre
)
{
    /// <summary>Null without heat transfer.</summary>
    internal static HeatValues? Of(Solution solution) =>
        solution.Heat is { } heat
            ? new(heat.Nusselt, heat.ThetaBulk, heat.ThetaCentre, heat.TemperatureBulk, heat.TemperatureCentre)
            : null;

    /// <summary>Finds each figure in the same way. The function is told how to pick that figure.</summary>
    internal static HeatValues From(Func<Func<HeatValues, double?>, double?> find) =>
        new(
            find(values => values.Nusselt),
            find(values => values.ThetaBulk),
            find(values => values.ThetaCentre),
            find(values => values.TemperatureBulk),
            find(values => values.TemperatureCentre)
        );
}
