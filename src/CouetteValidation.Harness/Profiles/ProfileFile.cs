using System.Globalization;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

/// <summary>One curve of a profile file, whatever wrote it: the valid rows in the file's order and units, and what was left out.</summary>
internal sealed class ProfileFile
{
    private ProfileFile(string path, ProfileContents contents, ProfileOptions options)
    {
        (Path, Contents, Series) = (path, contents, Choose(path, contents.Series, options.Series));
        (YIndex, UIndex) = new ColumnChoice(Series, path).Choose(options.Y, options.U);
        foreach (int column in (int[])[YIndex, UIndex])
        {
            if (Series.Faults[column] is var (line, complaint))
                throw new InputException(
                    Invariant($"{path}, line {line}, column {Series.FirstColumn + column + 1}: {complaint}")
                );
        }

        for (int row = 0; row < Series.Lines.Count; row++)
        {
            var (y, u) = (Series.Columns[YIndex][row], Series.Columns[UIndex][row]);
            if (!double.IsFinite(y) || !double.IsFinite(u))
            {
                contents.Skip(Series.Lines[row], "y or U is empty or not finite");
                continue;
            }

            Y.Add(y);
            U.Add(u);
            Lines.Add(Series.Lines[row]);
        }

        if (Y.Count < 2)
            throw new InputException(
                $"{path}: fewer than two rows have both y and U. Check the columns with `couette inspect`."
            );
    }

    public string Path { get; }

    public ProfileContents Contents { get; }

    public Series Series { get; }

    public int YIndex { get; }

    public int UIndex { get; }

    public List<double> Y { get; } = [];

    public List<double> U { get; } = [];

    public List<int> Lines { get; } = [];

    public static ProfileFile Read(string path, ProfileOptions options) =>
        Read(InputFile.ReadBytes(path), path, options);

    public static ProfileFile Read(byte[] bytes, string path, ProfileOptions options)
    {
        ProfileContents contents = Workbook.Is(bytes)
            ? FromWorkbook(bytes, path)
            : FromText(InputFile.Decode(bytes), path);
        if (contents is { DatasetNames: { } names, Series: [var whole] })
        {
            contents.Format = "WebPlotDigitizer";
            contents.Series.Clear();
            contents.Series.AddRange(names.Select((name, pair) => Pair(whole, name, 2 * pair)));
        }

        return new ProfileFile(path, contents, options);
    }

    private static ProfileContents FromText(string text, string path)
    {
        if (TecplotReader.Recognises(text))
            return new TecplotReader(path).Read(text);
        var contents = new ProfileContents("text columns");
        ColumnarReader.Read(path, contents, "", Rows.Lines(text), Rows.Separators);
        return contents;
    }

    private static ProfileContents FromWorkbook(byte[] bytes, string path)
    {
        var contents = new ProfileContents("workbook");
        foreach (var (name, rows) in Workbook.Sheets(bytes, path))
            ColumnarReader.Read(
                path,
                contents,
                name,
                rows.Select(row => new Line(
                    row.Line,
                    string.Join('\t', row.Cells.Select(cell => cell.Replace('\t', ' ')))
                )),
                "\t"
            );
        return contents;
    }

    private static Series Pair(Series whole, string name, int first)
    {
        var pair = new Series(name, whole.Headings[first..(first + 2)]) { FirstColumn = first };
        pair.Lines.AddRange(whole.Lines);
        for (int i = 0; i < 2; i++)
            (pair.Columns[i], pair.Faults[i]) = (whole.Columns[first + i], whole.Faults[first + i]);
        return pair;
    }

    private static Series Choose(string path, List<Series> all, string? wanted)
    {
        if (all.Count == 0)
            throw new InputException(
                $"{path} has no rows of two or more numbers. Give a text file or workbook with a column of y and one of U."
            );
        if (wanted is null && all.Count == 1)
            return all[0];
        if (all.FindAll(series => series.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is [var named])
            return named;
        if (
            int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && number >= 1
            && number <= all.Count
        )
            return all[number - 1];
        string list = string.Join(
            ", ",
            all.Take(20)
                .Select((series, i) => Invariant($"{i + 1} {InputFile.Quote(series.Name)} ({series.Lines.Count} rows)"))
        );
        throw new InputException(
            Invariant(
                $"{path} holds {all.Count} curve{(all.Count == 1 ? "" : "s")}: {list}. Choose one with --series, by name or number."
            )
        );
    }
}
