namespace CouetteValidation.Harness;

/// <summary>The Nusselt number of a simulation, beside a sweep.</summary>
/// <param name="CaseId">Its case.</param>
/// <param name="Place">Its value of the condition of heat that varies or, if none does, its Reτ.</param>
/// <param name="Nusselt">Its Nu.</param>
internal sealed record SimulatedNusselt(string CaseId, double Place, double Nusselt);

/// <summary>Finds the built-in simulations of heat transfer that lie on a sweep's line. They are all channels.</summary>
internal static class HeatSimulations
{
    /// <summary>It lets Pr 0.7 pass for 0.71, and moves Nu by less than the scatter between simulations.</summary>
    public const double Tolerance = 0.02;

    public static List<SimulatedNusselt> Beside(SweepLine line, IReadOnlyList<SweepPoint> points)
    {
        SweepPoint[] answered = [.. points.Where(point => point.Converged)];
        bool areChannels = answered.Length > 0 && Array.TrueForAll(answered, point => point.WallSpeed == 0);
        if (!line.HasHeat || line.Variable.IsCoefficient || !areChannels)
            return [];

        Condition? varied = line.Variable.IsOfHeat ? line.Variable.Condition : null;
        FlowConditions held = line.InputAt(answered[0].Value).ToConditions();
        List<SimulatedNusselt> found = [];
        foreach (ReferenceCase c in ReferenceCases.Heat.Concat(ReferenceCases.VariableProperties))
        {
            double reynolds = c.FrictionReynolds!.Value;
            bool isSameFlow = varied is null || answered.All(point => IsNear(point.FrictionReynolds, reynolds));
            bool isSameHeat = Deciding(c)
                .All(each => each == varied || IsNear(held[each] ?? 0, c.Conditions[each] ?? 0));
            if (!isSameFlow || !isSameHeat || c.Measurements[HeatScore.Nusselt] is not { } nusselt)
                continue;
            if (varied is null)
                found.Add(new SimulatedNusselt(c.Id, reynolds, nusselt));
            else if (Deciding(c).Contains(varied))
                found.Add(new SimulatedNusselt(c.Id, c.Conditions[varied] ?? 0, nusselt));
        }

        return found;
    }

    /// <summary>The conditions on which its Nu depends. A passive scalar's is the same at any strength of heating.</summary>
    private static IEnumerable<Condition> Deciding(ReferenceCase c) =>
        c.Conditions.VariableProperties is null
            ? Condition.OfHeat.Except([Condition.HeatSource, Condition.TemperatureRatio])
            : Condition.OfHeat;

    private static bool IsNear(double? value, double simulated) => new SameInputs(Tolerance).IsNear(value, simulated);
}
