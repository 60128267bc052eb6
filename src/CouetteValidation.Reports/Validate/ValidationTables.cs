namespace CouetteValidation.Reports.Validate;

/// <summary>The tables of an assessment.</summary>
internal static class ValidationTables
{
    /// <summary>An error in per cent, with a mark if the value is free or the error is resolved.</summary>
    public static string Marked(CaseResult c, Observable q, double? error) =>
        Percent(error)
        + (
            error is null ? " "
            : c.Uncertainty?[q]?.Verdict == ErrorVerdict.Resolved ? "*"
            : c[q].IsFree ? "°"
            : " "
        );

    public static string Legend(Assessment a) =>
        "° fixed by the conditions of the case, so a model gets it for free."
        + (
            a.HasUncertainty
                ? $" * a model error, resolved beyond the uncertainty{(a.Cases.Any(c => c.Uncertainty?.IsAssumed == true) ? " (partly assumed)" : "")}."
                : ""
        )
        + " Uτ2 is scored by its error over Uτ1.";

    public static TextTable Overview(Assessment a) =>
        new(
            [
                "<Error, %",
                "mean",
                "worst",
                "<in case",
                "bias",
                "scatter",
                .. a.HasUncertainty ? (string[])["resolved"] : [],
            ],
            [
                .. Observables.Scored.Select(q =>
                    a.Summary(q) is var s
                        ? (string[])
                            [
                                q == Observables.Utau2 ? "Uτ2 (of Uτ1)" : q.Symbol,
                                Fixed(100 * s?.Mean),
                                Percent(s?.Worst[q].ScaledError, 2),
                                s?.Worst.Case.Id ?? None,
                                Percent(s?.Bias, 2),
                                Fixed(100 * s?.Scatter),
                                .. a.HasUncertainty
                                    ? (string[])
                                        [
                                            Invariant(
                                                $"{a.Cases.Count(c => c.Uncertainty?[q]?.Verdict == ErrorVerdict.Resolved)} of {a.Cases.Count(c => c.Uncertainty?[q] is not null)}"
                                            ),
                                        ]
                                    : [],
                            ]
                        : []
                ),
            ]
        );

    public static TextTable Velocities(IEnumerable<CaseResult> cases) =>
        Pair(cases, Observables.Umax, Observables.Uavg, "profile\nRMS, %", c => Fixed(100 * c.RelativeProfileRms, 1));

    public static TextTable Frictions(IEnumerable<CaseResult> cases) =>
        Pair(cases, Observables.Utau1, Observables.Utau2, "% of\nUτ1", c =>
            Marked(c, Observables.Utau2, c[Observables.Utau2].ScaledError)
        );

    /// <summary>One case: its errors and, beside them, their uncertainty budgets.</summary>
    public static TextTable OfCase(CaseResult c) =>
        new(
            [
                "<m/s",
                "computed",
                "measured",
                "error",
                "error, %",
                .. c.Uncertainty is null ? [] : (string[])["u_num", "u_input", "u_data", "2 u_val", "<verdict"],
            ],
            [
                .. Observables.Scored.Select(q =>
                    (string[])
                        [
                            q.Symbol,
                            .. Values(c, q),
                            .. c.Uncertainty is null ? [] : Budget(q == Observables.Utau2 ? null : c.Uncertainty[q]),
                        ]
                ),
                .. c.Uncertainty?[Observables.Utau2] is { } stress
                && ComparedValues.Measured(c.Case, Observables.Utau2) is var measured
                    ? (string[][])
                        [
                            [
                                "τ2, m²/s²",
                                Number(measured + stress.Error),
                                Number(measured),
                                Number(stress.Error, 2),
                                "",
                                .. Budget(stress),
                            ],
                        ]
                    : [],
            ]
        );

    private static string[] Budget(UncertaintyBudget? b) =>
        b is null
            ? ["", "", "", "", ""]
            :
            [
                b.Numerical is null ? "unknown" : Number(b.Numerical < 1e-6 * b.Data ? 0 : b.Numerical, 2),
                b.Input is null
                    ? "unknown"
                    : Number(b.Input < 1e-6 * b.Data ? 0 : b.Input, 2) + (b.IsInputAssumed ? "ᵃ" : ""),
                Number(b.Data, 2) + (b.IsDataAssumed ? "ᵃ" : ""),
                Number(2 * b.Validation, 2),
                b.Verdict switch
                {
                    ErrorVerdict.Resolved => "model error",
                    ErrorVerdict.WithinUncertainty => "within",
                    _ => "undetermined",
                },
            ];

    private static string[] Values(CaseResult c, Observable q) =>
        [
            c.Converged ? Number(c[q].Computed) : "no answer",
            Number(c[q].Measured),
            Abs(c[q].RelativeError ?? 1) < 1e-9 ? "0" : (c[q].Error > 0 ? "+" : "") + Number(c[q].Error, 2),
            Marked(c, q, c[q].RelativeError),
        ];

    private static TextTable Pair(
        IEnumerable<CaseResult> cases,
        Observable a,
        Observable b,
        string lastHeader,
        Func<CaseResult, string> last
    ) =>
        new(
            [
                "<Case",
                .. new[] { a, b }.SelectMany(q => new[] { $"{q.Symbol}\ncomputed", "\nmeasured", "\nerror", "\n%" }),
                lastHeader,
            ],
            [.. cases.Select(c => (string[])[c.Case.Id, .. Values(c, a), .. Values(c, b), last(c)])]
        );
}
