using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Reads an OpenFOAM case folder, of the .com or the Foundation line. Nothing in it is ever run.</summary>
internal static class FoamRun
{
    public const string HeatIsNotRead =
        "the heat transfer of an OpenFOAM folder is not read. Sample U and T along one line, and give that file.";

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

    public static bool IsCase(string folder) => Marks.Any(new CaseFolder(folder).Has);

    /// <exception cref="InputException">It cannot be read, is another kind of flow, or lacks a condition.</exception>
    public static OutsideRun Read(string folder, RunInput input) => Read(new CaseFolder(folder), input);

    /// <summary>A folder that is read again, with other conditions, parses no file twice.</summary>
    public static OutsideRun Read(CaseFolder files, RunInput input)
    {
        string folder = files.Root;
        input.RequireNumbers();
        if (!IsCase(folder))
            throw new InputException(
                $"{folder} is not an OpenFOAM case. Give the folder that holds system and constant, or a profile file."
            );
        if (input.IsByReynoldsNumber)
            throw new InputException(
                $"{folder} is in its own units, which a Reynolds number does not give. "
                    + $"Give what it lacks with {Member("RunInput.Nu")}, "
                    + $"{Member("RunInput.Dpdx")} or {Member("RunInput.BulkVelocity")}."
            );
        if (input.Heating is not null)
            throw new InputException($"{folder}: {HeatIsNotRead}");
        if (input.IsPipe || input.Rotates)
            throw new InputException(
                $"{folder}: an OpenFOAM folder is read only as plane flow without rotation. "
                    + $"Sample U along {(input.IsPipe ? "a radius" : "a line from wall to wall")}, and give that file."
            );
        if (IsCompressible(files))
            throw new InputException(
                $"{folder} is a compressible case, which is not read. "
                    + "If its density is uniform, sample a profile, and assess that file."
            );

        if (Rotates(files))
            throw new InputException(
                $"{folder} has a rotating frame in constant/MRFProperties. Only flow without rotation can be judged."
            );

        var results = new WrittenResults(files);
        IMeshShape shape;
        try
        {
            shape = Mesh(files, results.HasFields);
        }
        catch (InputException e) when (results.LatestLine is { } line && !PolyMesh.IsIn(files))
        {
            return MeshlessRun.Read(files, line, input, e.Phrase);
        }

        return (results.HasFields ? FromFields(files, shape, results) : FromSamples(files, shape)).Run(input);
    }

    private static bool IsCompressible(CaseFolder files) =>
        files.Has("constant/thermophysicalProperties")
        || files.Read("constant/physicalProperties")?["thermoType"] is not null;

    private static bool Rotates(CaseFolder files) =>
        (files.Read("constant/MRFProperties")?.Entries ?? []).Any(zone =>
            zone.Dictionary is { } settings
            && settings["omega"] is { IsOff: false }
            && settings["active"]?.IsOff != true
        );

    private static IMeshShape Mesh(CaseFolder files, bool needsEveryCell)
    {
        if (PolyMesh.IsIn(files))
            return new PolyMesh(files);
        return BlockMesh.FileIn(files) is { } blocks
            ? new BlockMesh(blocks, needsEveryCell)
            : throw new InputException($"{files.Root} has no constant/polyMesh and no blockMeshDict. Add one of them.");
    }

    private static FoamCase FromFields(CaseFolder files, IMeshShape shape, WrittenResults results)
    {
        TimeFolder[] times = results.FieldTimes;
        TimeFolder time = times[^1];
        FoamDictionary? written = files.Read($"{time.Name}/U");
        FoamDictionary? velocity = written ?? files.Initial("U");
        var mesh = new ChannelMesh(shape, velocity);

        List<Phrase> notes = [];
        if (shape is BlockMesh)
            notes.Add("There is no polyMesh, so the cells are taken to be as blockMesh makes and numbers them.");
        if (!mesh.IsPeriodic)
            notes.Add(Station.Note);
        if (results.Latest.Time > time.Time)
            notes.Add($"Time {results.Latest.Name} has no field U, so time {time.Name} is read.");

        int columns = mesh.Cells.Length / mesh.Centres.Length;
        string averaged = columns > 1 && mesh.IsPeriodic ? Invariant($", averaged over {columns} columns") : "";
        return new FoamCase(files, mesh, new FieldResult(files, time, mesh), notes)
        {
            Origin = Invariant($"{mesh.Centres.Length} cells{averaged}"),
            Velocity = velocity,
            IsVelocityWritten = written is not null,
            EddyViscosity = files.Read($"{time.Name}/nut") ?? files.Initial("nut"),
            Earlier = () => times.Length > 1 ? new FieldResult(files, times[^2], mesh) : null,
        };
    }

    private static FoamCase FromSamples(CaseFolder files, IMeshShape shape)
    {
        FoamDictionary? velocity = files.Initial("U");
        var mesh = new ChannelMesh(shape, velocity);
        IEnumerable<SampledResult> lines = SampledResult.All(files, mesh);
        SampledResult line = lines.FirstOrDefault()
            ?? throw new InputException(
                $"{files.Root} has no fields after time 0, and no sampled line that crosses the gap of {shape.Place}. "
                    + "Sample from wall to wall."
            );
        return new FoamCase(files, mesh, line, notes: [])
        {
            Origin = files.NameOf(line.Path),
            Velocity = velocity,
            EddyViscosity = files.Initial("nut"),
            Earlier = () => lines.FirstOrDefault(other => other.Time.Time < line.Time.Time && IsSameLine(other)),
        };

        bool IsSameLine(SampledResult other) =>
            Path.GetFileName(other.Path) == Path.GetFileName(line.Path) && other.Heights.SequenceEqual(line.Heights);
    }
}
