using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>The 95 % bands of a calibrated closure's predictions.</summary>
internal static class BandsView
{
    private const double FigureHeight = 170;

    private const string Meaning =
        "The true value lies in its band with 95 % probability, if this flow is like those of the calibration. "
        + "A band includes the spread of the coefficients and the closure's own discrepancy.";

    public static Json? ToJson(PredictionBands? bands)
    {
        if (bands is null)
            return null;
        Json json = JsonParts.ByObservable(bands.Banded, each => ToJson(bands[each]));
        json["failure"] = bands.Failure;
        return json;
    }

    public static IEnumerable<Block> OfFlow(PredictionBands? bands, bool isPipe)
    {
        if (bands is null)
            return [];
        if (bands.Failure is { } failure)
            return [new Paragraph($"There are no bands: {failure}.")];

        NumberFormat format = NumberFormat.Significant(4);
        Observable[] shown = [.. bands.Banded.Where(each => DuctSetting.Shows(each, isPipe))];
        var table = new TableBuilder<Observable>(shown);
        table.AddName("95 % band", each => DuctSetting.SymbolOf(each, isPipe));
        table.AddNumber("from", each => bands[each]!.Low, format);
        table.AddNumber("to", each => bands[each]!.High, format);
        table.AddNumber("coefficients\nalone, from", each => bands[each]!.LowOfCoefficients, format);
        table.AddNumber("to", each => bands[each]!.HighOfCoefficients, format);
        return [table.Build(), Legend([bands], shown)];
    }

    public static IEnumerable<Block> OfCases(Assessment assessment, IEnumerable<CaseResult> shown)
    {
        if (assessment.Bands.Count == 0)
            return [];
        var table = new TableBuilder<CaseResult>(shown);
        table.AddName("95 % band", c => c.Case.Id);
        foreach (Observable each in Observables.Scored)
            table.AddCells(each.Notation, c => CellOf(Of(assessment, c)![each]));
        return [table.Build(), Legend(assessment.Bands, Observables.Scored), .. Coverage(assessment)];
    }

    /// <summary>Those of Nu and θ⁺, in some heated cases.</summary>
    public static IEnumerable<Block> OfHeat(Assessment assessment, IReadOnlyList<CaseResult> shown)
    {
        if (assessment.Bands.Count == 0)
            return [];
        var table = new TableBuilder<CaseResult>(shown);
        table.AddName("95 % band", c => c.Case.Id);
        foreach (Observable each in HeatScore.OfAnyFlow)
            table.AddCells(each.Notation, c => CellOf(Of(assessment, c)![each]));
        return [table.Build(), Legend([.. shown.Select(c => Of(assessment, c)!)], HeatScore.OfAnyFlow)];
    }

    public static IEnumerable<Block> Section(Assessment assessment, List<CaseResult> shown)
    {
        if (assessment.Bands.Count == 0)
            return [];
        const string Caption =
            "Each prediction with its band, against the measurement at zero. The measurements have errors too.";
        IEnumerable<Figure> figures = Observables.Scored.Select(each => Errors(assessment, shown, each));
        return
        [
            new Heading("How sure the predictions are"),
            .. OfCases(assessment, shown),
            FigureGrid.Of(figures, 2, FigureHeight, Caption),
        ];
    }

    public static PredictionBands? Of(Assessment assessment, CaseResult c) =>
        assessment.Bands.Where((_, i) => assessment.Cases[i] == c).FirstOrDefault();

    /// <summary>The limits of U, as lines beside its profile.</summary>
    public static IEnumerable<Trace> OfVelocity(PredictionBands? bands, double gap)
    {
        if (bands is not { Failure: null })
            return [];
        return
        [
            ProfileFigures
                .Against("95 % of the draws", new Curve(bands.Y, bands.ULow), gap, Mark.Dotted)
                .Named("2.5th percentile"),
            ProfileFigures.Against(null, new Curve(bands.Y, bands.UHigh), gap, Mark.Dotted).Named("97.5th percentile"),
        ];
    }

    private static Json? ToJson(Band? band)
    {
        if (band is null)
            return null;
        return new Json
        {
            ["low"] = band.Low,
            ["high"] = band.High,
            ["lowOfCoefficients"] = band.LowOfCoefficients,
            ["highOfCoefficients"] = band.HighOfCoefficients,
            ["hasDiscrepancy"] = band.HasDiscrepancy,
        };
    }

    private static TextCell CellOf(Band? band)
    {
        if (band is null)
            return new TextCell(None);
        Phrase low = Number(band.Low, 3);
        Phrase high = Number(band.High, 3);
        return new TextCell(low == high ? low : $"{low} to {high}");
    }

    private static Paragraph Legend(IReadOnlyList<PredictionBands> all, IEnumerable<Observable> shown)
    {
        List<Phrase> sentences = [Meaning];
        bool Lacks(Observable each) => all.Any(bands => bands[each]?.HasDiscrepancy == false);
        Phrase[] narrow = [.. shown.Where(Lacks).Select(each => each.Notation)];
        if (narrow.Length > 0)
            sentences.Add(
                $"The calibration gave no discrepancy for {Phrases.List(narrow)}, so those bands are too narrow."
            );
        if (all.FirstOrDefault(bands => bands.Failure is not null) is { } failed)
            sentences.Add($"Where there is no band, {failed.Failure}.");
        return new Paragraph(Joined(" ", sentences), IsNote: true);
    }

    /// <summary>Shows whether the bands hold for these flows. Uτ2 is left out, since it follows from Uτ1.</summary>
    private static IEnumerable<Block> Coverage(Assessment assessment)
    {
        List<bool> areInside = [];
        foreach (var (c, bands) in assessment.Cases.Zip(assessment.Bands))
        {
            foreach (Observable each in Observables.Scored.Where(each => !each.Form.IsSigned))
            {
                if (c[each] is { IsFree: false, Measured: { } measured } && bands[each] is { } band)
                    areInside.Add(measured >= band.Low && measured <= band.High);
            }
        }

        if (areInside.Count > 0)
            yield return new Paragraph(
                $"Measured values inside their bands: {areInside.Count(isInside => isInside)} of the "
                    + $"{areInside.Count} of {Symbols.Umax}, {Symbols.Uavg} and {Symbols.UTau1} that the "
                    + $"boundary conditions do not fix."
            );
    }

    private static Figure Errors(Assessment assessment, List<CaseResult> cases, Observable observable)
    {
        List<PlotPoint> points = [];
        foreach (var (place, c) in cases.Index())
        {
            QuantityError value = c[observable];
            if (value.ScaledError is not { } error || Of(assessment, c)![observable] is not { } band)
                continue;
            double PerCent(double limit) => 100 * (limit - value.Measured!.Value) / Abs(value.Scale!.Value);
            points.Add(
                new PlotPoint(place, 100 * error)
                {
                    Bar = new ErrorBar(PerCent(band.Low), PerCent(band.High)),
                    CaseId = c.Case.Id,
                }
            );
        }

        var errors = new Trace(null, points, Mark.Points) { Name = assessment.Name, BarMeaning = "its 95 % band" };
        return CaseFigures.OfErrors(
            observable.Notation,
            CaseFigures.ByCase(cases),
            CaseFigures.ErrorAxis(observable),
            [errors]
        );
    }
}
