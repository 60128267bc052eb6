using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>A line that was sampled across the gap, or the graphs of boundaryFoam or postChannel.</summary>
internal sealed class SampledResult : IFoamResult
{
    // How far beyond the mesh, as a share of its depth, rounding can put a sample.
    private const double Slack = 1e-5;

    private readonly CaseFolder folder;
    private readonly SampleSet set;
    private readonly SpaceVector graphDirection;
    private readonly int[] rows;

    private SampledResult(CaseFolder folder, SampleSet set, ChannelMesh mesh, double[] heights)
    {
        this.folder = folder;
        this.set = set;
        // boundaryFoam's Uf is along Ubar, and postChannel's along x.
        bool isAlongUbar = folder.Control.Word("application") == "boundaryFoam";
        SpaceVector? bulk = isAlongUbar ? FoamConditions.Properties(folder)?["Ubar"]?.Vector() : null;
        graphDirection = bulk?.Unit ?? new SpaceVector(1, 0, 0);
        Rounding = FoamResults.RoundingOf(Field(this.VelocityField())!.SelectMany(row => row));

        int[] inside =
        [
            .. Enumerable
                .Range(0, heights.Length)
                .Where(row => IsOffWall(mesh.Lower, heights[row]) && IsOffWall(mesh.Upper, heights[row]))
                .OrderBy(row => heights[row])
                .DistinctBy(row => heights[row]),
        ];
        int[]? atCells = RowsAtCells(mesh, heights, inside);
        IsAtCells = atCells is not null;
        rows = atCells ?? inside;
        Heights = IsAtCells ? mesh.Centres[..rows.Length] : Array.ConvertAll(rows, row => heights[row]);

        // A line is usually begun and ended just inside the mesh, and its ends are then the walls' own values.
        bool IsOffWall(Plate plate, double height)
        {
            double firstCell = plate == mesh.Lower ? mesh.Centres[0] : mesh.Centres[^1];
            return plate.IsMirror
                || Sign(firstCell - plate.Height) * (height - plate.Height) > Abs(firstCell - plate.Height) / 2;
        }
    }

    public TimeFolder Time => set.Time;

    public string Path => set.Path;

    public double[] Heights { get; }

    public bool IsAtCells { get; }

    public double Rounding { get; }

    /// <summary>The lines across the gap, latest first, and at one time the best first.</summary>
    public static IEnumerable<SampledResult> All(CaseFolder folder, ChannelMesh mesh) =>
        SampleSet
            .FoldersIn(folder)
            .GroupBy(time => time.Time)
            .SelectMany(folders =>
                folders
                    .SelectMany(SampleSet.In)
                    .Select(set => Across(folder, set, mesh))
                    .OfType<SampledResult>()
                    .OrderByDescending(result => result.IsAveraged())
                    .ThenByDescending(result => result.IsAtCells)
                    .ThenByDescending(result => result.Heights.Length)
                    .ThenByDescending(result => result.Path, StringComparer.Ordinal)
            );

    public bool Has(string field) => Field(field) is not null;

    public double[][]? Across(string field, int width)
    {
        if (Field(field) is not { } all)
            return null;
        if (all[0].Length != width)
            throw new InputException(
                Invariant($"{Time.Path}: {field} does not have {width} columns. Sample it again.")
            );
        double[][] chosen = Array.ConvertAll(rows, row => all[row]);
        return chosen.All(row => row.All(double.IsFinite)) ? chosen : throw FoamResults.Diverged(Time.Path);
    }

    /// <summary>Only the wall stress has a history, with its least and greatest value on each patch.</summary>
    public double[]? On(Plate wall, string field, int width)
    {
        const double Uniform = 1e-3;
        if (field != "wallShearStress" || wall.Patches.ToArray() is not [Patch patch])
            return null;
        string[]? row = SolverLog
            .Histories(folder, field)
            .SelectMany(path => SolverLog.RowsAt(SolverLog.Tail(path), Time.Time))
            .FirstOrDefault(cells => cells is [_, string name, ..] && name == patch.Name);
        double[] numbers = [.. (row ?? []).Skip(2).Select(SolverLog.Number).OfType<double>()];
        if (numbers.Length != 2 * width)
            return null;
        var least = SpaceVector.Of(numbers);
        var greatest = SpaceVector.Of(numbers[width..]);
        SpaceVector mean = 0.5 * (least + greatest);
        return (greatest - least).Length <= Uniform * mean.Length ? [mean.X, mean.Y, mean.Z] : null;
    }

    /// <summary>Null if the line does not cross the gap.</summary>
    private static SampledResult? Across(CaseFolder folder, SampleSet set, ChannelMesh mesh)
    {
        const int FewestPoints = 3;
        double[]? heights = SamplePositions.Candidates(folder, set, mesh).FirstOrDefault(each => Spans(each, mesh));
        if (heights is null)
            return null;
        var result = new SampledResult(folder, set, mesh, heights);
        // Along the flow, a line as long as the gap has one velocity.
        return result.rows.Length >= FewestPoints && result.Velocities().Distinct().Skip(1).Any() ? result : null;
    }

    /// <summary>
    /// True if the heights lie in the mesh, and reach from its lower side to its upper or its centre.
    /// </summary>
    private static bool Spans(double[] heights, ChannelMesh mesh)
    {
        double from = (heights.Min() - mesh.Lower.Height) / mesh.Depth;
        double to = (heights.Max() - mesh.Lower.Height) / mesh.Depth;
        bool endsAtCentre = !mesh.IsHalf && WholeGap.EndsAtCentre(to);
        return from is >= -Slack and <= WholeGap.Reach
            && (to is >= 1 - WholeGap.Reach and <= 1 + Slack || endsAtCentre);
    }

    /// <summary>The row at the centre of each layer that the line crosses. Null if a layer has none.</summary>
    private static int[]? RowsAtCells(ChannelMesh mesh, double[] heights, int[] rising)
    {
        const double NearCentre = 1e-3;
        const double SixDigits = 5e-6;
        if (rising.Length == 0)
            return null;
        double[] sorted = Array.ConvertAll(rising, row => heights[row]);
        double[] centres = mesh.Centres;
        List<int> found = [];
        for (int layer = 0; layer < centres.Length && mesh.Levels[layer] < sorted[^1]; layer++)
        {
            double thickness = mesh.Levels[layer + 1] - mesh.Levels[layer];
            double allowed = NearCentre * thickness + SixDigits * Max(Abs(centres[layer]), mesh.Depth);
            int place = Array.BinarySearch(sorted, centres[layer]);
            int after = Clamp(place >= 0 ? place : ~place, 0, sorted.Length - 1);
            int before = Max(after - 1, 0);
            int nearest = Abs(sorted[before] - centres[layer]) < Abs(sorted[after] - centres[layer]) ? before : after;
            if (Abs(sorted[nearest] - centres[layer]) > allowed || (found.Count > 0 && found[^1] == rising[nearest]))
                return null;
            found.Add(rising[nearest]);
        }

        return found.Count == centres.Length || 2 * found.Count == centres.Length ? [.. found] : null;
    }

    /// <summary>Graphs hold one component each: Uf, the RMS values u, v and w, and uv.</summary>
    private double[][]? Field(string name)
    {
        if (set.Field("Uf") is not { } speeds)
            return set.Field(name);
        if (name == "U")
            return [.. speeds.Select(row => row[0] * graphDirection).Select(u => new[] { u.X, u.Y, u.Z })];
        if (name is not ("R" or "UPrime2Mean"))
            return set.Field(name);
        if (set.Field("u") is not { } u || set.Field("v") is not { } v || set.Field("w") is not { } w)
            return null;
        return set.Field("uv")
            ?.Select((uv, i) => new[] { Pow(u[i][0], 2), uv[0], 0, Pow(v[i][0], 2), 0, Pow(w[i][0], 2) })
            .ToArray();
    }
}
