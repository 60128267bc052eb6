namespace CouetteValidation.Harness;

/// <summary>A place where the answer of a sweep changes at a stroke.</summary>
/// <param name="Before">The nearest answer on the side where the sweep starts.</param>
/// <param name="After">The nearest answer on the other side.</param>
public sealed record SweepJump(SweepPoint Before, SweepPoint After)
{
    /// <summary>
    /// True if further solves have closed in on it. Otherwise it lies between two points of the sweep, and may be only
    /// a steep change.
    /// </summary>
    public bool IsConfirmed { get; internal init; }

    /// <summary>The place in the sweep of the last point before it.</summary>
    internal int Step { get; init; }
}

/// <summary>Tells a jump from a steep change, by halving the step: only a jump keeps its size.</summary>
/// <param name="range">The sweep's.</param>
/// <param name="solve">Gives the answer at any value.</param>
internal sealed class JumpSearch(SweepRange range, Func<double, SweepPoint> solve)
{
    // In the measure of SweepPoint.DistanceTo. A change of the default grid moves an answer by less.
    private const double SmallestJump = 0.002;

    // A step is abrupt if it changes the answer so many times more than its neighbours do.
    private const double Abrupt = 1.3;

    // Without further solves, only a far greater contrast is worth a warning.
    private const double VeryAbrupt = 3;

    // A half of a smooth step has little more than half of its change.
    private const double SmoothShare = 0.6;

    // Closes in to 1/4096 of the step. Even a change like a square root's has then shrunk to 1/64.
    private const int Halvings = 12;

    // What the last halving leaves of a jump. Of a square root, it leaves 0.71.
    private const double ShareOfJump = 0.85;

    /// <summary>The steps that may hold a jump, each by the place of its first point.</summary>
    public static IEnumerable<int> AbruptSteps(IReadOnlyList<SweepPoint> points) =>
        Steps(points).Where(i => ChangesKind(points[i], points[i + 1]) || Contrast(points, i) is null or > Abrupt);

    /// <summary>For a contender that is not asked for more than the points themselves.</summary>
    public static IEnumerable<SweepJump> Suspected(IReadOnlyList<SweepPoint> points)
    {
        // A curve that merely steepens does so towards its ends.
        bool IsInside(int i) => ChangeAt(points, i - 1) is not null && ChangeAt(points, i + 1) is not null;
        return Steps(points)
            .Where(i => IsInside(i) && Contrast(points, i) > VeryAbrupt)
            .Select(i => new SweepJump(points[i], points[i + 1]) { Step = i });
    }

    /// <summary>Null if the answer changes smoothly from this point to the next.</summary>
    public SweepJump? In(IReadOnlyList<SweepPoint> points, int step)
    {
        var part = new SweepJump(points[step], points[step + 1]) { Step = step };
        double share = 1;
        for (int halving = 0; halving < Halvings; halving++)
        {
            SweepPoint middle = solve(range.Between(part.Before.Value, part.After.Value, share: 0.5));
            if (!middle.Converged)
                return halving > 0 && share > ShareOfJump ? part : null;

            SweepJump half = SuspectHalf(part, middle);
            share = SizeOf(half) / SizeOf(part);
            bool isSmooth = share < SmoothShare && !ChangesKind(half.Before, half.After);
            if (isSmooth || SizeOf(half) < SmallestJump)
                return null;
            part = half;
        }

        return share > ShareOfJump ? part with { IsConfirmed = true } : null;
    }

    private static SweepJump SuspectHalf(SweepJump part, SweepPoint middle)
    {
        SweepJump first = part with { After = middle };
        SweepJump second = part with { Before = middle };
        if (ChangesKind(part.Before, part.After))
            return ChangesKind(part.Before, middle) ? first : second;
        return SizeOf(first) >= SizeOf(second) ? first : second;
    }

    private static double SizeOf(SweepJump part) => part.Before.DistanceTo(part.After);

    /// <summary>Most jumps are where the turbulence dies out, or where a wall's stress changes its sign.</summary>
    private static bool ChangesKind(SweepPoint before, SweepPoint after) =>
        before.IsCollapsed != after.IsCollapsed || before.StressRatio * after.StressRatio < 0;

    /// <summary>Those that change the answer by as much as a jump would.</summary>
    private static IEnumerable<int> Steps(IReadOnlyList<SweepPoint> points) =>
        Enumerable.Range(0, points.Count - 1).Where(i => ChangeAt(points, i) >= SmallestJump);

    /// <summary>A step's change over the mean of its neighbours'. Null if it has none.</summary>
    private static double? Contrast(IReadOnlyList<SweepPoint> points, int step)
    {
        double?[] neighbours = [ChangeAt(points, step - 1), ChangeAt(points, step + 1)];
        return ChangeAt(points, step) / neighbours.Average();
    }

    /// <summary>Null unless both ends of the step have an answer, and with wall functions the same cells.</summary>
    private static double? ChangeAt(IReadOnlyList<SweepPoint> points, int step)
    {
        if (step < 0 || step + 1 >= points.Count)
            return null;
        SweepPoint before = points[step];
        SweepPoint after = points[step + 1];
        bool areAlike = before.Prediction.Facts?.Cells == after.Prediction.Facts?.Cells;
        return before.Converged && after.Converged && areAlike ? before.DistanceTo(after) : null;
    }
}
