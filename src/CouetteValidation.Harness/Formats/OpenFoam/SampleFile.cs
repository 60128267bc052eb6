using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>One file of a sampled line. Its fields are named by its heading, or else by the file's own name.</summary>
/// <param name="Line">The line's name.</param>
/// <param name="Coordinates">For each row, one coordinate, or x, y and z.</param>
/// <param name="Fields">For each field, its components in each row.</param>
internal sealed partial record SampleFile(string Line, double[][] Coordinates, Dictionary<string, double[][]> Fields)
{
    private const int FewestRows = 3;

    /// <summary>Null if it is not such a table.</summary>
    public static SampleFile? Read(string path)
    {
        string[] heading = [];
        List<double[]> rows = [];
        foreach (string text in InputFile.Decode(CaseFolder.Bytes(path)).Split('\n'))
        {
            string[] cells = text.Split([' ', '\t', ',', '#', '"'], StringSplitOptions.RemoveEmptyEntries);
            double[] numbers = [.. cells.Select(SolverLog.Number).OfType<double>()];
            if (numbers.Length == cells.Length && cells.Length > 0)
                rows.Add(numbers);
            else if (rows.Count == 0 && cells.Length > 0)
                heading = cells;
            else if (cells.Length > 0)
                return null;
        }

        if (rows.Count < FewestRows || rows.Exists(row => row.Length != rows[0].Length))
            return null;
        string stem = Extension().Replace(Path.GetFileName(path), "");
        // postChannelFlow writes each component into a file of its own, as UMean_X.xy.
        if (rows[0].Length == 2 && OneComponent().IsMatch(stem))
            return new SampleFile("", Columns(rows, 0, 1), new() { [stem] = Columns(rows, 1, 1) });
        return heading.Length == rows[0].Length ? ByHeading(stem, heading, rows) : ByName(stem, rows);
    }

    private static SampleFile ByHeading(string stem, string[] heading, List<double[]> rows)
    {
        int start = heading is ["x", "y", "z", ..] ? 3 : 1;
        Dictionary<string, double[][]> fields = [];
        foreach (IGrouping<string, int> field in Enumerable.Range(start, heading.Length - start).GroupBy(FieldAt))
            fields[field.Key] = [.. rows.Select(row => field.Select(column => row[column]).ToArray())];
        string line = string.Join('_', stem.Split('_').Where(part => !fields.ContainsKey(part)));
        return new(line, Columns(rows, 0, start), fields);

        string FieldAt(int column) => Component().Replace(heading[column], "");
    }

    /// <summary>
    /// A name is the line's and then the fields', joined by underscores. The line's may hold some too, so the fields
    /// are taken from the end until only coordinates are left.
    /// </summary>
    private static SampleFile? ByName(string stem, List<double[]> rows)
    {
        List<string> parts = [.. stem.Split('_')];
        Dictionary<string, double[][]> fields = [];
        int left = rows[0].Length;
        while (left > 1 && parts.Count > 0 && !(left == 3 && fields.Count > 0 && IsStraightLine(rows)))
        {
            string field = Averaged().Replace(parts[^1], "$1");
            parts.RemoveAt(parts.Count - 1);
            int width = WidthOf(field);
            left -= width;
            if (left < 1)
                return null;
            fields[field] = Columns(rows, left, width);
        }

        return left is 1 or 3 ? new(string.Join('_', parts), Columns(rows, 0, left), fields) : null;
    }

    private static int WidthOf(string field) =>
        field.Split(':')[^1] switch
        {
            "U" or "UMean" or "wallShearStress" or "wallShearStressMean" or "vorticity" or "C" => 3,
            "R" or "RMean" or "UPrime2Mean" or "devReff" or "nonlinearStress" => 6,
            "grad(U)" => 9,
            _ => 1,
        };

    /// <summary>True if the first three columns are the points of a straight line.</summary>
    private static bool IsStraightLine(List<double[]> rows)
    {
        const double Slack = 1e-4;
        var start = SpaceVector.Of(rows[0]);
        SpaceVector chord = SpaceVector.Of(rows[^1]) - start;
        // Each coordinate is compared with its own range, since a field's values may be tiny beside y.
        return Enumerable
            .Range(0, 3)
            .All(axis =>
            {
                double range = rows.Max(row => row[axis]) - rows.Min(row => row[axis]);
                return rows.TrueForAll(row =>
                {
                    double share = (SpaceVector.Of(row) - start).Dot(chord) / chord.Dot(chord);
                    double miss = Abs(row[axis] - double.Lerp(rows[0][axis], rows[^1][axis], share));
                    return miss <= Slack * (range + Abs(row[axis]));
                });
            });
    }

    private static double[][] Columns(List<double[]> rows, int first, int count) =>
        [.. rows.Select(row => row[first..(first + count)])];

    [GeneratedRegex(@"\.(xy|csv)(\.gz)?$")]
    public static partial Regex Extension();

    [GeneratedRegex(@"_([xyz]{1,2}|\d)$")]
    private static partial Regex Component();

    [GeneratedRegex("^[A-Za-z0-9]+_[XYZ]{1,2}$")]
    private static partial Regex OneComponent();

    [GeneratedRegex(@"^columnAverage[(:](\w+)\)?$")]
    private static partial Regex Averaged();
}
