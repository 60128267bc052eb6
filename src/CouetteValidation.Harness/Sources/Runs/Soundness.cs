namespace CouetteValidation.Harness;

/// <summary>Checks a run for what is true of every turbulence model.</summary>
internal sealed class Soundness
{
    private const string Momentum = "momentum-balance";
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
        CheckMomentum();
        CheckSymmetry();
        CheckFirstPoint();
        Weigh(Converged, run.Convergence);
        if (run.Development is { } development)
            Weigh(Developed, development);
        if (run.OfProfile?.SublayerFault is { } fault)
            made.Add(new RunCheck(Sublayer, false, fault));
    }

    public IReadOnlyList<RunCheck> Made => made.AsReadOnly();

    public IReadOnlyList<SkippedCheck> Skipped => skipped.AsReadOnly();

    /// <summary>A mesh that does not suit the wall treatment still gives an answer, though a poor one.</summary>
    public bool IsSteadyFlow => made.TrueForAll(check => check.Passed || check.Id == FirstPoint);

    /// <summary>Why it is not, as the rest of a sentence about the run. Null if it is.</summary>
    public string? WhyNoAnswer
    {
        get
        {
            if (Failed(Converged) is { } unsettled)
                return $"did not converge. {unsettled.Message}";
            RunCheck? first = Failed(Developed) ?? made.Find(check => !check.Passed && check.Id != FirstPoint);
            return first is null ? null : $"fails the {first.Id} check. {first.Message}";
        }
    }

    public bool BreaksBalance => Failed(Momentum) is not null;

    public bool HasUnsuitedMesh => Failed(FirstPoint) is not null;

    /// <summary>τ2 − τ1 = G H.</summary>
    private void CheckMomentum()
    {
        if (run.Shown is null)
        {
            Skip(Momentum, "The run shows no wall stress of its own. Give your code's with RunInput.WallStress.");
            return;
        }

        if (run.OfProfile is { IsScaledBySlope: true } && run.WallSpeed == 0)
        {
            Skip(Momentum, "The slope at the wall gave the run's Reτ, so it cannot check the stress too.");
            return;
        }

        if (run.Balance is not { } balance)
        {
            Skip(Momentum, "The run states no pressure gradient. Give your code's with RunInput.Dpdx.");
            return;
        }

        if (run.IsHalf && run.WallSpeed != 0)
        {
            Skip(Momentum, "Half of a Couette flow shows the stress at one wall only.");
            return;
        }

        string size = Phrases.PerCent(balance.Imbalance);
        if (balance.Holds)
        {
            made.Add(new RunCheck(Momentum, true, $"The wall stresses balance G H to {size}."));
            return;
        }

        string found =
            $"The wall stresses miss G H by {size}: τ2 − τ1 is {SignificantDigits.Of(balance.Difference, 4)}, "
            + $"and G H is {SignificantDigits.Of(balance.Drive, 4)}.";
        made.Add(new RunCheck(Momentum, false, $"{found} {AdviceOnBalance()}"));
    }

    /// <summary>U(y) = U(H − y) in a channel, and Uw − U(H − y) in Couette flow.</summary>
    private void CheckSymmetry()
    {
        bool isChannel = run.WallSpeed == 0;
        if (!isChannel && run.Flow.Dpdx != 0)
            return;
        if (run.IsHalf)
        {
            Skip(Symmetry, "Only half the gap is given.");
            return;
        }

        var halves = new Asymmetry(run);
        if (halves.Largest is not { } asymmetry)
        {
            Skip(Symmetry, "The two halves have too few points in like places.");
            return;
        }

        if (halves.BeyondRounding <= MostAsymmetry)
        {
            made.Add(new RunCheck(Symmetry, true, $"The two halves agree to {Phrases.PerCent(asymmetry)}."));
            return;
        }

        string other = isChannel
            ? "If a wall moves, give RunInput.WallSpeed."
            : "If there is a pressure gradient, give RunInput.Dpdx.";
        string message =
            $"The two halves differ by {Phrases.PerCent(asymmetry)} of the largest speed. "
            + $"Run or average it for longer, and give both walls the same mesh and treatment. {other}";
        made.Add(new RunCheck(Symmetry, false, message));
    }

    private void CheckFirstPoint()
    {
        if (run.HasLaminarModel)
            return;
        if (FirstPoints.Of(run) is not { } points)
        {
            Skip(FirstPoint, "The wall stress is not known. Give it with RunInput.WallStress.");
            return;
        }

        string? fault = points.FaultUnder(run.WallTreatment);
        made.Add(new RunCheck(FirstPoint, fault is null, $"{points}{fault ?? points.FitTo(run.WallTreatment)}"));
    }

    private void Weigh(string id, RunEvidence evidence)
    {
        if (evidence.Holds is { } holds)
            made.Add(new RunCheck(id, holds, evidence.Message));
        else
            Skip(id, evidence.Message);
    }

    private string AdviceOnBalance()
    {
        const string Conditions = "ν, the gap and G, which is (1/ρ) dp/dx.";
        if (run.Development?.Holds == false)
            return "That is because the flow is still developing.";
        return run.Convergence.Holds == true
            ? $"The run has converged, so check {Conditions}"
            : $"Run it for longer. If it has settled, check {Conditions}";
    }

    private RunCheck? Failed(string id) => made.Find(check => check.Id == id && !check.Passed);

    private void Skip(string id, string reason) => skipped.Add(new SkippedCheck(id, reason));
}
