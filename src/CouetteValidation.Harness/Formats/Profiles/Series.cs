namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>A cell that is neither a number nor a blank, and what is wrong with it.</summary>
internal sealed record CellFault(int Line, Phrase Complaint);

/// <summary>One block of numbers in a profile file. A cell without a number holds NaN.</summary>
internal sealed class Series(string name, string[] headings)
{
    public string Name { get; } = name;

    /// <summary>
    /// Empty strings where the file has no header. Those of y and U are made plain once they are chosen.
    /// </summary>
    public string[] Headings { get; } = [.. headings];

    /// <summary>The headings as the file has them.</summary>
    public IReadOnlyList<string> WrittenHeadings { get; } = headings;

    public List<double>[] Columns { get; } = Array.ConvertAll(headings, _ => new List<double>());

    public List<int> Lines { get; } = [];

    /// <summary>The first fault of each column. It matters only if that column is used.</summary>
    public CellFault?[] Faults { get; } = new CellFault?[headings.Length];

    /// <summary>Where the columns are only part of the file's: the number of the first, from 0.</summary>
    public int FirstColumn { get; init; }

    /// <summary>
    /// Where the rows are a mesh's cells: the same zone at its nodes, with NaN for what only cells have.
    /// </summary>
    public Series? AtNodes { get; init; }

    /// <summary>The column's number in the file, from 1.</summary>
    public int Number(int column) => FirstColumn + column + 1;

    public string Label(int column) =>
        WrittenHeadings[column].Length > 0 ? WrittenHeadings[column] : Invariant($"{Number(column)}");

    /// <summary>The column as a message names it: column 2 ('U').</summary>
    public string Describe(int column)
    {
        string number = Invariant($"column {Number(column)}");
        string heading = WrittenHeadings[column];
        return heading.Length == 0 ? number : $"{number} ({InputFile.Quote(heading)})";
    }

    public double[] FiniteValues(int column) => [.. Columns[column].Where(double.IsFinite)];

    /// <summary>Two neighbouring columns as a series of their own.</summary>
    public Series Pair(string pairName, int first) => From(first, pairName, Headings[first..(first + 2)]);

    /// <summary>The same rows with one more column, which goes last so that the others keep their numbers.</summary>
    public Series With(string heading, IEnumerable<double> values)
    {
        Series wider = From(0, Name, [.. WrittenHeadings, heading]);
        wider.Columns[^1].AddRange(values);
        return wider;
    }

    /// <summary>For a reader, which may change the one that it is given.</summary>
    public Series Copy() => From(0, Name, [.. WrittenHeadings]);

    public void KeepRows(IReadOnlyList<int> rows)
    {
        int[] lines = [.. rows.Select(row => Lines[row])];
        Lines.Clear();
        Lines.AddRange(lines);
        for (int i = 0; i < Columns.Length; i++)
        {
            List<double> column = Columns[i];
            Columns[i] = [.. rows.Select(row => column[row])];
        }
    }

    /// <summary>The columns from the first on. They are shared, so a reader replaces a column to change it.</summary>
    private Series From(int first, string newName, string[] newHeadings)
    {
        var other = new Series(newName, newHeadings) { FirstColumn = FirstColumn + first };
        int shared = Min(newHeadings.Length, Columns.Length - first);
        other.Lines.AddRange(Lines);
        Array.Copy(Columns, first, other.Columns, 0, shared);
        Array.Copy(Faults, first, other.Faults, 0, shared);
        return other;
    }
}
