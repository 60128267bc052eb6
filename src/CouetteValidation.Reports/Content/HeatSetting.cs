namespace CouetteValidation.Reports.Content;

/// <summary>How one flow is heated and how that is modelled, for a solve or a sweep.</summary>
/// <param name="flow">Its conditions.</param>
/// <param name="model">Null for outside results.</param>
/// <param name="varied">A condition that is left out, because it has several values.</param>
internal sealed class HeatSetting(FlowConditions flow, TurbulenceModel? model, Condition? varied = null)
{
    public const string OfNusselt =
        "Nu is wall 1's and is based on the gap H; on the hydraulic diameter 2H it is twice as large.";

    private IEnumerable<Condition> Held => Condition.OfHeat.Where(each => each != varied && flow[each] is not null);

    private PropertyScaling? Scaling => flow.VariableProperties is null ? null : model?.Scaling;

    public Phrase InWords()
    {
        string how = flow.Heating!.Thermal switch
        {
            ThermalCondition.Flux => "Both walls supply the same uniform heat flux",
            ThermalCondition.Source => "The fluid has a uniform heat source, and the walls have the same temperature",
            _ => "The walls are held at two temperatures",
        };
        Phrase[] numbers =
        [
            .. Held.Except([Condition.Thermal]).Select(each => Phrased($"{each.Notation} = {Given(flow[each])}")),
        ];
        Phrase words = numbers.Length == 0 ? Phrased($"{how}.") : $"{how}, with {Phrases.List(numbers)}.";
        if (flow.VariableProperties is not null)
            words += " The density, viscosity and conductivity vary as the powers a, b and c of the temperature.";
        if (model?.Heat is { } heat)
            words += Phrased($" The heat closure is {heat.Id}.");
        if (Scaling is { } scaling)
            words += Phrased($" The closure has its {Choices.NameOf(scaling)} form.");
        return words;
    }

    /// <summary>Adds the conditions to one object, and the heat closure and the form to that of the closure.</summary>
    public void AddTo(Json members, Json closure)
    {
        members["heating"] = Json.Of(Held, each => each.Key, each => each.WrittenIn(flow));
        closure["heatClosure"] = model?.Heat?.Id;
        closure["scaling"] = Scaling;
    }
}
