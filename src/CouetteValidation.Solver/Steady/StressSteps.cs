namespace CouetteValidation.Solver.Steady;

/// <summary>
/// Chooses the step of the two wall stresses, once the system is solved: Newton's own step for the driving conditions
/// or, near the cusp, the one that a <see cref="BranchSearch"/> asks for. Its constants were found by trial.
/// </summary>
internal sealed class StressSteps(State state, DrivingConditions conditions, StationSteps stationSteps)
{
    // The largest steps, over the larger wall stress. A fall short of the whole keeps a stress from vanishing at once.
    private const double LargestTau2Fall = 0.7;
    private const double LargestTau2Rise = 1;
    private const double LargestTau1Correction = 0.5;

    // A miss is believed once the held condition is nearly met, pseudo-time hardly damps, and the fields move little.
    private const double SettledTau1Correction = 0.03;
    private const double SettledTimeStep = 100;
    private const double SettledChange = 0.05;

    public StressStep Choose(in VelocityIntegrals afterStep, BranchSearch? search, double timeStep)
    {
        Tau1Rule held = conditions.Hold(state, afterStep);
        Miss miss = conditions.MissWith(held, state, afterStep);
        double peak = state.PeakStress;

        double tau2Step = Clamp(-miss.Value / miss.Slope, -LargestTau2Fall * peak, LargestTau2Rise * peak);
        if (search is not null)
        {
            // An algebraic closure's miss can always be believed, so the search has every step. With fields, it has
            // only those near the cusp, and there τ2 waits until the rest has settled.
            bool isClear = miss.Slope > 0 && StaysClearOfCusp(tau2Step);
            bool needsSearch = !state.HasFields || !isClear;
            if (needsSearch && IsSettled(held, timeStep))
            {
                var relativeMiss = new Miss(miss.Value / afterStep.Scale, miss.Slope / afterStep.Scale);
                tau2Step = search.NextTau2(state.Tau2, relativeMiss, peak) - state.Tau2;
            }
            else if (!isClear)
            {
                tau2Step = 0;
            }
        }

        double tau1Correction = Clamp(held.Offset, -LargestTau1Correction * peak, LargestTau1Correction * peak);
        return new StressStep(tau1Correction + held.PerTau2 * tau2Step, tau2Step);
    }

    private bool StaysClearOfCusp(double tau2Step)
    {
        double from = state.Tau2;
        double to = from + tau2Step;
        return Min(Abs(from), Abs(to)) > BranchSearch.CuspRatio * state.PeakStress && from * to > 0;
    }

    private bool IsSettled(Tau1Rule held, double timeStep)
    {
        bool meetsHeldCondition = Abs(held.Offset) < SettledTau1Correction * state.PeakStress;
        if (!meetsHeldCondition || !state.HasFields)
            return meetsHeldCondition;
        var atFixedTau2 = new StressStep(Tau1: held.Offset, Tau2: 0);
        return timeStep > SettledTimeStep && stationSteps.Preview(atFixedTau2).Change < SettledChange;
    }
}
