using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Budgets;

/// <summary>The report of an a-priori test: each quantity near wall 1, and across the gap.</summary>
internal sealed class APrioriDocument(APrioriResult result)
{
    private const double FigureHeight = 160;
    private const double FirstYPlus = 1;

    /// <summary>In the DNS's largest stress. The figure near the wall shows an overshoot beyond this in full.</summary>
    private const double LargestStress = 2;

    private const string Sides = "On the left is wall 1's half of the gap, against y⁺. The DNS is dashed.";

    private readonly APrioriView view = new(result);

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<Block> blocks = [new Heading(view.Title, 0), .. view.Introduction()];
        if (result.Diagnostics.Count > 0)
            blocks.Add(new Bullets([.. result.Diagnostics.Select(warning => warning.Message)]));

        // Near a wall νt spans decades, and its power of y⁺ is what a damping function must get right.
        var viscosity = new Axis($"{Symbols.NuT}/ν");
        List<Trace> viscosities = Pair(result.EddyViscosity, sign: 1);
        List<Trace> stresses = Pair(result.Uv, sign: -1);
        Figure[] figures =
        [
            NearWall("Eddy viscosity", viscosity with { IsLog = true }, viscosities),
            Across("Eddy viscosity", viscosity, viscosities),
            NearWall("Shear stress", new Axis("−uv⁺"), stresses),
            Across("Shear stress", StressAxis(), stresses),
        ];
        blocks.Add(new Heading("Eddy viscosity and shear stress"));
        blocks.Add(FigureGrid.Of(figures, perRow: 2, FigureHeight, $"The closure on the DNS's statistics. {Sides}"));
        blocks.Add(view.ShearTable());
        if (view.NormalStresses.Count > 0)
            blocks.AddRange([new Heading("Normal stresses"), NormalStresses(), view.NormalTable()]);

        blocks.AddRange([new Heading("Method"), .. MethodSection.TheClosure(result.Model)]);
        blocks.AddRange(MethodSection.Sources([result.Case], provenance));
        return blocks;
    }

    private Axis StressAxis()
    {
        var axis = new Axis("−uv⁺");
        double top = LargestStress * result.Uv.Dns!.Max(Abs);
        if (!result.Uv.Model!.Any(uv => -uv > top))
            return axis;
        double lowest = result.Uv.Dns!.Concat(result.Uv.Model!).Where(double.IsFinite).Min(uv => -uv);
        return axis with { Min = Clamp(lowest, -top, 0), Max = top };
    }

    private FigureGrid NormalStresses()
    {
        List<Trace> modelled = [];
        List<Trace> simulated = [];
        foreach (var (place, stress) in view.NormalStresses.Index())
        {
            var ink = Ink.Series(place);
            modelled.Add(new Trace(stress.Name, PointsOf(stress.Profile.Model!, sign: 1), Mark.Line, ink));
            simulated.Add(new Trace(null, PointsOf(stress.Profile.Dns!, sign: 1), Mark.Dashed, ink));
            simulated[^1] = simulated[^1].Named($"{stress.Name}, DNS");
        }

        // Three equal curves would show as the last one alone.
        if (modelled.TrueForAll(trace => trace.Points.SequenceEqual(modelled[0].Points)))
        {
            modelled = [modelled[0] with { Label = "model, all three", Ink = Ink.Grey }];
            simulated = simulated.ConvertAll(trace => trace with { Label = trace.Name });
        }

        var axis = new Axis("stress⁺");
        List<Trace> traces = [.. modelled, .. simulated];
        Figure[] figures = [NearWall("Normal stresses", axis, traces), Across("Normal stresses", axis, traces)];
        return FigureGrid.Of(figures, perRow: 2, FigureHeight, $"The normal stresses. {Sides}");
    }

    private List<Trace> Pair(APrioriProfile profile, int sign) =>
        [
            new Trace(result.Model.Id, PointsOf(profile.Model!, sign)),
            new Trace("DNS", PointsOf(profile.Dns!, sign), Mark.Dashed, Ink.Black),
        ];

    /// <summary>Against y⁺. The line is broken where points were left out.</summary>
    private List<PlotPoint> PointsOf(IReadOnlyList<double> values, int sign)
    {
        List<PlotPoint> points = [];
        foreach (var (place, yPlus) in result.YPlus.Index())
        {
            if (result.AfterGaps.Contains(place))
                points.Add(new PlotPoint(yPlus, double.NaN));
            points.Add(new PlotPoint(yPlus, sign * values[place]));
        }

        return points;
    }

    private Figure NearWall(string title, Axis y, List<Trace> traces)
    {
        bool IsShown(PlotPoint point) => point.X >= FirstYPlus && point.X <= result.Scale.FrictionReynolds;
        List<Trace> near = traces.ConvertAll(trace => trace with { Points = [.. trace.Points.Where(IsShown)] });
        return new Figure($"{title} near wall 1", new Axis("y⁺", IsLog: true), y, near);
    }

    private Figure Across(string title, Axis y, List<Trace> traces)
    {
        PlotPoint OverGap(PlotPoint point) => point with { X = point.X / (2 * result.Scale.FrictionReynolds) };
        List<Trace> across = traces.ConvertAll(trace =>
            trace.Unlabelled() with
            {
                Points = [.. trace.Points.Select(OverGap)],
            }
        );
        return new Figure($"{title} across the gap", new Axis("y/H", Min: 0), y, across);
    }
}
