using CouetteValidation.Solver.Steady;
using MathNet.Numerics;

namespace CouetteValidation.Solver;

/// <summary>Where, as the wall slows at a fixed pressure gradient, the Couette-type solution ends and the answer jumps.</summary>
/// <param name="WallSpeed">The wall speed there.</param>
/// <param name="StressRatio">The low wall's stress over the high wall's, there.</param>
public sealed record BranchEnd(double WallSpeed, double StressRatio)
{
    /// <summary>Null if the flow is far from it, or the branch passes through zero stress without a fold.</summary>
    public static BranchEnd? Find(Solution solution, TurbulenceModel model)
    {
        if (!solution.State.IsNearCusp || !model.IsAlgebraic)
            return null;
        double g = Abs(solution.Dpdx);
        double gap = solution.Flow.Gap;
        double Speed(double logRatio) =>
            SteadySolver
                .Solve(Flow.FromStressAndGradient(gap, solution.Flow.Nu, g * gap / (1 - Exp(logRatio)), -g), model)
                .Solution?.WallSpeed
            ?? double.NaN;

        double at = Log(BranchSearch.Cusp);
        double speed = Speed(at);
        for (int step = 0; step < 14; step++, at--)
        {
            double next = Speed(at - 1);
            if (next > speed && step > 0)
            {
                double fold = FindMinimum.OfScalarFunctionConstrained(
                    x => Speed(x) is var u && double.IsNaN(u) ? next : u,
                    at - 1,
                    at + 1,
                    2e-3
                );
                return new BranchEnd(CopySign(Min(speed, Speed(fold)), solution.WallSpeed), Exp(fold));
            }

            speed = next;
        }

        return null;
    }
}
