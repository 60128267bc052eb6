using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Calibration;

/// <summary>The calibration report.</summary>
internal sealed class FitDocument(Assessment before, BestFit fit, PosteriorView? posterior)
{
    private const string Method =
        "The fit finds the most probable coefficients within their ranges. An error's variance is that of the data, of "
        + "the inputs and of the closure's own discrepancy, which is inferred for each kind of measurement. Some of "
        + "the uncertainties are assumed. Each measurement counts once: none that the conditions fix, the two wall "
        + "stresses as one where G ties them, and a whole profile as one. ";

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        var tables = new FitTables(before, fit);
        return
        [
            new Heading($"Calibration of {ModelLabel.Of(before)}", 0),
            Headline(),
            .. tables.Verdict(),
            tables.Estimates(),
            tables.Scores(),
            tables.Remarks(),
            CaseFigures.BeforeAndAfter(CaseFigures.Thinned(before), CaseFigures.Thinned(fit.After)),
            new Heading("What the data can tell"),
            tables.Discrepancies(),
            tables.Sensitivities(),
            tables.Correlations(),
            .. posterior?.Section() ?? [],
            new Heading("Profiles"),
            Profiles(),
            new Heading("Method"),
            new Paragraph(Method + MethodSection.ScoreRule),
            .. MethodSection.Sources([.. before.Cases.Select(c => c.Case)], provenance),
        ];
    }

    private static Figure ProfileOf(CaseResult start, CaseResult fitted)
    {
        ReferenceCase c = fitted.Case;
        List<Trace> traces = [];
        if (start.Curves.Velocity is { } first)
            traces.Add(ProfileFigures.Against("before", first, c.Gap, Mark.Dashed, Ink.Series(1)));
        if (fitted.Curves.Velocity is { } last)
            traces.Add(ProfileFigures.Against("after", last, c.Gap));
        foreach (Trace measured in ProfileFigures.Measured(c))
            traces.Add(measured.Unlabelled());
        return new Figure($"Case {c.Id}", ProfileFigures.Across, ProfileFigures.Speed, traces);
    }

    private Tiles Headline() =>
        new([
            new Tile(Fixed(before.Score), "score before; lower is better"),
            new Tile(Fixed(fit.After.Score), "after the fit"),
            new Tile(Fixed(fit.CrossValidatedScore), "cross-validated: the one to believe"),
        ]);

    private FigureGrid Profiles()
    {
        IEnumerable<int> places = DrawnCases.WorstFirst(fit.After, DrawnCases.MostDetailed).Order();
        List<Figure> figures = [.. places.Select(place => ProfileOf(before.Cases[place], fit.After.Cases[place]))];

        Phrase caption =
            $"Velocity before and after. Circles are measured points, and a dotted line is the measured "
            + $"{Symbols.Umax}.";
        if (figures.Count < before.Cases.Count)
            caption += " Only the worst cases are shown.";
        return FigureGrid.Of(figures, perRow: 3, height: 135, caption);
    }
}
