namespace CouetteValidation.Reports.Figures;

/// <summary>Plots with one point for each case.</summary>
internal static class CaseFigures
{
    /// <summary>More cases than this are thinned evenly.</summary>
    public const int MostCases = 400;

    // Bars reach this many standard uncertainties each way, which covers about 95 %.
    private const double Coverage = 2;
    private static readonly Phrase DataBars = $"±2 {Symbols.UData}";
    private static readonly Phrase ValidationBars = $"±2 {Symbols.UVal}";

    // A case's measured and computed points stand this far to either side of its tick, so that neither hides the other.
    private const double SideStep = 0.14;

    // The guides of a parity plot lie 10 % above and below equality, and its axes reach 10 % beyond the data.
    private const double Above = 1.1;
    private const double Below = 0.9;
    private const double Reach = 1.1;
    private const double NarrowestRange = 1e-12;

    // In per cent. An axis of errors that all lie within this of zero would otherwise magnify round-off.
    private const double LeastErrorShown = 0.01;

    private const int FiguresPerRow = 2;
    private const double RowHeight = 170;

    public static Axis StressRatio { get; } = new($"measured stress ratio {Symbols.StressRatio}");

    public static List<CaseResult> Thinned(Assessment assessment) => Thinning.AtMost(MostCases, assessment.Cases);

    public static Axis ErrorAxis(Observable observable)
    {
        if (observable.HasAbsoluteError)
            return new Axis("100 × error");
        return new Axis(observable.HasOwnScale ? "error (%)" : Phrased($"error (% of {observable.ScaledBy.Notation})"));
    }

    /// <summary>Errors in per cent, over the level of zero.</summary>
    public static Figure OfErrors(Phrase title, Axis x, Axis y, IReadOnlyList<Trace> errors)
    {
        static double Size(PlotPoint point) => point.Bar is { } bar ? Max(Abs(bar.Low), Abs(bar.High)) : Abs(point.Y);
        bool areNegligible = errors.SelectMany(trace => trace.Points).All(point => Size(point) < LeastErrorShown);
        if (areNegligible)
            y = y with { Min = -LeastErrorShown, Max = LeastErrorShown };
        else if (y.Max - y.Min < LeastErrorShown)
            y = y with { Min = null, Max = null };
        return new Figure(title, x, y, [Trace.Zero, .. errors]);
    }

    public static Axis ByCase(IEnumerable<CaseResult> cases) =>
        new("case") { Categories = [.. cases.Select(result => result.Case.Id)] };

    /// <summary>Measured and computed values side by side, with bars for the uncertainty of the data.</summary>
    public static Figure Values(List<CaseResult> cases, Observable observable)
    {
        List<PlotPoint> measuredPoints = [];
        List<PlotPoint> computedPoints = [];
        for (int i = 0; i < cases.Count; i++)
        {
            CaseResult result = cases[i];
            if (result[observable].Measured is { } measured)
            {
                ErrorBar? bar = BarAround(measured, result.Uncertainty?[observable]?.Data, observable);
                measuredPoints.Add(PointOf(result, i - SideStep, measured, bar));
            }

            if (result[observable].Computed is { } computed)
                computedPoints.Add(PointOf(result, i + SideStep, computed, bar: null));
        }

        Trace[] traces =
        [
            new Trace("measured", measuredPoints, Mark.OpenPoints, Ink.Black) { BarMeaning = DataBars },
            new Trace("computed", computedPoints, Mark.Points),
        ];
        return new Figure(observable.Notation, ByCase(cases), AxisOf(observable.Notation, observable), traces);
    }

    /// <summary>Computed against measured values, with bars of ±2 u_val.</summary>
    public static Figure Parity(List<CaseResult> cases, Observable observable)
    {
        List<PlotPoint> points = [];
        foreach (CaseResult result in cases)
        {
            if (result[observable] is { Measured: { } measured, Computed: { } computed })
                points.Add(PointOf(result, measured, computed, ValidationBar(result, observable)));
        }

        IEnumerable<double?> measuredValues = cases.Select(result => result[observable].Measured);
        IEnumerable<double?> computedValues = cases.Select(result => result[observable].Computed);
        double[] valuesAndZero = [.. measuredValues.Concat(computedValues).OfType<double>(), 0];
        double low = Reach * valuesAndZero.Min();
        double high = Max(Reach * valuesAndZero.Max(), low + NarrowestRange);
        double upperStart = Above * low;

        Trace[] traces =
        [
            Trace.Guide("equal", low, low, high, high),
            Trace.Guide("±10 %", upperStart, Above * upperStart, high, Above * high, Mark.Dotted).Named("+10 %"),
            Trace.Guide(null, low, Below * low, high, Below * high, Mark.Dotted).Named("−10 %"),
            new Trace(null, points, Mark.Points) { Name = "cases", BarMeaning = ValidationBars },
        ];
        Axis x = AxisOf("measured", observable) with { Min = low, Max = high };
        Axis y = AxisOf("computed", observable) with { Min = low, Max = high };
        return new Figure(observable.Notation, x, y, traces);
    }

    /// <summary>The two lists have the same cases.</summary>
    public static FigureGrid BeforeAndAfter(List<CaseResult> before, List<CaseResult> after)
    {
        Observable[] observables = Observables.ShownFor(after.Select(result => result.Case.Measurements));
        IEnumerable<Figure> figures = observables.Select(each => BeforeAndAfter(each, before, after));
        return FigureGrid.Of(figures, FiguresPerRow, RowHeight, "These are the errors in each case, before and after.");
    }

    public static Figure BeforeAndAfter(Observable observable, List<CaseResult> before, List<CaseResult> after)
    {
        Trace first = Errors("before", before, observable, byRatio: false) with
        {
            Mark = Mark.OpenPoints,
            Ink = Ink.Black,
        };
        Trace last = Errors("after", after, observable, byRatio: false);
        Trace[] traces = observable.IsLandmark ? [first.WithoutBars(), last.WithoutBars()] : [first, last];
        return OfErrors(observable.Notation, ByCase(after), ErrorAxis(observable), traces);
    }

    /// <summary>
    /// The scaled error in per cent, with bars of ±2 u_val, against the measured stress ratio or by case.
    /// </summary>
    public static Trace Errors(string? label, List<CaseResult> cases, Observable observable, bool byRatio)
    {
        List<PlotPoint> points = [];
        for (int i = 0; i < cases.Count; i++)
        {
            CaseResult result = cases[i];
            double? place = byRatio ? PlaceByRatio(result.Case) : i;
            if (place is { } x && result[observable].ScaledError is { } error)
                points.Add(PointOf(result, x, 100 * error, ScaledErrorBar(result, observable)));
        }

        return new Trace(label, points, Mark.Points) { BarMeaning = ValidationBars };
    }

    /// <summary>Null unless its stress ratio places it between Poiseuille and Couette flow.</summary>
    public static double? PlaceByRatio(ReferenceCase c) => c.IsPlain ? c.StressRatio : null;

    private static Axis AxisOf(Phrase name, Observable observable) =>
        new(observable.Unit.Length == 0 ? name : $"{name} ({observable.Unit})");

    private static PlotPoint PointOf(CaseResult result, double x, double y, ErrorBar? bar) =>
        new(x, y) { Bar = bar, CaseId = result.Case.Id };

    /// <summary>The uncertainty is that of the observable's compared form, so a bar need not be symmetric.</summary>
    private static ErrorBar? BarAround(double? value, double? uncertainty, Observable observable)
    {
        if (value is not { } centre || uncertainty is not { } standard)
            return null;
        Interval interval = observable.Form.Around(centre, Coverage * standard);
        return new ErrorBar(interval.Low, interval.High);
    }

    private static ErrorBar? ValidationBar(CaseResult result, Observable observable) =>
        BarAround(result[observable].Computed, result.Uncertainty?[observable]?.Validation, observable);

    /// <summary>The bar about the computed value, in the per cent of the scaled error.</summary>
    private static ErrorBar? ScaledErrorBar(CaseResult result, Observable observable)
    {
        if (ValidationBar(result, observable) is not { } bar || result[observable].Measured is not { } measured)
            return null;
        if (observable.ScaleIn(result.Case.Measurements) is not { } scale || scale == 0)
            return null;
        double toPercent = 100 / Abs(scale);
        return new ErrorBar((bar.Low - measured) * toPercent, (bar.High - measured) * toPercent);
    }
}
