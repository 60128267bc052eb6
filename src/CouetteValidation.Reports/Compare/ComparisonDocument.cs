using System.Text.RegularExpressions;
using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Pdf;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Compare;

/// <summary>The comparison report.</summary>
internal sealed class ComparisonDocument(Ranking ranking)
{
    // More curves than this in one frame cannot be told apart, so the ranking is cut into panels.
    private const int PerPanel = 5;
    private const int CasesPerMap = 18;
    private const double FullColour = 0.1;

    private readonly RankingView view = new(ranking);
    private readonly ShortNames caseNames = new(ranking.Cases.Select(c => c.Id));
    private readonly Entry[][] panels =
    [
        .. ranking.Entries.Chunk(
            (int)Ceiling(ranking.Entries.Count / Ceiling((double)ranking.Entries.Count / PerPanel))
        ),
    ];
    private readonly int[] detailed = Detailed(ranking);

    public IEnumerable<Block> Blocks(Provenance provenance) =>
        [
            new Heading("Comparison of closures", 0),
            new Paragraph(
                $"{Count(ranking.Entries.Count, "model")} held against {Count(ranking.Cases.Count, "case")} of plane Couette-Poiseuille flow."
                    + (
                        detailed.Length < ranking.Cases.Count
                            ? $" The maps and profiles show only the {detailed.Length} cases in which the leader does worst."
                            : ""
                    )
            ),
            view.Table,
            view.Legend,
            new Heading("Which to trust", 2),
            new Bullets([
                .. view.Recommendations(),
                .. view.Failures(),
                .. ranking.Entries.SelectMany(entry => entry.Assessment.Warnings.Take(1)),
            ]),
            new Heading("Scores by regime", 2),
            new Paragraph(
                "Regimes go by the measured stress ratio τ2/τ1, which is near zero below 0.05 in size. Experiments and DNS disagree, so they stand apart."
            ),
            .. view.RegimeTables(),
            new Heading("Errors by closure and case"),
            new Paragraph(
                "Errors in %; Uτ2's is over the measured Uτ1. Blue is too low and orange too high, at full colour from 10 %. × marks a case without an answer."
            ),
            .. Observables.Scored.SelectMany(HeatMaps),
            .. AgainstStressRatio(),
            .. Overlays(),
            new Heading("Method"),
            new Paragraph(
                $"{MethodSection.ScoreRule} A model wins a case if none has a lower score on it. Each closure is solved with these coefficients, on the grid chosen for it."
            ),
            new TextTable(
                ["<Model", "<Source and coefficients"],
                [
                    .. ranking.Entries.Select(entry =>
                        new[]
                        {
                            entry.Name,
                            entry.Assessment.Predictor is { Model: var m }
                                ? $"{m.Closure.Citation} {MethodSection.Values(m.Coefficients)}"
                                : "Outside results.",
                        }
                    ),
                ]
            ),
            .. MethodSection.Sources(ranking.Cases, provenance),
        ];

    private static int[] Detailed(Ranking ranking)
    {
        Assessment leader = ranking.Entries[0].Assessment;
        HashSet<CaseResult> worst = [.. ValidationDocument.Worst(leader)];
        return [.. Enumerable.Range(0, leader.Cases.Count).Where(i => worst.Contains(leader.Cases[i]))];
    }

    /// <summary>A laminar model is off by factors, and would flatten all the rest. So would the steep rise of U at a wall.</summary>
    private static Axis Framed(Axis axis, IEnumerable<Trace> traces)
    {
        Trace[] drawn = [.. traces.Where(trace => trace.Points.Count > 0)];
        double[] reaches = [.. drawn.Select(trace => trace.Points.Max(point => Abs(point.Y))).Order()];
        double[] values =
        [
            .. drawn
                .Where(trace =>
                    trace.Points.Max(point => Abs(point.Y))
                    <= (axis == ProfileFigures.Speed ? 1.4 : 4) * reaches[reaches.Length / 2]
                )
                .SelectMany(trace =>
                    trace
                        .Points.Where(point => axis != ProfileFigures.Speed || point.X is > 0.01 and < 0.99)
                        .Select(point => point.Y)
                ),
            .. axis == ProfileFigures.Speed ? [] : (double[])[0],
        ];
        double pad = values.Length == 0 ? 0 : 0.06 * (values.Max() - values.Min());
        return pad > 0
            ? axis with
            {
                Min = values.Min() == 0 ? 0 : values.Min() - pad,
                Max = values.Max() + pad,
            }
            : axis;
    }

    /// <summary>An id over several short lines, so that the columns stay narrow.</summary>
    private string ColumnHeader(string id)
    {
        const int LongestId = 36;
        const int LongestLine = 12;
        string[] words = Regex.Split(caseNames.Of(id, LongestId), "(?<=[-_ ])(?=.)");
        var lines = words.SelectMany(word => word.Chunk(LongestLine)).Select(letters => new string(letters));
        string header = string.Join('\n', lines);

        // A header that starts with '<' would mark a column of text.
        return header.StartsWith('<') ? " " + header : header;
    }

    private IEnumerable<Block> HeatMaps(Observable q) =>
        [
            new Heading(q.Symbol, 2),
            .. detailed
                .Chunk(CasesPerMap)
                .Select(cases => new TextTable(
                    ["<Model", .. cases.Select(i => ColumnHeader(ranking.Cases[i].Id))],
                    [
                        .. ranking.Entries.Select(entry =>
                            (string[])
                                [
                                    entry.Name,
                                    .. cases
                                        .Select(i => entry.Assessment.Cases[i])
                                        .Select(c =>
                                            !c.Converged
                                                ? "×"
                                                : Fixed(
                                                    100 * c[q].ScaledError,
                                                    Abs(c[q].ScaledError ?? 0) < 0.0995 ? 1 : 0
                                                )
                                        ),
                                ]
                        ),
                    ]
                )
                {
                    Shade = (row, column) =>
                        column == 0
                            ? null
                            : ranking.Entries[row].Assessment.Cases[cases[column - 1]][q].ScaledError / FullColour,
                }),
        ];

    private IEnumerable<Block> AgainstStressRatio()
    {
        if (ranking.Cases.All(c => c.StressRatio is null))
            yield break;

        Trace Errors(Observable q, Entry entry, int style) =>
            CaseFigures
                .Errors(
                    entry.Name,
                    CaseFigures.Thinned(entry.Assessment),
                    q,
                    byRatio: true,
                    Mark.Points,
                    Ink.Series(style)
                )
                .WithoutBars() with
            {
                ModelName = entry.Name,
            };
        Figure[][] Rows(Observable q) =>
            Panels(q.Symbol, CaseFigures.StressRatio, CaseFigures.ErrorAxis(q), [Trace.Level(0)], (entry, style) =>
                Errors(q, entry, style)
            );

        yield return new Heading("Errors against the stress ratio");
        foreach (Observable[] pair in Observables.Scored.Chunk(2))
        {
            yield return new FigureGrid(
                [.. pair.SelectMany(Rows)],
                150,
                "From pure Poiseuille flow (−1) to pure Couette flow (1). "
                    + "The panels follow the ranking and share their scale; a model that is far off leaves the frame."
            );
        }
    }

    private IEnumerable<Block> Overlays() =>
        [
            new Heading("Profiles"),
            .. detailed.SelectMany(i =>
            {
                ReferenceCase c = ranking.Cases[i];
                Dictionary<Entry, Solution?> solutions = ranking.Entries.ToDictionary(
                    entry => entry,
                    entry => entry.Assessment.Cases[i].Prediction.Solve?.Invoke().Solution
                );
                Mark MarkOf(int style) =>
                    style switch
                    {
                        1 or 3 => Mark.Dashed,
                        _ => Mark.Line,
                    };
                Trace? Velocity(Entry entry, int style) =>
                    (solutions[entry] is { } s ? Curve.Of(s) : entry.Assessment.Cases[i].Prediction.GivenCurve)
                        is { } curve
                        ? ProfileFigures.Velocity(entry.Name, curve, c.Gap, MarkOf(style), Ink.Series(style)) with
                        {
                            ModelName = entry.Name,
                        }
                        : null;
                Trace? Viscosity(Entry entry, int style) =>
                    solutions[entry] is { } s
                        ? ProfileFigures.ViscosityRatio(null, s, MarkOf(style), Ink.Series(style)) with
                        {
                            ModelName = entry.Name,
                        }
                        : null;
                return (Block[])
                    [
                        new Heading(
                            $"Case {c.Id}" + (c.StressRatio is { } ratio ? $": stress ratio {Fixed(ratio, 3)}" : ""),
                            2
                        ),
                        new FigureGrid(
                            panels.Length == 1
                                ?
                                [
                                    [
                                        .. Panels(
                                            "U",
                                            ProfileFigures.Across,
                                            ProfileFigures.Speed,
                                            ProfileFigures.Measured(c),
                                            Velocity
                                        )[0],
                                        .. Panels("νt", ProfileFigures.Across, new Axis("νt/ν"), [], Viscosity)[0],
                                    ],
                                ]
                                :
                                [
                                    .. Panels(
                                        "U",
                                        ProfileFigures.Across,
                                        ProfileFigures.Speed,
                                        ProfileFigures.Measured(c),
                                        Velocity
                                    ),
                                    .. Panels("νt", ProfileFigures.Across, new Axis("νt/ν"), [], Viscosity),
                                ],
                            152,
                            "U and νt, in the same colours. The walls' own speeds, and a model that is far off, may lie outside the frame."
                        ),
                    ];
            }),
        ];

    private Figure[][] Panels(string title, Axis x, Axis y, IEnumerable<Trace> shared, Func<Entry, int, Trace?> trace)
    {
        Trace[][] traces = Array.ConvertAll(panels, panel => panel.Select(trace).OfType<Trace>().ToArray());
        Axis framed = Framed(y, traces.SelectMany(panel => panel).Concat(shared.Where(each => !each.IsGuide)));
        int size = panels[0].Length;
        return
        [
            .. traces
                .Select(
                    (panel, p) =>
                        new Figure(
                            panels.Length == 1
                                ? title
                                : Invariant($"{title}, places {p * size + 1} to {p * size + panels[p].Length}"),
                            x,
                            framed,
                            [
                                .. panel,
                                .. shared.Select(each => p == panels.Length - 1 ? each : each with { Label = null }),
                            ]
                        )
                )
                .Chunk(3),
        ];
    }
}
