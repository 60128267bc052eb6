using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

/// <summary>The heat transfer of one flow.</summary>
internal sealed class SolveHeatView(SingleFlowResult result)
{
    private static readonly NumberFormat OfAnswer = NumberFormat.Significant(5);

    // The setting reads only the conditions of heat, and the others may be results that a failed solve lacks.
    private readonly HeatSetting setting = new(
        new FlowConditions(result.Flow.Gap, WallSpeed: 0, Dpdx: null, result.Flow.Nu) { Heating = result.Flow.Heating },
        result.Model
    );

    /// <summary>Null without heat transfer.</summary>
    public static SolveHeatView? Of(SingleFlowResult result) => result.Flow.Heating is null ? null : new(result);

    public IEnumerable<Block> Blocks(Solution solution)
    {
        HeatValues heat = result.Heat!;
        yield return new Paragraph(setting.InWords());
        yield return Figures(heat);
        yield return new Paragraph(
            heat.ThetaBulk is null
                ? "There is no net flow, and so no bulk temperature and no Nusselt number."
                : HeatSetting.OfNusselt
        );
        if (result.Case is { DependsOnHeat: true } c)
            yield return Landmarks(c, result.Limit?.Values ?? Readings.Of(solution));
    }

    public void AddTo(Json members, Json closure)
    {
        setting.AddTo(members, closure);
        Json? heat = HeatColumn.ToJson(result.Heat);
        heat?["gridUncertainty"] = HeatColumn.ToJson(result.Limit?.HeatUncertainty);
        members["heat"] = heat;
    }

    private Table Figures(HeatValues heat)
    {
        List<Row> rows = [new("value", heat, OfAnswer)];
        if (result.Limit?.HeatUncertainty is { } uncertainty)
            rows.Add(new Row("grid uncertainty", uncertainty, NumberFormat.Significant(2)));

        var table = new TableBuilder<Row>(rows);
        if (rows.Count > 1)
            table.AddName("", row => row.Name);
        foreach (HeatColumn column in HeatColumn.All.Where(each => each.In(heat) is not null))
            table.AddCells(column.Symbol, row => new NumberCell(column.In(row.Values), row.Format));
        return table.Build();
    }

    private static Table Landmarks(ReferenceCase c, Readings computed)
    {
        Cell ErrorOf(Observable landmark)
        {
            double? error = (computed[landmark] - c.Measurements[landmark]) / landmark.ScaleIn(c.Measurements);
            return ErrorCells.OfLandmark(error, landmark.HasAbsoluteError, decimals: 1, isSigned: true);
        }

        var table = new TableBuilder<Observable>(Observables.LandmarksIn([c.Measurements]));
        table.AddName("Landmark", landmark => landmark.Notation);
        table.AddCells("computed", landmark => ErrorCells.Value(computed[landmark]));
        table.AddCells("measured", landmark => ErrorCells.Value(c.Measurements[landmark]));
        table.AddCells("error", ErrorOf);
        return table.Build();
    }

    private sealed record Row(string Name, HeatValues Values, NumberFormat Format);
}
