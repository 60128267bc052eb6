namespace CouetteValidation.Reports.Numerics;

internal sealed class VerificationDocument(VerificationResult result)
{
    // An error of exactly zero is drawn here, just inside the logarithmic axis of round-off.
    private const double LeastDrawnError = 2e-17;

    private const string Method =
        "Each solver is compared with an exact solution on a series of grids or time steps. "
        + "The order is the slope of the largest error; the error shown is that of the finest, "
        + "or the worst of all where there should be none but round-off.";

    private const string PeakNote =
        "In Poiseuille-type flow U′ varies as √|τ| through the velocity peak. "
        + "That limits the order to 1.5 in the end, and makes it erratic on the way.";

    private const string Caption = "The largest error against the size of the cell or the step.";

    private static readonly Axis ErrorAxis = new("error", IsLog: true);
    private static readonly Axis RoundOffAxis = ErrorAxis with { Min = 1e-17, Max = 1e-11 };

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        var view = new VerificationView(result);
        return
        [
            new Heading("Verification of the numerics", 0),
            new Paragraph($"{view.Verdict}. {Method}"),
            view.Results(),
            Settings(),
            new Paragraph(PeakNote),
            .. provenance.Blocks(),
            new Heading("Errors under refinement"),
            FigureGrid.Of(result.Tests.Select(Plot), perRow: 3, height: 165, Caption),
        ];
    }

    private static Figure Plot(VerificationTest test)
    {
        Phrase label = test.Order is { } order ? Phrased($"order {Fixed(order)}") : "round-off";
        IEnumerable<double> drawn = test.Errors.Select(error => Max(error, LeastDrawnError));
        var errors = Trace.Of(label, test.Sizes, drawn, Mark.LineAndPoints);
        var sizeAxis = new Axis(test.SizeName, IsLog: true);
        if (test.LeastOrder is not null)
            return new Figure(test.Title, sizeAxis, ErrorAxis, [errors, SecondOrderGuide(test)]);

        var allowed = Trace.Level(test.AllowedError, "allowed", Mark.Dashed);
        return new Figure(test.Title, sizeAxis, RoundOffAxis, [errors, allowed]);
    }

    /// <summary>It starts at half the first error, so that it does not hide the errors.</summary>
    private static Trace SecondOrderGuide(VerificationTest test)
    {
        double coarsest = test.Sizes[0];
        double finest = test.Sizes[^1];
        double start = test.Errors[0] / 2;
        return Trace.Guide("slope 2", coarsest, start, finest, start * Pow(finest / coarsest, 2), Mark.Dashed);
    }

    private Table Settings()
    {
        var table = new TableBuilder<VerificationTest>(result.Tests);
        table.AddProse("Test", test => test.Title);
        table.AddProse("What is solved", test => test.SettingPhrase);
        return table.Build();
    }
}
