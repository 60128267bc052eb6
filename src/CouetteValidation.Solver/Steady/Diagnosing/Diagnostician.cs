using CouetteValidation.Solver.Steady.Routes;

namespace CouetteValidation.Solver.Steady.Diagnosing;

/// <summary>
/// Finds out why a solve failed or has a doubtful answer. A mistake that a check finds in the closure comes first.
/// Without one, it says what happened and where, and does not guess at a cause.
/// </summary>
internal sealed class Diagnostician(NewtonRuns runs, TurbulenceModel model, Grid final, SolverOptions options)
{
    /// <summary>A field whose peak has changed by this factor since the start has died out, or run away.</summary>
    private const double VastChange = 1e4;

    /// <summary>k grows as d² from a wall, or faster with ω. A wrong wall dissipation makes it grow as d.</summary>
    private const double LowestPowerOfK = 1.25;

    /// <summary>That power shows only in cells that lie this deep in the sublayer.</summary>
    private const double LargestYPlusOfPower = 0.25;

    private UserTerms User => field ??= new UserTerms(runs.Flow, model, runs.Conditions.Frame, runs.Estimate);

    public bool WasCutShort => options.MaxIterations is not null && runs.Iterations.IsAtLimit;

    /// <summary>Null for an answer without any doubt, for which the closure is not called.</summary>
    public SolveDiagnosis? OfAnswer(State answer, bool hasMendedStart)
    {
        if (!answer.HasFields)
            return null;
        if (Transition.HasDied(answer))
        {
            bool shouldBeTurbulent = Transition.IsPassed(runs.Flow, runs.Estimate);
            return shouldBeTurbulent ? Examine(MistakeIn, start => Collapse(answer, start)) : null;
        }

        if (answer.Floor is not null)
            return Examine(WrongTermIn);

        if (answer.IsPipe && !runs.FeelsCurvature && Array.Exists(model.Fields, each => each.FlipsUnderMirroring))
            return LacksCurvature();

        // Only built-in closures take variable properties, which may bend k by themselves.
        if (answer.Properties is not null)
            return null;

        // A wrong term also bends k beside the wall, and is then the cause to name.
        if (LinearEnergy(answer) is { } symptom)
            return Examine(WrongTermIn) ?? symptom;
        return hasMendedStart ? PoorStart() : null;
    }

    /// <summary>For an iteration that did not converge, and ended at this state if at any.</summary>
    public SolveDiagnosis OfFailure(State? end)
    {
        SolveDiagnosis? finding = Examine(MistakeIn, start => end is null ? null : Stall(end, start));
        return finding
            ?? new SolveDiagnosis(CauseOfStall, equation: null, Verdict, AdviceOnStall) { RepeatsFailure = true };
    }

    /// <summary>A bad number after some steps may be only the end of a runaway, whose cause is a wrong term.</summary>
    public SolveDiagnosis OfFault(ClosureFault fault)
    {
        bool hasStepped = runs.Iterations.Count > 0;
        SolveDiagnosis? earlier = hasStepped && fault.IsBadNumber ? Examine(WrongTermIn) : null;
        return earlier ?? FaultDiagnosis.Of(fault, model, User, hasStepped);
    }

    private SolveCause CauseOfStall => WasCutShort ? SolveCause.IterationLimit : SolveCause.Unknown;

    private string Verdict => WasCutShort ? "The limit on iterations ended the solve." : "The cause is not known.";

    private Phrase AdviceOnStall
    {
        get
        {
            if (WasCutShort)
                return $"Raise {Member("SolverOptions.MaxIterations")}, or leave it out.";
            if (options.Method == SolverMethod.Picard)
                return $"Picard iteration often does not converge. Leave out {Member("SolverMethod.Picard")}.";
            if (HasOwnGrid)
                return "Try the default grid first. If that fails too, the closure may have no steady solution here.";
            return "Check the terms of the equations, and smooth any switch or jump in them. "
                + "With these coefficients, the closure may also have no steady solution.";
        }
    }

    private bool HasOwnGrid =>
        model.HasWallFunctions
            ? options.Cells is not null
            : options.Points is not null || options.Stretching is not null;

    private static SolveDiagnosis LacksCurvature() =>
        new(
            SolveCause.Curvature,
            equation: null,
            "The closure transports a shear stress, but never reads InverseRadius. In a pipe the stresses' equations "
                + "have further terms, without which Umax can be 2 % too low.",
            "With B = (ν + D)/r², add −2B (vv − ww) to the source of vv, the opposite to that of ww, and −B uv to that of uv."
        );

    private static SolveDiagnosis PoorStart() =>
        new(
            SolveCause.Start,
            equation: null,
            "The closure's own starting values led to no turbulent solution, so the solver had to replace them.",
            "The answer is still valid. For a much faster solve, let Start take each field from its Guess, "
                + "and multiply those "
                + "that vanish at the wall by its Damping."
        );

    /// <summary>Applies each check to the closure's own start, until one has a finding.</summary>
    private SolveDiagnosis? Examine(params Func<State, SolveDiagnosis?>[] checks)
    {
        State? start = Unless(() => runs.ColdStart(runs.CoarseGrid(final, Coarseness.Coarse), runs.Estimate));
        if (start is null)
            return null;
        return checks.Select(check => Unless(() => check(start))).FirstOrDefault(finding => finding is not null);
    }

    /// <summary>A closure need not be defined where a check calls it. That check then finds nothing.</summary>
    private static T? Unless<T>(Func<T?> call)
        where T : class
    {
        try
        {
            return call();
        }
        catch (ClosureFault)
        {
            return null;
        }
    }

    private SolveDiagnosis? MistakeIn(State start) =>
        Unless(() => WrongTermIn(start)) ?? new DerivativeCheck(start, NewEvaluator(), User).WorstFinding();

    private SolveDiagnosis? WrongTermIn(State start)
    {
        if (!start.HasFields)
            return null;
        runs.SetWallValues(start);
        return new TermChecks(start, NewEvaluator(), User).FirstFinding();
    }

    private ClosureEvaluator NewEvaluator() => new(model, runs.Flow);

    private SolveDiagnosis Stall(State end, State start)
    {
        LargestResidual[] residuals = EquationResiduals.Of(end, NewEvaluator());
        int unknown = Enumerable.Range(0, residuals.Length).MaxBy(each => residuals[each].Size);
        double size = residuals[unknown].Size;
        string change = VastlyChanged(end, start) is { } changed
            ? $" By then, {User.NameOf(changed)} had {ChangeOf(changed, end, start)}."
            : "";
        double miss = runs.Conditions.Residual(end, VelocityIntegrals.Of(end));
        if (miss > size)
        {
            Phrase missed = $"{Verdict} At best, the largest residual was {miss:0.0e0}, in the driving conditions.";
            return new SolveDiagnosis(CauseOfStall, EquationResiduals.Conditions, missed + change, AdviceOnStall)
            {
                RepeatsFailure = WasCutShort,
            };
        }

        var place = Place.Of(end, residuals[unknown].Station);
        Phrase message =
            $"{Verdict} At best, the largest residual was {size:0.0e0}, "
            + $"in the equation of {User.NameOf(unknown)} {User.At(place)}.";
        return User.Finding(CauseOfStall, unknown, place, message + change, AdviceOnStall, WasCutShort);
    }

    private SolveDiagnosis Collapse(State answer, State start)
    {
        Phrase reTau = UserTerms.Rounded(Transition.ReTauOf(runs.Flow, runs.Estimate));
        Phrase context = $"At a friction Reynolds number of about {reTau}, a real flow is turbulent.";
        SolveCause cause = WasCutShort ? SolveCause.IterationLimit : SolveCause.Collapse;
        Phrase advice = WasCutShort
            ? AdviceOnStall
            : "Try a higher Reynolds number. If the turbulence dies there too, check that production can outweigh "
                + "destruction, and check the wall values and Start.";
        if (VastlyChanged(answer, start) is not { } unknown)
        {
            Phrase vanished = $"{context} The turbulent stress vanished, though no field did. {Verdict}";
            return new SolveDiagnosis(cause, User.NameOf(Unknown.EddyViscosity), vanished, advice);
        }

        var place = Place.Of(start, start.PeakStation(unknown));
        Phrase message =
            $"{context} But {User.NameOf(unknown)} has {ChangeOf(unknown, answer, start)}, from a starting peak of "
            + $"{UserTerms.Rounded(PeakOf(start, unknown))} {User.At(place)}. {Verdict}";
        return User.Finding(cause, unknown, place, message, advice);
    }

    /// <summary>The first positive field that has died out or run away.</summary>
    private static int? VastlyChanged(State end, State start)
    {
        for (int unknown = Unknown.FirstField; unknown < start.UnknownCount; unknown++)
        {
            double ratio = PeakOf(end, unknown) / PeakOf(start, unknown);
            if (start.Kinds[unknown].IsPositive && ratio is < 1 / VastChange or > VastChange)
                return unknown;
        }

        return null;
    }

    private static string ChangeOf(int unknown, State end, State start) =>
        PeakOf(end, unknown) < PeakOf(start, unknown) ? "died out" : "run away";

    private static double PeakOf(State state, int unknown) => state[state.PeakStation(unknown), unknown];

    /// <summary>A wrong wall value of ε seldom stops a solve. It shows in how k leaves the wall.</summary>
    private SolveDiagnosis? LinearEnergy(State answer)
    {
        int field = Array.FindIndex(model.Fields, each => each.Name == "k");
        bool isWall1 = Abs(answer.Tau1) >= Abs(answer.Tau2);
        int wall = isWall1 ? State.LowerWall : answer.UpperWall;
        int inwards = isWall1 ? 1 : -1;
        int near = wall + inwards;
        int far = near + inwards;
        int k = Unknown.FirstField + field;
        double yPlus = answer.Distance[far] * Sqrt(answer.PeakStress) / answer.Nu;
        if (field < 0 || yPlus > LargestYPlusOfPower || answer[wall, k] != 0)
            return null;

        double power = Log(answer[far, k] / answer[near, k]) / Log(answer.Distance[far] / answer.Distance[near]);
        if (!(power < LowestPowerOfK))
            return null;
        return User.Finding(
            SolveCause.WallValue,
            k,
            Place.Of(answer, wall),
            $"Next to the wall, k grows as the distance to the power {power:0.0}, where a real flow has 2.",
            "Check the wall value of the dissipation. For ε it is 2 ν k/d², with k and d of the first point."
        );
    }
}
