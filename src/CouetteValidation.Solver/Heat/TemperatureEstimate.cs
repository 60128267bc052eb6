using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>
/// The temperature that goes with the <see cref="FrictionEstimate"/>. It starts the iteration and sizes the grid. Like
/// that estimate it knows no closure and takes a fixed number of sweeps, so the grid follows smoothly from the flow alone.
/// </summary>
internal static class TemperatureEstimate
{
    private const double TurbulentPrandtl = 0.85;

    // Its own grid, which is finer at the wall than the friction law's, for a thin thermal sublayer.
    private const int CellsPerHalf = 20;
    private const double FirstYPlus = 1;

    // Found by trial.
    private const int Sweeps = 10;
    private const double Relaxation = 0.7;

    /// <summary>The largest change of the logarithm of a property in one sweep, which bounds a runaway.</summary>
    private const double LargestChange = 1;

    /// <summary>Stands for a temperature that the sweep found to be below absolute zero.</summary>
    private const double LeastTemperature = 0.05;

    /// <summary>
    /// The flow's conditions, in the frame whose wall 1 has the larger stress. With Uavg imposed, a hot wall can change
    /// which wall that is.
    /// </summary>
    public static DrivingConditions ConditionsOf(Flow flow, FluidLaw law)
    {
        var conditions = DrivingConditions.Of(flow);
        if (flow.BulkVelocity is null || law.Heating.TemperatureRatio is null || flow.IsAtRest)
            return conditions;
        WallStresses stresses = FrictionEstimate.Stresses(flow, conditions, Of(flow, conditions, law));
        return stresses.Tau2 > stresses.Tau1 ? conditions.MirroredAtBulkVelocity() : conditions;
    }

    public static FluidProperties Of(Flow flow, DrivingConditions conditions, FluidLaw law)
    {
        FluidLaw semiLocal = law with { Scaling = PropertyScaling.SemiLocal };
        State state = FrictionEstimate.Start(flow, CellsPerHalf, FirstYPlus);
        var properties = FluidProperties.Uniform(semiLocal, state.Grid);
        double largestChange = LargestChange / law.Sensitivity;
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            state.Properties = properties;
            if (!flow.IsAtRest)
                FrictionEstimate.Sweep(state, conditions);
            double[] next = HeatCells.LogTemperatures(state, conditions.Frame, flow, law.Heating, ResistanceOf);
            for (int station = 0; station < next.Length; station++)
            {
                double now = properties.LogTemperature[station];
                double wanted = double.IsFinite(next[station]) ? next[station] : Log(LeastTemperature);
                next[station] = now + Clamp(Relaxation * (wanted - now), -largestChange, largestChange);
            }

            properties = new FluidProperties(sweep + 1 < Sweeps ? semiLocal : law, state.Grid, next);
        }

        return properties;

        Resistance ResistanceOf(int station)
        {
            double eddyDiffusivity = state[station, Unknown.EddyViscosity] / TurbulentPrandtl;
            return new Resistance(state.Width[station] / (properties.Conduction[station] + eddyDiffusivity));
        }
    }
}
