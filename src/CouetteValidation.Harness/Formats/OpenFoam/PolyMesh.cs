namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>The mesh in constant/polyMesh.</summary>
internal sealed class PolyMesh : IMeshShape
{
    private readonly CaseFolder folder;
    private readonly SpaceVector[] points;
    private readonly int[][] faces;
    private readonly int[] owners;
    private readonly int[] neighbours;

    public PolyMesh(CaseFolder folder)
    {
        this.folder = folder;
        Place = folder.In("constant/polyMesh");
        FoamEntry pointList = ListIn("points");
        points = [.. pointList.List().Select(point => SpaceVector.Of(pointList.Row(point, 3)))];
        faces = ReadFaces();
        owners = Labels(ListIn("owner").Items[0], faces.Length);
        neighbours = Labels(ListIn("neighbour").Items[0], faces.Length);
        if (owners.Length != faces.Length || neighbours.Length >= faces.Length)
            throw Damaged();
        Boundary = [.. FoamDictionary.Named(ListIn("boundary").List(), Place).SelectMany(Pieces)];
    }

    public string Place { get; }

    public IReadOnlyList<PatchPiece> Boundary { get; }

    public static bool IsIn(CaseFolder folder) => folder.Has("constant/polyMesh/points");

    public CellExtent[] Cells(SpaceVector normal)
    {
        var cells = new CellExtent[owners.Concat(neighbours).Max() + 1];
        Array.Fill(cells, new CellExtent(double.MaxValue, double.MinValue, 0, SpaceVector.Zero));
        for (int face = 0; face < faces.Length; face++)
        {
            SpaceVector[] corners = Corners(face);
            var shape = Polygon.Of(corners);
            double low = corners.Min(normal.Dot);
            double high = corners.Max(normal.Dot);
            // A cell's faces cover its outline twice: from below and from above.
            var share = new CellExtent(low, high, Abs(shape.Area.Dot(normal)) / 2, shape.Centre);
            cells[owners[face]] = Joined(cells[owners[face]], share);
            if (face < neighbours.Length)
                cells[neighbours[face]] = Joined(cells[neighbours[face]], share);
        }

        return Array.TrueForAll(cells, cell => cell.Area > 0) ? cells : throw Damaged();
    }

    private static CellExtent Joined(CellExtent cell, CellExtent share)
    {
        double area = cell.Area + share.Area;
        double weight = area > 0 ? share.Area / area : 0;
        SpaceVector centre = cell.Centre + weight * (share.Centre - cell.Centre);
        return new(Min(cell.Low, share.Low), Max(cell.High, share.High), area, centre);
    }

    private SpaceVector[] Corners(int face) => Array.ConvertAll(faces[face], point => points[point]);

    private FoamEntry ListIn(string name)
    {
        FoamDictionary file = folder.ReadAt(Path.Join(Place, name)) ?? throw Damaged($"has no file {name}");
        return file.Body.Count > 0
            ? new FoamEntry(name, file.Body, file.Place)
            : throw Damaged($"has no list in {name}");
    }

    private int[][] ReadFaces()
    {
        const int FewestCorners = 3;
        FoamEntry file = ListIn("faces");
        List<int[]> all = [];
        if (file.Items is [FoamNumbers offsets, FoamNumbers joined])
        {
            int[] corners = Labels(joined, points.Length);
            int[] starts = Labels(offsets, corners.Length + 1);
            for (int face = 0; face + 1 < starts.Length; face++)
                all.Add(corners[starts[face]..Max(starts[face], starts[face + 1])]);
        }
        else
            all.AddRange(file.List().OfType<FoamNumbers>().Select(face => Labels(face, points.Length)));
        return all.TrueForAll(face => face.Length >= FewestCorners) ? [.. all] : throw Damaged();
    }

    private int[] Labels(FoamItem list, int limit) =>
        list is FoamNumbers numbers && numbers.Values.All(label => label >= 0 && label < limit)
            ? Array.ConvertAll(numbers.Values, label => (int)label)
            : throw Damaged();

    private IEnumerable<PatchPiece> Pieces(FoamEntry entry)
    {
        FoamDictionary entries = entry.Dictionary!;
        double start = entries.Require("startFace").Number();
        double count = entries.Require("nFaces").Number();
        if (start < 0 || count < 0 || start + count > faces.Length)
            throw Damaged();
        var patch = Patch.Of(entry.Key, entries);
        return Enumerable
            .Range(0, (int)count)
            .Select(face => new PatchPiece(patch, face, 1, Polygon.Of(Corners((int)start + face))));
    }

    private InputException Damaged(string how = "has files that do not fit each other") =>
        new($"{Place} {how}. Make the mesh again.");
}
