namespace CouetteValidation.Harness;

/// <summary>A place where the answer of a sweep changes discontinuously.</summary>
/// <param name="Before">The nearest answer on the side where the sweep starts.</param>
/// <param name="After">The nearest answer on the other side.</param>
public sealed record SweepJump(SweepPoint Before, SweepPoint After)
{
    /// <summary>
    /// True if further solves have closed in on it. Otherwise one of those failed or none could be made, and it may be
    /// only a steep change.
    /// </summary>
    public bool IsConfirmed { get; internal init; }

    /// <summary>The place in the sweep of the last point before it.</summary>
    internal int Step { get; init; }
}

/// <summary>
/// Distinguishes a jump from a steep change, by halving one step of a sweep: only a jump keeps its size.
/// </summary>
/// <param name="points">The sweep's points.</param>
/// <param name="step">The place of the first of the step's two.</param>
/// <param name="range">The sweep's range.</param>
/// <param name="solve">Gives the answer at any value.</param>
internal sealed class JumpSearch(
    IReadOnlyList<SweepPoint> points,
    int step,
    SweepRange range,
    Func<double, SweepPoint> solve
)
{
    // In the measure of AnswerChange. A change of the default grid moves an answer by less.
    private const double SmallestJump = 0.002;

    // Without further solves, a step is worth a warning if it changes the answer so many times more than its neighbours.
    private const double Abrupt = 3;

    // Closes in to 1/4096 of the step. Even a change like a square root's has then shrunk to 1/64.
    private const int Halvings = 12;

    // After so many, the trend is too small to hide a jump, and the half that changes more must hold it.
    private const int HalvingsOfTrend = 7;

    // What a halving leaves of a jump, at the least. Of a square root, it leaves 0.71.
    private const double ShareOfJump = 0.85;

    private readonly Dictionary<double, SweepPoint> solved = [];
    private readonly AnswerChange change = new(points[step], points[step + 1]);

    /// <summary>The steps that may hold a jump, each by the place of its first point.</summary>
    public static IEnumerable<int> DoubtfulSteps(IReadOnlyList<SweepPoint> points)
    {
        bool IsDoubtful(int step) => ChangesKind(points[step], points[step + 1]) || IsRough(points, step);
        return Enumerable.Range(0, points.Count - 1).Where(step => IsUnbroken(points, step) && IsDoubtful(step));
    }

    /// <summary>For a contender that is not asked for more than the points themselves.</summary>
    public static IEnumerable<SweepJump> Suspected(IReadOnlyList<SweepPoint> points)
    {
        double? ChangeAt(int step) =>
            IsUnbroken(points, step) ? AnswerChange.Apart(points[step], points[step + 1]) : null;

        // It takes a neighbour on each side, since a curve that merely steepens does so towards its ends.
        foreach (int step in Enumerable.Range(0, points.Count - 1))
        {
            double? usual = (ChangeAt(step - 1) + ChangeAt(step + 1)) / 2;
            if (ChangeAt(step) > Abrupt * usual + SmallestJump)
                yield return new SweepJump(points[step], points[step + 1]) { Step = step };
        }
    }

    /// <summary>Null if the answer changes smoothly over the step.</summary>
    public SweepJump? Find()
    {
        var whole = new SweepJump(points[step], points[step + 1]) { Step = step };
        SweepJump? atChangeOfKind = ChangesKind(whole.Before, whole.After) ? Follow(whole, HalfThatChangesKind) : null;
        return atChangeOfKind ?? Follow(whole, HalfThatBends);
    }

    /// <summary>Most jumps are where the turbulence dies out, or where a wall's stress changes its sign.</summary>
    private static bool ChangesKind(SweepPoint before, SweepPoint after) =>
        before.IsCollapsed != after.IsCollapsed || before.StressRatio * after.StressRatio < 0;

    /// <summary>True if both ends of the step have an answer and, with wall functions, the same cells.</summary>
    private static bool IsUnbroken(IReadOnlyList<SweepPoint> points, int step)
    {
        if (step < 0 || step + 1 >= points.Count)
            return false;
        SweepPoint before = points[step];
        SweepPoint after = points[step + 1];
        return before.Converged && after.Converged && before.Prediction.Facts?.Cells == after.Prediction.Facts?.Cells;
    }

    /// <summary>False if four points around the step lie on a parabola, as nearly as a jump would not.</summary>
    private static bool IsRough(IReadOnlyList<SweepPoint> points, int step)
    {
        foreach (int first in new[] { step - 1, step, step - 2 })
        {
            if (!Enumerable.Range(first, 3).All(each => IsUnbroken(points, each)))
                continue;

            // A jump shows half as much from the side as from the middle.
            double least = first == step - 1 ? SmallestJump : SmallestJump / 2;
            SweepPoint[] four = [.. points.Skip(first).Take(4)];
            return new AnswerChange(four).Roughness(four) >= least;
        }

        return true;
    }

    private double SizeOf(SweepJump part) => change.Between(part.Before, part.After);

    /// <summary>Halves a part for as long as it has a half that may hold a jump.</summary>
    private SweepJump? Follow(SweepJump part, Func<SweepJump, SweepJump?> suspectHalf)
    {
        bool keepsSize = false;
        for (int halving = 0; halving < Halvings; halving++)
        {
            // A solve that fails, as one may beside a jump, leaves the question open.
            if (!MiddleOf(part).Converged)
                return SizeOf(part) >= SmallestJump ? part : null;
            if ((halving < HalvingsOfTrend ? suspectHalf(part) : LargerHalf(part)) is not { } half)
                return null;
            keepsSize = SizeOf(half) >= Max(SmallestJump, ShareOfJump * SizeOf(part));
            part = half;
        }

        return keepsSize ? part with { IsConfirmed = true } : null;
    }

    private SweepJump? LargerHalf(SweepJump part) =>
        HalvesOf(part).Where(half => SizeOf(half) >= SmallestJump).MaxBy(SizeOf);

    private SweepJump? HalfThatChangesKind(SweepJump part)
    {
        SweepJump[] halves = HalvesOf(part);
        SweepJump half = ChangesKind(part.Before, MiddleOf(part)) ? halves[0] : halves[1];
        return SizeOf(half) >= SmallestJump ? half : null;
    }

    /// <summary>A jump against the trend can leave a step's ends alike, but it bends every part that holds it.</summary>
    private SweepJump? HalfThatBends(SweepJump part) =>
        BendOf(part) >= SmallestJump ? HalvesOf(part).MaxBy(BendOf) : null;

    /// <summary>A part whose middle has no answer is as suspect as its ends make it.</summary>
    private double BendOf(SweepJump part) =>
        MiddleOf(part) is { Converged: true } middle ? change.Bend(part.Before, middle, part.After) : SizeOf(part);

    private SweepJump[] HalvesOf(SweepJump part) =>
        [part with { After = MiddleOf(part) }, part with { Before = MiddleOf(part) }];

    private SweepPoint MiddleOf(SweepJump part)
    {
        double value = range.Between(part.Before.Value, part.After.Value, share: 0.5);
        if (!solved.ContainsKey(value))
            solved[value] = solve(value);
        return solved[value];
    }
}
