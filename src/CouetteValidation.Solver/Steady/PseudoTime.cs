namespace CouetteValidation.Solver.Steady;

/// <summary>
/// Lengthens the pseudo-time step while the unknowns move little, until the method is Newton's own.
/// Its constants were found by trial. They decide how soon a solve converges, and are no part of the equations.
/// </summary>
internal sealed class PseudoTime(PseudoTimeSettings settings)
{
    /// <summary>A step this long damps nothing any more.</summary>
    private const double LongestStep = 1e12;

    /// <summary>After τ2 jumps across the cusp, half of the gap must settle anew.</summary>
    private const double LongestStepAfterJump = 3;

    // Two steps swing if they are over 120° apart, and the second has shrunk by less than this.
    private const double SwingCosine = -0.5;
    private const double SwingShrinkage = 0.6;

    // A cut divides the step, and brings a very long one back to where it damps again.
    private const double CutDivisor = 4;
    private const double ShortestStepAfterCut = 0.03;
    private const double LongestStepAfterCut = 250;

    /// <summary>A run that is meant to be undamped need not be cut below its first step over this.</summary>
    private const double UndampedCutDivisor = 100;

    /// <summary>Below this share of the target change, the step grows twice over.</summary>
    private const double QuietShare = 0.02;

    /// <summary>Short of a cut, the step is at most halved.</summary>
    private const double SmallestGrowth = 0.5;

    private double lastChange = 1;

    public double Step { get; private set; } = settings.FirstStep;

    public void Adapt(StepSize size, bool jumpsCusp)
    {
        // Steps that reverse without shrinking are straddling a limiter's kink.
        bool swings = size.CosineWithLast < SwingCosine && size.Change > SwingShrinkage * lastChange;
        lastChange = size.Change;
        if (jumpsCusp)
            Step = Min(Step, LongestStepAfterJump);
        else if (swings || size.Change > settings.LargestChange)
            Cut();
        else
            AimAtTarget(size.Change);
    }

    private void Cut()
    {
        double longest = Max(LongestStepAfterCut, settings.FirstStep / UndampedCutDivisor);
        Step = Clamp(Step / CutDivisor, ShortestStepAfterCut, longest);
    }

    private void AimAtTarget(double change)
    {
        bool isQuiet = change < QuietShare * settings.TargetChange;
        double largestGrowth = isQuiet ? settings.Growth * settings.Growth : settings.Growth;
        double growth = Clamp(settings.TargetChange / change, SmallestGrowth, largestGrowth);
        Step = Min(LongestStep, Step * growth);
    }
}
