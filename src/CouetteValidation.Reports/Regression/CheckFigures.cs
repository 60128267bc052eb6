using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Regression;

/// <summary>The plots that compare new results with their record.</summary>
internal static class CheckFigures
{
    private const string Change = "after minus before";

    /// <summary>Two figures, or none unless both sides have the profile.</summary>
    public static IEnumerable<Figure> ProfileAndChange(
        RegressionResult result,
        CaseResult now,
        ProfileQuantity quantity
    )
    {
        if (result.ProfileChange(now, quantity) is not { } change || now.Curves.Profiles[quantity] is not { } curve)
            yield break;

        ReferenceCase c = now.Case;
        bool isVelocity = quantity == ProfileQuantity.U;
        string title = isVelocity ? $"Case {c.Id}" : $"Case {c.Id}, {quantity}";
        string axis =
            quantity == ProfileQuantity.Theta ? $"{quantity}⁺" : $"{quantity} ({quantity.PhysicalUnit.Label})";
        IReadOnlyList<double> stations = result.Baseline.Stations;

        // A line through a second baseline's few stations would invent values.
        Mark mark = result.Run.Stored is null ? Mark.Line : Mark.OpenPoints;
        Trace after = ProfileFigures.Against("after", curve, c.Gap, mark);
        IReadOnlyList<double?> recorded = result.RecordOf(now)!.AtStations(quantity)!;
        var before = Trace.Of("before", Known(stations, recorded), Mark.Points, Ink.Series(1));
        IEnumerable<Trace> measured = isVelocity ? ProfileFigures.Measured(c) : MeasuredStatistic(c, quantity);
        Trace[] profiles = [after.ForCase(c.Id), before.ForCase(c.Id), .. measured];
        yield return new Figure(title, ProfileFigures.Across, new Axis(axis), profiles);

        Trace difference = Trace.Of(null, Known(stations, change), Mark.LineAndPoints).Named(Change);
        Trace[] changes = [Trace.Zero, difference.ForCase(c.Id)];
        yield return new Figure($"{title}: {Change}", ProfileFigures.Across, new Axis("Δ" + axis), changes);
    }

    private static IEnumerable<PlotPoint> Known(IReadOnlyList<double> stations, IReadOnlyList<double?> values)
    {
        for (int i = 0; i < stations.Count; i++)
        {
            if (values[i] is { } value)
                yield return new PlotPoint(stations[i], value);
        }
    }

    private static IEnumerable<Trace> MeasuredStatistic(ReferenceCase c, ProfileQuantity quantity)
    {
        if (c.Profile?.OverWholeGap(c)[quantity] is { } curve)
            yield return ProfileFigures
                .Against(ProfileFigures.SourceOf(c), curve, c.Gap, Mark.Dashed, Ink.Black)
                .ForCase(c.Id);
    }
}
