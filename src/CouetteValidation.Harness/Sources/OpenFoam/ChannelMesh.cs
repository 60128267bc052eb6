using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>One of the two planes that bound the gap: a wall, or a plane of symmetry.</summary>
/// <param name="Height">Its position along the mesh's normal.</param>
/// <param name="Pieces">Its faces.</param>
/// <param name="IsMirror">True if it carries no stress.</param>
internal sealed record Plate(double Height, IReadOnlyList<PatchPiece> Pieces, bool IsMirror)
{
    public IEnumerable<Patch> Patches => Pieces.Select(piece => piece.Patch).Distinct();
}

/// <summary>A mesh seen as layers of cells between two parallel plates.</summary>
internal sealed class ChannelMesh
{
    private const string NotPlane = "Only flow between two parallel plates can be assessed.";

    // The cosine of the angle within which two faces count as parallel: about a quarter of a degree.
    private const double Parallel = 1 - 1e-5;

    // How far a cell may stand out of its layer, as a share of the layer's thickness.
    private const double LayerSlack = 0.1;

    private readonly string place;
    private readonly FoamDictionary? velocity;
    private readonly List<double> levels = [];

    /// <param name="shape">The mesh.</param>
    /// <param name="velocity">The field U, whose conditions say which patches hold the fluid.</param>
    public ChannelMesh(IMeshShape shape, FoamDictionary? velocity)
    {
        this.velocity = velocity;
        place = shape.Place;
        Boundary = shape.Boundary;
        Dictionary<Patch, bool> slips = Boundary.Select(piece => piece.Patch).Distinct().ToDictionary(p => p, Slips);
        Normal = FindNormal([.. slips.Keys.Where(patch => !slips[patch])]);
        Cells = shape.Cells(Normal);
        LayerOf = new int[Cells.Length];
        SortIntoLayers();
        Lower = PlateAt(levels[0], levels[1] - levels[0]);
        Upper = PlateAt(levels[^1], levels[^1] - levels[^2]);

        PatchPiece[] sides = [.. Boundary.Except(Lower.Pieces).Except(Upper.Pieces)];
        if (Array.Find(sides, side => side.Patch.IsWall && !slips[side.Patch]) is { } third)
            throw new InputException($"{place}: the wall {third.Patch.Name} is not one of two plates. {NotPlane}");
        if (Array.Find(sides, side => side.Patch.Type == "wedge") is { } wedge)
            throw new InputException($"{place}: {wedge.Patch.Name} is a wedge, as in a pipe. {NotPlane}");
        OpenEnds = [.. sides.Where(side => side.Patch.Type == "patch" && !IsSlip(side.Patch))];
    }

    public IReadOnlyList<PatchPiece> Boundary { get; }

    /// <summary>From the lower plate to the upper.</summary>
    public SpaceVector Normal { get; }

    public CellExtent[] Cells { get; }

    public int[] LayerOf { get; }

    /// <summary>The heights of the faces between the layers, and of both plates.</summary>
    public IReadOnlyList<double> Levels => levels;

    public double[] Centres => [.. levels.Zip(levels.Skip(1), (low, high) => (low + high) / 2)];

    public Plate Lower { get; }

    public Plate Upper { get; }

    public double Depth => Upper.Height - Lower.Height;

    public bool IsHalf => Lower.IsMirror || Upper.IsMirror;

    /// <summary>The faces of an inlet and an outlet. There are none if the flow is periodic.</summary>
    public IReadOnlyList<PatchPiece> OpenEnds { get; }

    public bool IsPeriodic => OpenEnds.Count == 0;

    private string? VelocityCondition(Patch patch) => patch.ConditionIn(velocity)?.Word("type");

    private bool IsSlip(Patch patch) =>
        patch.IsSymmetry || VelocityCondition(patch) is "slip" or "symmetry" or "symmetryPlane";

    private bool Slips(Patch patch) => IsSlip(patch) || VelocityCondition(patch) == "zeroGradient";

    private SpaceVector FindNormal(HashSet<Patch> holding)
    {
        // A laminar case may give its walls the type "patch".
        PatchPiece[] candidates = [.. Boundary.Where(piece => holding.Contains(piece.Patch))];
        PatchPiece wall = Array.Find(candidates, piece => piece.Patch.IsWall)
            ?? Array.Find(candidates, piece => VelocityCondition(piece.Patch) == "noSlip")
            ?? Array.Find(candidates, piece => VelocityCondition(piece.Patch) == "fixedValue")
            ?? throw new InputException($"{place} has no patch of the type wall. {NotPlane}");
        SpaceVector normal = wall.Shape.Area.Unit;
        return double.IsFinite(normal.Length)
            ? Sign(normal.Largest) * normal
            : throw new InputException($"{place}: the wall {wall.Patch.Name} has no area. Make the mesh again.");
    }

    private void SortIntoLayers()
    {
        const int FewestLayers = 2;
        foreach (int index in Enumerable.Range(0, Cells.Length).OrderBy(i => Cells[i].Middle))
        {
            CellExtent cell = Cells[index];
            if (levels.Count == 0)
                levels.AddRange(cell.Low, cell.High);
            else if (cell.Middle > levels[^1])
                levels.Add(cell.High);
            double misfit = Max(Abs(cell.Low - levels[^2]), Abs(cell.High - levels[^1]));
            if (!(misfit < LayerSlack * (levels[^1] - levels[^2])))
                throw new InputException(
                    $"{place}: the cells do not lie in layers parallel to a wall. "
                        + "If the flow is between parallel plates, sample a profile, and assess that file."
                );
            LayerOf[index] = levels.Count - 2;
        }

        if (levels.Count <= FewestLayers)
            throw new InputException($"{place} has one cell across the gap. Refine the mesh.");
    }

    private Plate PlateAt(double height, double thickness)
    {
        PatchPiece[] pieces =
        [
            .. Boundary.Where(piece =>
                Abs(piece.Shape.Area.Unit.Dot(Normal)) > Parallel
                && Abs(piece.Shape.Centre.Dot(Normal) - height) < LayerSlack * thickness
            ),
        ];
        Patch[] patches = [.. pieces.Select(piece => piece.Patch).Distinct()];
        int slipping = patches.Count(Slips);
        bool isOpen = patches.Length == 0 || patches.Any(patch => patch.IsCyclic || patch.Type == "empty");
        if (isOpen || (slipping > 0 && slipping < patches.Length))
            throw new InputException(
                Invariant($"{place}: the side at {Normal.Axis} = {height:G6} is neither all wall nor all a plane ")
                    + $"of symmetry. {NotPlane}"
            );
        return new Plate(height, pieces, IsMirror: slipping > 0);
    }
}
