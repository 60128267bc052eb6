using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Sensitivity;

/// <summary>The report of the sensitivities: the sorted table, the map, and a plot of the cases for each result.</summary>
internal sealed class SensitivityDocument(SensitivityResult result)
{
    private const int ResultsPerMap = 10;

    // In points: what a figure needs for its title and its axis, and for each coefficient.
    private const double FigureFrame = 62;
    private const double RowHeight = 9;

    // More would not fit on a page, and the weakest show nothing.
    private const int MostRows = 24;

    private const string Colours = "Orange is positive and blue negative, and a stronger colour is a larger magnitude.";

    private readonly SensitivityView view = new(result);

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<Block> blocks = [new Heading(view.Title, 0), .. view.Sorted(), .. view.Notes()];
        blocks.AddRange(view.Map(ResultsPerMap, Colours));
        if (view.Moved.Count > 0)
            blocks.AddRange([new Heading("Result by result"), .. Figures()]);

        Phrase values = MethodSection.Values(result.Model.Coefficients);
        Phrase named = MethodSection.Named(result.Model, result.Cases.Select(c => c.Case.Heating));
        blocks.Add(new Paragraph($"{named} {values}", IsNote: true));
        blocks.AddRange(provenance.Blocks());
        return blocks;
    }

    /// <summary>One grid for the results of each score.</summary>
    private IEnumerable<FigureGrid> Figures()
    {
        List<string> upwards = [.. view.Strongest.Take(MostRows).Select(each => each.Coefficient).Reverse()];
        double height = FigureFrame + RowHeight * upwards.Count;
        string which =
            view.Strongest.Count > MostRows ? Invariant($"the {MostRows} strongest coefficients") : "each coefficient";

        // Where it is the only landmark, the stress ratio stands with the four quantities.
        bool hasLandmarks = view.Moved.Count(each => each.IsLandmark) > 1;
        foreach (
            IGrouping<ScoreKind?, Observable> alike in view.Moved.GroupBy(each => hasLandmarks ? each.CountsIn : null)
        )
        {
            Phrase results = Phrases.List([.. alike.Select(each => each.Form.Symbol)]);
            Phrase caption = $"The sensitivities of {results} to {which}. Each point is a case.";
            int perRow = alike.Count() == 4 ? 2 : 3;
            yield return FigureGrid.Of(alike.Select(each => Plot(each, upwards)), perRow, height, caption);
        }
    }

    private Figure Plot(Observable observable, List<string> coefficients)
    {
        List<PlotPoint> points = [];
        foreach (CaseSensitivity c in result.Cases.Where(c => !c.Fixed.Contains(observable)))
        {
            foreach (var (row, coefficient) in coefficients.Index())
            {
                if (c[coefficient, observable] is { } sensitivity)
                    points.Add(new PlotPoint(sensitivity, row) { CaseId = c.Case.Id });
            }
        }

        Trace zero = Trace.Guide(null, 0, double.NegativeInfinity, 0, double.PositiveInfinity).Named("zero");
        Trace cases = Trace.Of(null, points, Mark.OpenPoints).Named(observable.Form.Symbol);
        var rows = new Axis("") { Categories = [.. coefficients.Select(name => Phrased(name))] };
        return new Figure(observable.Form.Symbol, new Axis("sensitivity"), rows, [zero, cases]);
    }
}
