using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The built-in cases, and the reader of your own.</summary>
public static class ReferenceCases
{
    /// <summary>The 18 experiments of El Telbany and Reynolds (1980) and Gilliot-Ottavy (1997).</summary>
    public static IReadOnlyList<ReferenceCase> Experiments => field ??= Embedded("experiments.csv");

    /// <summary>11 direct simulations by Lee and Moser (2015, 2018) and Kuroda and Kasagi (1993).</summary>
    public static IReadOnlyList<ReferenceCase> Dns => field ??= Simulations("dns.csv");

    /// <summary>The 17 direct simulations of the benchmark: those of <see cref="Dns"/>, and six more.</summary>
    public static IReadOnlyList<ReferenceCase> Benchmark => field ??= Simulations("benchmark.csv");

    /// <summary>13 direct simulations of a passive scalar, with Reτ from 150 to 1,020 and Pr from 0.025 to 10.</summary>
    public static IReadOnlyList<ReferenceCase> Heat => field ??= Embedded("heat.csv");

    /// <summary>The 3 direct simulations with variable properties of Patel, Boersma and Pecnik (2017).</summary>
    public static IReadOnlyList<ReferenceCase> VariableProperties => field ??= Embedded("variable-properties.csv");

    /// <summary>7 direct simulations of a round pipe, with Reτ from 180 to 6,000.</summary>
    public static IReadOnlyList<ReferenceCase> Pipe => field ??= Embedded("pipe.csv");

    /// <summary>The 6 direct simulations of a rotating channel by Kristoffersen and Andersson (1993).</summary>
    public static IReadOnlyList<ReferenceCase> Rotation => field ??= Embedded("rotation.csv");

    /// <summary>Reads a case file: delimited text or a workbook.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Told of each row or column that is ignored.</param>
    /// <exception cref="InputException">The file cannot be read, or could be read in two ways.</exception>
    public static IReadOnlyList<ReferenceCase> Read(string path, Action<string>? warn = null) =>
        CaseSet.Read(path, warn).Whole;

    internal static IReadOnlyList<ReferenceCase> Of(Suite suite) =>
        suite switch
        {
            Suite.Experiments => Experiments,
            Suite.Dns => Dns,
            Suite.Benchmark => Benchmark,
            Suite.Heat => Heat,
            Suite.VariableProperties => VariableProperties,
            Suite.Pipe => Pipe,
            Suite.Rotation => Rotation,
            _ => [.. Experiments, .. Dns],
        };

    /// <summary>True for a built-in case, and for a copy that keeps its id and its source.</summary>
    internal static bool IsBuiltIn(ReferenceCase c) =>
        Find(c, known => known.Id == c.Id && known.Source == c.Source) is not null;

    /// <summary>The first built-in case that matches, among those that are heated as <paramref name="c"/> is.</summary>
    internal static ReferenceCase? Find(ReferenceCase c, Func<ReferenceCase, bool> matches) =>
        CandidatesFor(c).FirstOrDefault(known => matches(known) && SameFlow.HasSameHeat(c, known));

    /// <summary>Each built-in case once, as it is in <paramref name="preferring"/> if it is there.</summary>
    internal static List<ReferenceCase> EverySuite(IReadOnlyList<ReferenceCase> preferring)
    {
        IEnumerable<ReferenceCase> all = Enum.GetValues<Suite>().SelectMany(Of).DistinctBy(c => c.Id);
        return [.. all.Select(c => preferring.FirstOrDefault(own => own.Id == c.Id) ?? c)];
    }

    /// <summary>Each table is read only when it is reached.</summary>
    private static IEnumerable<ReferenceCase> CandidatesFor(ReferenceCase c)
    {
        Suite[] unheated = c.Conditions.IsPipe ? [Suite.Pipe] : [Suite.Experiments, Suite.Benchmark, Suite.Rotation];
        Suite[] suites = c.Heating is null ? unheated : [.. unheated, Suite.Heat, Suite.VariableProperties];
        return suites.SelectMany(Of);
    }

    private static ReferenceCase[] Simulations(string name)
    {
        const string File = "landmarks.csv";
        // That table heads each landmark with its key.
        static string[] Respell(string[] keys) =>
            [keys[0], .. keys[1..].Select(Observables.Named).Select(Columns.StemOf)];

        Column[] columns = [Columns.Id, .. Observables.Landmarks.Select(Columns.ValueOf)];
        InputTable table = InputTable.Read(Resource(File), File, columns, Fail, Respell)!;
        Dictionary<string, InputRow> rows = table.Rows.ToDictionary(row => row.Cell(Columns.Id));
        return Array.ConvertAll(Embedded(name), c => WithLandmarks(c, rows[c.Id]));
    }

    private static ReferenceCase WithLandmarks(ReferenceCase c, InputRow row)
    {
        var given = Readings.From(each => c.Measurements[each] ?? LandmarkColumns.Value(row, each));
        return c with { Measurements = LandmarkColumns.Completed(given, c.StressRatio, c) };
    }

    private static ReferenceCase[] Embedded(string name) => [.. CaseFile.Read(Resource(name), name, Fail)];

    private static void Fail(Diagnostic warning) => throw new InvalidDataException(warning.ToString());

    private static byte[] Resource(string name)
    {
        using Stream stream = typeof(ReferenceCases).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
