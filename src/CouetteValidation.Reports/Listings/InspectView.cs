using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Reports.Listings;

/// <summary>What was read from a profile file, what was done to it, and what was skipped and why.</summary>
internal sealed class InspectView(ProfileFile file, IReadOnlyList<TemperatureColumn> temperatures) : IView
{
    private const int RowsAtEachEnd = 4;
    private const int LongestColumnList = 400;

    public IEnumerable<Block> Summary()
    {
        yield return new Heading($"{file.Path}: {file.Contents.Format}, {Count(file.Y.Count, "row")} read");
        yield return new Bullets([.. Findings()]);
        yield return FirstAndLastRows();
    }

    public Json ToJson()
    {
        var json = new Json
        {
            ["format"] = file.Contents.Format,
            ["series"] = file.Contents.Series.Select(SeriesJson),
            ["yColumn"] = file.Series.Label(file.YIndex),
            ["uColumn"] = file.Series.Label(file.UIndex),
            ["yColumnNumber"] = file.Series.Number(file.YIndex),
            ["uColumnNumber"] = file.Series.Number(file.UIndex),
            ["skipped"] = file.Contents.Skipped.Select(SkippedJson),
            ["notes"] = file.Notes,
            ["y"] = file.Y,
            ["u"] = file.U,
        };
        StatisticColumns statistics = file.Statistics;
        if (statistics.Found.Count > 0)
            json["statistics"] = Json.Of(statistics.Found, column => column.Quantity.Key, StatisticJson);
        if (statistics.Doubts.Count > 0)
            json["statisticsLeftOut"] = Json.Of(statistics.Doubts, doubt => doubt.Quantity.Key, doubt => doubt.Reason);
        if (temperatures.Count > 0)
            json["temperatures"] = temperatures.Select(TemperatureJson);
        return Json.Document(json);
    }

    public Sheet ToSheet() => new(["y", "u"], file.Y.Zip(file.U, (y, u) => new object?[] { y, u }));

    private static string UnitOf(StatisticColumn column) =>
        column.Unit switch
        {
            null => "the velocity's units",
            UUnit.MS => "SI",
            UUnit.MmS => "mm and s",
            UUnit.CmS => "cm and s",
            UUnit.Utau => "wall units",
            _ => $"units of {column.Unit}",
        };

    private Json StatisticJson(StatisticColumn column) =>
        new()
        {
            ["column"] = file.Series.Label(column.Index),
            ["columnNumber"] = file.Series.Number(column.Index),
            ["rms"] = column.IsRms,
            ["negated"] = column.IsNegated,
            ["unit"] = UnitOf(column),
        };

    private Json TemperatureJson(TemperatureColumn column) =>
        new()
        {
            ["column"] = file.Series.Label(column.Index),
            ["columnNumber"] = file.Series.Number(column.Index),
            ["inWallUnits"] = column.IsInWallUnits,
        };

    private Phrase TemperatureFinding(TemperatureColumn column)
    {
        string name = column.IsInWallUnits ? "θ⁺" : "the temperature";
        string verb = temperatures.Count == 1 ? "is" : "could be";
        List<double> values = [.. file.ValuesOf(column.Index).Where(double.IsFinite)];
        Phrase place = values.Count > 0 ? ColumnAndRange(column.Index, values) : file.Series.Describe(column.Index);
        return $"With heat transfer, {name} {verb} {place}";
    }

    private IEnumerable<Phrase> StatisticFindings()
    {
        foreach (StatisticColumn column in file.Statistics.Found)
        {
            string minus = column.IsNegated ? "−" : "";
            string form = column.IsRms ? "the square of " : "";
            yield return $"{minus}{column.Quantity} is {form}{file.Series.Describe(column.Index)}, in {UnitOf(column)}";
        }

        ProfileQuantity[] found = [.. file.Statistics.Found.Select(column => column.Quantity)];
        bool lacksEnergy = !found.Contains(ProfileQuantity.K) && file.Options.Reads(ProfileQuantity.K);
        if (lacksEnergy && NormalStresses.All.All(found.Contains))
            yield return "k is half the sum of uu, vv and ww";
        foreach (StatisticDoubt doubt in file.Statistics.Doubts)
            yield return $"Left out {doubt.Quantity}: {doubt.Reason.WithoutFullStop()}";
    }

    private static Json SeriesJson(Series series) => new() { ["name"] = series.Name, ["rows"] = series.Lines.Count };

    private static Json SkippedJson(Skipped skipped) =>
        new()
        {
            ["reason"] = skipped.Reason,
            ["lines"] = skipped.Count,
            ["firstLine"] = skipped.FirstLine,
        };

    private IEnumerable<Phrase> Findings()
    {
        Series series = file.Series;
        int curves = file.Contents.Series.Count;
        if (curves > 1)
            yield return Invariant($"Curve {file.SeriesIndex + 1} of {curves}, '{series.Name}'");
        yield return $"y is {ColumnAndRange(file.YIndex, file.Y)}";
        yield return $"U is {ColumnAndRange(file.UIndex, file.U)}";
        foreach (Phrase note in file.Notes.Concat(StatisticFindings()).Concat(temperatures.Select(TemperatureFinding)))
            yield return note;
        if (series.Columns.Length > 2)
        {
            string labels = string.Join(", ", Enumerable.Range(0, series.Columns.Length).Select(series.Label));
            yield return $"The columns are {Clipped(labels, LongestColumnList)}";
        }

        foreach (Skipped skipped in file.Contents.Skipped)
        {
            string lines = Count(skipped.Count, "line");
            yield return Invariant($"Skipped {lines}, from line {skipped.FirstLine}: {skipped.Reason}");
        }
    }

    private Phrase ColumnAndRange(int column, List<double> values)
    {
        string heading = file.Series.WrittenHeadings[column];
        string named = heading.Length > 0 ? $" '{heading}'" : "";
        Phrase range = $"from {Given(values.Min())} to {Given(values.Max())}";
        return $"column {file.Series.Number(column)}{named}, {range}";
    }

    private Table FirstAndLastRows()
    {
        // Null stands for the rows that are left out.
        List<int?> rows = [.. Enumerable.Range(0, file.Y.Count).Cast<int?>()];
        if (rows.Count > 2 * RowsAtEachEnd + 1)
            rows = [.. rows.Take(RowsAtEachEnd), null, .. rows.TakeLast(RowsAtEachEnd)];

        var table = new TableBuilder<int?>(rows);
        void Add(string title, Func<int, double> value, NumberFormat format, Cell leftOut) =>
            table.AddCells(title, row => row is { } i ? new NumberCell(value(i), format) : leftOut);

        Add("line", i => file.Lines[i], NumberFormat.Count, new TextCell("…"));
        Add("y", i => file.Y[i], NumberFormat.AsGiven, Cell.Empty);
        Add("U", i => file.U[i], NumberFormat.AsGiven, Cell.Empty);
        return table.Build();
    }
}
