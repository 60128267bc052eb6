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

    /// <summary>Reads a case file: delimited text or a workbook.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Told of each row or column that is passed over.</param>
    /// <exception cref="InputException">The file cannot be read, or could be read in two ways.</exception>
    public static IReadOnlyList<ReferenceCase> Read(string path, Action<string>? warn = null) =>
        CaseFile.Read(InputFile.ReadBytes(path), path, warn ?? (_ => { }));

    internal static IReadOnlyList<ReferenceCase> Of(Suite suite) =>
        suite switch
        {
            Suite.Experiments => Experiments,
            Suite.Dns => Dns,
            Suite.Benchmark => Benchmark,
            _ => [.. Experiments, .. Dns],
        };

    /// <summary>True for a built-in case, and for a copy that keeps its id and its source.</summary>
    internal static bool IsBuiltIn(ReferenceCase c) =>
        Experiments.Concat(Benchmark).Any(known => known.Id == c.Id && known.Source == c.Source);

    /// <summary>Each built-in case once, as it is in <paramref name="preferring"/> if it is there.</summary>
    internal static List<ReferenceCase> EverySuite(IReadOnlyList<ReferenceCase> preferring)
    {
        IEnumerable<ReferenceCase> all = Enum.GetValues<Suite>().SelectMany(Of).DistinctBy(c => c.Id);
        return [.. all.Select(c => preferring.FirstOrDefault(own => own.Id == c.Id) ?? c)];
    }

    private static ReferenceCase[] Simulations(string name)
    {
        var landmarks = new BuiltInLandmarks(InputFile.Decode(Resource("landmarks.csv")));
        return Array.ConvertAll(Embedded(name), landmarks.AddTo);
    }

    private static ReferenceCase[] Embedded(string name) =>
        [.. CaseFile.Read(Resource(name), name, warning => throw new InvalidDataException(warning))];

    private static byte[] Resource(string name)
    {
        using Stream stream = typeof(ReferenceCases).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
