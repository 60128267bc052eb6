using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>The fields of a time folder, averaged over each layer of cells.</summary>
internal sealed record FieldResult : IFoamResult
{
    private readonly CaseFolder folder;
    private readonly ChannelMesh mesh;

    public FieldResult(CaseFolder folder, TimeFolder time, ChannelMesh mesh)
    {
        this.folder = folder;
        this.mesh = mesh;
        Time = time;
        Heights = mesh.Centres;
        double[][] velocities = InCells(this.VelocityField(), 3)!;
        Rounding = FoamResults.RoundingOf(velocities.SelectMany(row => row));
        Station = new Station(mesh, SpaceVector.Mean(Array.ConvertAll(velocities, SpaceVector.Of)));
    }

    public TimeFolder Time { get; }

    public double[] Heights { get; }

    public bool IsAtCells => true;

    /// <summary>Between an inlet and an outlet: where it is read, along the flow.</summary>
    public double Position => Station.Middle;

    public double Rounding { get; }

    private Station Station { get; init; }

    /// <summary>The folders after the first that hold a velocity, earliest first.</summary>
    public static TimeFolder[] TimesIn(string folder) =>
        [.. CaseFolder.TimesIn(folder).Where(time => time.Time > 0 && (time.Has("U") || time.Has("UMean")))];

    /// <summary>Between an inlet and an outlet: the same fields, read at one end of the usual stretch.</summary>
    public FieldResult Upstream() => this with { Station = Station.UpstreamEnd };

    public FieldResult Downstream() => this with { Station = Station.DownstreamEnd };

    public bool Has(string field) => Time.Has(field);

    public double[][]? Across(string field, int width)
    {
        if (InCells(field, width) is not { } values)
            return null;
        ILookup<int, int> layers = Enumerable
            .Range(0, values.Length)
            .Where(cell => Station.Holds(mesh.Cells[cell].Centre))
            .ToLookup(cell => mesh.LayerOf[cell]);
        if (layers.Count < Heights.Length)
            throw new InputException($"{folder.Root}: the cells do not lie in columns. Sample a profile instead.");
        return
        [
            .. Enumerable
                .Range(0, Heights.Length)
                .Select(layer => Mean([.. layers[layer].Select(i => new Share(values[i], mesh.Cells[i].Area))])),
        ];
    }

    public double[]? On(Plate wall, string field, int width)
    {
        FoamDictionary? file = Read(field);
        List<Share> shares = [];
        foreach (IGrouping<Patch, PatchPiece> patch in wall.Pieces.GroupBy(piece => piece.Patch))
        {
            if (patch.Key.ConditionIn(file)?["value"] is not { } entry)
                return null;
            int count = mesh.Boundary.Where(piece => piece.Patch == patch.Key).Sum(piece => piece.Count);
            double[][] values = Values(entry, count, width);
            foreach (PatchPiece piece in patch.Where(piece => Station.Holds(piece.Shape.Centre)))
            {
                // A block's side is one piece, whose faces cannot be told apart to choose those at the station.
                if (piece.Count > 1 && !mesh.IsPeriodic)
                    return null;
                double area = piece.Shape.Area.Length / piece.Count;
                shares.AddRange(values.Skip(piece.First).Take(piece.Count).Select(value => new Share(value, area)));
            }
        }

        return shares.Count > 0 ? Mean(shares) : null;
    }

    /// <summary>Between an inlet and an outlet. Null if the fields do not show it.</summary>
    public SpaceVector? PressureGradient() =>
        !mesh.IsPeriodic && InCells(this.MeanOf("p"), 1) is { } pressure
            ? Station.Gradient(cell => pressure[cell][0])
            : null;

    private static double[] Mean(List<Share> shares)
    {
        double area = shares.Sum(share => share.Area);
        return [.. shares[0].Value.Select((_, i) => shares.Sum(share => share.Area / area * share.Value[i]))];
    }

    private static double[][] Values(FoamEntry entry, int count, int width)
    {
        bool isUniform = entry.Items is not [FoamWord { Text: "nonuniform" }, ..];
        IReadOnlyList<FoamItem> items = isUniform ? [.. entry.Items.TakeLast(1)] : entry.List();
        if (items.Count != (isUniform ? 1 : count))
            throw new InputException(
                Invariant($"{entry.Place}: {entry.Key} has {items.Count} values, where the mesh has {count}. ")
                    + "Give the mesh on which the case was run."
            );
        double[][] rows = [.. items.Select(Components)];
        if (rows.Any(row => row.Length != width))
            throw entry.Fault($"is not made of {(width == 1 ? "numbers" : Invariant($"lists of {width} numbers"))}");
        if (!rows.All(row => row.All(double.IsFinite)))
            throw FoamResults.Diverged(entry.Place);
        if (entry.UnitSize() != 1)
            throw entry.Fault("has a unit, where a solver writes SI");
        return isUniform ? [.. Enumerable.Repeat(rows[0], count)] : rows;

        double[] Components(FoamItem item) =>
            entry.Known(item) switch
            {
                FoamNumber number => [number.Value],
                FoamNumbers numbers => numbers.Values,
                _ => [],
            };
    }

    private FoamDictionary? Read(string field) => folder.ReadAt(Path.Join(Time.Path, field));

    private double[][]? InCells(string field, int width) =>
        Read(field) is { } file ? Values(file.Require("internalField"), mesh.Cells.Length, width) : null;

    private readonly record struct Share(double[] Value, double Area);
}
