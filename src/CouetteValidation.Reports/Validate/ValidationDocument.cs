using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>The validation report.</summary>
internal sealed class ValidationDocument(Assessment a)
{
    public const int MostDetailed = 30;
    private const int MostFindings = 40;
    private const int CurvesPerPlot = 7;

    private readonly List<Finding> audit = Audit.Of(a.Cases.Select(c => c.Case));
    private readonly List<CaseResult> detailed = Worst(a),
        plotted = CaseFigures.Thinned(a);

    private bool HasRatios => plotted.Exists(c => c.Case.StressRatio is not null);

    /// <summary>All the cases of a small set, and the worst of a large one, in the set's order.</summary>
    public static List<CaseResult> Worst(Assessment a)
    {
        HashSet<CaseResult> chosen =
        [
            .. a.Cases.OrderByDescending(c => c.Converged ? c.Score ?? -1 : double.PositiveInfinity).Take(MostDetailed),
        ];
        return [.. a.Cases.Where(chosen.Contains)];
    }

    public IEnumerable<Block> Blocks(Provenance provenance) =>
        [
            .. FirstPage(),
            .. Tables(),
            .. Plots(),
            .. WallLaws(),
            .. Cases(),
            .. MethodSection.Of(a, provenance),
            .. DataAudit(),
        ];

    private IEnumerable<Block> FirstPage()
    {
        int cases = a.Cases.Count;
        yield return new Heading($"Validation of {ModelLabel.Of(a)}", 0);
        yield return new Paragraph(
            (
                a.Predictor is { Model: var model }
                    ? $"{model.Closure.Title}{(model.Coefficients.Count > 0 ? $" ({MethodSection.Values(model.Coefficients)})" : "")}"
                    : "Outside results"
            ) + $", held against {Count(cases, "case")} of plane Couette-Poiseuille flow."
        );
        yield return new Tiles([
            new Tile(a.Score is null ? "none" : Fixed(a.Score), "score: the mean error in %; lower is better"),
            new Tile(
                Invariant($"{a.Cases.Count(c => c.Converged)} of {cases}"),
                a.Predictor is null ? "cases have results" : "cases converged"
            ),
            .. a.Budgets().Any()
                ? (Tile[])
                    [
                        new Tile(
                            Invariant($"{a.Count(ErrorVerdict.Resolved)} of {a.Budgets().Count()}"),
                            "errors resolved beyond the uncertainty"
                        ),
                    ]
                : [],
        ]);
        yield return ValidationTables.Overview(a);
        string[] findings = [.. Findings.Of(a), .. a.Warnings.Take(3), .. Caveats()];
        yield return new Bullets(findings);
        // The plots take what room the findings leave on the page.
        yield return FigureGrid.Of(
            Observables.Scored.Select(ErrorFigure),
            2,
            Clamp(235 - findings.Sum(finding => 1 + 6.5 * Ceiling(finding.Length / 100.0)), 110, 170),
            (HasRatios ? "Errors from pure Poiseuille flow (−1) to pure Couette flow (1)." : "Errors, case by case.")
                + (a.HasUncertainty ? " A bar of ±2 u_val that misses zero is a resolved model error." : "")
        );
    }

    private IEnumerable<string> Caveats()
    {
        if (
            audit.Where(finding => finding.IsError).Select(finding => finding.CaseId).Distinct().ToList() is
            { Count: > 0 } faulty
        )
            yield return $"The reference data contradicts itself in {Phrases.Cases(faulty)}, so errors there may not be the model's. See the audit at the end.";
        if (detailed.Count < a.Cases.Count)
            yield return Invariant(
                $"The tables and case pages show only the {detailed.Count} worst cases, and the plots {plotted.Count} evenly chosen ones. The score, the JSON and the CSV cover all."
            );
        if (a.Cases.All(c => c.Case.Profile is null))
            yield return a.Cases.Any(c => Sources.HasCorrelatedGradient(c.Case))
                ? "No measured profiles are drawn: run ProfileStore.Fetch to get them."
                : "No measured profiles are drawn: give their folder with CaseSet.WithProfiles.";
    }

    private IEnumerable<Block> Tables() =>
        [
            new Heading("Computed and measured values", StartsPage: true),
            new Paragraph($"Values and errors are in m/s. {ValidationTables.Legend(a)}"),
            new Heading("Peak and bulk velocity", 2),
            ValidationTables.Velocities(detailed),
            new Heading("Friction velocities", 2),
            ValidationTables.Frictions(detailed),
        ];

    private IEnumerable<Block> Plots()
    {
        string bars = a.HasUncertainty ? " Bars are ±2 u_val." : "";
        yield return new Heading("Case by case, and parity");
        yield return FigureGrid.Of(
            Observables.Scored.Select(q => CaseFigures.Values(plotted, q)),
            2,
            158,
            "The four quantities, case by case."
                + (a.HasUncertainty ? " Bars are the 95 % limits of the data, some of them assumed." : "")
        );
        yield return FigureGrid.Of(
            Observables.Scored.Select(q => CaseFigures.Parity(plotted, q)),
            2,
            172,
            "Computed against measured values." + bars
        );
    }

    private Figure ErrorFigure(Observable q) =>
        new(
            q.Symbol,
            HasRatios ? CaseFigures.StressRatio : CaseFigures.ByCase(plotted),
            CaseFigures.ErrorAxis(q),
            [Trace.Level(0), CaseFigures.Errors(null, plotted, q, HasRatios)]
        );

    private IEnumerable<Block> WallLaws()
    {
        Figure[] figures =
        [
            .. from regime in detailed
                .Select(c => (Result: c, Curve: c.Prediction.Curve()))
                .Where(each => each.Curve is not null)
                .GroupBy(each => Regimes.Of(each.Result.Case))
                .OrderBy(regime => regime.Key)
            from members in regime.Chunk((int)Ceiling(regime.Count() / Ceiling((double)regime.Count() / CurvesPerPlot)))
            from wall in Enum.GetValues<Wall>()
            select ProfileFigures.WallUnits(
                Invariant(
                    $"{(regime.Key is null ? "Cases" : Sentence(Regimes.Name(regime.Key)))}, wall {(int)wall + 1}"
                ),
                members.SelectMany(
                    (each, i) =>
                        CasePage.InWallUnits(each.Result, each.Curve!, wall, each.Result.Case.Id, Ink.Series(i))
                )
            ),
        ];
        return figures.Length == 0
            ? []
            :
            [
                new Heading("The law of the wall"),
                FigureGrid.Of(
                    figures,
                    2,
                    figures.Length <= 6 ? 215 : 168,
                    "u⁺ against y⁺ at both walls, by regime and case. Lines are computed; symbols, if any, are measured and scaled by the measured Uτ. "
                        + "Wall units lose their meaning as a wall's stress nears zero, and such curves leave the frame."
                ),
            ];
    }

    private IEnumerable<Block> Cases()
    {
        bool hasCurves = detailed.Exists(c => c.Prediction.Facts is not null);
        return
        [
            new Heading("The cases", StartsPage: hasCurves),
            .. detailed.SelectMany((c, i) => CasePage.Of(c, audit, i > 0 && hasCurves)),
        ];
    }

    private IEnumerable<Block> DataAudit() =>
        [
            new Heading("Audit of the reference data"),
            new Paragraph(
                audit.Count == 0
                    ? "The data passes every check of its consistency."
                    : "A mismatch above 5 % within a case is an error; a smaller one, or a departure from DNS, is a remark."
                        + (
                            audit.Count > MostFindings
                                ? Invariant($" These are {MostFindings} of {audit.Count} findings.")
                                : ""
                        )
            ),
            .. audit.Count == 0
                ? []
                : (Block[])
                    [Listings.AuditView.Table(audit.OrderByDescending(finding => finding.IsError).Take(MostFindings))],
        ];
}
