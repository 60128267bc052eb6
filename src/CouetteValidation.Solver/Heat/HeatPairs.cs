using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>Says whether a closure gives what a heat closure reads.</summary>
internal static class HeatPairs
{
    /// <summary>Why the two cannot be paired, as sentences. Null if they can.</summary>
    public static Phrase? Obstacle(TurbulenceModel model, string heatId, HeatClosureInputs inputs)
    {
        if (model.HasWallFunctions)
            return $"{model.Id} has no thermal wall function, and so no heat transfer. "
                + $"Choose a closure that is integrated to the wall.";
        if (model.Closure is StressClosure && inputs != HeatClosureInputs.Stresses)
            return $"{heatId} needs an eddy viscosity, and {model.Id} has none. Choose the heat closure ggdh.";
        if (inputs == HeatClosureInputs.EddyViscosity)
            return null;

        PointStatistics? sample = SampleOf(model);
        if (inputs == HeatClosureInputs.Stresses && sample is not { Dissipation: not null, Vv: not null })
            return $"{heatId} needs the normal stress vv and ε, and the statistics of {model.Id} lack them. "
                + $"Choose another heat closure, or a closure such as ebrsm or earsm-hellsten.";
        if (sample?.Dissipation is null)
            return $"{heatId} needs k and ε, and the statistics of {model.Id} lack them. Choose another closure.";
        return null;
    }

    /// <summary>Which statistics a closure gives shows at any point. Their values are of no interest.</summary>
    private static PointStatistics? SampleOf(TurbulenceModel model)
    {
        Point point = new ClosureEvaluator(model, Flow.PressureDriven(gap: 2, nu: 1, wallSpeed: 0, dpdx: -1)).Point;
        point.Distance = 1;
        Array.Fill(point.Inputs, 1);
        return StationStatistics.Call(model, point);
    }
}
