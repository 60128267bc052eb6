using CouetteValidation.Solver.Closures;
using CouetteValidation.Solver.Exact;

namespace CouetteValidation.Solver;

/// <summary>The exact answer of a steady flow.</summary>
/// <param name="Umax">The largest U, walls included.</param>
/// <param name="Uavg">(1/H) ∫ U dy.</param>
/// <param name="Tau1">The stress at wall 1, with the sign of dU/dy.</param>
/// <param name="Tau2">The stress at wall 2, likewise.</param>
public sealed record ExactFlow(double Umax, double Uavg, double Tau1, double Tau2)
{
    /// <summary>√|τ1|.</summary>
    public double UTau1 => Sqrt(Abs(Tau1));

    /// <summary>√|τ2|.</summary>
    public double UTau2 => Sqrt(Abs(Tau2));
}

/// <summary>Answers that need no grid.</summary>
public static class ExactSolutions
{
    /// <summary>
    /// By quadrature, for the built-in mixing-length closures in a flow with its wall speed and pressure gradient
    /// imposed. Null for any other closure or flow, in a pipe, and with variable properties.
    /// </summary>
    public static ExactFlow? Find(Flow flow, TurbulenceModel model)
    {
        if (flow.HasVariableProperties || flow.IsPipe)
            return null;
        if (model.Closure is not DampedLength || flow is not { IsAtRest: false, WallSpeed: { } speed, Dpdx: { } dpdx })
            return null;
        return new MixingLengthQuadrature(model, flow.Gap, flow.Nu).Solve(speed, dpdx);
    }
}
