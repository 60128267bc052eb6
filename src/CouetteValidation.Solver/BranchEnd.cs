using CouetteValidation.Solver.Steady;
using MathNet.Numerics;

namespace CouetteValidation.Solver;

/// <summary>
/// Where, as the wall slows at a fixed pressure gradient, the Couette-type solution ends and the answer jumps.
/// </summary>
/// <param name="WallSpeed">The wall speed there.</param>
/// <param name="StressRatio">The low wall's stress over the high wall's, there.</param>
public sealed record BranchEnd(double WallSpeed, double StressRatio)
{
    /// <summary>The scan divides the stress ratio by e this many times, which takes it below 1e-6.</summary>
    private const int ScanSteps = 14;

    /// <summary>
    /// How closely the logarithm of the ratio is found. The speed is flat there, and so far more exact.
    /// </summary>
    private const double FoldTolerance = 2e-3;

    /// <summary>Null if the flow is far from it, or the branch passes through zero stress without a fold.</summary>
    public static BranchEnd? Find(Solution solution, TurbulenceModel model)
    {
        if (!solution.State.IsNearCusp || !model.IsAlgebraic)
            return null;

        // With both stresses imposed there is one solution. The branch ends where its wall speed is least.
        double logRatio = Log(BranchSearch.CuspRatio);
        double speed = WallSpeedAt(logRatio, solution, model);
        for (int step = 0; step < ScanSteps; step++)
        {
            double nextSpeed = WallSpeedAt(logRatio - 1, solution, model);
            if (nextSpeed > speed && step > 0)
            {
                double fold = FindFold(logRatio, nextSpeed, solution, model);
                double leastSpeed = Min(speed, WallSpeedAt(fold, solution, model));
                return new BranchEnd(CopySign(leastSpeed, solution.WallSpeed), Exp(fold));
            }

            speed = nextSpeed;
            logRatio--;
        }

        return null;
    }

    /// <summary>The logarithm of the stress ratio with the least wall speed, within 1 of a first guess.</summary>
    private static double FindFold(double guess, double speedIfUnsolved, Solution solution, TurbulenceModel model)
    {
        return FindMinimum.OfScalarFunctionConstrained(Speed, guess - 1, guess + 1, FoldTolerance);

        double Speed(double logRatio)
        {
            double speed = WallSpeedAt(logRatio, solution, model);
            return double.IsNaN(speed) ? speedIfUnsolved : speed;
        }
    }

    /// <summary>
    /// The wall speed at the solution's pressure gradient and another stress ratio; NaN if the solve fails.
    /// </summary>
    private static double WallSpeedAt(double logRatio, Solution solution, TurbulenceModel model)
    {
        // τ1 − τ2 = |G| H
        double gradient = Abs(solution.Dpdx);
        double tau1 = gradient * solution.Flow.Gap / (1 - Exp(logRatio));
        Flow given = solution.Flow;
        var flow = Flow.FromStressAndGradient(given.Gap, given.Nu, tau1, -gradient);

        // A hot wall makes the two walls differ, so the larger stress must stay where it is.
        if (given.HasVariableProperties && solution.Frame.IsMirrored)
            flow = Flow.FromStressAndGradient(given.Gap, given.Nu, tau1, gradient, Wall.Upper);
        if (given.HasVariableProperties)
            flow = flow.With(given.Heating);
        return SteadySolver.Solve(flow, model).Solution?.WallSpeed ?? double.NaN;
    }
}
