namespace CouetteValidation.Reports.Calibration;

/// <summary>A calibration's posterior: its limits, its diagnostics, and its draws against the priors.</summary>
internal sealed class PosteriorView(BestFit fit, Posterior posterior)
{
    private const double FigureHeight = 160;
    private const int Bins = 16;
    private const int PointsOfCurve = 80;

    // Of a prior, in its deviations: how far it is drawn, and the ellipse that holds 95 % of a pair.
    private const double PriorReach = 3;
    private const double EllipseReach = 2.448;

    private const string Method =
        "Four chains move the coefficients by differences of earlier points and by fresh draws, which need no slope "
        + "and so cross jumps. Each discrepancy has a half-Cauchy prior with a median of 10 %. R-hat and the effective "
        + "samples are those of Vehtari and others (2021). A flow is held out by reweighting the draws to remove its influence.";

    public IEnumerable<Block> Summary()
    {
        IEnumerable<Row> discrepancies = posterior.Discrepancy.Select(each => new Row(
            $"{Choices.NameOf(each.Key)} discrepancy, %",
            each.Value,
            Factor: 100
        ));
        var table = new TableBuilder<Row>([
            .. posterior.Coefficients.Select(each => new Row(each.Key, each.Value, Factor: 1)),
            .. discrepancies,
        ]);
        NumberFormat format = NumberFormat.Significant(3);
        table.AddName("Posterior", row => row.Name);
        table.AddNumber("median", row => row.Factor * row.Estimate.Median, format);
        table.AddNumber("95 %\nfrom", row => row.Factor * row.Estimate.Low, format);
        table.AddNumber("to", row => row.Factor * row.Estimate.High, format);
        table.AddNumber("R-hat", row => row.Estimate.RHat, NumberFormat.Decimals(4));
        table.AddNumber("effective\nsamples", row => row.Estimate.EffectiveSamples, NumberFormat.Decimals(0));
        return [table.Build(), new Bullets([.. Remarks()])];
    }

    public IEnumerable<Block> Section()
    {
        List<Block> blocks = [new Heading("The posterior"), .. Summary(), new Paragraph(Method, IsNote: true)];
        if (!posterior.Converged)
            return blocks;
        List<Figure> figures = [.. fit.Coefficients.Select(Marginal)];
        foreach (var (j, first) in fit.Coefficients.Index())
            figures.AddRange(fit.Coefficients.Skip(j + 1).Select(second => Pair(first, second)));
        const string Caption =
            "The draws of each coefficient and of each pair, against the prior. "
            + "An ellipse contains 95 % of a pair's prior.";
        return [.. blocks, FigureGrid.Of(figures, perRow: 3, FigureHeight, Caption)];
    }

    public Json ToJson() =>
        new()
        {
            ["converged"] = posterior.Converged,
            ["failure"] = posterior.FailurePhrase,
            ["seed"] = posterior.Seed,
            ["steps"] = posterior.Steps,
            ["coefficients"] = Json.Of(posterior.Coefficients, each => each.Key, each => ToJson(each.Value)),
            ["discrepancy"] = Json.Of(posterior.Discrepancy, each => Json.KeyOf(each.Key), each => ToJson(each.Value)),
            ["coverage"] = posterior.Coverage is { } coverage ? ToJson(coverage) : null,
        };

    private static Json ToJson(HeldOutCoverage coverage) =>
        new()
        {
            ["inside"] = coverage.Inside,
            ["measurements"] = coverage.Measurements,
            ["fraction"] = (double)coverage.Inside / coverage.Measurements,
        };

    private static Json ToJson(PosteriorEstimate estimate) =>
        new()
        {
            ["median"] = estimate.Median,
            ["low"] = estimate.Low,
            ["high"] = estimate.High,
            ["rHat"] = estimate.RHat,
            ["effectiveSamples"] = estimate.EffectiveSamples,
        };

    private static IEnumerable<double> Steps(double from, double to) =>
        Enumerable.Range(0, PointsOfCurve + 1).Select(i => double.Lerp(from, to, (double)i / PointsOfCurve));

    /// <summary>Null without a prior.</summary>
    private static Func<double, double>? AlongPrior(FittedCoefficient c)
    {
        if (c.Prior == FitPrior.None)
            return null;
        return deviations => c.Prior.Mean!.Value + deviations * c.Prior.Deviation;
    }

    private IEnumerable<Phrase> Remarks()
    {
        if (posterior.FailurePhrase is { } failure)
            yield return failure;
        if (posterior.Coverage is { } coverage)
            yield return $"{coverage.Inside} of {coverage.Measurements} held-out measurements "
                + $"({100.0 * coverage.Inside / coverage.Measurements:F0} %) lie inside their predicted 95 % bands.";
        if (posterior.FailedTrials > 0)
            yield return $"The chains refused {Count(posterior.FailedTrials, "point")} "
                + "at which a case did not converge.";
    }

    private double[] DrawsOf(FittedCoefficient c) => [.. posterior.Draws.Select(draw => draw.Coefficients[c.Name])];

    private Figure Marginal(FittedCoefficient c)
    {
        double[] draws = DrawsOf(c);
        double lowest = draws.Min();
        double width = (draws.Max() - lowest) / Bins;
        ILookup<int, double> byBin = draws.ToLookup(draw => Min((int)((draw - lowest) / width), Bins - 1));
        List<PlotPoint> outline = [new PlotPoint(lowest, 0)];
        for (int bin = 0; bin < Bins; bin++)
        {
            double density = byBin[bin].Count() / (draws.Length * width);
            outline.Add(new PlotPoint(lowest + bin * width, density));
            outline.Add(new PlotPoint(lowest + (bin + 1) * width, density));
        }

        List<Trace> traces = [Trace.Of("posterior", [.. outline, new PlotPoint(draws.Max(), 0)])];
        if (AlongPrior(c) is { } at)
        {
            PlotPoint OnPrior(double z) => new(at(z), Exp(-z * z / 2) / (Sqrt(2 * PI) * c.Prior.Deviation));
            IEnumerable<PlotPoint> prior = Steps(-PriorReach, PriorReach).Select(OnPrior);
            traces.Add(
                Trace.Of(
                    "prior",
                    prior.Where(p => p.X >= c.Range.Lower && p.X <= c.Range.Upper),
                    Mark.Dashed,
                    Ink.Black
                )
            );
        }

        return new Figure(c.Name, new Axis(c.Name), new Axis("density", Min: 0), traces);
    }

    private Figure Pair(FittedCoefficient across, FittedCoefficient up)
    {
        List<Trace> traces =
        [
            Trace.Of("draws", DrawsOf(across), DrawsOf(up), Mark.OpenPoints),
            Trace.Of("best fit", [across.Value], [up.Value], Mark.Points, Ink.Series(1)),
        ];
        if (AlongPrior(across) is { } x && AlongPrior(up) is { } y)
        {
            PlotPoint OnEllipse(double angle) => new(x(EllipseReach * Cos(angle)), y(EllipseReach * Sin(angle)));
            traces.Add(Trace.Of("prior", Steps(0, 2 * PI).Select(OnEllipse), Mark.Dashed, Ink.Black));
        }

        return new Figure($"{up.Name} and {across.Name}", new Axis(across.Name), new Axis(up.Name), traces);
    }

    private sealed record Row(string Name, PosteriorEstimate Estimate, double Factor);
}
