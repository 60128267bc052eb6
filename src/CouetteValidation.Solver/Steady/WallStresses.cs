using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>The stresses at wall 1 and wall 2.</summary>
internal readonly record struct WallStresses(double Tau1, double Tau2)
{
    public double Peak => Max(Abs(Tau1), Abs(Tau2));

    /// <summary>Uτ H/ν, with the larger friction velocity and, if the properties vary, where that is largest.</summary>
    public double FrictionReynolds(Flow flow, FluidProperties? properties = null) =>
        Sqrt(Peak) * flow.Gap / flow.Nu * (properties?.ReynoldsFactor ?? 1);
}

/// <summary>δτ1 and δτ2: a change of the two wall stresses.</summary>
internal readonly record struct StressStep(double Tau1, double Tau2)
{
    public static StressStep None => default;
}

/// <summary>
/// A quantity as a linear function of a change of the wall stresses: Value + ByTau1 δτ1 + ByTau2 δτ2.
/// </summary>
internal readonly record struct StressResponse(double Value, double ByTau1, double ByTau2)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double After(StressStep step) => Value + ByTau1 * step.Tau1 + ByTau2 * step.Tau2;

    public StressResponse Plus(double weight, StressResponse term) =>
        new(Value + weight * term.Value, ByTau1 + weight * term.ByTau1, ByTau2 + weight * term.ByTau2);
}
