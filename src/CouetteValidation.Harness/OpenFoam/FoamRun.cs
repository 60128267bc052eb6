namespace CouetteValidation.Harness.OpenFoam;

/// <summary>Reads an OpenFOAM case folder, of the .com or the Foundation line. Nothing in it is ever run.</summary>
internal static class FoamRun
{
    private static readonly string[] Marks =
    [
        "system/controlDict",
        "system/blockMeshDict",
        "constant/transportProperties",
        "constant/physicalProperties",
        "constant/turbulenceProperties",
        "constant/momentumTransport",
        "constant/polyMesh/boundary",
    ];

    public static bool IsCase(string folder) => Marks.Any(name => CaseFolder.Existing(Path.Join(folder, name)) != null);

    /// <exception cref="InputException">It cannot be read, is another kind of flow, or lacks a condition.</exception>
    public static OutsideRun Read(string folder, RunInput input)
    {
        if (!IsCase(folder))
            throw new InputException(
                $"{folder} is not an OpenFOAM case. Give the folder that holds system and constant, or a profile file."
            );
        var files = new CaseFolder(folder);
        if (files.Read("constant/thermophysicalProperties") is not null || IsThermal(files))
            throw new InputException(
                $"{folder} is a compressible case, which is not read. If its density is uniform, assess a sampled profile."
            );

        TimeFolder[] times = FieldResult.TimesIn(folder);
        TimeFolder? latest = times.LastOrDefault();
        TimeFolder? sampled = SampleSet
            .FoldersIn(files)
            .FirstOrDefault(time => time.Time > (latest?.Time ?? 0) && SampleSet.In(time).Any());
        TimeFolder? decomposed = Decomposed(files);
        if (decomposed is not null && decomposed.Time > Max(latest?.Time ?? 0, sampled?.Time ?? 0))
            throw new InputException(
                $"{folder} is decomposed: time {decomposed.Name} is only in its processor folders. "
                    + "Run reconstructPar -latestTime."
            );
        if (latest is null && sampled is null)
            throw new InputException(
                $"{folder} has no results: no time after 0 with a field U, and no sampled line or graph of U. "
                    + "Run the case first."
            );

        bool hasMesh = PolyMesh.IsIn(files) || BlockMesh.FileIn(files) is not null;
        if (!hasMesh)
            throw new InputException($"{folder} has neither constant/polyMesh nor a blockMeshDict. Add one of them.");
        bool readsFields = latest is not null && !(decomposed?.Time > latest.Time);
        return (readsFields ? FromFields(files, times, sampled) : FromSamples(files)).Run(input);
    }

    private static bool IsThermal(CaseFolder files) =>
        CaseFolder.Existing(files.In("constant/physicalProperties")) is not null
        && FoamConditions.Properties(files)!["thermoType"] is not null;

    /// <summary>The latest time of the first processor's folder, or of a collated one.</summary>
    private static TimeFolder? Decomposed(CaseFolder files) =>
        CaseFolder
            .FoldersIn(files.Root)
            .Where(path => Path.GetFileName(path).StartsWith("processor", StringComparison.Ordinal))
            .Take(1)
            .SelectMany(FieldResult.TimesIn)
            .LastOrDefault();

    private static FoamCase FromFields(CaseFolder files, TimeFolder[] times, TimeFolder? laterSample)
    {
        TimeFolder time = times[^1];
        FoamDictionary? written = files.Read($"{time.Name}/U");
        FoamDictionary? velocity = written ?? files.Initial("U");
        List<string> notes = [];
        bool hasPolyMesh = PolyMesh.IsIn(files);
        IMeshShape shape = hasPolyMesh ? new PolyMesh(files) : new BlockMesh(BlockMesh.FileIn(files)!, true);
        var mesh = new ChannelMesh(shape, velocity);
        if (!hasPolyMesh)
            notes.Add("There is no polyMesh, so the cells are taken to be as blockMesh makes and numbers them.");
        if (mesh.OpenEnds.Count > 0)
            notes.Add(Station.Note);
        if (laterSample is not null)
            notes.Add($"The fields are of time {time.Name}, though a line was sampled later, at {laterSample.Name}.");
        else if (CaseFolder.TimesIn(files.Root)[^1] is { } last && last.Time > time.Time)
            notes.Add($"Time {last.Name} has no field U, so time {time.Name} is read.");

        int columns = mesh.Cells.Length / mesh.Centres.Length;
        string averaged =
            columns > 1 && mesh.OpenEnds.Count == 0 ? Invariant($", averaged over {columns} columns") : "";
        return new FoamCase(files, mesh, new FieldResult(files, time, mesh), notes)
        {
            Origin = Invariant($"{mesh.Centres.Length} cells{averaged}"),
            Velocity = velocity,
            IsVelocityWritten = written is not null,
            EddyViscosity = files.Read($"{time.Name}/nut") ?? files.Initial("nut"),
            Earlier = () => times.Length > 1 ? new FieldResult(files, times[^2], mesh) : null,
        };
    }

    private static FoamCase FromSamples(CaseFolder files)
    {
        FoamDictionary? velocity = files.Initial("U");
        IMeshShape shape = PolyMesh.IsIn(files) ? new PolyMesh(files) : new BlockMesh(BlockMesh.FileIn(files)!, false);
        var mesh = new ChannelMesh(shape, velocity);
        IEnumerable<SampledResult> lines = SampledResult.All(files, mesh);
        SampledResult line = lines.FirstOrDefault()
            ?? throw new InputException(
                $"{files.Root} has no fields after time 0, and no sampled line that crosses the gap of {shape.Place}. "
                    + "Sample from wall to wall."
            );
        List<string> notes = [];
        if (mesh.OpenEnds.Count > 0)
            notes.Add("The channel has an inlet and an outlet. The flow must be fully developed at the sampled line.");
        return new FoamCase(files, mesh, line, notes)
        {
            Origin = Path.GetRelativePath(files.Root, line.Path).Replace('\\', '/'),
            Velocity = velocity,
            EddyViscosity = files.Initial("nut"),
            Earlier = () => lines.FirstOrDefault(other => other.Time.Time < line.Time.Time && IsSameLine(other)),
        };

        bool IsSameLine(SampledResult other) =>
            Path.GetFileName(other.Path) == Path.GetFileName(line.Path) && other.Heights.SequenceEqual(line.Heights);
    }
}
