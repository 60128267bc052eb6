namespace CouetteValidation.Reports.Text;

/// <summary>The profiles of a run as one tidy CSV file, with a row for each point.</summary>
internal sealed class CurveFile(string path)
{
    private static readonly FileKind Kind = new("a file of curves", content =>
        content.AsSpan().StartsWith("case,source,quantity,y,value,y_plus,value_plus"u8)
    );

    private readonly List<SourceCurves> empty = [];
    private long rowCount;

    /// <summary>Refuses what <see cref="Write"/> would, and leaves nothing behind.</summary>
    public void CheckPlace()
    {
        var place = new OutputPlace(path);
        if (place.Content() is { Length: > 0 } present && !Kind.Recognises(present))
            throw OutputPlace.OtherKind(path, Kind.Name);

        // Missing folders will be made inside the nearest that exists.
        string folder = place.Folder;
        while (!Path.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
            folder = parent;
        place.Attempt(() => new FolderLock(folder).Dispose());
    }

    /// <summary>Returns the number of rows. It takes one flow at a time, since a large run solves again.</summary>
    public long Write(IEnumerable<SourceCurves> flows, JobControl control)
    {
        var sheet = new SheetBuilder<CurveRow>(flows.SelectMany(flow => RowsOf(flow, control.Cancellation)));
        sheet.Add("case", row => row.Flow.CaseId);
        sheet.Add("source", row => row.Flow.Source);
        sheet.Add("quantity", row => row.Quantity);
        sheet.Add("y", row => row.Point.Y);
        sheet.Add("value", row => row.Point.Value);
        sheet.Add("y_plus", row => row.YPlus);
        sheet.Add("value_plus", row => row.ValuePlus);

        void Fill(Stream stream)
        {
            using var text = new StreamWriter(stream, leaveOpen: true);
            SheetWriter.Write(sheet.Build(), text);
        }

        OutputFile.WriteAll([new OutputFile(path, Fill, Kind)]);

        foreach (IGrouping<string, string> cases in empty.GroupBy(flow => flow.Source, flow => flow.CaseId))
            control.Say(Codes.NoCurves.With(Absence(cases.Key, Phrases.Cases(cases))).About(cases));
        return rowCount;
    }

    private IEnumerable<CurveRow> RowsOf(SourceCurves flow, CancellationToken cancellation)
    {
        long before = rowCount;
        foreach (CurveRow row in flow.Rows())
        {
            cancellation.ThrowIfCancellationRequested();
            rowCount++;
            yield return row;
        }

        if (rowCount == before)
            empty.Add(flow);
    }

    private Phrase Absence(string source, string cases) =>
        source == SourceCurves.Measured
            ? Phrased(
                $"{path} has no measured profile for {cases}. {Member("CaseSet.WithStoredProfiles")} brings the published ones."
            )
            : $"{path} has no rows of {source} for {cases}, where it gave no profile or did not converge.";
}
