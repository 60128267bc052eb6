using CouetteValidation.Harness.Cases;
using CouetteValidation.Harness.Convergence;

namespace CouetteValidation.Harness.Uncertainty;

internal enum Verdict
{
    /// <summary>|E| ≤ 2 u_val: the data cannot show a model error.</summary>
    WithinUncertainty,

    /// <summary>|E| > 2 u_val: the model is wrong here.</summary>
    Resolved,

    /// <summary>The error exceeds what is known of the uncertainty, but a part is unknown or the case fails the audit.</summary>
    Undetermined,
}

/// <summary>The ASME V&amp;V 20 budget of one value, as standard uncertainties. For Uτ2 all are stresses.</summary>
internal sealed record Budget(
    double Error,
    double? Numerical,
    double? Input,
    double Data,
    bool IsInputAssumed,
    bool IsDataAssumed
)
{
    /// <summary>u_val, from the parts that are known.</summary>
    public double Validation => Sqrt(Pow(Numerical ?? 0, 2) + Pow(Input ?? 0, 2) + Data * Data);

    /// <summary>True if the case contradicts itself, so that the fault may lie with its data.</summary>
    public bool FailsAudit { get; init; }

    public Verdict Verdict
    {
        get
        {
            if (Abs(Error) <= 2 * Validation)
                return Verdict.WithinUncertainty;
            return Numerical is null || Input is null || FailsAudit ? Verdict.Undetermined : Verdict.Resolved;
        }
    }
}

/// <summary>The budgets of one case.</summary>
/// <param name="Budgets">By quantity; null where there is no error to judge.</param>
/// <param name="BranchEnd">Where the solution jumps, if that is near.</param>
/// <param name="SpansJump">True if the inputs' 95 % limits reach the jump, which a linear estimate does not see.</param>
internal sealed record CaseUncertainty(IReadOnlyList<Budget?> Budgets, BranchEnd? BranchEnd, bool SpansJump)
{
    /// <summary>Its sensitivities stand in for those of outside results, being smooth through zero wall stress.</summary>
    public const string StandIn = "spalart-allmaras";

    /// <summary>True if any part rests on an assumed limit.</summary>
    public bool IsAssumed => Budgets.Any(budget => budget is { IsDataAssumed: true } or { IsInputAssumed: true });

    public Budget? this[Quantity quantity] => Budgets[(int)quantity];

    public static Assessment AddTo(Assessment assessment, JobControl control) =>
        new(
            assessment.Name,
            assessment.Predictor,
            control
                .ForGrid(assessment.Predictor?.Options.Points)
                .Map("Uncertainty", assessment.Cases, result =>
                    result.Converged
                        ? new CaseResult(
                            result.Case,
                            result.Prediction,
                            result.Driving,
                            Of(result, assessment.Predictor, control.Cancellation)
                        )
                        : result
                )
        );

    private static CaseUncertainty Of(CaseResult result, Predictor? own, CancellationToken cancellation)
    {
        var (c, prediction) = (result.Case, result.Prediction);
        Predictor predictor = own
            ?? new Predictor(TurbulenceModel.BuiltIn(StandIn), new SolverOptions(), result.Driving);
        SolveResult basis = prediction.Solve?.Invoke() ?? predictor.Solve(c, null, cancellation);
        var inputs = InputEffects.Of(predictor, c, basis, cancellation);
        var family = new GridFamily(predictor, c, basis, cancellation);

        bool failsAudit = Audit.Of([c]).Exists(finding => finding.IsError);

        double? Numerical(Quantity q)
        {
            if (own is not null)
                return family.StandardUncertainty(s => Compared.Of(s, c, q));
            if (prediction.GivenLimits?[q] is not { } given)
                return null;
            return (q == Quantity.Utau2 ? Compared.StressLimit(prediction.Values.Utau2!.Value, given) : given) / 2;
        }

        Budget? BudgetOf(Quantity q)
        {
            double? error = Compared.Of(prediction.Values, result.ComputedType, c, q) - Compared.Measured(c, q);
            if (error is null || Compared.DataLimit(c, q) is not { } data)
                return null;
            bool isInputAssumed = inputs?.IsAssumed ?? false;
            return new Budget(
                error.Value,
                Numerical(q),
                inputs?.Standard(q),
                data.Value / 2,
                isInputAssumed,
                data.IsAssumed
            )
            {
                FailsAudit = failsAudit,
            };
        }

        BranchEnd? end =
            own is not null && basis.Solution is { Flow.Dpdx: not null } solution
                ? BranchEnd.Find(solution, own.Model)
                : null;
        var (speed, gradient, _) = Sources.OfInputs(c);
        // The speed at which the branch ends goes as the root of G.
        bool spans =
            end is not null
            && Abs(end.WallSpeed - c.WallSpeed)
                < double.Hypot(speed.Value, end.WallSpeed * gradient.Value / (2 * c.Dpdx!.Value));
        return new CaseUncertainty(Array.ConvertAll(Quantities.All, BudgetOf), end, spans);
    }
}
