namespace CouetteValidation.Reports.Figures;

/// <summary>Keeps the symbols of a dense profile, or of many cases, from running into a blot.</summary>
internal static class Thinning
{
    // A simulation's grid crowds at the walls, so fewer of its points make a blot than of a probe's.
    private const int MostOfSimulation = 30;
    private const int MostOfExperiment = 150;

    // Between symbols, as a share of the width and the height that the trace spans.
    private const double Spacing = 0.06;

    public static bool IsDense(ReferenceCase reference) =>
        reference.Profile?.Points?.Y.Count
        > (Publications.KindOf(reference) == SourceKind.Dns ? MostOfSimulation : MostOfExperiment);

    /// <summary>Every so many of them, from the first.</summary>
    public static List<T> AtMost<T>(int most, IReadOnlyList<T> all)
    {
        int stride = (all.Count + most - 1) / most;
        return [.. all.Where((_, i) => i % stride == 0)];
    }

    /// <summary>Some of the trace's own points, evenly spaced along it as it is drawn.</summary>
    public static Trace Spaced(Trace trace)
    {
        if (trace.Points.Count == 0)
            return trace;
        double width = Max(trace.Points.Max(point => point.X) - trace.Points.Min(point => point.X), double.Epsilon);
        double height = Max(trace.Points.Max(point => point.Y) - trace.Points.Min(point => point.Y), double.Epsilon);

        List<PlotPoint> kept = [trace.Points[0]];
        foreach (PlotPoint point in trace.Points)
        {
            PlotPoint last = kept[^1];
            if (double.Hypot((point.X - last.X) / width, (point.Y - last.Y) / height) >= Spacing)
                kept.Add(point);
        }

        return trace with
        {
            Points = kept,
        };
    }
}
