using CouetteValidation.Harness.Calibration;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Calibration;

/// <summary>A calibration that converged.</summary>
internal sealed class FitView(Fit fit) : IView
{
    public TextTable Estimates =>
        new(
            ["<Coefficient", "published", "fitted", "standard\nerror", "range", "prior"],
            [
                .. fit.Estimates.Select(e =>
                    e.Parameter is var p
                        ? new[]
                        {
                            p.Name,
                            Number(p.Published),
                            Number(e.Value),
                            Number(e.StandardError, 2),
                            $"{Number(p.Lower, 3)} to {Number(p.Upper, 3)}",
                            double.IsFinite(p.PriorDeviation)
                                ? $"{Number(p.PriorMean, 3)} ± {Number(p.PriorDeviation, 2)}"
                                : "none",
                        }
                        : []
                ),
            ]
        );

    public TextTable Scores =>
        new(
            ["<Score (lower is better)", "before", "after"],
            [
                [
                    $"the {Count(fit.Before.Cases.Count, "case")} fitted",
                    Fixed(fit.Before.Score),
                    Fixed(fit.After?.Score),
                ],
                [
                    fit.Folds == fit.Before.Cases.Count || fit.Folds == 0
                        ? "each case left out of its fit"
                        : Invariant($"each of {fit.Folds} groups left out of its fit"),
                    Fixed(fit.Before.Score),
                    Fixed(fit.CrossValidated),
                ],
                .. fit.HeldOut.Select(held =>
                    new[] { $"the {held.Suite} suite, not fitted", Fixed(held.Before), Fixed(held.After) }
                ),
            ]
        );

    public TextTable Sensitivities =>
        new(
            ["<% change for +1 % in", "Umax", "Uavg", "Uτ1", "Uτ2 (of Uτ1)"],
            [
                .. fit.Estimates.Select(e =>
                    (string[])[e.Parameter.Name, .. Observables.Scored.Select(q => Signed(e.Sensitivities[q], 3))]
                ),
            ]
        );

    public TextTable Correlations =>
        new(
            ["<Correlation", .. fit.Estimates.Select((_, i) => Whole(i + 1))],
            [
                .. fit.Estimates.Select(
                    (e, i) =>
                        (string[])
                            [Invariant($"{i + 1} {e.Parameter.Name}"), .. fit.Correlations[i].Select(r => Fixed(r))]
                ),
            ]
        );

    public Bullets Remarks =>
        new([
            .. fit.Warnings().Select(warning => $"Warning: {warning}"),
            .. fit.ReducedChiSquare is { } chi
                ? (string[])
                    [
                        $"χ² per degree of freedom is {Number(chi, 2)}"
                            + (chi > 1 ? ", and the standard errors are widened by its root." : "."),
                    ]
                : [],
            .. fit.FailedTrials > 0
                ? (string[])
                    [$"The fit stepped back from {Count(fit.FailedTrials, "trial point")} that did not converge."]
                : [],
        ]);

    public IEnumerable<Block> Summary() =>
        [
            new Heading($"{ModelLabel.Of(fit.Before)} fitted to {Count(fit.Before.Cases.Count, "case")}"),
            Estimates,
            Sensitivities,
            .. fit.Estimates.Count > 1 ? (Block[])[Correlations] : [],
            Scores,
            Remarks,
        ];

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["closure"] = fit.Before.Name,
                ["coefficients"] = Json.Of(
                    fit.Estimates.Zip(fit.Correlations),
                    each => each.First.Parameter.Name,
                    each => new Json
                    {
                        ["value"] = each.First.Value,
                        ["standardError"] = each.First.StandardError,
                        ["published"] = each.First.Parameter.Published,
                        ["lower"] = each.First.Parameter.Lower,
                        ["upper"] = each.First.Parameter.Upper,
                        ["atBound"] = each.First.IsAtBound,
                        ["determined"] = each.First.IsDetermined,
                        ["sensitivities"] = Json.Of(Observables.Scored, q => q.Key, q => each.First.Sensitivities[q]),
                        ["correlations"] = Json.Of(
                            fit.Estimates.Zip(each.Second),
                            other => other.First.Parameter.Name,
                            other => other.Second
                        ),
                    }
                ),
                ["score"] = new Json
                {
                    ["before"] = fit.Before.Score,
                    ["after"] = fit.After?.Score,
                    ["crossValidated"] = fit.CrossValidated,
                },
                ["start"] = Json.Coefficients(fit.Before.Predictor?.Model),
                ["folds"] = fit.Folds,
                ["heldOut"] = fit.HeldOut.Select(held => new Json
                {
                    ["suite"] = held.Suite,
                    ["before"] = held.Before,
                    ["after"] = held.After,
                }),
                ["reducedChiSquare"] = fit.ReducedChiSquare,
                ["warnings"] = fit.Warnings(),
            }
        );

    public Sheet ToSheet() =>
        new(
            ["coefficient", "published", "value", "standard_error", "lower", "upper", "at_bound", "determined"],
            fit.Estimates.Select(e =>
                new object?[]
                {
                    e.Parameter.Name,
                    e.Parameter.Published,
                    e.Value,
                    e.StandardError,
                    e.Parameter.Lower,
                    e.Parameter.Upper,
                    e.IsAtBound,
                    e.IsDetermined,
                }
            )
        );
}
