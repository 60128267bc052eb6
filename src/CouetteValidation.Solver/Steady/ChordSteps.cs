namespace CouetteValidation.Solver.Steady;

/// <summary>
/// Finishes a Newton step that was small. The Jacobian has then hardly changed, so its factors serve again, and each
/// correction needs only the residuals. Its constants were found by trial, and decide only how soon a solve converges.
/// </summary>
internal sealed class ChordSteps(
    State state,
    DrivingConditions conditions,
    Discretisation equations,
    StationSteps stationSteps
)
{
    /// <summary>The mean relative change up to which a step counts as small.</summary>
    private const double LargestChange = 0.02;

    /// <summary>A shorter step in pseudo-time has damped the factors too much.</summary>
    private const double ShortestTimeStep = 1e3;

    /// <summary>A correction that divides the residual by less than this is slower than a new Jacobian.</summary>
    private const double LeastGain = 8;

    /// <summary>Of the larger wall stress. A correction that asks for more is none.</summary>
    private const double LargestStressChange = 0.01;

    /// <summary>Near the cusp only a search may move τ2, and a floor's terms are no part of the residuals.</summary>
    public bool CanFollow(StepSize size, double timeStep, bool isSearching)
    {
        bool isNearCusp = isSearching && Abs(state.Tau2) < BranchSearch.CuspRatio * state.PeakStress;
        bool isPlain = state.HasFields && state.Floor is null && !isNearCusp;
        return isPlain && size.Change < LargestChange && timeStep >= ShortestTimeStep;
    }

    /// <summary>The residual once it is below the tolerance. Null if the corrections slow down before that.</summary>
    public double? Converge(double tolerance)
    {
        double lastResidual = double.PositiveInfinity;
        while (true)
        {
            equations.SetWallValues();
            double stationResidual = equations.EvaluateResiduals();
            double residual = Max(stationResidual, conditions.Residual(state, VelocityIntegrals.WithoutSlopes(state)));
            if (residual < tolerance)
                return residual;
            bool isGaining = residual < lastResidual / LeastGain;
            if (!isGaining || !TryCorrect())
                return null;
            lastResidual = residual;
        }
    }

    private bool TryCorrect()
    {
        equations.System.SolveAgain();
        StressStep step = conditions.NewtonStep(state, VelocityIntegrals.Of(state, equations.System));
        bool isSmall = Max(Abs(step.Tau1), Abs(step.Tau2)) < LargestStressChange * state.PeakStress;
        if (!isSmall)
            return false;

        stationSteps.TakeSmall(step);
        state.Tau1 += step.Tau1;
        state.Tau2 += step.Tau2;
        return true;
    }
}
