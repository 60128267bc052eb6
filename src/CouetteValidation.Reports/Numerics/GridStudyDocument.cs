using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Numerics;

/// <summary>The report of a grid study.</summary>
internal static class GridStudyDocument
{
    public static IEnumerable<Block> Blocks(GridStudy study, Provenance provenance)
    {
        var view = new GridStudyView(study);
        CaseStudy[] shown = [.. study.Cases.Take(ValidationDocument.MostDetailed)];
        return
        [
            new Heading($"Grid study of {ModelLabel.Of(study.Predictor.Model)}", 0),
            new TextTable(
                [
                    "<Case",
                    "default points",
                    "its error, %",
                    $"points for {Given(100 * study.Accuracy)} %",
                    "most Newton steps",
                    "most Picard steps",
                    "Picard failures",
                ],
                [
                    .. shown.Select(c =>
                        new[]
                        {
                            c.Case.Id,
                            Whole(c.Default.Points),
                            Number(100 * c.Ladder.FirstOrDefault(rung => rung.Points == c.Default.Points).Error, 2),
                            Whole(c.Smallest?.Points),
                            Whole(c.Sweep.Max(row => row.Newton.Iterations)),
                            Whole(c.Sweep.Max(row => row.Picard?.TotalIterations)),
                            Invariant(
                                $"{c.Sweep.Count(row => row.Picard is { Converged: false })} of {c.Sweep.Count(row => row.Picard is not null)}"
                            ),
                        }
                    ),
                ]
            ),
            new Bullets([
                .. view.Remarks(),
                .. shown.Length < study.Cases.Count
                    ? (string[])[Invariant($"This report shows the first {shown.Length} cases.")]
                    : [],
            ]),
            new FigureGrid(
                [
                    [
                        new Figure(
                            "Error on refinements of the default grid",
                            new Axis("points", IsLog: true),
                            new Axis("error (%)", IsLog: true),
                            [
                                .. shown
                                    .Take(7)
                                    .Select(
                                        (c, i) =>
                                            Trace.Of(
                                                $"case {c.Case.Id}",
                                                c.Ladder.Select(rung => new PlotPoint(
                                                    rung.Points,
                                                    100 * rung.Error ?? double.NaN
                                                )),
                                                Mark.LineAndPoints,
                                                Ink.Series(i)
                                            )
                                    ),
                                Trace.Level(100 * study.Accuracy, "wanted", Mark.Dashed),
                            ]
                        ),
                    ],
                ],
                300,
                "The largest error of the four quantities. Each grid keeps the default grid's mapping."
            ),
            .. provenance.Blocks(),
            .. shown.SelectMany(c =>
                (Block[])
                    [
                        new Heading($"Case {c.Case.Id}", StartsPage: true),
                        GridStudyView.Sweep(c),
                        GridStudyView.Convergence(c),
                        new Paragraph(view.Smallest(c)),
                        FigureGrid.Of(
                            Figures(c),
                            2,
                            205,
                            "Profiles on each grid (points, stretching), their departure from the default grid's, the error against the first y⁺, and the iterations."
                        ),
                    ]
            ),
        ];
    }

    private static Figure[] Figures(CaseStudy c)
    {
        int[] sizes = [.. c.Sweep.Select(row => row.Newton.Points).Distinct()];
        double[] stretchings = [.. c.Sweep.Select(row => row.Newton.Stretching).Distinct()];
        var solved = c
            .Sweep.Where(row => row.Newton.Converged)
            .Take(16)
            .Select(row => (Row: row, Curve: Curve.Of(row.Newton.Solution!)))
            .ToList();
        Curve? fine = c.Default.Solution is { } s ? Curve.Of(s) : null;
        Trace Line(SweepRow row, Curve curve, bool labelled) =>
            ProfileFigures.Velocity(
                labelled ? $"{row.Newton.Points}, {Given(row.Newton.Stretching)}" : null,
                curve,
                c.Case.Gap,
                Array.IndexOf(sizes, row.Newton.Points) switch
                {
                    0 => Mark.Line,
                    1 => Mark.Dashed,
                    _ => Mark.Dotted,
                },
                Ink.Series(Array.IndexOf(stretchings, row.Newton.Stretching))
            );
        Trace Steps(string label, Func<SweepRow, SolveResult?> pick, bool converged, Mark mark, int style) =>
            Trace.Of(
                label,
                c.Sweep.Select(pick)
                    .OfType<SolveResult>()
                    .Where(r => r.Converged == converged)
                    .Select(r => new PlotPoint(r.Points, converged ? r.Iterations : r.TotalIterations)),
                mark,
                Ink.Series(style)
            );
        return
        [
            new(
                "Velocity",
                ProfileFigures.Across,
                ProfileFigures.Speed,
                [.. solved.Select(each => Line(each.Row, each.Curve, true)), .. ProfileFigures.Measured(c.Case)]
            ),
            new(
                "Less the default grid's",
                ProfileFigures.Across,
                new Axis("ΔU (m/s)"),
                fine is null
                    ? []
                    :
                    [
                        .. solved.Select(each =>
                            Line(
                                each.Row,
                                each.Curve with
                                {
                                    U = [.. each.Curve.Points().Select(point => point.U - fine.At(point.Y))],
                                },
                                false
                            )
                        ),
                    ]
            ),
            new(
                "Error",
                new Axis("first y⁺", IsLog: true),
                new Axis("error (%)", IsLog: true),
                [
                    .. sizes.Select(
                        (n, i) =>
                            Trace.Of(
                                Count(n, "point"),
                                solved
                                    .Where(each => each.Row.Newton.Points == n)
                                    .Select(each => new PlotPoint(
                                        each.Row.Newton.Solution!.FirstYPlus,
                                        100 * each.Row.Error ?? double.NaN
                                    )),
                                Mark.Points,
                                Ink.Series(i)
                            )
                    ),
                ]
            ),
            new(
                "Iterations",
                new Axis("points", IsLog: true),
                new Axis("iterations", IsLog: true),
                [
                    Steps("Newton", row => row.Newton, true, Mark.Points, 0),
                    Steps("Picard", row => row.Picard, true, Mark.Points, 1),
                    Steps("Picard, failed", row => row.Picard, false, Mark.OpenPoints, 3),
                ]
            ),
        ];
    }
}
