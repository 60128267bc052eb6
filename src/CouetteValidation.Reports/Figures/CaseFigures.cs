namespace CouetteValidation.Reports.Figures;

/// <summary>Plots with one point for each case.</summary>
internal static class CaseFigures
{
    /// <summary>More cases than this are thinned evenly.</summary>
    public const int MostCases = 400;

    public static Axis StressRatio { get; } = new("measured stress ratio τ2/τ1");

    public static List<CaseResult> Thinned(Assessment assessment) =>
        [.. assessment.Cases.Where((_, i) => i % ((assessment.Cases.Count + MostCases - 1) / MostCases) == 0)];

    public static Axis ErrorAxis(Observable q) => new(q == Observables.Utau2 ? "error (% of Uτ1)" : "error (%)");

    public static Axis ByCase(IEnumerable<CaseResult> cases) =>
        new("case") { Categories = [.. cases.Select(c => c.Case.Id)] };

    public static Figure Values(List<CaseResult> cases, Observable q) =>
        new(
            q.Symbol,
            ByCase(cases),
            new Axis($"{q.Symbol} (m/s)"),
            [
                Points(
                    "measured",
                    cases,
                    (i, c) => (i - 0.14, c[q].Measured),
                    Mark.OpenPoints,
                    Ink.Black,
                    c => Interval(q, c[q].Measured, c.Uncertainty?[q]?.Data)
                ),
                Points("computed", cases, (i, c) => (i + 0.14, c[q].Computed), Mark.Points, Ink.Series(0)),
            ]
        );

    public static Figure Parity(List<CaseResult> cases, Observable q)
    {
        double[] all = [.. cases.SelectMany(c => new[] { c[q].Measured, c[q].Computed }).OfType<double>(), 0];
        double low = 1.1 * all.Min();
        double high = Max(1.1 * all.Max(), low + 1e-12);
        return new Figure(
            q.Symbol,
            new Axis("measured (m/s)", Min: low, Max: high),
            new Axis("computed (m/s)", Min: low, Max: high),
            [
                Trace.Guide("equal", low, low, high, high),
                Trace.Guide("±10 %", 1.1 * low, 1.21 * low, high, 1.1 * high, Mark.Dotted),
                Trace.Guide(null, low, 0.9 * low, high, 0.9 * high, Mark.Dotted),
                Points(
                    null,
                    cases,
                    (_, c) => (c[q].Measured, c[q].Computed),
                    Mark.Points,
                    Ink.Series(0),
                    c => Interval(q, c[q].Computed, c.Uncertainty?[q]?.Validation)
                ),
            ]
        );
    }

    public static FigureGrid BeforeAndAfter(List<CaseResult> before, List<CaseResult> after) =>
        FigureGrid.Of(
            Observables.Scored.Select(q => new Figure(
                q.Symbol,
                ByCase(after),
                ErrorAxis(q),
                [
                    Trace.Level(0),
                    Errors("before", before, q, false, Mark.OpenPoints, Ink.Black),
                    Errors("after", after, q, false),
                ]
            )),
            2,
            170,
            "Errors before and after."
        );

    /// <summary>The scaled error in per cent, with bars of ±2 u_val, against the measured stress ratio or, if that is unknown, by case.</summary>
    public static Trace Errors(
        string? label,
        List<CaseResult> cases,
        Observable q,
        bool byRatio,
        Mark mark = Mark.Points,
        Ink ink = default
    ) =>
        Points(
            label,
            cases,
            (i, c) => (byRatio ? c.Case.StressRatio : i, 100 * c[q].ScaledError),
            mark,
            ink,
            c =>
                Interval(q, c[q].Computed, c.Uncertainty?[q]?.Validation) is var (low, high)
                && 100 / Abs(c.Case.Measurements[q == Observables.Utau2 ? Observables.Utau1 : q] ?? 0) is var scale
                    ? new ErrorBar(
                        (low - c[q].Measured ?? double.NaN) * scale,
                        (high - c[q].Measured ?? double.NaN) * scale
                    )
                    : null
        );

    /// <summary>±2 u about a value. For Uτ2, u is a stress, so the interval is mapped through the root.</summary>
    private static ErrorBar? Interval(Observable q, double? value, double? u) =>
        value is not { } centre || u is not { } standard ? null
        : q == Observables.Utau2
            ? new ErrorBar(Sqrt(Max(0, centre * centre - 2 * standard)), Sqrt(centre * centre + 2 * standard))
        : new ErrorBar(centre - 2 * standard, centre + 2 * standard);

    private static Trace Points(
        string? label,
        List<CaseResult> cases,
        Func<int, CaseResult, (double? X, double? Y)> at,
        Mark mark,
        Ink ink,
        Func<CaseResult, ErrorBar?>? bar = null
    )
    {
        var known = cases
            .Select((c, i) => (Case: c, At: at(i, c)))
            .Where(each => each.At is (not null, not null))
            .ToList();
        return Trace.Of(
            label,
            known.Select(each => new PlotPoint(each.At.X!.Value, each.At.Y!.Value)
            {
                Bar = bar?.Invoke(each.Case),
                CaseId = each.Case.Case.Id,
            }),
            mark,
            ink
        );
    }
}
