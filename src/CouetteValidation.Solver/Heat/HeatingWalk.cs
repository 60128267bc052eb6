using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>How far the heating could be raised from nothing, and why that may have been the end.</summary>
/// <param name="Origin">The flow with constant properties.</param>
/// <param name="Reached">The last flow that converged.</param>
/// <param name="Fraction">Its share of φ, or of ln R.</param>
internal sealed record HeatingWalk(State Origin, State Reached, double Fraction)
{
    /// <summary>A t this low is on its way to absolute zero.</summary>
    private const double NearAbsoluteZero = 0.1;

    /// <summary>True if the shortest step beyond gave a temperature that is not positive.</summary>
    public bool MetAbsoluteZero { get; init; }

    public static Heating Weakened(Heating heating, double fraction) =>
        heating with
        {
            HeatSource = fraction * heating.HeatSource,
            TemperatureRatio = heating.TemperatureRatio is { } ratio ? Pow(ratio, fraction) : null,
        };

    public SolveDiagnosis Diagnosis(Heating heating, TurbulenceModel model)
    {
        Phrase weaker = heating.HeatSource is null
            ? Phrased($"Give a {Member("Heating.TemperatureRatio")} nearer to 1")
            : Phrased($"Give a weaker {Member("Heating.HeatSource")}");
        Phrase progress = Progress(heating);
        if (WallDissipation.HasFaded(model, Origin, Reached))
            return Finding(
                $"{progress} There the {WallDissipation.Finding}",
                $"{weaker}, or try {WallDissipation.Remedy}."
            );
        if (Fraction == 1)
            return Finding($"{progress} A branch of solutions may end there.", $"{weaker}, or try another closure.");

        double coldest = Exp(Reached.Properties!.LogTemperature.Min());
        if (heating.HeatSource < 0 && (MetAbsoluteZero || coldest < NearAbsoluteZero))
            return Finding($"{progress} Beyond that, the fluid would cool to absolute zero.", $"{weaker}.");
        string collapse = model.IsAlgebraic ? "" : "the turbulence may die out, or ";
        return Finding(
            $"{progress} Beyond that, {collapse}the flow may have no steady solution.",
            $"{weaker}, or try another closure."
        );
    }

    private static SolveDiagnosis Finding(Phrase message, Phrase advice) =>
        new(SolveCause.Temperature, EquationResiduals.Temperature, message, advice);

    private Phrase Progress(Heating heating)
    {
        Heating weakened = Weakened(heating, Fraction);
        string what = heating.HeatSource is null ? "temperature ratio" : "heat source";
        double reached = (weakened.HeatSource ?? weakened.TemperatureRatio!.Value) + 0.0;
        double wanted = heating.HeatSource ?? heating.TemperatureRatio!.Value;
        if (Fraction == 1)
            return $"The temperature did not fully converge at the {what} of {wanted:G6}.";
        return $"The temperature converged only as far as a {what} of {reached:G4}, short of {wanted:G6}.";
    }
}
