using CouetteValidation.Harness.Files;
using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Reports.Listings;

/// <summary>What was read from a profile file, and what was skipped and why.</summary>
internal sealed class InspectView(ProfileFile file) : IView
{
    private const int RowsAtEachEnd = 4;

    public IEnumerable<Block> Summary()
    {
        Series series = file.Series;
        string Column(int i) =>
            Invariant($"column {series.FirstColumn + i + 1}")
            + (series.Headings[i].Length > 0 ? $" '{series.Headings[i]}'" : "");
        string[] Row(int row) => [Whole(file.Lines[row]), Given(file.Y[row]), Given(file.U[row])];
        int rows = file.Y.Count;
        yield return new Heading($"{file.Path}: {file.Contents.Format}, {Count(rows, "row")} read");
        yield return new Bullets([
            .. file.Contents.Series.Count > 1
                ? (string[])
                    [
                        Invariant(
                            $"Curve {file.Contents.Series.IndexOf(series) + 1} of {file.Contents.Series.Count}, '{series.Name}'"
                        ),
                    ]
                : [],
            $"y is {Column(file.YIndex)}, from {Given(file.Y.Min())} to {Given(file.Y.Max())}",
            $"U is {Column(file.UIndex)}, from {Given(file.U.Min())} to {Given(file.U.Max())}",
            .. series.Headings.Length > 2
                ? (string[])
                    [
                        $"The columns are {Clipped(string.Join(", ", series.Headings.Select((_, i) => series.Label(i))), 400)}",
                    ]
                : [],
            .. file.Contents.Skipped.Select(skipped =>
                Invariant($"Skipped {Count(skipped.Count, "line")}, from line {skipped.FirstLine}: {skipped.Reason}")
            ),
        ]);
        yield return new TextTable(
            ["line", "y", "U"],
            rows <= 2 * RowsAtEachEnd + 1
                ? [.. Enumerable.Range(0, rows).Select(Row)]
                :
                [
                    .. Enumerable.Range(0, RowsAtEachEnd).Select(Row),
                    ["…", "", ""],
                    .. Enumerable.Range(rows - RowsAtEachEnd, RowsAtEachEnd).Select(Row),
                ]
        );
    }

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["format"] = file.Contents.Format,
                ["series"] = file.Contents.Series.Select(series => new Json
                {
                    ["name"] = series.Name,
                    ["rows"] = series.Lines.Count,
                }),
                ["yColumn"] = file.Series.Label(file.YIndex),
                ["uColumn"] = file.Series.Label(file.UIndex),
                ["yColumnNumber"] = file.Series.FirstColumn + file.YIndex + 1,
                ["uColumnNumber"] = file.Series.FirstColumn + file.UIndex + 1,
                ["skipped"] = file.Contents.Skipped.Select(skipped => new Json
                {
                    ["reason"] = skipped.Reason,
                    ["lines"] = skipped.Count,
                    ["firstLine"] = skipped.FirstLine,
                }),
                ["y"] = file.Y,
                ["u"] = file.U,
            }
        );

    public Sheet ToSheet() => new(["y", "u"], file.Y.Zip(file.U, (y, u) => new object?[] { y, u }));
}
