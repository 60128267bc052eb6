using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>How far the heating could be raised from nothing, and why that may have been the end.</summary>
/// <param name="Origin">The flow with constant properties.</param>
/// <param name="Reached">The last flow that converged.</param>
/// <param name="Fraction">Its share of φ, or of ln R.</param>
internal sealed record HeatingWalk(State Origin, State Reached, double Fraction)
{
    /// <summary>A wall value of ε that has fallen to this share of its start is on its way to zero.</summary>
    private const double LostDissipation = 0.02;

    /// <summary>A t this low is on its way to absolute zero.</summary>
    private const double NearAbsoluteZero = 0.1;

    public static Heating Weakened(Heating heating, double fraction) =>
        heating with
        {
            HeatSource = fraction * heating.HeatSource,
            TemperatureRatio = heating.TemperatureRatio is { } ratio ? Pow(ratio, fraction) : null,
        };

    public SolveDiagnosis Diagnosis(Heating heating, TurbulenceModel model)
    {
        Phrase progress = Progress(heating);
        Phrase weaker = heating.HeatSource is null
            ? Phrased($"Give a {Member("Heating.TemperatureRatio")} nearer to 1")
            : Phrased($"Give a weaker {Member("Heating.HeatSource")}");
        double coldest = Exp(Reached.Properties!.LogTemperature.Min());
        if (heating.HeatSource < 0 && coldest < NearAbsoluteZero)
            return Finding($"{progress} There the fluid has almost cooled to absolute zero.", $"{weaker}.");
        if (HasLostDissipation(model))
            return Finding(
                $"{progress} There the dissipation on a wall has fallen almost to zero, "
                    + $"which is a known limit of the k-ε closures where the properties vary.",
                $"{weaker}, or try the other {Member("TurbulenceModel.Scaling")} or another closure."
            );
        return Finding(
            $"{progress} With stronger heating the turbulence may die out, or the flow may have no steady solution.",
            $"{weaker}, or try another closure."
        );
    }

    private static SolveDiagnosis Finding(Phrase message, Phrase advice) =>
        new(SolveCause.Temperature, EquationResiduals.Temperature, message, advice);

    private Phrase Progress(Heating heating)
    {
        if (Fraction == 1)
            return "The temperature converged roughly, but not to the solver's tolerance or not on one branch of solutions.";
        Heating reached = Weakened(heating, Fraction);
        if (heating.TemperatureRatio is { } ratio)
            return $"The temperature converged only up to a ratio of {reached.TemperatureRatio!.Value:G3}, short of {ratio}.";
        return $"The temperature converged only up to a heat source of {reached.HeatSource!.Value:G3}, "
            + $"short of {heating.HeatSource!.Value}.";
    }

    private bool HasLostDissipation(TurbulenceModel model)
    {
        int field = Array.FindIndex(model.Fields, each => each.Name == "epsilon");
        return field >= 0 && !Origin.IsCollapsed && (IsLostAt(State.LowerWall) || IsLostAt(Origin.UpperWall));

        bool IsLostAt(int wall) =>
            Reached[wall, Unknown.FirstField + field] < LostDissipation * Origin[wall, Unknown.FirstField + field];
    }
}
