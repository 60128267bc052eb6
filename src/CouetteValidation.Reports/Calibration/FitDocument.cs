using CouetteValidation.Harness.Calibration;
using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Calibration;

/// <summary>The calibration report.</summary>
internal static class FitDocument
{
    public static IEnumerable<Block> Blocks(Fit fit, Provenance provenance)
    {
        var view = new FitView(fit);
        List<CaseResult> before = CaseFigures.Thinned(fit.Before),
            after = CaseFigures.Thinned(fit.After!);
        HashSet<CaseResult> detailed = [.. ValidationDocument.Worst(fit.After!)];
        return
        [
            new Heading($"Calibration of {ModelLabel.Of(fit.Before)}", 0),
            new Tiles([
                new Tile(Fixed(fit.Before.Score), "score before; lower is better"),
                new Tile(Fixed(fit.After!.Score), "after the fit"),
                new Tile(Fixed(fit.CrossValidated), "cross-validated: the one to believe"),
            ]),
            view.Estimates,
            view.Scores,
            view.Remarks,
            CaseFigures.BeforeAndAfter(before, after),
            new Heading("What the data can tell"),
            view.Sensitivities,
            view.Correlations,
            new Heading("Profiles"),
            FigureGrid.Of(
                fit.Before.Cases.Zip(fit.After.Cases)
                    .Where(pair => detailed.Contains(pair.Second))
                    .Select(pair =>
                        pair.Second.Case is var c
                            ? new Figure(
                                $"Case {c.Id}",
                                ProfileFigures.Across,
                                ProfileFigures.Speed,
                                [
                                    ProfileFigures.Velocity(
                                        "before",
                                        pair.First.Prediction.Curve()!,
                                        c.Gap,
                                        Mark.Dashed,
                                        Ink.Series(1)
                                    ),
                                    ProfileFigures.Velocity("after", pair.Second.Prediction.Curve()!, c.Gap),
                                    .. ProfileFigures.Measured(c).Select(trace => trace with { Label = null }),
                                ]
                            )
                            : null!
                    ),
                3,
                135,
                "Velocity before and after. Circles are measured points, and a dotted line is the measured Umax."
                    + (detailed.Count < fit.After.Cases.Count ? " Only the worst cases are shown." : "")
            ),
            new Heading("Method"),
            new Paragraph(
                "Bounded Levenberg-Marquardt least squares. Each error is divided by its data and input uncertainties together, some of which are assumed; wall 2 enters by its stress, "
                    + "and a whole profile counts as one measurement. Each prior is one more residual. Standard errors allow for the correlation that an input's error causes within a case. "
                    + MethodSection.ScoreRule
            ),
            .. MethodSection.Sources([.. fit.Before.Cases.Select(c => c.Case)], provenance),
        ];
    }
}
