using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Listings;

/// <summary>A solve's history: each equation's residual at each step. It shows no value of the flow.</summary>
internal sealed class StepsView
{
    private const string Title = "Residuals at each step";

    // A failed solve takes thousands of steps, of which a table shows some of each route.
    private const int MostRows = 100;
    private const int RowsOfRoute = 6;

    // Of a terminal's 80 columns, those beside the two counts, and those that each equation takes.
    private const int FreeColumns = 65;
    private const int ColumnsOfEquation = 9;

    private const double FigureHeight = 230;

    private readonly IReadOnlyList<SolveStep> steps;
    private readonly string[] equations;
    private readonly SingleFlowResult result;

    private StepsView(SingleFlowResult result, IReadOnlyList<SolveStep> steps)
    {
        this.result = result;
        this.steps = steps;
        equations = steps.Count == 0 ? [] : [.. steps[0].Residuals.Keys];
    }

    /// <summary>Null unless the solve kept its history.</summary>
    public static StepsView? Of(SingleFlowResult result) =>
        result.Solve.History is { } steps ? new StepsView(result, steps) : null;

    public IEnumerable<Block> Tables(int headingLevel) => [new Heading(Title, headingLevel), .. Rows()];

    /// <summary>The same with its figures, for a report.</summary>
    public IEnumerable<Block> Section(int headingLevel) => [new Heading(Title, headingLevel), .. Figures(), .. Rows()];

    public IEnumerable<Json> ToJson() =>
        steps.Select(step => new Json
        {
            ["route"] = step.Route,
            ["run"] = step.Run,
            ["step"] = step.Step,
            ["points"] = step.Points,
            ["residuals"] = Json.Of(step.Residuals, each => each.Key, each => each.Value),
        });

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<SolveStep>(steps);
        sheet.Add("route", step => step.Route);
        sheet.Add("run", step => step.Run);
        sheet.Add("step", step => step.Step);
        sheet.Add("points", step => step.Points);
        foreach (string equation in equations)
            sheet.Add($"residual_{equation}", step => Finite(step.Residuals[equation]));
        return sheet.Build();
    }

    private static double? Finite(double residual) => double.IsFinite(residual) ? residual : null;

    private static IEnumerable<SolveStep> Spread(SolveStep[] route) =>
        Enumerable.Range(0, RowsOfRoute).Select(i => route[(route.Length - 1) * i / (RowsOfRoute - 1)]).Distinct();

    private static TextCell CellOf(double residual) =>
        residual switch
        {
            0 => new TextCell("0"),
            _ when double.IsFinite(residual) => new TextCell($"{residual:0.0e0}"),
            _ => new TextCell("-"),
        };

    private IEnumerable<Block> Rows()
    {
        if (steps.Count == 0)
        {
            yield return new Paragraph("The solve ended before it had any residual.");
            yield break;
        }

        List<SolveStep> shown = steps.Count <= MostRows ? [.. steps] : Selection();
        foreach (string[] some in equations.Chunk(EquationsPerTable()))
            yield return TableOf(shown, some);
        yield return new Paragraph(Explanation(shown.Count), IsNote: true);
    }

    /// <summary>As few tables as will fit, of about equal widths.</summary>
    private int EquationsPerTable()
    {
        double most = (FreeColumns - steps.Max(step => step.Route.Length)) / ColumnsOfEquation;
        return (int)Ceiling(equations.Length / Ceiling(equations.Length / most));
    }

    private List<SolveStep> Selection()
    {
        IEnumerable<SolveStep> shown = steps.GroupBy(step => step.Route).SelectMany(route => Spread([.. route]));
        return [.. shown.OrderBy(step => step.Run).ThenBy(step => step.Step)];
    }

    private static Table TableOf(List<SolveStep> shown, string[] some)
    {
        var table = new TableBuilder<SolveStep>(shown);
        table.AddName("route", step => step.Route);
        table.AddNumber("points", step => step.Points, NumberFormat.Count);
        table.AddNumber("step", step => step.Step, NumberFormat.Count);
        foreach (string equation in some)
            table.AddCells(Printable(equation), step => CellOf(step.Residuals[equation]));
        return table.Build();
    }

    private Phrase Explanation(int rows)
    {
        List<Phrase> sentences =
        [
            "Each number is the largest relative residual of an equation, and \"conditions\" are the two that drive "
                + "the flow. Each new start or grid repeats the number of the step.",
        ];
        if (result.Solve.Solution is { IsCollapsed: true })
            sentences.Add("A field that dies out only ever approaches zero, so its relative residual stays large.");
        if (result.Limit is not null)
            sentences.Add("This is the solve on the last of the grids.");
        if (rows < steps.Count)
            sentences.Add($"These are {rows} of the {steps.Count} rows; {Member("ReportFormat.Csv")} gives them all.");
        return Joined(" ", sentences);
    }

    private IEnumerable<Block> Figures()
    {
        if (steps.Count == 0)
            yield break;
        List<Figure> figures = [FigureOf("Residuals of the whole solve", steps)];
        string caption = "Each equation's residual. A line breaks where a new run begins.";

        // Among thousands of steps, those that first went wrong cannot be seen.
        if (steps.Count > MostRows && steps[^1].Run > 1)
        {
            figures.Add(FigureOf("Residuals of the first run", [.. steps.TakeWhile(step => step.Run == 1)]));
            caption += " The first run starts from the closure's own starting values.";
        }

        yield return FigureGrid.Of(figures, perRow: 1, FigureHeight, caption);
    }

    private Figure FigureOf(string title, IReadOnlyList<SolveStep> drawn)
    {
        Mark mark = drawn.Count <= MostRows ? Mark.LineAndPoints : Mark.Line;

        // The driving conditions come last, and are seldom the trouble.
        Ink InkOf(int place) => place == equations.Length - 1 ? Ink.Pale : Ink.Series(place);
        Trace TraceOf(string equation, int place) =>
            Trace.Of(Printable(equation), PointsOf(equation, drawn), mark, InkOf(place));
        return new Figure(title, new Axis("step"), new Axis("residual", IsLog: true), [.. equations.Select(TraceOf)]);
    }

    private static IEnumerable<PlotPoint> PointsOf(string equation, IReadOnlyList<SolveStep> drawn)
    {
        int run = 1;
        foreach (SolveStep step in drawn)
        {
            if (step.Run != run)
                yield return new PlotPoint(step.Step, double.NaN);
            run = step.Run;
            double residual = Finite(step.Residuals[equation]) ?? double.NaN;
            yield return new PlotPoint(step.Step, Max(residual, ProfileFigures.SmallestResidual));
        }
    }
}
