using CouetteValidation.Harness.Formats.Profiles;
using CouetteValidation.Harness.Formats.Tables;
using CouetteValidation.Harness.Formats.Tecplot;

namespace CouetteValidation.Harness;

/// <summary>
/// One curve of a profile file, whatever wrote it: the valid rows in the file's order and units, and what was
/// left out.
/// </summary>
internal sealed class ProfileFile
{
    /// <summary>Why a row of data is skipped.</summary>
    public const string NoNumber = "y or U is empty or not finite";

    private const int MostCurvesListed = 20;

    // Those of the series that have both y and U.
    private readonly List<int> validRows = [];

    private ProfileFile(ProfileContents contents, ProfileOptions options)
    {
        Contents = contents;
        Options = options;
        SeriesIndex = ChooseSeries(Path, contents, options.Series);
        Series = contents.Series[SeriesIndex];
        Masks.DropMaskedRows(Series, Path, contents.Skip);
        var choice = new ColumnChoice(Series, Path, Notes);
        ChosenColumns chosen = choice.Choose(options.Y, options.U);
        YIndex = chosen.Y;
        UIndex = chosen.U;
        if (Series.AtNodes is { } nodes)
            Series = NodesOrCells(nodes);
        CheckCells(YIndex);
        CheckCells(UIndex);
        Statistics = new StatisticColumns(Series, chosen, choice, options);
        var meaning = new ColumnMeaning(Series, Path, options, Notes);
        meaning.MakePlain(YIndex, UIndex);
        OpenScales = meaning.OpenScales;
        TakeValidRows();
    }

    public string Path => Contents.Path;

    public ProfileContents Contents { get; }

    public ProfileOptions Options { get; }

    public Series Series { get; }

    /// <summary>Its columns of k, the stresses and ε.</summary>
    public StatisticColumns Statistics { get; }

    /// <summary>Which of the file's curves this is, from 0.</summary>
    public int SeriesIndex { get; }

    public int YIndex { get; }

    public int UIndex { get; }

    public List<double> Y { get; } = [];

    public List<double> U { get; } = [];

    public List<int> Lines { get; } = [];

    /// <summary>What was done to the file's numbers, or assumed about them, to arrive at y and U.</summary>
    public List<Phrase> Notes { get; } = [];

    /// <summary>What the headings and the options leave open of the units and the origin.</summary>
    public IReadOnlyList<Phrase> OpenScales { get; }

    /// <summary>For a reader that shows the numbers as they are, and so needs no scale.</summary>
    public static ProfileFile ReadUnscaled(string path, ProfileOptions options) =>
        new(ContentsOf(InputFile.ReadBytes(path), path), options);

    public static ProfileFile Read(string path, ProfileOptions options) =>
        Read(InputFile.ReadBytes(path), path, options);

    public static ProfileFile Read(byte[] bytes, string path, ProfileOptions options) =>
        new ProfileFile(ContentsOf(bytes, path), options).WithKnownScales();

    /// <summary>Reads a series that was put together from more than one file.</summary>
    public static ProfileFile Of(Series series, string path, ProfileOptions options)
    {
        var contents = new ProfileContents(path, "joined columns");
        contents.Series.Add(series);
        return new ProfileFile(contents, options with { Series = null }).WithKnownScales();
    }

    public static ProfileContents ContentsOf(byte[] bytes, string path)
    {
        OtherFiles.RefuseKnownBinary(bytes, path);
        return Workbook.Is(bytes) ? FromWorkbook(bytes, path) : FromText(InputFile.Decode(bytes), path);
    }

    /// <summary>
    /// Samplers write NaN outside the domain. Between valid rows, it means that the run blew up. Null if none has it.
    /// </summary>
    public int? LineOfBlowUp() =>
        Enumerable
            .Range(0, Series.Lines.Count)
            .Where(row => Series.Lines[row] > Lines[0] && Series.Lines[row] < Lines[^1])
            .Where(row => double.IsFinite(Series.Columns[YIndex][row]))
            .Where(row => !double.IsFinite(Series.Columns[UIndex][row]))
            .Select(row => (int?)Series.Lines[row])
            .FirstOrDefault();

    /// <summary>A column's values in the rows of <see cref="Y"/>, with NaN where it has none.</summary>
    public IEnumerable<double> ValuesOf(int column) => validRows.Select(row => Series.Columns[column][row]);

    /// <summary>Says that the file, or one row of it, cannot be of a case.</summary>
    public InputException Misfit(ReferenceCase c, Phrase why, int? row = null)
    {
        string line = row is { } at ? Invariant($", line {Lines[at]}") : "";
        return new InputException($"{Path}{line} does not fit case {c.Id}: {why}");
    }

    private static ProfileContents FromText(string text, string path)
    {
        OtherFiles.RefuseKnownText(text, path);
        var contents = new ProfileContents(path, "text columns");
        if (TecplotReader.Recognises(text))
            contents = TecplotReader.Read(text, path);
        else
            TableBlocks.Read(contents, "", Rows.Lines(text), Rows.Separators);
        return OtherFiles.Checked(contents, Rows.Lines(text));
    }

    private static ProfileContents FromWorkbook(byte[] bytes, string path)
    {
        var contents = new ProfileContents(path, "workbook");
        List<Line> allLines = [];
        foreach (var (name, rows) in Workbook.Sheets(bytes, path))
        {
            List<Line> lines = [.. rows.Select(AsLine)];
            TableBlocks.Read(contents, name, lines, "\t");
            allLines.AddRange(lines);
        }

        return OtherFiles.Checked(contents, allLines);
    }

    private static Line AsLine(Row row) =>
        new(row.Line, string.Join('\t', row.Cells.Select(cell => cell.Replace('\t', ' '))));

    public static int ChooseSeries(string path, ProfileContents contents, string? wanted)
    {
        List<Series> all = contents.Series;
        if (wanted is null && all.Count == 1)
            return 0;
        bool mayChoose = wanted is null && contents.HasUnlikeTables;
        if (mayChoose && all.FindAll(series => TableBlocks.HasVelocity(series.WrittenHeadings)) is [var only])
            return all.IndexOf(only);
        List<Series> named = all.FindAll(series => series.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (named.Count == 1)
            return all.IndexOf(named[0]);
        if (Names.WholeNumber(wanted) is >= 1 and int number && number <= all.Count)
            return number - 1;

        IEnumerable<string> listed = all.Take(MostCurvesListed)
            .Select((series, i) => Invariant($"{i + 1} {InputFile.Quote(series.Name)} ({series.Lines.Count} rows)"));
        throw new InputException(
            $"{path} holds {Phrases.Count(all.Count, "curve")}: {string.Join(", ", listed)}. Choose one with "
                + $"{Member("ProfileOptions.Series")}, by name or number."
        );
    }

    private ProfileFile WithKnownScales() =>
        OpenScales is [var first, ..] ? throw new InputException($"{Path}: {first}.") : this;

    /// <summary>A zone is read at its cell centres only if y or U is not known at its nodes.</summary>
    private Series NodesOrCells(Series nodes)
    {
        if (nodes.FiniteValues(YIndex).Length == 0 || nodes.FiniteValues(UIndex).Length == 0)
        {
            Notes.Add("The rows are cell centres: what the file gives at the nodes is averaged over each cell");
            return Series;
        }

        // The masked part has been reported for the cells.
        Masks.DropMaskedRows(nodes, Path, (_, _) => { });
        Contents.Series[SeriesIndex] = nodes;
        return nodes;
    }

    /// <exception cref="InputException">One of them is no number.</exception>
    public void CheckCells(int column)
    {
        if (Series.Faults[column] is { } fault)
        {
            throw new InputException($"{Path}, line {fault.Line}, column {Series.Number(column)}: {fault.Complaint}");
        }
    }

    private void TakeValidRows()
    {
        for (int row = 0; row < Series.Lines.Count; row++)
        {
            double y = Series.Columns[YIndex][row];
            double u = Series.Columns[UIndex][row];
            if (!double.IsFinite(y) || !double.IsFinite(u))
            {
                Contents.Skip(Series.Lines[row], NoNumber);
                continue;
            }

            validRows.Add(row);
            Y.Add(y);
            U.Add(u);
            Lines.Add(Series.Lines[row]);
        }

        if (Y.Count < 2)
        {
            throw new InputException(
                $"{Path}: fewer than two rows have both y and U. Check the columns with "
                    + $"{Member("ProfileInspection.Read")}."
            );
        }
    }
}
