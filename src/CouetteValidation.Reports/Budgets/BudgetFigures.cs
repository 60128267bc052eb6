using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Budgets;

/// <summary>An equation's terms, the y⁺ of their points, and the y⁺ of mid-gap.</summary>
internal sealed record DrawnBudget(EquationBudget Equation, IReadOnlyList<double> YPlus, double HalfGap);

/// <summary>
/// One equation's terms against the distance from a wall. They fall by decades towards the core, so a second figure
/// shows each as a fraction of all the gains at its point.
/// </summary>
internal sealed class BudgetFigures(DrawnBudget model, ReferenceBudget? reference)
{
    private const double FirstYPlus = 0.3;
    private const int MostPoints = 400;

    /// <summary>The edge of the viscous sublayer, within which the terms of ω grow as 1/y⁴.</summary>
    private const double Sublayer = 5;

    /// <summary>Terms that grow to more than this many times their magnitude outside the sublayer are cut off.</summary>
    private const double LargestGrowth = 10;

    private const double Headroom = 1.2;

    private static readonly Axis OfGains = new("fraction of the gains");

    private readonly DrawnBudget? dns = reference is null
        ? null
        : new DrawnBudget(reference.Energy, reference.YPlus, reference.FrictionReynolds);

    public FigureGrid Near(IReadOnlyList<Wall> walls, double height)
    {
        List<Figure> figures = [];
        foreach (Wall wall in walls)
        {
            string side = wall == Wall.Lower ? "wall 1" : "wall 2";
            string subject = Printable(model.Equation.Field) + (walls.Count > 1 ? $" near {side}" : "");
            var distance = new Axis(walls.Count > 1 ? $"y⁺ from {side}" : "y⁺", IsLog: true);
            List<Trace> terms = Traces(wall, isRelative: false);
            List<Trace> relative = [.. Traces(wall, isRelative: true).Select(trace => trace.Unlabelled())];
            figures.Add(new Figure($"Terms of {subject}", distance, AxisOf(terms), [Trace.Zero, .. terms]));
            figures.Add(new Figure($"Relative terms of {subject}", distance, OfGains, [Trace.Zero, .. relative]));
        }

        return FigureGrid.Of(figures, perRow: 2, height, Caption(figures.Exists(figure => figure.Y.Max is not null)));
    }

    private static Axis AxisOf(List<Trace> terms)
    {
        PlotPoint[] points = [.. terms.SelectMany(trace => trace.Points).Where(point => double.IsFinite(point.Y))];
        double outside = points
            .Where(point => point.X >= Sublayer)
            .Select(point => Abs(point.Y))
            .DefaultIfEmpty()
            .Max();
        bool isCut = outside > 0 && Array.Exists(points, point => Abs(point.Y) > LargestGrowth * outside);
        var axis = new Axis("loss and gain, in wall units");
        return isCut ? axis with { Min = -Headroom * outside, Max = Headroom * outside } : axis;
    }

    /// <summary>The term's points in one wall's half of the gap, by their distance from that wall.</summary>
    private static List<PlotPoint> PointsOf(DrawnBudget budget, BudgetTerm term, Wall wall, bool isRelative)
    {
        List<PlotPoint> points = [];
        foreach (var (place, yPlus) in budget.YPlus.Index())
        {
            double distance = wall == Wall.Lower ? yPlus : 2 * budget.HalfGap - yPlus;
            if (distance < FirstYPlus || distance > budget.HalfGap)
                continue;
            double scale = isRelative ? budget.Equation.Terms.Sum(each => Max(0, each.Values[place])) : 1;
            points.Add(new PlotPoint(distance, scale > 0 ? term.Values[place] / scale : double.NaN));
        }

        return points.Count > MostPoints ? Thinning.AtMost(MostPoints, points) : points;
    }

    private List<Trace> Traces(Wall wall, bool isRelative)
    {
        Trace Of(DrawnBudget budget, BudgetTerm term, Mark mark) =>
            new(
                TermStyle.InWords(term.Name),
                PointsOf(budget, term, wall, isRelative),
                mark,
                TermStyle.InkOf(term.Name, budget.Equation)
            );

        List<Trace> traces = [.. model.Equation.Terms.Select(term => Of(model, term, Mark.Line))];

        // The two sums of gains differ in kind if the simulation lacks its diffusion, or the closure has a net source.
        bool haveSameGains = reference is { IsWhole: true } && model.Equation[TermNames.Production] is not null;
        if (dns is null || (isRelative && !haveSameGains))
            return traces;
        foreach (BudgetTerm term in dns.Equation.Terms)
        {
            string name = $"{TermStyle.InWords(term.Name)}, DNS";
            bool isExplained = model.Equation[term.Name] is not null;
            traces.Add(Of(dns, term, Mark.Dashed) with { Label = isExplained ? null : name, Name = name });
        }

        return traces;
    }

    private string Caption(bool isCut)
    {
        string caption =
            $"The terms of the equation of {Printable(model.Equation.Field)}. "
            + "A relative term is divided by the sum of all the gains at its point.";
        if (isCut)
            caption += " Next to the wall, the terms run off the scale.";
        if (reference is null)
            return caption;
        string extent = reference.IsWhole
            ? "Its turbulent diffusion includes the pressure diffusion."
            : "Its files give the production and the dissipation alone.";
        return $"{caption} The DNS is dashed, and in its own wall units. {extent}";
    }
}
