namespace CouetteValidation.Reports.Content;

internal sealed record Axis(string Label, bool IsLog = false, double? Min = null, double? Max = null)
{
    /// <summary>Names in place of the numbers 0, 1, 2 and so on.</summary>
    public IReadOnlyList<string>? Categories { get; init; }
}

/// <summary>Values[i][j] at X[i], Y[j], drawn in bands of colour from Low to High.</summary>
internal sealed record HeatMap(
    IReadOnlyList<double> X,
    IReadOnlyList<double> Y,
    IReadOnlyList<IReadOnlyList<double>> Values,
    double Low,
    double High,
    bool IsSigned
);

/// <summary>What a plot shows. It knows no plotting library.</summary>
internal sealed record Figure(string Title, Axis X, Axis Y, IReadOnlyList<Trace> Traces)
{
    /// <summary>The entries of its legend.</summary>
    public IEnumerable<string> Labels => Traces.Select(trace => trace.Label).OfType<string>();

    /// <summary>The names on its axes.</summary>
    public IEnumerable<string> Categories => [.. X.Categories ?? [], .. Y.Categories ?? []];

    public IEnumerable<string> Texts => [Title, X.Label, Y.Label, .. Labels, .. Categories];

    public HeatMap? HeatMap { get; init; }

    /// <summary>What a table of its numbers calls a trace.</summary>
    public string NameOf(Trace trace) =>
        trace.Name ?? trace.Label ?? trace.ModelName ?? (trace.IsGuide ? "guide" : Title);

    /// <summary>
    /// In a report, a caption or a neighbour's legend may say what a trace is. This gives each look an entry instead.
    /// </summary>
    public Figure WithOwnLegend()
    {
        List<Trace> shown = [.. Traces.Where(trace => trace.Points.Count > 0 && trace != Trace.Zero)];
        bool isExplainedByAxes = Y.Categories is not null || shown is [] or [{ HasBars: false }];
        if (isExplainedByAxes)
            return this;

        string? EntryOf(Trace trace)
        {
            List<Trace> alike = shown.FindAll(trace.LooksLike);
            if (!ReferenceEquals(alike.FirstOrDefault(), trace))
                return null;
            string[] names = [.. alike.Select(NameOf).Distinct()];
            string? shared = names.Length > 1 ? alike.Find(each => each.Label is not null)?.Label : null;
            string entry = shared ?? string.Join(" and ", names);
            return trace is { HasBars: true, BarMeaning: { } bars } ? $"{entry}, with {bars}" : entry;
        }

        return this with
        {
            Traces = [.. Traces.Select(trace => trace with { Label = EntryOf(trace), Name = NameOf(trace) })],
        };
    }
}
