namespace CouetteValidation.Harness;

/// <summary>Checks a run for what is true of every turbulence model.</summary>
internal sealed class Soundness
{
    private const string Momentum = "momentum-balance";
    private const string Heat = "heat-balance";
    private const string Symmetry = "symmetry";
    private const string FirstPoint = "first-y-plus";
    private const string Converged = "converged";
    private const string Developed = "developed";
    private const string Sublayer = "sublayer";

    // Of the largest speed. It leaves room for the sampling error of a time average.
    private const double MostAsymmetry = 0.01;

    private readonly List<RunCheck> made = [];
    private readonly List<SkippedCheck> skipped = [];
    private readonly OutsideRun run;

    public Soundness(OutsideRun run)
    {
        this.run = run;

        // A wrong temperature gives wrong viscosities, and so is named before the balance that they break.
        Weigh(Heat, run.HeatBalance);
        Weigh(Momentum, OfMomentum());
        Weigh(Symmetry, OfSymmetry());
        Weigh(FirstPoint, OfFirstPoint());
        Weigh(Converged, run.Convergence);
        Weigh(Developed, run.Development);
        if (run.OfProfile?.SublayerFault is { } fault)
            Weigh(Sublayer, RunEvidence.Against(fault));
    }

    public IReadOnlyList<RunCheck> Made => made.AsReadOnly();

    public IReadOnlyList<SkippedCheck> Skipped => skipped.AsReadOnly();

    /// <summary>A mesh that does not suit the wall treatment still gives an answer, though a poor one.</summary>
    public bool IsSteadyFlow => made.TrueForAll(check => check.Passed || check.Id == FirstPoint);

    /// <summary>Why it is not, as the rest of a sentence about the run. Null if it is.</summary>
    public Phrase? WhyNoAnswer
    {
        get
        {
            if (Failed(Converged) is { } unsettled)
                return $"did not converge. {unsettled.Phrase}";
            RunCheck? first = Failed(Developed) ?? made.Find(check => !check.Passed && check.Id != FirstPoint);
            return first is null ? null : Phrased($"fails the {first.Id} check. {first.Phrase}");
        }
    }

    public bool BreaksBalance => Failed(Momentum) is not null;

    public bool HasUnsuitedMesh => Failed(FirstPoint) is not null;

    /// <summary>τ2 − τ1 = G H.</summary>
    private RunEvidence OfMomentum()
    {
        if (run.Shown is null)
            return RunEvidence.Open(
                $"The run shows no wall stress of its own. Give your code's with {Member("RunInput.WallStress")}."
            );
        if (run.OfProfile is { IsScaledBySlope: true } && run.WallSpeed == 0)
            return RunEvidence.Open(
                $"The slope at the wall gave the run's {Symbols.ReTau}, so it cannot check the stress too."
            );
        if (run.Balance is not { } balance)
            return RunEvidence.Open(
                $"The run states no pressure gradient. Give your code's with {Member("RunInput.Dpdx")}."
            );
        if (run.IsHalf && run.WallSpeed != 0)
            return RunEvidence.Open("Half of a Couette flow shows the stress at one wall only.");

        Phrase size = Phrases.PerCent(balance.Imbalance);
        if (run.Stated.IsPipe)
            return OfPipe(balance, size);
        if (balance.Holds)
            return RunEvidence.For($"The wall stresses balance G H to {size}.");
        return RunEvidence.Against(
            $"The wall stresses miss G H by {size}: {Symbols.Tau2} − {Symbols.Tau1} is "
                + $"{SignificantDigits.Of(balance.Difference, 4)}, and G H is "
                + $"{SignificantDigits.Of(balance.Drive, 4)}. {AdviceOnBalance()}"
        );
    }

    private RunEvidence OfPipe(StressBalance balance, Phrase size)
    {
        if (balance.Holds)
            return RunEvidence.For($"The wall stress balances −G D/4 to {size}.");
        return RunEvidence.Against(
            $"The wall stress misses −G D/4 by {size}: it is {SignificantDigits.Of(-balance.Difference / 2, 4)}, "
                + $"and −G D/4 is {SignificantDigits.Of(-balance.Drive / 2, 4)}. {AdviceOnBalance()}"
        );
    }

    /// <summary>U(y) = U(H − y) in a channel, and Uw − U(H − y) in Couette flow.</summary>
    private RunEvidence? OfSymmetry()
    {
        bool isChannel = run.WallSpeed == 0;
        if ((!isChannel && run.Flow.Dpdx != 0) || run.Stated.HasUnlikeWalls)
            return null;
        if (run.IsHalf)
            return run.Stated.IsPipe ? null : RunEvidence.Open("Only half the gap is given.");

        var halves = new Asymmetry(run);
        if (halves.Largest is not { } asymmetry)
            return RunEvidence.Open("The two halves have too few points at matching positions.");
        if (halves.BeyondRounding <= MostAsymmetry)
            return RunEvidence.For($"The two halves agree to {Phrases.PerCent(asymmetry)}.");

        if (run.Stated.IsPipe)
            return RunEvidence.Against(
                $"The two sides of the axis differ by {Phrases.PerCent(asymmetry)} of the largest speed. "
                    + $"Run or average it for longer, and sample a line through the axis, far from any inlet or bend."
            );
        Phrase other = isChannel
            ? Phrased($"If a wall moves, give {Member("RunInput.WallSpeed")}.")
            : $"If there is a pressure gradient, give {Member("RunInput.Dpdx")}.";
        return RunEvidence.Against(
            $"The two halves differ by {Phrases.PerCent(asymmetry)} of the largest speed. "
                + $"Run or average it for longer, and give both walls the same mesh and treatment. {other}"
        );
    }

    private RunEvidence? OfFirstPoint()
    {
        if (run.HasLaminarModel)
            return null;
        return FirstPoints.Of(run)?.Under(run.WallTreatment)
            ?? RunEvidence.Open($"The wall stress is not known. Give it with {Member("RunInput.WallStress")}.");
    }

    /// <summary>A check that does not apply to the run has no evidence, and is not listed.</summary>
    private void Weigh(string id, RunEvidence? evidence)
    {
        if (evidence?.Holds is { } holds)
            made.Add(new RunCheck(id, holds, evidence.Message.ToString()) { Phrase = evidence.Message });
        else if (evidence is not null)
            skipped.Add(new SkippedCheck(id, evidence.Message.ToString()) { Phrase = evidence.Message });
    }

    private string AdviceOnBalance()
    {
        string conditions = $"ν, the {(run.Stated.IsPipe ? "diameter" : "gap")} and G, which is (1/ρ) dp/dx.";
        if (run.Development?.Holds == false)
            return "That is because the flow is still developing.";
        return run.Convergence.Holds == true
            ? $"The run has converged, so check {conditions}"
            : $"Run it for longer. If it has settled, check {conditions}";
    }

    private RunCheck? Failed(string id) => made.Find(check => check.Id == id && !check.Passed);
}
