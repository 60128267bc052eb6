using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Calibration;

internal sealed class FitDocument(Assessment before, BestFit fit, PosteriorView? posterior)
{
    private const string Method =
        "The fit finds the most probable coefficients within their ranges. An error's variance is that of the data, of "
        + "the inputs and of the closure's own discrepancy, which is inferred for each kind of measurement. Some of "
        + "the uncertainties are assumed. Each measurement counts once: none that the boundary conditions fix, the two wall "
        + "stresses as one where G ties them, and a whole profile as one. ";

    // In points. The ids of the cases take much of it.
    private const double HeatErrorHeight = 200;

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        var tables = new FitTables(before, fit);
        return
        [
            new Heading($"Calibration of {ModelLabel.Of(before)}", 0),
            Headline(tables.Lead),
            .. tables.Verdict(),
            tables.Estimates(),
            tables.Scores(),
            tables.Remarks(),
            .. Blindness(),
            .. Errors(),
            new Heading("What the data determine"),
            tables.Discrepancies(),
            tables.Sensitivities(),
            tables.Correlations(),
            .. posterior?.Section() ?? [],
            new Heading("Profiles"),
            Profiles(),
            new Heading("Method"),
            new Paragraph(Method + ScoreRules()),
            .. MethodSection.Sources([.. before.Cases.Select(c => c.Case)], provenance),
        ];
    }

    private static Figure ProfileOf(CaseResult start, CaseResult fitted)
    {
        ReferenceCase c = fitted.Case;
        if (ScoreKind.Heat.IsMeasuredIn(c) && TemperatureOf(start, fitted) is { } temperature)
            return temperature;

        List<Trace> traces = [];
        if (start.Curves.Velocity is { } first)
            traces.Add(ProfileFigures.Against("before", first, c.Gap, Mark.Dashed, Ink.Series(1)));
        if (fitted.Curves.Velocity is { } last)
            traces.Add(ProfileFigures.Against("after", last, c.Gap));
        foreach (Trace measured in ProfileFigures.Measured(c))
            traces.Add(measured.Unlabelled());
        var figure = new Figure($"Case {c.Id}", ProfileFigures.Across, ProfileFigures.Speed, traces);
        return ProfileFigures.InDuct(figure, c.Conditions);
    }

    /// <summary>Null if a flow has no wall units.</summary>
    private static Figure? TemperatureOf(CaseResult start, CaseResult fitted)
    {
        if (
            DrawnFlow.Of("before", start.Curves) is not { } first
            || DrawnFlow.Of("after", fitted.Curves) is not { } last
        )
            return null;
        var measured = DrawnFlow.Of(ProfileFigures.SourceOf(fitted.Case), FlowCurves.Of(fitted.Case));
        Trace? earlier = new TurbulenceFigures(first, reference: null).Temperature()?.Traces[0];
        if (earlier is null || new TurbulenceFigures(last, measured).Temperature() is not { } figure)
            return null;
        return figure with
        {
            Title = $"Case {fitted.Case.Id}",
            Traces =
            [
                earlier with
                {
                    Mark = Mark.Dashed,
                    Ink = Ink.Series(1),
                },
                .. figure.Traces.Where(trace => !trace.IsGuide),
            ],
        };
    }

    /// <summary>No coefficient can mend it, so a reader of the fit must know.</summary>
    private IEnumerable<Block> Blindness() =>
        fit
            .After.Diagnostics.Where(each => each.Code == Codes.BlindToRotation.Code)
            .Select(each => new Paragraph(each.Message));

    private Tiles Headline(ScoreKind lead) =>
        new([
            new Tile(Fixed(before.ScoreOf(lead)), $"{ScoreMove.NameOf(lead)} before; lower is better"),
            new Tile(Fixed(fit.After.ScoreOf(lead)), "after the fit"),
            new Tile(Fixed(fit.CrossValidatedScoreOf(lead)), "cross-validated: expected on new cases"),
        ]);

    private IEnumerable<Block> Errors()
    {
        if (before.OfFlow.Cases.Count > 0)
            yield return CaseFigures.BeforeAndAfter(
                CaseFigures.Thinned(before.OfFlow),
                CaseFigures.Thinned(fit.After.OfFlow)
            );
        if (!before.JudgesHeat)
            yield break;

        static List<CaseResult> Heated(Assessment run) =>
            CaseFigures.Thinned(run.On(c => ScoreKind.Heat.IsMeasuredIn(c.Case)));
        IEnumerable<Observable> measured = HeatScore.OfAnyFlow.Intersect(before.Landmarks);
        List<Figure> figures =
        [
            .. measured.Select(each => CaseFigures.BeforeAndAfter(each, Heated(before), Heated(fit.After))),
        ];
        if (figures.Count > 0)
            yield return FigureGrid.Of(
                figures,
                perRow: 2,
                HeatErrorHeight,
                "Errors of the heat transfer before and after."
            );
    }

    private Phrase ScoreRules()
    {
        if (!before.JudgesHeat)
            return MethodSection.ScoreRule;
        if (before.OfFlow.Cases.Count == 0)
            return HeatMethod.ScoreRule;
        return $"{MethodSection.ScoreRule} {HeatMethod.ScoreRule}";
    }

    private FigureGrid Profiles()
    {
        IEnumerable<int> places = DrawnCases.WorstFirst(fit.After, DrawnCases.MostDetailed).Order();
        List<Figure> figures = [.. places.Select(place => ProfileOf(before.Cases[place], fit.After.Cases[place]))];

        List<Phrase> legends = [];
        if (before.Cases.Any(c => !ScoreKind.Heat.IsMeasuredIn(c.Case)))
            legends.Add(
                $"Velocity before and after. Circles are measured points, and a dotted line is the measured "
                    + $"{Symbols.Umax}."
            );
        if (before.JudgesHeat)
            legends.Add("Temperature before and after, in the units of wall 1, with the case's data.");
        Phrase caption = Joined(" ", legends);
        if (figures.Count < before.Cases.Count)
            caption += " Only the worst cases are shown.";
        return FigureGrid.Of(figures, perRow: 3, height: 135, caption);
    }
}
