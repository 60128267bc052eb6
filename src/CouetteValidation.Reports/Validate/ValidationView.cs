using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Validate;

/// <summary>An assessment on standard output, and as the JSON and CSV beside its report.</summary>
internal sealed class ValidationView(Assessment assessment) : IView
{
    // Wall 2 is judged by its stress, so utau2_u_val is not in the m/s of the columns beside it.
    private static readonly string[] StressColumns = ["utau2_u_val_unit", "tau2_error_m2_s2"];

    public static Json Closure(Assessment a) =>
        new() { ["id"] = a.Name, ["coefficients"] = Json.Coefficients(a.Predictor?.Model) };

    public IEnumerable<Block> Summary()
    {
        yield return new Heading($"{ModelLabel.Of(assessment)} on {Count(assessment.Cases.Count, "case")}");
        yield return new TextTable(
            ["<Case", .. Observables.Scored.SelectMany(q => new[] { $"{q.Symbol}\nm/s", "error\n%" }), "% of\nUτ1"],
            [
                .. assessment.Cases.Select(c =>
                    (string[])
                        [
                            c.Case.Id,
                            .. Observables.Scored.SelectMany(q =>
                                new[]
                                {
                                    c.Converged ? Number(c[q].Computed) : "failed",
                                    ValidationTables.Marked(c, q, c[q].RelativeError),
                                }
                            ),
                            ValidationTables.Marked(c, Observables.Utau2, c[Observables.Utau2].ScaledError),
                        ]
                ),
            ]
        );
        yield return new Paragraph(ValidationTables.Legend(assessment));
        yield return ValidationTables.Overview(assessment);
        List<string> notes =
        [
            .. assessment
                .Cases.Where(c => !c.Converged)
                .Take(20)
                .Select(c => $"Case {c.Case.Id} {c.Prediction.Failure}."),
            .. Findings.OnProfiles(assessment),
        ];
        if (notes.Count > 0)
            yield return new Bullets(notes);
        yield return new Heading(
            assessment.Score is { } score
                ? $"Score {Fixed(score)} (mean error in %; lower is better)"
                : $"No score: {assessment.WhyNoScore}",
            2
        );
    }

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["closure"] = Closure(assessment),
                ["summary"] = new Json
                {
                    ["score"] = assessment.Score,
                    ["cases"] = assessment.Cases.Count,
                    ["unconverged"] = assessment.Cases.Count(c => !c.Converged),
                    ["resolvedErrors"] = assessment.HasUncertainty ? assessment.Count(ErrorVerdict.Resolved) : null,
                    ["quantities"] = Json.Of(
                        Observables.Scored,
                        q => q.Key,
                        q =>
                            assessment.Summary(q) is not { } s
                                ? null
                                : new Json
                                {
                                    ["meanError"] = s.Mean,
                                    ["worstError"] = s.Worst[q].ScaledError,
                                    ["worstCase"] = s.Worst.Case.Id,
                                    ["bias"] = s.Bias,
                                    ["scatter"] = s.Scatter,
                                }
                    ),
                },
                ["cases"] = assessment.Cases.Select(c => new Json
                {
                    ["id"] = c.Case.Id,
                    ["converged"] = c.Converged,
                    ["failure"] = c.Prediction.Failure,
                    ["iterations"] = c.Prediction.Facts?.Iterations,
                    ["points"] = c.Prediction.Facts?.Points,
                    ["stretching"] = c.Prediction.Facts?.Stretching,
                    ["firstYPlus"] = c.Prediction.Facts?.FirstYPlus,
                    ["collapsedToLaminar"] = c.Prediction.Facts?.IsCollapsed,
                    ["stressRatio"] = c.Prediction.StressRatio,
                    ["measuredStressRatio"] = c.Case.StressRatio,
                    ["profileRmsError"] = c.ProfileRms,
                    ["notes"] = c.Prediction.Notes,
                    ["quantities"] = Json.Of(
                        Observables.Scored,
                        q => q.Key,
                        q => new Json
                        {
                            ["computed"] = c[q].Computed,
                            ["measured"] = c[q].Measured,
                            ["error"] = c[q].Error,
                            ["relativeError"] = c[q].RelativeError,
                            ["scaledError"] = c[q].ScaledError,
                            ["free"] = c[q].IsFree,
                            ["uncertainty"] = c.Uncertainty?[q] is { } budget ? Uncertainty(budget, q) : null,
                        }
                    ),
                }),
            }
        );

    public Sheet ToSheet()
    {
        string[] perQuantity =
        [
            "m_s",
            "measured_m_s",
            "error_m_s",
            "relative_error",
            .. assessment.HasUncertainty ? (string[])["u_val", "verdict"] : [],
        ];
        return new(
            [
                "id",
                "converged",
                "iterations",
                "points",
                "stress_ratio",
                .. Observables.Scored.SelectMany(q => perQuantity.Select(name => $"{q.Key}_{name}")),
                "profile_rms_m_s",
                "uncertainty_assumed",
                "model",
                .. assessment.HasUncertainty ? StressColumns : [],
            ],
            assessment.Cases.Select(c =>
                (object?[])
                    [
                        c.Case.Id,
                        c.Converged,
                        c.Prediction.Facts?.Iterations,
                        c.Prediction.Facts?.Points,
                        c.Prediction.StressRatio,
                        .. Observables.Scored.SelectMany(q =>
                            new object?[]
                            {
                                c[q].Computed,
                                c[q].Measured,
                                c[q].Error,
                                c[q].RelativeError,
                                c.Uncertainty?[q]?.Validation,
                                c.Uncertainty?[q]?.Verdict,
                            }.Take(perQuantity.Length)
                        ),
                        c.ProfileRms,
                        c.Uncertainty?.IsAssumed,
                        ModelLabel.Of(assessment),
                        .. assessment.HasUncertainty ? StressCells(c) : [],
                    ]
            )
        );
    }

    private static object?[] StressCells(CaseResult c) => ["m2/s2", c.Uncertainty?[Observables.Utau2]?.Error];

    private static Json Uncertainty(UncertaintyBudget budget, Observable q) =>
        new()
        {
            ["of"] = q == Observables.Utau2 ? "tau2" : q.Key,
            ["error"] = budget.Error,
            ["numerical"] = budget.Numerical,
            ["input"] = budget.Input,
            ["data"] = budget.Data,
            ["validation"] = budget.Validation,
            ["inputAssumed"] = budget.IsInputAssumed,
            ["dataAssumed"] = budget.IsDataAssumed,
            ["verdict"] = budget.Verdict,
            ["unit"] = q == Observables.Utau2 ? "m2/s2" : "m/s",
        };
}
