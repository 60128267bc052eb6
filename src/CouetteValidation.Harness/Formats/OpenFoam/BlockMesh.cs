namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>The mesh that blockMesh would make of a blockMeshDict, if its edges are straight.</summary>
internal sealed class BlockMesh : IMeshShape
{
    private readonly SpaceVector[] vertices;
    private readonly List<MeshBlock> blocks = [];
    private readonly bool needsEveryCell;

    /// <param name="file">The blockMeshDict.</param>
    /// <param name="needsEveryCell">If false, each block is taken as one cell along the flow and the span.</param>
    public BlockMesh(FoamDictionary file, bool needsEveryCell)
    {
        this.needsEveryCell = needsEveryCell;
        Place = file.Place;
        if (file["edges"] is { } edges && edges.List().Count > 0)
            throw new InputException($"{edges.Place}: curved edges are not read. Run blockMesh.");
        if ((file["prescale"] ?? file["transform"]) is { } move)
            throw new InputException($"{move.Place}: {move.Key} is not read. Run blockMesh.");

        FoamEntry corners = file.Require("vertices");
        double scale = ScaleOf(file) * corners.UnitSize();
        vertices = [.. corners.List().Select(vertex => scale * SpaceVector.Of(corners.Row(vertex, 3)))];
        ReadBlocks(file.Require("blocks"));
        Boundary = [.. file["patches"] is { } old && file["boundary"] is null ? OldPatches(old) : Patches(file)];
    }

    public string Place { get; }

    public IReadOnlyList<PatchPiece> Boundary { get; }

    public static FoamDictionary? FileIn(CaseFolder folder) =>
        folder.Read("system/blockMeshDict", "constant/polyMesh/blockMeshDict");

    public CellExtent[] Cells(SpaceVector normal)
    {
        const double MostCells = 5e6;
        if (needsEveryCell && blocks.Sum(block => block.CellCount) > MostCells)
            throw new InputException($"{Place} has too many cells. Sample a profile, and assess that file.");
        return [.. blocks.SelectMany(block => block.Cells(vertices, normal, needsEveryCell))];
    }

    /// <summary>The metres in a unit of the vertices. The Foundation's later releases name the unit.</summary>
    private static double ScaleOf(FoamDictionary file)
    {
        if ((file["units"] ?? file["scale"] ?? file["convertToMeters"]) is not { } scale)
            return 1;
        return scale.Items is [FoamUnit] ? scale.UnitSize() : scale.Number();
    }

    /// <summary>Each is: hex (corners), perhaps a zone, (counts), and perhaps a grading (ratios).</summary>
    private void ReadBlocks(FoamEntry entry)
    {
        const int MostBlocks = 100;
        List<List<FoamItem>> written = [];
        foreach (FoamItem item in entry.List())
        {
            if (item is FoamWord { Text: "hex" })
                written.Add([]);
            else if (item is not FoamWord && written.Count > 0)
                written[^1].Add(item);
        }

        if (written.Count is 0 or > MostBlocks || written.Exists(lists => lists.Count is not (2 or 3)))
            throw new InputException(
                $"{entry.Place}: only a few simple hex blocks can be read from this file. Run blockMesh."
            );
        foreach (List<FoamItem> lists in written)
            blocks.Add(new MeshBlock(entry, Corners(entry, lists[0], 8), lists[1], lists.ElementAtOrDefault(2)));
    }

    private int[] Corners(FoamEntry entry, FoamItem list, int count)
    {
        double[] labels = entry.Row(list, count);
        return labels.All(label => label >= 0 && label < vertices.Length)
            ? Array.ConvertAll(labels, label => (int)label)
            : throw entry.Fault("names a vertex that is not there");
    }

    private IEnumerable<PatchPiece> Patches(FoamDictionary file) =>
        FoamDictionary
            .Named(file.Require("boundary").List(), Place)
            .SelectMany(each => Pieces(Patch.Of(each.Key, each.Dictionary!), each.Dictionary!.Require("faces")));

    /// <summary>Each is a type, a name and a list of faces.</summary>
    private IEnumerable<PatchPiece> OldPatches(FoamEntry entry) =>
        entry
            .List()
            .Chunk(3)
            .SelectMany(parts =>
                parts is [FoamWord type, FoamWord name, FoamItem faces]
                    ? Pieces(new Patch(name.Text, type.Text, [type.Text], null), entry with { Items = [faces] })
                    : throw entry.Fault("is not a list of types, names and faces")
            );

    private IEnumerable<PatchPiece> Pieces(Patch patch, FoamEntry faces)
    {
        int first = 0;
        foreach (FoamItem face in faces.List())
        {
            int[] corners = Corners(faces, face, 4);
            int count = blocks.Select(block => block.FacesOn(corners)).FirstOrDefault(found => found is not null)
                ?? throw faces.Fault("has a face that is no side of a block");
            yield return new PatchPiece(patch, first, count, Polygon.Of(Array.ConvertAll(corners, i => vertices[i])));
            first += count;
        }
    }
}
