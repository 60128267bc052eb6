namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>One hex of a blockMeshDict.</summary>
internal sealed class MeshBlock
{
    private const int Axes = 3;
    private const int EdgesPerAxis = 4;
    private const int MostCellsPerAxis = 20_000;

    // The corners of the side at which each of the block's axes starts, and the corner at which the axis ends.
    private static readonly int[][] StartSides =
    [
        [0, 3, 7, 4],
        [0, 1, 5, 4],
        [0, 1, 2, 3],
    ];
    private static readonly int[] AxisEnds = [1, 3, 4];

    private readonly FoamEntry entry;
    private readonly int[] corners;
    private readonly int[] counts;
    private readonly FoamItem? grading;
    private readonly double[][] divisions;

    public MeshBlock(FoamEntry entry, int[] corners, FoamItem counts, FoamItem? grading)
    {
        this.entry = entry;
        this.corners = corners;
        this.grading = grading;
        this.counts = Array.ConvertAll(entry.Row(counts, Axes), count => (int)count);
        if (this.counts.Any(count => count is < 1 or > MostCellsPerAxis))
            throw entry.Fault(Invariant($"must have from 1 to {MostCellsPerAxis} cells each way"));
        divisions = [Divide(0), Divide(1), Divide(2)];
    }

    public double CellCount => (double)counts[0] * counts[1] * counts[2];

    /// <summary>How many faces the side with these vertices has. Null if it is no side of this block.</summary>
    public int? FacesOn(int[] side)
    {
        for (int axis = 0; axis < Axes; axis++)
        {
            HashSet<int> start = [.. StartSides[axis].Select(corner => corners[corner])];
            if (start.SetEquals(side) || corners.Except(start).ToHashSet().SetEquals(side))
                return (int)(CellCount / counts[axis]);
        }

        return null;
    }

    /// <summary>In blockMesh's order, in which the block's first axis runs fastest.</summary>
    public IEnumerable<CellExtent> Cells(SpaceVector[] vertices, SpaceVector normal, bool needsEveryCell)
    {
        SpaceVector origin = vertices[corners[0]];
        SpaceVector[] edges = Array.ConvertAll(AxisEnds, end => vertices[corners[end]] - origin);
        int across = Enumerable.Range(0, Axes).MaxBy(axis => Abs(edges[axis].Dot(normal)));
        double[] Stations(int axis) => needsEveryCell || axis == across ? divisions[axis] : [0, 1];
        double[][] stations = [Stations(0), Stations(1), Stations(2)];
        for (int k = 1; k < stations[2].Length; k++)
        {
            for (int j = 1; j < stations[1].Length; j++)
            {
                for (int i = 1; i < stations[0].Length; i++)
                {
                    SpaceVector start = At(i - 1, j - 1, k - 1);
                    SpaceVector end = At(i, j, k);
                    SpaceVector side = (At(i, j - 1, k - 1) - start).Cross(At(i - 1, j, k - 1) - start);
                    double volume = Abs(side.Dot(end - start));
                    double low = Min(start.Dot(normal), end.Dot(normal));
                    double high = Max(start.Dot(normal), end.Dot(normal));
                    yield return new CellExtent(low, high, volume / (high - low), 0.5 * (start + end));
                }
            }
        }

        SpaceVector At(int i, int j, int k) =>
            origin + stations[0][i] * edges[0] + stations[1][j] * edges[1] + stations[2][k] * edges[2];
    }

    /// <summary>The positions of the faces along an axis, from 0 to 1.</summary>
    private double[] Divide(int axis)
    {
        GradedSection[] sections = Sections(axis);
        double length = sections.Sum(section => section.Length);
        double share = sections.Sum(section => section.Cells);
        int[] cells = Array.ConvertAll(sections, section => (int)(section.Cells / share * counts[axis] + 0.5));
        // blockMesh gives what rounding leaves over to the first of the sections with the largest share.
        cells[Enumerable.Range(0, cells.Length).MaxBy(i => sections[i].Cells)] += counts[axis] - cells.Sum();

        List<double> stations = [0];
        for (int s = 0; s < sections.Length; s++)
        {
            double start = stations[^1];
            double growth = cells[s] > 1 ? Pow(sections[s].Ratio, 1.0 / (cells[s] - 1)) : 1;
            for (int i = 1; i <= cells[s]; i++)
            {
                double part = growth == 1 ? (double)i / cells[s] : (Pow(growth, i) - 1) / (Pow(growth, cells[s]) - 1);
                stations.Add(start + part * sections[s].Length / length);
            }
        }

        return [.. stations];
    }

    private GradedSection[] Sections(int axis)
    {
        if (grading is null)
            return [new(1, 1, 1)];
        IReadOnlyList<FoamItem> all = (entry with { Items = [grading] }).List();
        if (all.Count == Axes)
            return Sections(all[axis]);
        if (all.Count != Axes * EdgesPerAxis)
            throw entry.Fault("has a grading that is neither 3 ratios nor 12");
        GradedSection[][] edges = [.. all.Skip(axis * EdgesPerAxis).Take(EdgesPerAxis).Select(Sections)];
        return edges.All(edge => edge.SequenceEqual(edges[0]))
            ? edges[0]
            : throw new InputException($"{entry.Place}: parallel edges are graded differently. Run blockMesh.");
    }

    private GradedSection[] Sections(FoamItem written)
    {
        double[][] rows = entry.Known(written) switch
        {
            FoamNumber ratio =>
            [
                [1, 1, ratio.Value],
            ],
            FoamList list => [.. list.Items.Where(item => item is not FoamNumber).Select(row => entry.Row(row, 3))],
            _ => [],
        };
        if (rows.Length == 0 || rows.Any(row => !(row[0] > 0 && row[1] > 0 && Abs(row[2]) > 0)))
            throw entry.Fault("has a grading that cannot be read");
        // A negative ratio stands for its inverse.
        return Array.ConvertAll(rows, row => new GradedSection(row[0], row[1], row[2] > 0 ? row[2] : -1 / row[2]));
    }

    /// <summary>Its shares of the length and of the cells, and its last cell's width over its first's.</summary>
    private sealed record GradedSection(double Length, double Cells, double Ratio);
}
