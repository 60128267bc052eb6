namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>The files of one sampled line at one time, in the raw or the csv format.</summary>
internal sealed class SampleSet
{
    private static readonly string[] OfVector = ["X", "Y", "Z"];
    private static readonly string[] OfTensor = ["XX", "XY", "XZ", "YY", "YZ", "ZZ"];

    private readonly Dictionary<string, double[][]> fields = [];
    private readonly Dictionary<string, string> files = [];

    private SampleSet(TimeFolder time, string name, double[][] coordinates)
    {
        Time = time;
        Name = name;
        Coordinates = coordinates;
    }

    public TimeFolder Time { get; }

    /// <summary>The line's name, with which its files' names start. Graphs have none.</summary>
    public string Name { get; }

    /// <summary>For each row, one coordinate, or x, y and z.</summary>
    public double[][] Coordinates { get; }

    /// <summary>The file with the velocity. Empty if there is none.</summary>
    public string Path => FileOf("UMean") ?? FileOf("Uf") ?? FileOf("U") ?? "";

    /// <summary>
    /// Where a function object, sample, boundaryFoam, postChannel or postChannelFlow wrote, latest first.
    /// </summary>
    public static IEnumerable<TimeFolder> FoldersIn(CaseFolder folder) =>
        CaseFolder
            .FoldersIn(folder.In("postProcessing"))
            .Concat([folder.In("graphs"), folder.In("sets")])
            .SelectMany(CaseFolder.TimesIn)
            .Where(time => time.Time > 0)
            .OrderByDescending(time => time.Time);

    /// <summary>The lines in a folder that have a velocity.</summary>
    public static IEnumerable<SampleSet> In(TimeFolder time)
    {
        List<SampleSet> sets = [];
        foreach (string path in InputFile.FilesIn(time.Path).Where(path => SampleFile.Extension().IsMatch(path)))
        {
            if (SampleFile.Read(path) is not { } file)
                continue;
            SampleSet? set = sets.Find(each => each.Name == file.Line && each.IsAt(file.Coordinates));
            if (set is null)
                sets.Add(set = new SampleSet(time, file.Line, file.Coordinates));
            foreach (KeyValuePair<string, double[][]> field in file.Fields)
            {
                set.fields[field.Key] = field.Value;
                set.files[field.Key] = path;
            }
        }

        foreach (SampleSet set in sets)
        {
            set.JoinComponents("U", OfVector, needed: []);
            set.JoinComponents("UMean", OfVector, needed: []);
            set.JoinComponents("UPrime2Mean", OfTensor, needed: ["XX", "XY", "YY", "ZZ"]);
        }

        return sets.Where(set => set.Path.Length > 0);
    }

    /// <summary>A field's components in each row.</summary>
    public double[][]? Field(string name) => fields.GetValueOrDefault(name);

    public string? FileOf(string field) => files.GetValueOrDefault(field);

    /// <summary>
    /// Makes one field of those that hold a component each. Any that is not needed is zero if missing.
    /// </summary>
    private void JoinComponents(string field, string[] components, string[] needed)
    {
        string[] names = Array.ConvertAll(components, component => $"{field}_{component}");
        string? largest = names.Where(fields.ContainsKey).MaxBy(name => fields[name].Max(row => Abs(row[0])));
        if (largest is null || !needed.All(component => fields.ContainsKey($"{field}_{component}")))
            return;
        double[] RowAt(int row) => Array.ConvertAll(names, name => Field(name)?[row][0] ?? 0);
        fields[field] = [.. Enumerable.Range(0, Coordinates.Length).Select(RowAt)];
        files[field] = files[largest];
    }

    private bool IsAt(double[][] coordinates) =>
        coordinates.Length == Coordinates.Length
        && coordinates.Zip(Coordinates, Enumerable.SequenceEqual).All(same => same);
}
