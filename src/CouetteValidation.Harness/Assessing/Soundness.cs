namespace CouetteValidation.Harness;

/// <summary>Holds a run against what is true of every turbulence model.</summary>
internal sealed class Soundness
{
    private const string Momentum = "momentum-balance";
    private const string Symmetry = "symmetry";
    private const string FirstPoint = "first-y-plus";
    private const string Converged = "converged";
    private const string Developed = "developed";

    // Of the largest speed. It leaves room for the sampling error of a time average.
    private const double MostAsymmetry = 0.01;

    // Nearer a wall than this share of the gap, U is too curved to be interpolated between unlike points.
    private const double EdgeOfCore = 0.05;

    private readonly List<RunCheck> made = [];
    private readonly List<SkippedCheck> skipped = [];
    private readonly OutsideRun run;

    public Soundness(OutsideRun run)
    {
        this.run = run;
        CheckMomentum();
        CheckSymmetry();
        CheckFirstPoint();
        CheckConvergence();
        CheckDevelopment();
    }

    public IReadOnlyList<RunCheck> Made => made.AsReadOnly();

    public IReadOnlyList<SkippedCheck> Skipped => skipped.AsReadOnly();

    /// <summary>A mesh that does not suit the wall treatment still gives an answer, though a poor one.</summary>
    public bool IsSteadyFlow => made.TrueForAll(check => check.Passed || check.Id == FirstPoint);

    private static string PerCent(double fraction) =>
        fraction < 1e-5 ? "less than 0.001 %" : $"{SignificantDigits.Of(100 * fraction, 2)} %";

    /// <summary>τ2 − τ1 = G H.</summary>
    private void CheckMomentum()
    {
        if (run.Shown is null)
        {
            Skip(Momentum, "The run shows no wall stress of its own. Give your code's with RunInput.WallStress.");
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

        string size = PerCent(balance.Imbalance);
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

        double gap = run.Flow.Gap;
        Curve velocity = run.Profiles[ProfileQuantity.U]!;
        double edge = Max(EdgeOfCore * gap, Max(run.FirstDistance1, run.FirstDistance2));
        double worst = 0;
        foreach (CurvePoint point in velocity.Points().Where(each => Min(each.Y, gap - each.Y) >= edge))
        {
            double image = ProfileQuantity.U.Mirrored(velocity.At(gap - point.Y), run.WallSpeed);
            worst = Max(worst, Abs(point.Value - image));
        }

        double speed = velocity.Values.Max(Abs);
        double asymmetry = speed > 0 ? worst / speed : 0;
        if (asymmetry <= MostAsymmetry)
        {
            made.Add(new RunCheck(Symmetry, true, $"The two halves agree to {PerCent(asymmetry)}."));
            return;
        }

        string other = isChannel
            ? "If a wall moves, give RunInput.WallSpeed."
            : "If there is a pressure gradient, give RunInput.Dpdx.";
        string message =
            $"The two halves differ by {PerCent(asymmetry)} of the largest speed. "
            + $"Run or average it for longer, and give both walls the same mesh and treatment. {other}";
        made.Add(new RunCheck(Symmetry, false, message));
    }

    private void CheckFirstPoint()
    {
        if (CodeModels.IsLaminar(run.ModelName))
            return;
        if (FirstPoints.Of(run) is not { } points)
        {
            Skip(FirstPoint, "The wall stress is not known. Give it with RunInput.WallStress.");
            return;
        }

        string? fault = points.FaultUnder(run.WallTreatment);
        made.Add(new RunCheck(FirstPoint, fault is null, $"{points}{fault ?? points.FitTo(run.WallTreatment)}"));
    }

    private void CheckConvergence()
    {
        if (run.Convergence is { } evidence)
            made.Add(new RunCheck(Converged, evidence.HasConverged, evidence.Message));
        else
            Skip(Converged, run.WhyConvergenceIsOpen);
    }

    private void CheckDevelopment()
    {
        if (run.Development is not { } evidence)
            return;
        if (evidence.Holds is { } holds)
            made.Add(new RunCheck(Developed, holds, evidence.Message));
        else
            Skip(Developed, evidence.Message);
    }

    private string AdviceOnBalance()
    {
        const string Conditions = "ν, the gap and G, which is (1/ρ) dp/dx.";
        if (run.Development?.Holds == false)
            return "That is because the flow is still developing.";
        return run.Convergence?.HasConverged == true
            ? $"The run has converged, so check {Conditions}"
            : $"Run it for longer. If it has settled, check {Conditions}";
    }

    private void Skip(string id, string reason) => skipped.Add(new SkippedCheck(id, reason));
}
