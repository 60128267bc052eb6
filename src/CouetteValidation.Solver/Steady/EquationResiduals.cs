namespace CouetteValidation.Solver.Steady;

/// <summary>The largest relative residual of one equation, and the station that has it.</summary>
internal readonly record struct LargestResidual(double Size, int Station);

/// <summary>
/// Measures each equation apart, as Newton's method measures them all together. It assembles a system of its own, so
/// that a solve pays nothing for it.
/// </summary>
internal static class EquationResiduals
{
    /// <summary>The name of the two conditions that drive the flow, which are the wall stresses' equations.</summary>
    public const string Conditions = "conditions";

    /// <summary>The name of the heat equation, which is part of the iteration only if the properties vary.</summary>
    public const string Temperature = "temperature";

    /// <summary>In a symmetric flow, round-off must not choose between a station and its mirror image.</summary>
    private const double Tie = 1 + 1e-9;

    /// <summary>A different name for each unknown's equation, in their order.</summary>
    public static string[] Names(TurbulenceModel model)
    {
        List<string> names = [model.Closure is StressClosure ? "momentum" : "nuT"];
        foreach (Field field in model.Fields)
        {
            // A user's field may be called what another equation already is.
            string name = field.Name;
            while (name == Conditions || names.Contains(name))
                name = Invariant($"{name}{names.Count}");
            names.Add(name);
        }

        return [.. names];
    }

    /// <summary>One for each unknown.</summary>
    public static LargestResidual[] Of(State state, ClosureEvaluator closure)
    {
        var equations = new Discretisation(state, closure);
        equations.Assemble();
        NewtonSystem system = equations.System;
        if (state.HasFields)
            new PseudoTimeDamping(state, system).DampAndScale(timeStep: 1);

        var largest = new LargestResidual[state.UnknownCount];
        for (int station = 0; station <= state.UpperWall; station++)
        {
            for (int unknown = 0; unknown < state.UnknownCount; unknown++)
            {
                // An error in νt counts by the stress that it carries.
                bool isViscosity = unknown == Unknown.EddyViscosity && !state.SuppliesStress;
                double weight = isViscosity ? state.Stress(station) : 1;
                double size = Abs(weight * system.Row(station, unknown).Residual);
                if (size > Tie * largest[unknown].Size || double.IsNaN(size))
                    largest[unknown] = new LargestResidual(size, station);
            }
        }

        system.Release();
        largest[Unknown.EddyViscosity] = largest[Unknown.EddyViscosity] with { Size = equations.StressResidual };
        return largest;
    }
}
