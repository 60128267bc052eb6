namespace CouetteValidation.Reports.Content;

internal sealed record Axis(Phrase Label, bool IsLog = false, double? Min = null, double? Max = null)
{
    /// <summary>Names in place of the numbers 0, 1, 2 and so on.</summary>
    public IReadOnlyList<Phrase>? Categories { get; init; }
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
internal sealed record Figure(Phrase Title, Axis X, Axis Y, IReadOnlyList<Trace> Traces)
{
    /// <summary>The entries of its legend.</summary>
    public IEnumerable<Phrase> Labels => Traces.Select(trace => trace.Label).OfType<Phrase>();

    /// <summary>The names on its axes.</summary>
    public IEnumerable<Phrase> Categories => [.. X.Categories ?? [], .. Y.Categories ?? []];

    public IEnumerable<Phrase> Texts => [Title, X.Label, Y.Label, .. Labels, .. Categories];

    public HeatMap? HeatMap { get; init; }

    /// <summary>What a table of its numbers calls a trace.</summary>
    public Phrase NameOf(Trace trace) =>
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

        Phrase? EntryOf(Trace trace)
        {
            List<Trace> alike = shown.FindAll(trace.LooksLike);
            if (!ReferenceEquals(alike.FirstOrDefault(), trace))
                return null;
            Phrase[] names = [.. alike.Select(NameOf).Distinct()];
            Phrase? shared = names.Length > 1 ? alike.Find(each => each.Label is not null)?.Label : null;
            Phrase entry = shared ?? Joined(" and ", names);
            return trace is { HasBars: true, BarMeaning: { } bars } ? $"{entry}, with {bars}" : entry;
        }

        return this with
        {
            Traces = [.. Traces.Select(trace => trace with { Label = EntryOf(trace), Name = NameOf(trace) })],
        };
    }
}
