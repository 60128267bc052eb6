namespace CouetteValidation.Harness;

/// <summary>The cells on which a closure with wall functions stands for a run.</summary>
/// <param name="Count">Null for the closure's default.</param>
/// <param name="Caveat">Null if they are the run's own.</param>
internal sealed record CellChoice(int? Count, Phrase? Caveat)
{
    private const int Fewest = 4;
    private const int FewestRings = 2;
    private const int Most = 100_000;

    // Of a cell's width. It allows for positions that were printed with three digits.
    private const double SamePlace = 0.05;

    private static readonly Phrase Remedy = $"{Member("AssessOptions.Cells")} sets another number.";

    /// <param name="run">Seen from its wall of larger stress.</param>
    /// <param name="given">The user's number.</param>
    public static CellChoice For(OutsideRun run, int? given)
    {
        double fitting = Round(run.Stated.Span / (2 * run.FirstDistances.Lower));
        int like = (int)Clamp(fitting, run.Stated.IsPipe ? FewestRings : Fewest, Most);
        bool areOwn = HasEqualCells(run, like);
        if (given is { } count)
        {
            string unlike =
                Invariant($"The run has {like} cells, and the closure {count}. ")
                + "The effect is counted in the error of the mesh and code.";
            return new CellChoice(count, areOwn && count != like ? unlike : null);
        }

        if (areOwn)
            return new CellChoice(like, Caveat: null);

        // A file's first point may be a sample from inside a cell, or that of a mesh which resolves the wall.
        bool isWallCellKnown = run is { Cells: not null, WallTreatment: WallTreatment.WallFunctions };
        if (!isWallCellKnown && FirstPoints.Of(run) is not { ReachesLogLayer: true })
            return new CellChoice(
                null,
                $"The run's mesh does not look like one for wall functions, "
                    + $"so the closure is solved on its default cells. {Remedy}"
            );

        return new CellChoice(
            like,
            $"The closure is solved on {like} equal cells, which best match the run's first point. The run's "
                + $"mesh is different, and the effect is counted in the error of the mesh and code. {Remedy}"
        );
    }

    private static bool HasEqualCells(OutsideRun run, int count)
    {
        double width = run.Stated.Span / count;
        bool IsCentre(double y, int cell) => Abs(y / width - (cell + 0.5)) <= SamePlace;

        // A case folder's profile may be a sampled line, and not its cells.
        if (run.Cells is { } cells)
            return cells == count && IsCentre(run.FirstDistances.Lower, 0) && IsCentre(run.FirstDistances.Upper, 0);
        double[] inside = [.. run.KeptProfiles[ProfileQuantity.U]!.Y.Skip(1).SkipLast(1)];
        return inside.Length == count && inside.Index().All(point => IsCentre(point.Item, point.Index));
    }
}
