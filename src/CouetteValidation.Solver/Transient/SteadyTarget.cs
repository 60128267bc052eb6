namespace CouetteValidation.Solver.Transient;

/// <summary>The profile that a stepper's own equations settle to, and whether it has got there.</summary>
internal sealed class SteadyTarget
{
    /// <summary>The share of the first departure at which a run counts as steady.</summary>
    private const double SettledShare = 1e-6;

    /// <summary>A relative difference that round-off can explain.</summary>
    private const double RoundOff = 1e-12;

    private readonly TransientProblem problem;
    private readonly DiffusionStepper stepper;
    private readonly double[] steady;
    private readonly double tolerance;

    /// <summary>Call before the first step.</summary>
    /// <exception cref="InputException">There is no steady state.</exception>
    public SteadyTarget(TransientProblem problem, DiffusionStepper stepper)
    {
        this.problem = problem;
        this.stepper = stepper;
        double[] rise = Rise(LowerWallStress());
        double lowerWallSpeed = LowerWallSpeed(rise);
        steady = Array.ConvertAll(rise, value => value + lowerWallSpeed);
        tolerance = Max(SettledShare * Departure(), RoundOff * steady.Max(Abs));
    }

    public bool IsReached => Departure() <= tolerance;

    /// <summary>Roughly how many steps it takes for the most lasting mode to die away.</summary>
    public double ExpectedSteps(double timeStep, bool rings)
    {
        // The longest mode is half a wave between walls of one kind, and a quarter otherwise.
        bool wallsAreAlike = problem.Lower.IsStress == problem.Upper.IsStress;
        double wavenumber = (wallsAreAlike ? PI : PI / 2) / problem.Gap;
        double decayPerStep = wavenumber * wavenumber / stepper.Viscosity.Average(nu => 1 / nu) * timeStep;

        // Crank-Nicolson multiplies a mode by (1 − z/2)/(1 + z/2), with z its decay per step. A fall by e takes 1/z
        // steps if z is small, but z/4 if it is large: with a long step, a mode is damped less the faster it is.
        double stepsPerFall = Max(1 / decayPerStep, decayPerStep / 4);
        if (rings)
            stepsPerFall = Max(stepsPerFall, stepper.ImpulsiveRate * timeStep);
        return -Log(SettledShare) * stepsPerFall;
    }

    private double LowerWallStress()
    {
        WallCondition lower = problem.Lower;
        WallCondition upper = problem.Upper;
        double stressRise = problem.Dpdx * problem.Gap;
        double imbalance = Abs(upper.Value - lower.Value - stressRise);
        if (lower.IsStress && upper.IsStress && imbalance > RoundOff * (Abs(upper.Value) + Abs(lower.Value)))
        {
            throw new InputException(
                "There is no steady state: the two wall stresses do not balance the pressure gradient. "
                    + "Make τ2 − τ1 equal G H, or give a final time."
            );
        }

        if (lower.IsStress)
            return lower.Value;
        if (upper.IsStress)
            return upper.Value - stressRise;

        // u(H) − u(0) = τ1 ∫ dy/ν + (the rise that G makes alone)
        double resistance = stepper.Conductance.Sum(conductance => 1 / conductance);
        return (upper.Value - lower.Value - Rise(tau1: 0)[^1]) / resistance;
    }

    private double LowerWallSpeed(double[] rise)
    {
        if (!problem.Lower.IsStress)
            return problem.Lower.Value;
        if (!problem.Upper.IsStress)
            return problem.Upper.Value - rise[^1];

        // Between two stress walls, only the conserved momentum fixes the level.
        double momentum = 0;
        for (int node = 0; node < rise.Length; node++)
            momentum += stepper.Volume[node] * (stepper.U[node] - rise[node]);
        return momentum / problem.Gap;
    }

    /// <summary>u − u(0) = ∫ (τ1 + G y)/ν dy at each node.</summary>
    private double[] Rise(double tau1)
    {
        double[] rise = new double[stepper.Y.Length];
        for (int cell = 0; cell < stepper.Width.Length; cell++)
        {
            double centre = stepper.Y[cell] + stepper.Width[cell] / 2;
            rise[cell + 1] = rise[cell] + (tau1 + problem.Dpdx * centre) / stepper.Conductance[cell];
        }

        return rise;
    }

    private double Departure()
    {
        double[] u = stepper.U;
        double largest = 0;
        for (int node = 0; node < u.Length; node++)
            largest = Max(largest, Abs(u[node] - steady[node]));
        return largest;
    }
}
