namespace CouetteValidation.Reports.Figures;

/// <summary>How a rotating channel responds to the rotation number.</summary>
internal static class RotationFigures
{
    public const string Title = "The response to rotation";

    public static readonly Phrase Caption =
        $"{Symbols.UTau} is that of the mean stress of both walls. Bars are the 95 % limits of the data. "
        + $"A closure that is blind to rotation gives level lines.";

    // One flow shows no response.
    private const int FewestFlows = 2;

    /// <summary>The stress ratio and Uavg/Uτ against Ro. None unless several cases have them.</summary>
    /// <param name="models">Each on the same cases.</param>
    /// <param name="style">Gives the trace of the model at an index its name and its look.</param>
    public static List<Figure> Of(IReadOnlyList<Assessment> models, Func<Trace, int, Trace> style)
    {
        List<Figure> figures = [];
        Observable ratio = Observables.Named("stress_ratio");
        foreach (Observable landmark in new[] { ratio, RotationLandmarks.Bulk })
        {
            List<CaseResult> cases = Along(models[0], landmark);
            if (cases.Count < FewestFlows)
                continue;
            IEnumerable<Trace> computed = models.Select((model, i) => style(Computed(model, landmark), i));
            Trace measured = Trace.Of(
                ProfileFigures.SourceOf(cases[0].Case),
                cases.Select(c => Measured(c, landmark)),
                Mark.OpenPoints,
                Ink.Black
            );
            string title = landmark == ratio ? "Ratio of the wall stresses" : "Bulk velocity";
            Trace[] traces = [.. computed, measured with { BarMeaning = "95 % limits" }];
            figures.Add(new Figure(title, new Axis(Condition.Rotation.Notation), new Axis(landmark.Notation), traces));
        }

        return figures;
    }

    public static List<Figure> Of(Assessment model) => Of([model], (trace, _) => trace);

    private static List<CaseResult> Along(Assessment model, Observable landmark)
    {
        IEnumerable<CaseResult> measured = model.Cases.Where(c => c[landmark].Measured is not null);
        return [.. measured.Where(c => c.Case.Family == FlowFamily.Rotating).OrderBy(c => c.Case.Rotation)];
    }

    /// <summary>A case without an answer leaves a gap in the line.</summary>
    private static Trace Computed(Assessment model, Observable landmark)
    {
        PlotPoint PointOf(CaseResult c) =>
            new(c.Case.Rotation, c[landmark].Computed ?? double.NaN) { CaseId = c.Case.Id };
        return Trace.Of("computed", Along(model, landmark).Select(PointOf), Mark.LineAndPoints);
    }

    private static PlotPoint Measured(CaseResult c, Observable landmark)
    {
        double value = c[landmark].Measured!.Value;
        ErrorBar? bar = c[landmark].Scatter is { } limit ? new ErrorBar(value - limit, value + limit) : null;
        return new PlotPoint(c.Case.Rotation, value) { Bar = bar, CaseId = c.Case.Id };
    }
}
